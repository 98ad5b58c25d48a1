import { loadSettings } from "../../config/settings.js";
import { sampleWeb } from "../../config/web.js";
import { Docket } from "../../wiring.js";
import { namedSettings, settingsFile, type Flags } from "../flags.js";
import { tuneForLoad } from "../../jobs/heap.js";
import { openLog } from "../output/log.js";
import { rolesIn, startServing } from "../../jobs/roles.js";
import { introduceSample, setUpSample } from "../trying/sample.js";

export async function serve(_: string[], flags: Flags): Promise<void> {
  const roles = rolesIn(flags.roles);
  const stopped = new Promise((resolve) =>
    process.once("SIGINT", resolve).once("SIGTERM", resolve),
  );
  const sample = flags.orSample && !namedSettings(flags) ? setUpSample() : null;
  const settings = loadSettings(sample ?? settingsFile(flags));
  if (sample) settings.web = sampleWeb(settings);
  const docket = await Docket.open(settings, openLog(sample ? "warn" : "info"));
  tuneForLoad(docket, "server");
  try {
    if (roles.includes("cases")) await docket.refreshDirectory();
    if (settings.shadow)
      docket.log.info("Shadow mode: the desk writes only to staff, and changes no domain.");
    const stop = await startServing(docket, roles);
    try {
      if (sample) await introduceSample(docket);
      await stopped;
    } finally {
      // A terminal's Ctrl-C may come twice, once through npm.
      process.on("SIGINT", () => undefined);
      await stop();
    }
  } finally {
    await docket.close();
  }
}
