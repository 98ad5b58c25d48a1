import { In, LessThan } from "typeorm";
import { findCases } from "../store/queries/cases.js";
import { isSanctioned, type Case } from "../rules/case/case.js";
import { tallyOf } from "../rules/case/tally.js";
import type { Db } from "../store/database.js";
import { Cases, Complaints, Enforcements, Events, Tallies } from "../store/entities.js";
import { inserting } from "../store/writes.js";

const BATCH = 1000;

/** No case that remains has any part in it. */
const UNCLAIMED = "NOT EXISTS (SELECT FROM cases WHERE ref = ANY(refs))";

const addTallies = inserting(Tallies);

export interface Purge {
  expired: Case[];
  /** Past their time, but under a legal hold or a restriction that is still in force. */
  spared: Case[];
  mails: number;
  notices: number;
}

/**
 * Removes the cases closed before that time, with their mail, and other mail as old. Without
 * `really` it does all the same and then undoes it, so that what it shows is exactly what would go.
 */
export async function purge(db: Db, closedBefore: Date, really: boolean): Promise<Purge> {
  const runner = db.queryRunner ?? db.dataSource.createQueryRunner();
  await runner.startTransaction();
  try {
    const result = await remove(runner.manager, closedBefore);
    await (really ? runner.commitTransaction() : runner.rollbackTransaction());
    return result;
  } catch (error) {
    await runner.rollbackTransaction();
    throw error;
  }
}

async function remove(db: Db, before: Date): Promise<Purge> {
  const old = await findCases(db, { closedAt: LessThan(before) });
  const kept = new Set(
    old.filter((state) => state.legalHold || isSanctioned(state)).map(({ ref }) => ref),
  );
  const stays = await survivors(db, old, kept);
  const expired = old.filter((state) => !stays(state));

  for (let start = 0; start < expired.length; start += BATCH) {
    const cases = expired.slice(start, start + BATCH);
    await addTallies(
      db,
      cases.map((state) => ({ tally: tallyOf(state) })),
    );
    for (const table of [Events, Complaints, Enforcements, Cases] as (typeof Cases)[]) {
      await db.delete(table, { ref: In(cases.map(({ ref }) => ref)) });
    }
  }
  return { expired, spared: old.filter(stays), ...(await removeMail(db, before)) };
}

/** A case that was merged away holds the early history of the one that took it over. */
async function survivors(db: Db, old: Case[], kept: Set<string>) {
  const isOld = new Set(old.map(({ ref }) => ref));
  const heirs = new Map(old.map(({ ref, mergedInto }) => [ref, mergedInto]));
  const younger = [...heirs.values()].filter((ref) => ref !== null && !isOld.has(ref));
  const living = new Set((await findCases(db, { ref: In(younger) })).map(({ ref }) => ref));
  const stays = (ref?: string | null): boolean =>
    !!ref && (kept.has(ref) || living.has(ref) || stays(heirs.get(ref)));
  return ({ ref }: Case) => stays(ref);
}

/** A mail's fingerprint stays, so that it is not answered anew if a mailbox gives it again. */
async function removeMail(db: Db, before: Date): Promise<{ mails: number; notices: number }> {
  const count = async (sql: string) => (await db.query<[unknown, number]>(sql, [before]))[1];
  const mails = await count(
    `UPDATE mails SET state = 'purged', raw = '', sender = NULL, subject = NULL, text = NULL, source = '', refs = '{}'
     WHERE state = 'handled' AND received_at < $1 AND ${UNCLAIMED}
     AND id NOT IN (SELECT mail_id FROM complaints)`,
  );
  const notices = await count(
    `DELETE FROM notices WHERE state <> 'waiting' AND created_at < $1 AND ${UNCLAIMED}`,
  );
  await db.query(
    `DELETE FROM enclosures WHERE NOT EXISTS (
       SELECT FROM (
         SELECT enclosures FROM notices UNION ALL SELECT offer -> 'enclosures' FROM notices
         UNION ALL SELECT enclosures FROM enforcements
       ) AS lists, jsonb_array_elements(lists.enclosures) AS link WHERE link ->> 'sha256' = enclosures.sha256)`,
  );
  return { mails, notices };
}
