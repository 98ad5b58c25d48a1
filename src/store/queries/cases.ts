import { Any, In, LessThan, Not, type FindOptionsWhere } from "typeorm";
import type { Case } from "../../rules/case/case.js";
import type { Db } from "../database.js";
import { Cases, Complaints } from "../entities.js";
import type { CaseRow } from "../rows.js";

const PAGE = 2000;
const OLDEST_FIRST = { mailId: "ASC", id: "ASC" } as const;

async function findCases(db: Db, where: FindOptionsWhere<CaseRow>): Promise<Case[]> {
  const rows = await db.find(Cases, {
    select: { ref: true, state: true },
    where,
    order: OLDEST_FIRST,
  });
  return rows.map((row) => row.state);
}

export async function casesByRef(db: Db, refs: string[]): Promise<Case[]> {
  return refs.length > 0 ? findCases(db, { ref: Any(refs) }) : [];
}

export function caseExists(db: Db, ref: string): Promise<boolean> {
  return db.existsBy(Cases, { ref });
}

export function allCases(db: Db): Promise<Case[]> {
  return findCases(db, {});
}

export function openCases(db: Db): Promise<Case[]> {
  return findCases(db, { open: true });
}

export function casesOnDomain(db: Db, domain: string): Promise<Case[]> {
  return findCases(db, { domain });
}

export function activeCasesUnderAnyPolicy(db: Db, domains: string[]): Promise<Case[]> {
  return findCases(db, { active: true, domain: In(domains) });
}

export function casesClosedBefore(db: Db, time: Date): Promise<Case[]> {
  return findCases(db, { closedAt: LessThan(time) });
}

/** Any one open case that is under none of these policies. */
export function openCaseOutside(db: Db, policies: string[]): Promise<CaseRow | null> {
  return db.findOneBy(Cases, { open: true, policy: Not(In(policies)) });
}

/** A few at a time, for lists that would not fit in memory. */
export async function* pagesOfCases(db: Db, which: "all" | "open") {
  const where = which === "open" ? { open: true } : {};
  const rows = await db.find(Cases, { select: { ref: true }, where, order: OLDEST_FIRST });
  for (let start = 0; start < rows.length; start += PAGE) {
    yield findCases(db, { ref: Any(rows.slice(start, start + PAGE).map(({ ref }) => ref)) });
  }
}

/** By case reference or complaint number. */
export async function casesByNumber(db: Db, numbers: string[]): Promise<Case[]> {
  const complaints = numbers.length > 0 ? await db.findBy(Complaints, { number: In(numbers) }) : [];
  return casesByRef(db, [...numbers, ...complaints.map((complaint) => complaint.ref)]);
}

/** The cases, with each that was merged away replaced by the one that took it over. */
export async function followMergers(db: Db, cases: Case[]): Promise<Case[]> {
  if (cases.every((state) => !state.mergedInto)) return cases;
  const refs = cases.map((state) => state.mergedInto ?? state.ref);
  return followMergers(db, await casesByRef(db, refs));
}
