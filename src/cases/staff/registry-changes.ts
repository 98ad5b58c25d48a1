import { registryChange, type RegistryChange } from "../../registry/statuses.js";
import type { Decision } from "../../rules/decision.js";
import { moveIn, type Move } from "../enforcement/deferrals.js";
import type { Handling } from "../handling.js";

type Change = RegistryChange & { domains: string[] };

/** What staff must now do in the registry, with the domains that need the same taken together. */
export async function registryChanges(handling: Handling): Promise<Change[]> {
  const moves = movesOf(handling);
  if (moves.size === 0) return [];
  const active = await handling.work.cases.find("activeDomain", [...moves.keys()]);
  const own = new Set(handling.cases.map(({ ref }) => ref));
  const others = active.filter(({ ref }) => !own.has(ref));

  const changes = new Map<string, Change>();
  for (const [domain, { from, to }] of moves) {
    // A case under another policy may hold the same name, and its statuses stay.
    const held = others
      .filter((state) => state.domain === domain)
      .map((state) => state.restriction);
    const change = registryChange(from, to, held);
    if (change.set.length + change.remove.length === 0 && !change.delete) continue;
    const key = JSON.stringify(change);
    changes.set(key, { ...change, domains: [...(changes.get(key)?.domains ?? []), domain] });
  }
  return [...changes.values()];
}

function movesOf({ decisions }: Handling): Map<string, Move> {
  const byDomain = new Map<string, Decision[]>();
  for (const decision of decisions) {
    const domain = decision.state.domain ?? "";
    byDomain.set(domain, [...(byDomain.get(domain) ?? []), decision]);
  }
  const moves = [...byDomain].map(([domain, own]) => [domain, moveIn(own)] as const);
  return new Map(moves.flatMap(([domain, move]) => (move ? [[domain, move]] : [])));
}
