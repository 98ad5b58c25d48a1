import { isPending } from "../case/appeal.js";
import { isLive, isOpen, isSanctioned, type Case } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Instant } from "../time/time.js";
import { after, DAY } from "../time/time.js";

/** A proceeding has no last day that the desk could know, so it is taken to need this much longer. */
const PROCEEDING_LASTS = 60 * DAY;

/** When the registration ends, if that is before a period of a case with a measure in force does. */
export function earlyExpiry(state: Case): Instant | null {
  const expires = state.holder?.expires;
  if (!expires || !isOpen(state) || !isSanctioned(state) || state.superseded) return null;
  const isHeard = isPending(state.appeal) || state.particulars.ursStep === "appealed";
  const ends = state.clocks
    .filter(isLive)
    .map(({ due }) => after(due, isHeard ? PROCEEDING_LASTS : 0));
  return ends.some((end) => end > expires) ? expires : null;
}

/** A name that lapses during its appeal is lost whoever wins, so staff hear of each such date once. */
export function warnOfExpiry(decision: Decision): void {
  const date = earlyExpiry(decision.state);
  if (!date || date === decision.state.particulars.expiryToldOf) return;
  decision.recordParticulars({ expiryToldOf: date });
  decision.report({ news: "expires", date });
}
