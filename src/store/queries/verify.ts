import { In, MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { Cases, Events } from "../entities.js";
import type { CaseRow, EventRow } from "../rows.js";

const BATCH = 500;

/** The next few, in the order of their ids. */
export function caseRowsAfter(db: Db, id: string): Promise<CaseRow[]> {
  return db.find(Cases, { where: { id: MoreThan(id) }, order: { id: "ASC" }, take: BATCH });
}

export function eventsOfCases(db: Db, refs: string[]): Promise<EventRow[]> {
  return db.find(Events, { where: { ref: In(refs) }, order: { id: "ASC" } });
}

/** Those whose bytes no longer fit their checksum, named like "mail 7" and "notice 12". */
export async function alteredMessages(db: Db): Promise<string[]> {
  const altered = await db.query<{ name: string }[]>(
    `SELECT 'mail ' || id AS name FROM mails WHERE state <> 'purged' AND sha256 <> encode(sha256(raw), 'hex')
     UNION ALL SELECT 'notice ' || id FROM notices WHERE sha256 IS DISTINCT FROM encode(sha256(raw), 'hex')`,
  );
  return altered.map(({ name }) => name);
}
