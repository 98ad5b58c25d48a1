import { statusChange, statusesHeld } from "../../registry/statuses.js";
import type { Case, Restriction } from "../../rules/case/case.js";
import type { Delegation } from "../../rules/case/registry-entry.js";
import type { Decision } from "../../rules/decision.js";
import { isUrs, policyNamed, type Policy } from "../../rules/policy.js";
import type { Db } from "../../store/database.js";
import { activeCasesUnderAnyPolicy } from "../../store/queries/cases.js";
import { holdingsOf } from "../../store/queries/holdings.js";
import type { Holding, Plan } from "../../store/registry-rows.js";
import type { Desk } from "../desk.js";
import type { Move } from "./deferrals.js";

export type CaseMove = Move & { state: Case };

/** What the registry must do for each of these moves, by hand or through the hook. */
export async function plansFor(db: Db, desk: Desk, moves: CaseMove[]): Promise<Plan[]> {
  const domains = moves.map(({ state }) => state.domain ?? "");
  const active = await activeCasesUnderAnyPolicy(db, domains);
  const refs = [...active, ...moves.map(({ state }) => state)].map(({ ref }) => ref);
  const holdings = await holdingsOf(db, refs);
  const byDomain = new Map(domains.map((domain) => [domain, [] as Case[]]));
  for (const state of active) byDomain.get(state.domain ?? "")?.push(state);

  return moves.map((move) => {
    const { ref, domain, policy } = move.state;
    const heldByOthers = (byDomain.get(domain ?? "") ?? [])
      .filter((other) => other.ref !== ref && !other.particulars.byRegistrar)
      .flatMap((other) => statusesHeld(other.restriction, holdings.get(other.ref)));
    return planFor(move, policyNamed(desk, policy), holdings.get(ref), heldByOthers);
  });
}

function planFor(move: CaseMove, policy: Policy, had: Holding | undefined, others: string[]): Plan {
  const { state, from, to } = move;
  const statuses = statusesFor(policy, to);
  const plan: Plan = {
    ...statusChange(statusesHeld(from, had), statuses, others),
    holding: { ref: state.ref, restriction: to, statuses, replaced: had?.replaced ?? null },
  };
  if (!isUrs(policy)) return plan;
  if (from === "blocked")
    return { ...plan, servers: { restores: true, to: plan.holding.replaced } };
  if (to !== "blocked") return plan;

  const { nameservers, ds = [] } = state.particulars.ursServers ?? {};
  const servers = { restores: false, to: nameservers ? { nameservers, ds } : null };
  return withReplaced({ ...plan, servers, onHold: others.includes("serverHold") }, listed(state));
}

/** A cancelled name has none, since they would forbid its deletion. */
function statusesFor({ statuses }: Policy, restriction: Restriction): string[] {
  return restriction === "locked" || restriction === "blocked" ? statuses[restriction] : [];
}

function listed({ holder }: Case): Delegation | null {
  const { nameservers, ds } = holder ?? {};
  return nameservers ? { nameservers, ds } : null;
}

/** A stale directory, or a second attempt, shows the provider's own servers. Those are not kept. */
export function withReplaced(plan: Plan, found: Delegation | null): Plan {
  const { servers, holding } = plan;
  const isProviders = (name: string) => servers?.to?.nameservers.includes(name);
  if (!found?.nameservers.length || servers?.restores || found.nameservers.some(isProviders))
    return plan;
  return { ...plan, holding: { ...holding, replaced: found } };
}

/** Tells staff of a change of name servers that no hook has made. */
export function warnOfServers(decision: Decision, { servers, holding, onHold }: Plan): void {
  if (onHold) decision.warn("held-by-another");
  if (!servers || servers.done) return;
  if (servers.restores) decision.warn("restore-name-servers", { servers: servers.to });
  else decision.warn("swap-name-servers", { servers: servers.to, replaced: holding.replaced });
}
