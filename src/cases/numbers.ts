import type { Policy } from "../rules/policy.js";
import { dayOf, type Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { takeNumbers } from "../store/queries/memos.js";

const NUMBER = /\b[A-Z]{2,6}-\d{4}-C?\d{6,9}\b/gi;

/** RUS-2027-000012 */
export function newCaseRefs(db: Db, policy: Policy, at: Instant, count: number): Promise<string[]> {
  return take(db, `${yearOf(policy, at)}-`, count);
}

/** RUS-2027-C000034: each complaint has a number of its own (.РУС 5.1), whichever case it joins. */
export async function newComplaintNumber(db: Db, policy: Policy, at: Instant): Promise<string> {
  return (await take(db, `${yearOf(policy, at)}-C`, 1)).join();
}

/** The case references and complaint numbers that a text quotes. */
export function numbersIn(text: string): string[] {
  return [...new Set(text.match(NUMBER)?.map((number) => number.toUpperCase()))];
}

function yearOf(policy: Policy, at: Instant): string {
  return `${policy.prefix}-${dayOf(at, policy.timeZone).slice(0, 4)}`;
}

async function take(db: Db, series: string, count: number): Promise<string[]> {
  if (count === 0) return [];
  const first = await takeNumbers(db, series, count);
  return Array.from({ length: count }, (_, n) => series + String(first + n).padStart(6, "0"));
}
