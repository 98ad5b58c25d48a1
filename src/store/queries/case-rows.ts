import { Any, LessThanOrEqual } from "typeorm";
import type { Db } from "../database.js";
import { Cases, Events } from "../entities.js";
import type { CaseRow } from "../rows.js";
import { inserting } from "../writes.js";

/** What a unit of work needs to go on with a case. */
export type LoadedCase = Pick<CaseRow, "mailId" | "chain" | "state">;

const CHANGING = [
  "domain",
  "open",
  "active",
  "personal_addresses",
  "appeal_number",
  "unlisted",
  "wake_at",
  "closed_at",
  "chain",
  "due_at",
  "duty_at",
  "abuse",
  "assignee",
  "names",
  "state",
];

export const saveCases = inserting(
  Cases,
  `ON CONFLICT (ref) DO UPDATE SET ${CHANGING.map((name) => `${name} = excluded.${name}`).join()}`,
);

export const addEvents = inserting(Events);

const CONDITIONS = {
  ref: "ref = ANY($1)",
  activeDomain: "active AND domain = ANY($1)",
  pastDomain: "NOT active AND domain = ANY($1)",
  personalAddress: "active AND personal_addresses && $1",
  appealNumber: "appeal_number = ANY($1)",
};

export type CaseKey = keyof typeof CONDITIONS;

export function loadCases(db: Db, key: CaseKey, values: string[]): Promise<LoadedCase[]> {
  const sql = `SELECT mail_id AS "mailId", chain, state FROM cases WHERE ${CONDITIONS[key]}`;
  return db.query(sql, [values]);
}

/** The cases that time has woken, the longest awake first. */
export function wokenCases(db: Db, now: Date) {
  return db.find(Cases, {
    select: { ref: true, mailId: true, appealNumber: true },
    where: { wakeAt: LessThanOrEqual(now) },
    order: { wakeAt: "ASC", id: "ASC" },
  }) as Promise<Pick<CaseRow, "ref" | "mailId" | "appealNumber">[]>;
}

export async function openRefsUnder(db: Db, policy: string, among?: string[]): Promise<string[]> {
  const where = { open: true, policy, ...(among && { ref: Any(among) }) };
  return (await db.find(Cases, { select: { ref: true }, where })).map(({ ref }) => ref);
}

export async function activeRefs(db: Db): Promise<string[]> {
  const rows = await db.find(Cases, { select: { ref: true }, where: { active: true } });
  return rows.map(({ ref }) => ref);
}

/** The open cases that time will wake soonest. With no policies, those of every policy. */
export async function soonestOpenCases(db: Db, policies: string[] | null, take: number) {
  const where = { open: true, ...(policies && { policy: Any(policies) }) };
  const [rows, total] = await db.findAndCount(Cases, { where, order: { wakeAt: "ASC" }, take });
  return { total, cases: rows.map(({ state }) => state) };
}

/** Has the open cases with no known holder, received since then, ask the directory again. */
export async function wakeUnlistedCases(db: Db, receivedSince: string): Promise<void> {
  const sql = `UPDATE cases SET wake_at = 'epoch'
    WHERE open AND unlisted AND state->>'receivedAt' > $1`;
  await db.query(sql, [receivedSince]);
}
