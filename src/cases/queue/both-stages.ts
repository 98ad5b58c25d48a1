import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { pendingSpan } from "../../store/queries/mails.js";
import type { Desk } from "../desk.js";
import { handleQueuedMail } from "./case-stage.js";
import { readQueuedMail } from "./read-stage.js";

/**
 * Reads and handles the mail that is waiting now, in order of receipt, and yields as each batch
 * commits. The workers read the next batch while this one is handled.
 */
export async function* workThroughQueue(db: Db, desk: Desk, now: () => Instant) {
  const { lastId } = await pendingSpan(db);
  if (!lastId) return;
  for (let isDone = false; !isDone;) {
    const [read, handled] = await Promise.allSettled([
      readQueuedMail(db, desk, now(), lastId),
      handleQueuedMail(db, desk, now(), lastId),
    ]);
    if (read.status === "rejected") throw read.reason;
    if (handled.status === "rejected") throw handled.reason;
    isDone = read.value.length + handled.value.length === 0;
    yield handled.value;
  }
}
