import { clocksByUrgency } from "./card.js";
import type { Case, Clock } from "./case.js";

export function nextClock(state: Case, owedBy?: Clock["owedBy"]): Clock | undefined {
  const clocks = clocksByUrgency(state).filter((clock) => !owedBy || clock.owedBy === owedBy);
  return clocks.sort((a, b) => Date.parse(a.due) - Date.parse(b.due))[0];
}
