import { Any, QueryFailedError } from "typeorm";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import type { Mail } from "../rows.js";
import { updating } from "../writes.js";

/** In a long queue the lowest goes first. */
export const RANK = { staff: 0, urgent: 1, routine: 2, unread: 3 };

const BATCH_BYTES = 4 << 20;
/** A shorter queue is gone in a few seconds, and so keeps its order. */
const LONG_QUEUE = 500;

/** A mail with its stored reading. */
export type QueuedMail = Pick<
  Mail,
  | "id"
  | "sha256"
  | "receivedAt"
  | "source"
  | "address"
  | "envelopeTo"
  | "state"
  | "attempts"
  | "outcome"
  | "reason"
  | "sender"
  | "refs"
  | "reading"
  | "readingVersion"
>;

/** One that is larger than a batch comes alone, and without its bytes. */
export type UnreadMail = QueuedMail & { bytes: number; raw: Buffer | null };

export type Ranked = Pick<Mail, "id" | "rank" | "topics">;

const COLUMNS = `id, sha256, received_at AS "receivedAt", source, address,
  envelope_to AS "envelopeTo", state, attempts, outcome,
  reason, sender, refs, reading, reading_version AS "readingVersion"`;

export const saveReadings = updating(Mails, [
  "rank",
  "topics",
  "reading",
  "readingVersion",
  "messageId",
  "sender",
  "subject",
  "text",
]);

export const saveOutcomes = updating(Mails, ["state", "outcome", "reason", "refs", "topics"]);

/** The oldest mails that nobody has read, no more than can be held in memory together. */
export function unreadMails(db: Db, count: number, upTo?: string) {
  const next = `rank = ${RANK.unread} ORDER BY received_at, id`;
  const raw = `octet_length(raw) AS bytes, CASE WHEN octet_length(raw) <= ${BATCH_BYTES} THEN raw END AS raw`;
  return firstFew<UnreadMail>(db, `${COLUMNS}, ${raw}`, next, count, upTo);
}

/** The next mails to handle, in order of receipt. None overtakes one that is yet to be read. */
export function oldestReadMails(db: Db, count: number, upTo?: string): Promise<QueuedMail[]> {
  return firstFew(db, COLUMNS, `${IS_READY} ORDER BY received_at, id`, count, upTo);
}

/**
 * The same, but in a long queue staff's mail and urgent complaints go first. While many are unread,
 * only those go, which leaves the processor to the workers that may find more of them.
 */
export async function mostUrgentReadMails(db: Db, count: number): Promise<QueuedMail[]> {
  if (!(await isLongFrom(db, RANK.staff))) return oldestReadMails(db, count);
  const last = (await isLongFrom(db, RANK.unread)) ? RANK.urgent : RANK.routine;
  const next = `${IS_READY} AND rank <= ${last} ORDER BY rank, received_at, id`;
  return firstFew(db, COLUMNS, next, count);
}

async function isLongFrom(db: Db, rank: number): Promise<boolean> {
  const sql = `SELECT FROM mails WHERE state = 'pending' AND rank >= $1
    ORDER BY rank, received_at OFFSET $2 LIMIT 1`;
  return (await db.query<unknown[]>(sql, [rank, LONG_QUEUE])).length > 0;
}

const IS_READY = `rank < ${RANK.unread} AND received_at <= coalesce((
  SELECT min(received_at) FROM mails
  WHERE state = 'pending' AND rank = ${RANK.unread} AND ($2::bigint IS NULL OR id <= $2)
), 'infinity')`;

async function firstFew<Row extends QueuedMail>(
  db: Db,
  columns: string,
  order: string,
  count: number,
  upTo?: string,
): Promise<Row[]> {
  const sizes = await db.query<{ id: string; bytes: number }[]>(
    `SELECT id, octet_length(raw) AS bytes FROM mails
     WHERE state = 'pending' AND ($2::bigint IS NULL OR id <= $2) AND ${order} LIMIT $1`,
    [count, upTo ?? null],
  );
  let total = 0;
  const fitting = sizes.filter(({ bytes }, n) => (total += bytes) <= BATCH_BYTES || n === 0);
  const ids = fitting.map(({ id }) => id);
  return inOrderOf<Row>(db, columns, ids);
}

export function mailsWithReadings(db: Db, ids: string[]): Promise<QueuedMail[]> {
  return inOrderOf(db, COLUMNS, ids);
}

async function inOrderOf<Row>(db: Db, columns: string, ids: string[]): Promise<Row[]> {
  if (ids.length === 0) return [];
  const sql = `SELECT ${columns} FROM mails WHERE id = ANY($1) ORDER BY array_position($1, id)`;
  return db.query<Row[]>(sql, [ids]);
}

/** Work on a case is in order of receipt, so a mail takes the earlier ones on its topics along. */
export async function promoteEarlierMail(db: Db, rank: number, mails: Ranked[]): Promise<void> {
  const topics = mails.filter((mail) => mail.rank === rank).flatMap((mail) => mail.topics ?? []);
  if (topics.length === 0) return;
  const [raised] = await db.query<[Ranked[], number]>(
    `UPDATE mails SET rank = $1 WHERE id IN (
       SELECT id FROM mails WHERE state = 'pending' AND rank > $1 AND rank < ${RANK.unread}
         AND topics && $2 FOR UPDATE SKIP LOCKED)
     RETURNING id, rank, topics`,
    [rank, [...new Set(topics)]],
  );
  await promoteEarlierMail(db, rank, raised);
}

/** The mail that is to go ahead of the routine, and that came after that time. */
export function promotedMailsAfter(db: Db, time: Date): Promise<Ranked[]> {
  const sql = `SELECT id, rank, topics FROM mails
    WHERE state = 'pending' AND rank IN (${RANK.staff}, ${RANK.urgent}) AND received_at > $1`;
  return db.query(sql, [time]);
}

export async function countAttempt(db: Db, ids: string[]): Promise<void> {
  await db.increment(Mails, { id: Any(ids) }, "attempts", 1);
}

export async function noteFailure(db: Db, ids: string[], problem: string): Promise<void> {
  await db.update(Mails, { id: Any(ids), state: "pending" }, { outcome: problem });
}

export async function quarantineMail(db: Db, id: string, problem: string): Promise<void> {
  await db.update(Mails, id, { state: "quarantined", outcome: problem });
}

/** PostgreSQL refused the values themselves (SQLSTATE classes 22 and 54), and is otherwise well. */
export function isRefusedValue(error: unknown): error is Error {
  const { code = "" } = error instanceof QueryFailedError ? (error as { code?: string }) : {};
  return /^(22|54)/.test(code);
}
