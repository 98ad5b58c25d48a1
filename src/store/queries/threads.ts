import { Any, ArrayOverlap } from "typeorm";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import type { Mail } from "../rows.js";

export type ThreadMail = Pick<Mail, "messageId" | "refs">;

const COLUMNS = `message_id AS "messageId", refs`;

/** A robot may give every mail the same Message-ID, and then the last is meant. */
export function mailsByMessageId(db: Db, messageIds: string[]): Promise<ThreadMail[]> {
  return db.query(
    `SELECT found.* FROM unnest($1::text[]) AS wanted, LATERAL (
       SELECT ${COLUMNS} FROM mails WHERE message_id = wanted AND cardinality(refs) > 0
       ORDER BY id DESC LIMIT 1) AS found`,
    [messageIds],
  );
}

/** The sender's last mail with that subject. */
export async function lastMailAbout(db: Db, sender: string, subject: string) {
  const [last] = await db.query<ThreadMail[]>(
    `SELECT ${COLUMNS} FROM mails WHERE sender = $1 AND subject = $2 AND state = 'handled'
     ORDER BY id DESC LIMIT 1`,
    [sender, subject],
  );
  return last;
}

/** The outsiders' mail on these cases, oldest first. */
export async function outsidersMailOn(db: Db, refs: string[]): Promise<string[]> {
  const outcome = Any(["complaint", "appeal", "letter", "waiting"]);
  const where = { refs: ArrayOverlap(refs), outcome };
  const order = { receivedAt: "ASC", id: "ASC" } as const;
  return (await db.find(Mails, { select: { id: true }, where, order })).map(({ id }) => id);
}
