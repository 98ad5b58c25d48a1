import type { Case, Restriction } from "../../rules/case/case.js";
import type { Decision } from "../../rules/decision.js";
import type { Order } from "../../rules/input.js";

export interface Move {
  from: Restriction;
  to: Restriction;
}

export interface Deferral extends Move {
  /** The case as it will stand once the registry has confirmed. */
  foreseen: Case;
  orders: Order[];
}

/** What these decisions need done in the registry, if anything. */
export function moveIn(decisions: Decision[]): Move | null {
  const events = decisions
    .flatMap(({ events }) => events)
    .filter((event) => event.type === "restricted");
  const moves = events.filter(({ byRegistrar }) => !byRegistrar);
  const from = moves[0]?.from;
  const to = moves.at(-1)?.to;
  return from && to && from !== to ? { from, to } : null;
}

/**
 * With an enforcement hook, a command that changes a restriction is only tried out at first. It is
 * recorded, with those that follow it, when the registry confirms. Until then the case is as it was:
 * its clock runs, and no notice goes.
 */
export class Deferrals {
  readonly byCase = new Map<string, Deferral>();

  /** Returns whether the decision must wait. */
  defers(decision: Decision, order: Order): boolean {
    const { state } = decision;
    const earlier = this.byCase.get(state.ref);
    // #suspended records what the registry did long ago.
    const move = order.name === "suspended" ? null : moveIn([decision]);
    const first = earlier ?? move;
    if (!first) return false;
    const orders = [...(earlier?.orders ?? []), order];
    this.byCase.set(state.ref, {
      from: first.from,
      to: (move ?? first).to,
      foreseen: state,
      orders,
    });
    return true;
  }
}
