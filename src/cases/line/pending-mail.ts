import { In } from "typeorm";
import { readMail } from "../../reading/read-mail.js";
import type { Reading } from "../../reading/reading.js";
import type { Db } from "../../store/database.js";
import { Mails, type Mail } from "../../store/entities.js";
import { nextInLine, rawOf } from "../../store/queries/mails.js";
import { allOf } from "../../store/together.js";
import type { Desk } from "../desk.js";
import { handleMails, type ReadMail } from "../handle-mail.js";
import { alertStaff } from "../notices/draft.js";
import { Handling } from "../handling.js";

export const BATCH = 50;
const MOST_ATTEMPTS = 3;

/** What has been read already, by the id of its mail. */
export type Readings = Map<string, Reading>;

/** Handles the next few mails in the line, in one commit. Returns their ids. */
export async function handlePending(
  db: Db,
  desk: Desk,
  { upTo, known }: { upTo?: string; known?: Readings },
): Promise<string[]> {
  const pending = await nextInLine(db, BATCH, { upTo });
  // The attempt is recorded first, so that a mail which kills the process is not tried for ever.
  // After that each is tried alone, so that its neighbours do not share the blame.
  const suspect = pending.findIndex((mail) => mail.attempts > 0);
  const batch = suspect < 0 ? pending : pending.slice(0, suspect || 1);
  const ids = batch.map((mail) => mail.id);
  if (ids.length === 0) return ids;
  await db.increment(Mails, { id: In(ids) }, "attempts", 1);

  const readable = await readAll(db, desk, batch, known);
  await db
    .transaction((db) => handleMails(db, desk, readable))
    .catch(({ message }: Error) =>
      db.update(Mails, { id: In(ids), state: "pending" }, { outcome: message }),
    );
  return ids;
}

async function readAll(db: Db, desk: Desk, batch: Mail[], known?: Readings): Promise<ReadMail[]> {
  const sources = await allOf(batch.map(async ({ id }) => known?.get(id) ?? rawOf(db, id)));
  const readable: ReadMail[] = [];
  for (const [n, row] of batch.entries()) {
    const reading =
      row.attempts >= MOST_ATTEMPTS
        ? new Error(row.outcome ?? "The desk stopped each time it handled it.")
        : await read(sources[n] as Reading | Buffer, desk);
    if (reading instanceof Error) await quarantine(db, desk, row, reading.message);
    else readable.push({ row, reading });
  }
  return readable;
}

async function read(source: Reading | Buffer, desk: Desk): Promise<Reading | Error> {
  if (!Buffer.isBuffer(source)) return source;
  return readMail(source, desk.reading).catch((error: Error) => error);
}

async function quarantine(db: Db, desk: Desk, mail: Mail, reason: string): Promise<void> {
  // Its subject is left out: nobody has yet judged whether that may be sent on.
  const sender = mail.sender ?? "";
  const receivedAt = mail.receivedAt.toISOString();
  await db.transaction(async (db) => {
    await db.update(Mails, mail.id, { state: "quarantined", outcome: reason });
    const facts = { mailId: mail.id, sender, reason, receivedAt, source: mail.source };
    await alertStaff(new Handling(db, desk, receivedAt), "quarantined", facts);
  });
}
