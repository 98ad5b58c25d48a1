import { ArrayContains, In, type QueryDeepPartialEntity } from "typeorm";
import { sha256 } from "../chain.js";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import { fingerprint, rawHeader } from "../fingerprint.js";
import { tidily } from "../large-mail.js";
import type { Mail } from "../rows.js";
import { noteCopy } from "./copies.js";
import { PIECE_BYTES, RAW_MAIL, readBytes, withPieces } from "./large-values.js";
import { RANK } from "./mail-queue.js";

const LONGEST_SENDER = 200;

export type Arrival = Pick<Mail, "raw" | "receivedAt" | "source" | "address"> &
  Partial<Pick<Mail, "envelopeTo">>;

/** Every way in ends here. Returns the ids of the mails that were new, once they are committed. */
export async function storeMail(db: Db, arrivals: Arrival[]): Promise<string[]> {
  if (arrivals.length === 0) return [];
  const rows = arrivals.map((arrival) => ({
    envelopeTo: [],
    ...arrival,
    copiedTo: [],
    fingerprint: fingerprint(arrival.raw),
    sha256: sha256(arrival.raw),
    sender: rawHeader(arrival.raw, "from").slice(-LONGEST_SENDER).toWellFormed(),
    state: "pending" as const,
    attempts: 0,
    rank: RANK.unread,
    refs: [],
  }));
  const largest = Math.max(...rows.map(({ raw }) => raw.length));
  const ids = await tidily(largest, () =>
    (largest > PIECE_BYTES ? insertInPieces : insert)(db, rows),
  );
  for (const { fingerprint, address, envelopeTo } of ids.length < rows.length ? rows : []) {
    const addresses = [address ?? [], envelopeTo].flat();
    if (addresses.length > 0) await noteCopy(db, fingerprint, addresses);
  }
  return ids;
}

async function insert(db: Db, rows: QueryDeepPartialEntity<Mail>[]): Promise<string[]> {
  const query = db.createQueryBuilder().insert().into(Mails).values(rows).orIgnore();
  const result = await query.returning("id").updateEntity(false).execute();
  return (result.raw as { id: string }[]).map((row) => row.id);
}

async function insertInPieces(db: Db, rows: (QueryDeepPartialEntity<Mail> & { raw: Buffer })[]) {
  const ids: string[] = [];
  for (const row of rows) {
    const joined = (db: Db, value: string) => insert(db, [{ ...row, raw: () => value }]);
    ids.push(
      ...(await (row.raw.length > PIECE_BYTES
        ? withPieces(db, row.raw, joined)
        : insert(db, [row]))),
    );
  }
  return ids;
}

export async function rawOf(db: Db, id: string): Promise<Buffer> {
  const raw = await readBytes(db, RAW_MAIL, id);
  if (!raw) throw new Error(`There is no mail ${id}.`);
  return raw;
}

/** The last id among the waiting mails, and the earliest receipt. Nulls when none is waiting. */
export async function pendingSpan(db: Db): Promise<{ lastId: string | null; since: Date | null }> {
  const [span] = await db.query<[{ lastId: string | null; since: Date | null }]>(
    `SELECT max(id) AS "lastId", min(received_at) AS since
     FROM (SELECT id, received_at FROM mails WHERE state = 'pending' OFFSET 0) AS pending`,
  );
  return span;
}

export function mailById(db: Db, id: string): Promise<Mail | null> {
  return db.findOneBy(Mails, { id });
}

/** "0" when there is none. */
export async function lastMailId(db: Db): Promise<string> {
  const [{ id }] = await db.query<[{ id: string }]>("SELECT coalesce(max(id), 0) AS id FROM mails");
  return id;
}

export async function mailIdsAfter(db: Db, id: string): Promise<string[]> {
  const sql = "SELECT id FROM mails WHERE id > $1 ORDER BY id";
  return (await db.query<{ id: string }[]>(sql, [id])).map((row) => row.id);
}

export type MailOutcome = Pick<Mail, "id" | "state" | "outcome" | "reason" | "refs" | "source">;

export function outcomesOf(db: Db, ids: string[]): Promise<MailOutcome[]> {
  const sql =
    "SELECT id, state, outcome, reason, refs, source FROM mails WHERE id = ANY($1) ORDER BY id";
  return db.query(sql, [ids]);
}

/** The mail on a case, with these others, which a merger may have brought to it. */
export function mailsOnCase(db: Db, ref: string, others: string[]): Promise<Mail[]> {
  return db.findBy(Mails, [{ refs: ArrayContains([ref]) }, { id: In(others) }]);
}

/** The checksum of each mail, by its id. */
export async function mailChecksums(db: Db, ids: string[]): Promise<Map<string, string>> {
  const mails = await db.find(Mails, {
    select: { id: true, sha256: true },
    where: { id: In(ids) },
  });
  return new Map(mails.map((mail) => [mail.id, mail.sha256]));
}
