import { Any, IsNull, MoreThan, Not } from "typeorm";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../database.js";
import { Enforcements } from "../entities.js";
import type { Enforcement } from "../registry-rows.js";
import { inserting } from "../writes.js";

type Attempt = { instruction: object } & Pick<Enforcement, "plan" | "nextTryAt" | "attempts">;

/** The changes to one domain go in order, so only the first of each can be due. */
export async function dueEnforcementIds(db: Db, now: Instant, count: number): Promise<string[]> {
  const rows = await db.query<{ id: string }[]>(
    `SELECT id FROM (
       SELECT DISTINCT ON (domain) id, state, next_try_at FROM enforcements
       WHERE state IN ('waiting', 'applied') ORDER BY domain, id
     ) AS first
     WHERE state = 'waiting' AND (next_try_at IS NULL OR next_try_at <= $1) ORDER BY id LIMIT $2`,
    [now, count],
  );
  return rows.map(({ id }) => id);
}

export function enforcementById(db: Db, id: string): Promise<Enforcement> {
  return db.findOneByOrFail(Enforcements, { id });
}

export function doneEnforcements(db: Db, domain: string): Promise<Enforcement[]> {
  return db.find(Enforcements, { where: { domain, state: "done" }, order: { id: "ASC" } });
}

export async function saveEnforcementAttempt(db: Db, id: string, attempt: Attempt): Promise<void> {
  await db.update(Enforcements, id, attempt);
}

export async function saveEnforcementProblem(db: Db, id: string, problem: string): Promise<void> {
  await db.update(Enforcements, id, { problem });
}

export async function markOvertaken(db: Db, id: string): Promise<void> {
  await db.update(Enforcements, { id, state: "waiting" }, { state: "overtaken" });
}

/** One that staff abandoned meanwhile has been applied all the same, and so is recorded. */
export async function markApplied(
  db: Db,
  id: string,
  result: Pick<Enforcement, "before" | "plan">,
) {
  const applied = { state: "applied" as const, ...result, problem: null };
  await db.update(Enforcements, { id, state: Not("done") }, applied);
}

export const addEnforcements = inserting(Enforcements);

const NEWS = [
  { state: Any<Enforcement["state"]>(["applied", "overtaken"]) },
  { state: "waiting" as const, problem: Not(IsNull()), reported: false },
];

/** Whether the registry has confirmed or failed a change, and the case has yet to show it. */
export function hasEnforcementNews(db: Db): Promise<boolean> {
  return db.existsBy(Enforcements, NEWS);
}

export function enforcementsWithNews(db: Db): Promise<Enforcement[]> {
  return db.find(Enforcements, { where: NEWS, order: { id: "ASC" } });
}

/** One that stays waiting is noted as reported, so that staff hear of its failure once. */
export async function markFollowed(db: Db, id: string, state: Enforcement["state"]) {
  await db.update(Enforcements, id, state === "waiting" ? { reported: true } : { state });
}

export function countAutomaticEnforcements(db: Db, since: Date): Promise<number> {
  return db.countBy(Enforcements, { automatic: true, createdAt: MoreThan(since) });
}

export type WaitingChange = Partial<
  Pick<Enforcement, "state" | "nextTryAt" | "problem" | "reported">
>;

/** Returns how many changes to the registry were waiting on these cases. */
export async function changeWaitingEnforcements(db: Db, refs: string[], change: WaitingChange) {
  const where = { ref: Any(refs), state: "waiting" as const };
  return (await db.update(Enforcements, where, change)).affected ?? 0;
}
