import { clocksByUrgency } from "./card.js";
import type { Case, Clock } from "./case.js";

/** The time to refuse is no deadline beside another clock, unless a refusal is in prospect. */
export function nextClock(state: Case, owedBy?: Clock["owedBy"]): Clock | undefined {
  const live = clocksByUrgency(state);
  const counted =
    state.refusal || live.length === 1 ? live : live.filter(({ id }) => id !== "refusal");
  const clocks = counted.filter((clock) => !owedBy || clock.owedBy === owedBy);
  return clocks.sort((a, b) => Date.parse(a.due) - Date.parse(b.due))[0];
}
