import type { Incoming } from "../../placing/incoming.js";
import { place } from "../../placing/table.js";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import * as queue from "../../store/queries/mail-queue.js";
import type { Desk } from "../desk.js";
import { Handling } from "../handling.js";
import { deliver } from "../mail/deliver.js";
import { asIncoming } from "../mail/incoming.js";
import { knownAbout, loadForComplaints, loadKnown } from "../mail/known.js";
import { handleStaffMail } from "../staff/staff-mail.js";
import { inUnitOfWork, withCasesLock, type UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { quarantine } from "./quarantine.js";

const BATCH = 100;
const MOST_ATTEMPTS = 3;

/**
 * Handles the next few mails that have been read, in one commit, and returns their ids. With `upTo`
 * they go in order of receipt, and otherwise the urgent go first.
 */
export function handleQueuedMail(db: Db, desk: Desk, now: Instant, upTo?: string) {
  return withCasesLock(db, async (db) => {
    const next = await (upTo
      ? queue.oldestReadMails(db, BATCH, upTo)
      : queue.mostUrgentReadMails(db, BATCH));
    // After a failure each is tried alone, so that its neighbours do not share the blame.
    const suspect = next.findIndex(({ attempts }) => attempts > 0);
    const batch = suspect < 0 ? next : next.slice(0, suspect || 1);
    if (batch[0] && batch[0].attempts >= MOST_ATTEMPTS) {
      const reason = batch[0].outcome ?? "The desk stopped each time it handled it.";
      await quarantine(db, desk, batch[0], reason);
    } else if (batch.length > 0) await attempt(db, desk, now, batch);
    return batch.map(({ id }) => id);
  });
}

/** The attempt is recorded first, so that a mail which kills the process is not tried for ever. */
async function attempt(db: Db, desk: Desk, now: Instant, batch: queue.QueuedMail[]): Promise<void> {
  const ids = batch.map(({ id }) => id);
  await queue.countAttempt(db, ids);
  await inUnitOfWork(db, desk, now, (work) => handleBatch(work, batch)).catch((error: Error) =>
    queue.noteFailure(db, ids, error.message),
  );
}

async function handleBatch(work: UnitOfWork, batch: queue.QueuedMail[]): Promise<void> {
  const mails = await asIncoming(work, batch);
  await loadKnown(work, mails);
  await loadForComplaints(work, mails);
  for (const mail of mails) await handleMail(work, mail);
}

/** Does all that follows from one mail, as of the time it was received. */
async function handleMail(work: UnitOfWork, incoming: Incoming): Promise<void> {
  const placement = place(incoming, await knownAbout(work, incoming));
  const mail = { ...incoming, reason: placement.reason };
  const handling = new Handling(work, mail.receivedAt, mail);
  const outcome = await (placement.to === "command"
    ? handleStaffMail(handling, mail)
    : deliver(handling, mail, placement));
  work.mails.place(mail, placement.reason, outcome);
}
