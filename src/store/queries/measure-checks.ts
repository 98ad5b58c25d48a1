import { Any, LessThanOrEqual } from "typeorm";
import type { Db } from "../database.js";
import { MeasureChecks } from "../entities.js";
import type { MeasureCheck } from "../registry-rows.js";
import { inserting } from "../writes.js";

const CHANGING = ["since", "removed", "nameservers", "next_at", "told_at", "chased", "unlisted"];

export const saveChecks = inserting(
  MeasureChecks,
  `ON CONFLICT (ref) DO UPDATE SET ${CHANGING.map((name) => `${name} = excluded.${name}`).join()}`,
);

export async function checksOn(db: Db, refs: string[]): Promise<Map<string, MeasureCheck>> {
  const rows = await db.findBy(MeasureChecks, { ref: Any(refs) });
  return new Map(rows.map((row) => [row.ref, row]));
}

export function dueChecks(db: Db, now: Date, take: number): Promise<MeasureCheck[]> {
  const order = { nextAt: "ASC", ref: "ASC" } as const;
  return db.find(MeasureChecks, { where: { nextAt: LessThanOrEqual(now) }, order, take });
}

/** A new domain list speaks of every change that was made before this time. */
export async function bringChecksForward(db: Db, madeBefore: Date, to: Date): Promise<void> {
  const sql = "UPDATE measure_checks SET next_at = $2 WHERE since <= $1 AND next_at > $2";
  await db.query(sql, [madeBefore, to]);
}

export async function endChecks(db: Db, refs: string[]): Promise<void> {
  await db.delete(MeasureChecks, { ref: Any(refs) });
}

/** Has an open case look at the list again if that now shows a hold which the case has not seen. */
export async function wakeCasesPutOnHold(db: Db): Promise<void> {
  await db.query(
    `UPDATE cases SET wake_at = 'epoch' FROM domains WHERE open AND name = domain AND state -> 'blockedAt' = 'null'
     AND registration -> 'statuses' ? 'serverHold' AND NOT state #> '{holder,statuses}' ? 'serverHold'`,
  );
}

/** The cases whose difference from the registry stands. Most of them are closed, and so not on the board. */
export async function differingRefs(db: Db, policies: string[], take: number): Promise<string[]> {
  const rows = await db.query<{ ref: string }[]>(
    `SELECT ref FROM measure_checks JOIN cases USING (ref)
     WHERE told_at IS NOT NULL AND policy = ANY($1) ORDER BY ref LIMIT $2`,
    [policies, take],
  );
  return rows.map(({ ref }) => ref);
}
