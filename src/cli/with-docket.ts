import { setTimeout as sleep } from "node:timers/promises";
import { DateTime } from "luxon";
import { loadSettings, type Settings } from "../config/settings.js";
import { Docket } from "../wiring.js";
import { settingsFile, type Flags } from "./flags.js";
import { tuneForLoad } from "../jobs/heap.js";
import { countNotices } from "../store/queries/notices.js";
import { anyFailingNotice } from "../store/queries/outbox.js";
import { openLog } from "./output/log.js";
import { counted } from "./output/print.js";

/** For the commands that do a piece of the desk's work and return. */
export async function withDocket(flags: Flags, work: (docket: Docket) => Promise<void>) {
  const settings = loadSettings(settingsFile(flags));
  const at = flags.at === undefined ? null : rehearsedTime(flags.at, settings);
  const docket = await Docket.open(settings, openLog("warn", true));
  tuneForLoad(docket, "command");
  try {
    const problem = at ? await docket.rehearse(at) : await docket.refreshDirectory();
    if (problem) docket.log.warn(problem.message);
    await work(docket);
  } finally {
    await docket.close();
  }
}

export function checkRehearsal(what: string, { send, enforce }: Settings): void {
  if (enforce)
    throw new Error(
      `${what} rehearses, so it cannot be used with \`enforce\`, which changes real domains.`,
    );
  if (!("folder" in send)) {
    throw new Error(`${what} rehearses, so it needs send.folder. These settings send real mail.`);
  }
}

/** Waits out a sending limit, and throws if a notice is left that could not be sent. */
export async function checkAllSent(docket: Docket): Promise<void> {
  const { db, mailer } = docket;
  const waiting = () => countNotices(db, "waiting");
  while (mailer.perMinute && (await waiting()) > 0 && !(await anyFailingNotice(db))) {
    await sleep(1000);
    await docket.send();
  }
  const last = await anyFailingNotice(db);
  if (!last) return;
  throw new Error(
    `${counted(await waiting(), "notice")} could not be sent yet (${last.problem}). ` +
      "Nothing is lost: `docket serve` or `docket tick` will try again.",
  );
}

function rehearsedTime(text: string, settings: Settings): Date {
  checkRehearsal("--at", settings);
  const time = DateTime.fromISO(text);
  if (time.isValid && /T.*(Z|[+-][\d:]+)$/i.test(text)) return time.toJSDate();
  throw new Error(`--at: "${text}" is not a time with an offset, like 2027-01-31T14:30+04:00.`);
}
