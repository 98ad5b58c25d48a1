import { isPending } from "../case/appeal.js";
import { lastClock, type Clock } from "../case/case.js";
import type { Decision } from "../decision.js";
import { clockRule } from "../policy.js";
import { restartClock } from "../steps/clocks.js";
import { countDeadline } from "../time/deadline.js";
import { openReview, requestClock } from "./request.js";

/** The registrant is told at last. No period of theirs is spent by the days that they knew nothing of. */
export function restoreSecretPeriods(decision: Decision): void {
  const { state } = decision;
  const request = requestClock(decision);
  if (!request || state.ordered || isPending(state.appeal)) return;
  if (state.review?.late) return takeAsInTime(decision);
  const appeal = state.review?.ending && lastClock(state, "appeal");
  if (appeal && isUnused(appeal)) startAnew(decision, appeal);
  if (!isUnused(request)) return;
  // The policies count it from the measure, which stands while it leaves as long as an appeal has.
  const fair = countDeadline(
    clockRule(decision.policy, "appeal"),
    decision.now,
    decision.policy,
  ).due;
  if (request.due < fair) startAnew(decision, request);
  else decision.warn("late-notice", { date: request.due });
}

function isUnused({ state }: Clock): boolean {
  return state === "running" || state === "expired";
}

function startAnew(decision: Decision, { id }: Clock): void {
  restartClock(decision, id, decision.now);
  decision.warn("period-anew", { clock: id, date: lastClock(decision.state, id)?.due });
}

/** Nobody had told them of the last day. */
function takeAsInTime(decision: Decision): void {
  const { review } = decision.state;
  const request = requestClock(decision);
  if (!review || !request) return;
  startAnew(decision, request);
  const { mailId, from, verified, lacks } = review;
  openReview(decision, { mailId, from, verified, lacks }, review.receivedAt, true);
  restartClock(decision, "review", decision.now);
}
