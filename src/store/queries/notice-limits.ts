import { Any, ArrayContains } from "typeorm";
import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Notice } from "../rows.js";

export type CountedNotice = Pick<Notice, "role" | "thread" | "refs" | "automatic"> & {
  countedAs: string;
  countedAt: Date;
};

/** The notices that have counted against these limits since then, oldest first. */
export function countedNotices(db: Db, limits: string[], since: Date): Promise<CountedNotice[]> {
  return db.query(
    `SELECT role, thread, refs, automatic, counted_as AS "countedAs", counted_at AS "countedAt"
     FROM notices WHERE counted_as = ANY($1) AND counted_at > $2 ORDER BY id`,
    [limits, since],
  );
}

/** Each limit that holds notices back, with the time when the first of them must go. */
export function limitsWithHeldNotices(db: Db) {
  return db.query<{ countedAs: string; role: Notice["role"]; due: Date }[]>(
    `SELECT counted_as AS "countedAs", role, min(next_try_at) AS due FROM notices
     WHERE state = 'held' GROUP BY counted_as, role ORDER BY min(priority), min(id)`,
  );
}

export function heldNotices(db: Db, countedAs: string, take: number): Promise<Notice[]> {
  return db.find(Notices, { where: { state: "held", countedAs }, order: { id: "ASC" }, take });
}

export async function markGathered(db: Db, ids: string[]): Promise<void> {
  await db.update(Notices, { id: Any(ids) }, { state: "gathered", nextTryAt: null });
}

export function countNoticesOn(db: Db, recipient: string, template: string, refs: string[]) {
  return db.countBy(Notices, { recipient, template, refs: ArrayContains(refs) });
}
