import { handleQueuedMail } from "../cases/queue/case-stage.js";
import { readQueuedMail } from "../cases/queue/read-stage.js";
import { reportOutage, reportSendingOutage } from "../cases/scheduled/outages.js";
import { reportUnfetchedMail } from "../cases/scheduled/unfetched-mail.js";
import { nameOf, pollStatusOf } from "../intake/imap/mailbox.js";
import { outcomesOf, pendingSpan } from "../store/queries/mails.js";
import type { Mail } from "../store/rows.js";
import type { Docket } from "../wiring.js";

export const JOBS = [
  "directory",
  "read",
  "cases",
  "enforce",
  "compare",
  "clocks",
  "watch",
  "send",
] as const;

export type Job = (typeof JOBS)[number];

/** How long reminders wait for mail that might make them needless. */
const LONGEST_WAIT_FOR_MAIL = 5 * 60_000;

/** What a running desk does over and over, and whom each job wakes. */
export function jobsOf(
  docket: Docket,
  wake: (job: Job) => void,
  logError: (message: string) => void,
): Record<Job, () => Promise<unknown>> {
  const isClocksTurn = mailBeforeClocks(docket);
  return {
    async directory() {
      const problem = await docket.refreshDirectory();
      if (problem) logError(problem.message);
    },
    async read() {
      const ids = await readQueuedMail(docket.db, docket.desk, docket.now().toISOString());
      if (ids.length === 0) return;
      for (const job of ["cases", "read", "send"] as const) wake(job);
      await logOutcomes(docket, ids, ["quarantined"]);
    },
    async cases() {
      if (await docket.takeLaterCopies()) wake("send");
      const ids = await handleQueuedMail(docket.db, docket.desk, docket.now().toISOString());
      if (await docket.releaseHeld()) wake("send");
      if (ids.length === 0) return;
      for (const job of ["send", "enforce", "cases"] as const) wake(job);
      await logOutcomes(docket, ids, ["quarantined", "handled", "aside"]);
    },
    async enforce() {
      if (await docket.enforce()) wake("send");
    },
    async compare() {
      if (await docket.compareMeasures()) wake("send");
    },
    async clocks() {
      if (!(await isClocksTurn())) return;
      await docket.runClocks().finally(() => wake("send"));
      await docket.writeDigests();
    },
    watch: () => watchConnections(docket),
    send: () => docket.send(),
  };
}

/**
 * After an outage the mailboxes may hold the very commands that the clocks would ask for. So the
 * clocks wait until each has been tried, and until the mail that came before their turn is handled.
 */
function mailBeforeClocks({ db, settings }: Docket): () => Promise<boolean> {
  const started = new Date();
  let waitingSince: Date | null = null;

  async function isBehind(turn: Date): Promise<boolean> {
    for (const mailbox of settings.mailboxes) {
      if ((await pollStatusOf(db, mailbox)).triedAt < started) return true;
    }
    const { since } = await pendingSpan(db);
    return since !== null && since <= turn;
  }

  return async () => {
    waitingSince ??= new Date();
    const behind = await isBehind(waitingSince);
    const waited = Date.now() - waitingSince.getTime();
    if (!behind) waitingSince = null;
    return !behind || waited > LONGEST_WAIT_FOR_MAIL;
  };
}

async function watchConnections({ db, desk, settings }: Docket): Promise<void> {
  const now = new Date().toISOString();
  for (const mailbox of settings.mailboxes) {
    const { failure } = await pollStatusOf(db, mailbox);
    const outage = { since: failure?.since ?? null, reason: failure?.reason ?? "" };
    await reportOutage(db, desk, { kind: "mailbox", name: nameOf(mailbox), ...outage }, now);
    await reportUnfetchedMail(db, desk, nameOf(mailbox), now);
  }
  await reportSendingOutage(db, desk, now);
}

async function logOutcomes({ db, log }: Docket, ids: string[], states: Mail["state"][]) {
  for (const { id, state, outcome, reason, refs } of await outcomesOf(db, ids)) {
    if (!states.includes(state)) continue;
    if (state === "quarantined") log.warn(`Mail ${id} is in quarantine: ${outcome}`);
    else if (state === "aside") log.info(`Mail ${id}: ${outcome}, set aside (${reason})`);
    else log.info(`Mail ${id}: ${outcome} ${refs.slice(0, 5).join(" ")}`.trim());
  }
}
