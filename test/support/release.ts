import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { parse } from "yaml";
import { loadSettings } from "../../src/config/settings.js";
import { deliver, replyAs } from "../../src/rehearsal/rehearsal.js";
import { policyNamed } from "../../src/rules/policy.js";
import { Docket } from "../../src/wiring.js";
import { newFolder } from "./postgres.js";

export const RELEASES = "test/releases";

/** A copy of the files that were kept from a release. */
export function releaseCopy(version) {
  const cwd = newFolder();
  cpSync(join(RELEASES, version), cwd, { recursive: true });
  return { cwd, story: parse(readFileSync(join(cwd, "cases.yaml"), "utf8")) };
}

/** A step is a complaint under a `policy`, or a reply `as` a party to the case `ref`. */
export async function play(cwd, steps) {
  const settings = loadSettings(join(cwd, "docket.yaml"));
  const docket = await Docket.open(settings, pino({ enabled: false }));
  try {
    for (const { at, policy, ref, as, text } of steps) {
      await docket.rehearse(new Date(at));
      const to = policyNamed(settings, policy).addresses.complaints;
      if (as) await replyAs(docket, as, ref, text);
      else await deliver(docket, { from: "security@bank.example", to, subject: "Abuse", text });
    }
  } finally {
    await docket.close();
  }
}
