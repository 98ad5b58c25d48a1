import type { Case } from "../rules/case/case.js";
import type { Policy } from "../rules/policy.js";
import { policyNamed } from "../rules/policy.js";
import type { Db } from "../store/database.js";
import { unpublishedAppeals } from "../store/queries/publications.js";
import type { Desk } from "./desk.js";

/** The endings that the arbitrator decides or orders. The others are the parties' own doing. */
const RULINGS = ["appellant", "registry", "dismissed"];

/** .IN Step 2(l). */
export function publishes(policy: Policy): boolean {
  return "publication" in policy.clauses;
}

/** A consolidated appeal has one decision, which its first case stands for. */
export function hasRuling({ appeal, ref }: Case, policy: Policy): boolean {
  const ruled = RULINGS.includes(appeal?.ending ?? "");
  return publishes(policy) && ruled && appeal?.consolidated[0] === ref;
}

export async function unpublishedRefs(db: Db, desk: Desk, among: string[]): Promise<string[]> {
  const names = among.filter((name) => publishes(policyNamed(desk, name)));
  return names.length > 0 ? unpublishedAppeals(db, names, RULINGS) : [];
}
