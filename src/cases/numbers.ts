import type { Opening } from "../rules/input.js";
import type { Policy } from "../rules/policy.js";
import { dayOf, type Instant } from "../rules/time/time.js";
import type { UnitOfWork } from "./unit-of-work/unit-of-work.js";

/** A new case is RUS-2027-000012, and a mail that waits to be placed RUS-2027-M000003. */
export async function newCase(
  work: UnitOfWork,
  policy: Policy,
  at: Instant,
  { origin, domain }: Pick<Opening, "origin" | "domain">,
): Promise<Opening> {
  const ref = await nextNumber(work, policy, at, origin === "mail" ? "M" : "");
  return { ref, policy: policy.name, origin, domain };
}

/** RUS-2027-C000034: each complaint has a number of its own (.РУС 5.1), whichever case it joins. */
export function newComplaintNumber(work: UnitOfWork, policy: Policy, at: Instant): Promise<string> {
  return nextNumber(work, policy, at, "C");
}

async function nextNumber({ counters }: UnitOfWork, policy: Policy, at: Instant, letter: string) {
  const series = `${policy.prefix}-${dayOf(at, policy.timeZone).slice(0, 4)}-${letter}`;
  return series + String(await counters.next(series)).padStart(6, "0");
}
