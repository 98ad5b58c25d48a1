import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { pendingSpan } from "../../store/queries/mails.js";
import type { Desk } from "../desk.js";
import { handleQueuedMail } from "./case-stage.js";
import { readQueuedMail } from "./read-stage.js";

/**
 * Reads and handles the mail that is waiting now, in order of receipt, and yields as each batch
 * commits. Reading goes on at its own pace meanwhile.
 */
export async function* workThroughQueue(db: Db, desk: Desk, now: () => Instant) {
  const { lastId } = await pendingSpan(db);
  if (!lastId) return;
  const reader = new Reader(() => readQueuedMail(db, desk, now(), lastId));
  try {
    for (;;) {
      const { batch } = reader;
      const ids = await handleQueuedMail(db, desk, now(), lastId);
      if (ids.length > 0) yield ids;
      else if (!(await batch)) return;
    }
  } finally {
    await reader.stop();
  }
}

/** Reads batch after batch, until there is none or one fails. */
class Reader {
  /** Whether the batch in hand had any mail. */
  batch: Promise<boolean>;
  private stopped = false;

  constructor(private readonly read: () => Promise<string[]>) {
    this.batch = this.next();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.batch.catch(() => undefined);
  }

  private next(): Promise<boolean> {
    const batch = this.read().then((ids) => {
      if (ids.length > 0 && !this.stopped) this.batch = this.next();
      return ids.length > 0;
    });
    // Whoever waits for the batch gets its failure, but may not be waiting yet.
    batch.catch(() => undefined);
    return batch;
  }
}
