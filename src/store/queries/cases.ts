import { Any, In, type FindOptionsWhere } from "typeorm";
import type { Case } from "../../rules/case/case.js";
import type { Db } from "../database.js";
import { Cases, Complaints, type CaseRow } from "../entities.js";
import { together } from "../together.js";

const PAGE = 2000;
const OLDEST_FIRST = { mailId: "ASC", id: "ASC" } as const;

export async function findCases(db: Db, where: FindOptionsWhere<CaseRow>): Promise<Case[]> {
  const rows = await db.find(Cases, {
    select: { ref: true, state: true },
    where,
    order: OLDEST_FIRST,
  });
  return rows.map((row) => row.state);
}

/** For each list of keys, the rows that have one of them in that column, oldest first. */
function rowsBy(column: "ref" | "domain", where: FindOptionsWhere<CaseRow> = {}) {
  const find = together(async (db, lists: readonly string[][]) => {
    const rows = await db.find(Cases, {
      select: { ref: true, domain: true, notified: true, state: true },
      where: { ...where, [column]: Any(lists.flat()) },
      order: OLDEST_FIRST,
    });
    const wanted = lists.map((list) => new Set<string | null>(list));
    return wanted.map((keys) => rows.filter((row) => keys.has(row[column])));
  });
  return async (db: Db, keys: string[]) => (keys.length > 0 ? find(db, keys) : []);
}

const rowsByRef = rowsBy("ref");
const activeRows = rowsBy("domain", { active: true });
const pastRows = rowsBy("domain", { active: false });

export async function casesByRef(db: Db, refs: string[]): Promise<Case[]> {
  return (await rowsByRef(db, refs)).map(({ state }) => state);
}

/** The same a few at a time, for lists that would not fit in memory. */
export async function* pagesOfCases(db: Db, where: FindOptionsWhere<CaseRow>) {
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

export async function activeCases(db: Db, policy: string, domains: string[]): Promise<Case[]> {
  return under(policy, await activeRows(db, domains));
}

export async function pastCases(db: Db, policy: string, domains: string[]): Promise<Case[]> {
  return under(policy, await pastRows(db, domains));
}

/** The active cases of these domains that this address has been told of. */
export async function casesKnownTo(db: Db, address: string, domains: string[]): Promise<Case[]> {
  const rows = await activeRows(db, domains);
  return rows.filter(({ notified }) => notified.includes(address)).map(({ state }) => state);
}

function under(policy: string, rows: CaseRow[]): Case[] {
  return rows.map(({ state }) => state).filter((state) => state.policy === policy);
}

/** The cases, with each that was merged away replaced by the one that took it over. */
export async function followMergers(db: Db, cases: Case[]): Promise<Case[]> {
  if (cases.every((state) => !state.mergedInto)) return cases;
  const refs = cases.map((state) => state.mergedInto ?? state.ref);
  return followMergers(db, await casesByRef(db, refs));
}
