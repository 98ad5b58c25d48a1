import type { StatusChange } from "../../registry/statuses.js";
import { isBarred } from "../../rules/comparison/difference.js";
import type { Decision } from "../../rules/decision.js";
import type { Plan } from "../../store/registry-rows.js";
import { recordPlans } from "../comparison/checks.js";
import { moveIn } from "../enforcement/deferrals.js";
import { plansFor, warnOfServers, type CaseMove } from "../enforcement/plan.js";
import type { Handling } from "../handling.js";

type Change = StatusChange & { delete: boolean; domains: string[] };

/**
 * What staff must now do in the registry, with the domains that need the same taken together. It is
 * recorded as done, and what else they must know joins the decisions' warnings.
 */
export async function registryChanges(handling: Handling): Promise<Change[]> {
  const moves = movesOf(handling);
  if (moves.length === 0) return [];
  const plans = await handling.work.withStore((db) => plansFor(db, handling.desk, moves));
  await recordPlans(handling.work, plans);

  const changes = new Map<string, Change>();
  for (const [n, { state, to, last }] of moves.entries()) {
    const plan = plans[n] as Plan;
    warnOf(last, plan);
    const change = { set: plan.set, remove: plan.remove, delete: to === "cancelled" };
    if (change.set.length + change.remove.length === 0 && !change.delete) continue;
    const key = JSON.stringify(change);
    const domains = [...(changes.get(key)?.domains ?? []), state.domain ?? ""];
    changes.set(key, { ...change, domains });
  }
  return [...changes.values()];
}

function movesOf({ decisions }: Handling): (CaseMove & { last: Decision })[] {
  const byCase = new Map<string, Decision[]>();
  for (const decision of decisions) {
    const { ref } = decision.state;
    byCase.set(ref, [...(byCase.get(ref) ?? []), decision]);
  }
  return [...byCase.values()].flatMap((own) => {
    const move = moveIn(own);
    const last = own.at(-1);
    return move && last ? [{ ...move, state: last.state, last }] : [];
  });
}

function warnOf(decision: Decision, plan: Plan): void {
  const barred = plan.set.filter((status) => isBarred(status, decision.state.holder?.statuses));
  if (barred.length > 0) decision.warn("pending-status", { barred });
  warnOfServers(decision, plan);
}
