import { Any, ArrayContains, In } from "typeorm";
import { sha256 } from "../chain.js";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import { fingerprint, rawHeader } from "../fingerprint.js";
import type { Mail } from "../rows.js";

/** The rank of mail that nobody has read ahead to. */
const UNSORTED = 3;
const LONGEST_SENDER = 200;
const BATCH_BYTES = 4 << 20;

export type Arrival = Pick<Mail, "raw" | "receivedAt" | "source" | "address">;

/** Every way in ends here. Returns the ids of the mails that were new, once they are committed. */
export async function storeMail(db: Db, arrivals: Arrival[]): Promise<string[]> {
  if (arrivals.length === 0) return [];
  const rows = arrivals.map((arrival) => ({
    ...arrival,
    fingerprint: fingerprint(arrival.raw),
    sha256: sha256(arrival.raw),
    sender: rawHeader(arrival.raw, "from").slice(-LONGEST_SENDER).toWellFormed(),
    state: "pending" as const,
    attempts: 0,
    rank: UNSORTED,
    refs: [],
  }));
  const insert = db.createQueryBuilder().insert().into(Mails).values(rows).orIgnore();
  const result = await insert.returning("id").updateEntity(false).execute();
  return (result.raw as { id: string }[]).map((row) => row.id);
}

/** The bytes of each mail, in the order asked for. */
export async function rawsOf(db: Db, ids: string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  const sql = "SELECT id, raw FROM mails WHERE id = ANY($1)";
  const rows = await db.query<Pick<Mail, "id" | "raw">[]>(sql, [ids]);
  const raws = new Map(rows.map(({ id, raw }) => [id, raw]));
  return ids.map((id) => {
    const raw = raws.get(id);
    if (!raw) throw new Error(`There is no mail ${id}.`);
    return raw;
  });
}

export async function rawOf(db: Db, id: string): Promise<Buffer> {
  const [raw] = await rawsOf(db, [id]);
  return raw as Buffer;
}

/** The next few waiting mails: no more than can be held in memory together. */
export async function nextInLine(db: Db, count: number, only: { upTo?: string; unsorted?: true }) {
  const line = db
    .createQueryBuilder(Mails, "mail")
    .addSelect("octet_length(raw)", "bytes")
    .where("state = 'pending'")
    .orderBy({ rank: "ASC", received_at: "ASC", id: "ASC" })
    .limit(count);
  if (only.upTo) line.andWhere("id <= :upTo", only);
  if (only.unsorted) line.andWhere("rank = :UNSORTED", { UNSORTED });
  const { entities, raw } = await line.getRawAndEntities<{ bytes: number }>();
  let total = 0;
  return entities.filter((_, n) => (total += raw[n]?.bytes ?? 0) <= BATCH_BYTES || n === 0);
}

/** Whether more mails wait than this, at this rank or ahead of it. */
export async function moreWaitThan(db: Db, count: number, rank = UNSORTED): Promise<boolean> {
  const sql = `SELECT FROM mails WHERE state = 'pending' AND rank <= $2
    ORDER BY rank, received_at OFFSET $1 LIMIT 1`;
  return (await db.query<unknown[]>(sql, [count, rank])).length > 0;
}

/** Judged by the raw From header, in which an international domain has two spellings. */
export async function mayHaveUnsortedFrom(db: Db, addresses: string[]): Promise<boolean> {
  const patterns = addresses.map((address) => `%${address.replace(/[^@]*xn--[^@]*$/, "")}%`);
  const sql = `SELECT FROM mails WHERE state = 'pending' AND rank = $1 AND sender ILIKE ANY($2)
    LIMIT 1`;
  return (await db.query<unknown[]>(sql, [UNSORTED, patterns])).length > 0;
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

export function mailsById(db: Db, ids: string[]): Promise<Mail[]> {
  return db.find(Mails, { where: { id: Any(ids) }, order: { id: "ASC" } });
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
