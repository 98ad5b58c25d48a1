import { Any, ArrayOverlap } from "typeorm";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import type { Mail, Notice } from "../rows.js";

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

export type EarlierNotice = Pick<
  Notice,
  "id" | "token" | "policy" | "recipient" | "refs" | "inReplyTo"
>;

/** The notices on these cases that these people have, or are about to get, oldest first. */
export function noticesToOn(
  db: Db,
  recipients: string[],
  refs: string[],
): Promise<EarlierNotice[]> {
  return db.query(
    `SELECT id, token, policy, recipient, refs, in_reply_to AS "inReplyTo" FROM notices
     WHERE refs && $2 AND recipient = ANY($1) AND state IN ('waiting', 'sent') AND NOT revoked
     ORDER BY id`,
    [recipients, refs],
  );
}

export interface ParentMail extends Pick<Mail, "messageId" | "sender" | "subject" | "refs"> {
  /** Nearest ancestor first. */
  references: string[] | null;
}

const PARENT = `${COLUMNS}, sender, subject, reading -> 'references' AS "references"`;

/** The last mail with each of these Message-IDs. */
export function parentsById(db: Db, messageIds: string[]): Promise<ParentMail[]> {
  return db.query(
    `SELECT found.* FROM unnest($1::text[]) AS wanted, LATERAL (
       SELECT ${PARENT} FROM mails WHERE message_id = wanted ORDER BY id DESC LIMIT 1) AS found`,
    [messageIds],
  );
}

/** What these people themselves wrote on these cases, oldest first. */
export function parentsFrom(db: Db, senders: string[], refs: string[]): Promise<ParentMail[]> {
  return db.query(
    `SELECT ${PARENT} FROM mails
     WHERE refs && $2 AND sender = ANY($1) AND outcome NOT IN ('bounce', 'delivery report')
       AND reading ->> 'forwarded' IS NULL
     ORDER BY id`,
    [senders, refs],
  );
}
