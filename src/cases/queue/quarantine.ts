import type { Db } from "../../store/database.js";
import { quarantineMail, type QueuedMail } from "../../store/queries/mail-queue.js";
import type { Desk } from "../desk.js";
import { withHandling } from "../handling.js";
import { alertStaff } from "../notices/draft.js";

/** Its subject is left out of the alert: nobody has yet judged whether that may be sent on. */
export function quarantine(db: Db, desk: Desk, mail: QueuedMail, reason: string): Promise<void> {
  const { id: mailId, sender, source } = mail;
  const receivedAt = mail.receivedAt.toISOString();
  return withHandling(db, desk, receivedAt, async (handling) => {
    await handling.work.withStore((db) => quarantineMail(db, mailId, reason));
    const facts = { mailId, sender: sender ?? "", reason, receivedAt, source };
    await alertStaff(handling, { template: "quarantined", facts });
  });
}
