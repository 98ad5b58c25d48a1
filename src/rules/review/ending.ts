import { isPending } from "../case/appeal.js";
import { isSanctioned, lastClock, liveClock, type Clock } from "../case/case.js";
import type { Decision } from "../decision.js";
import { clockRule } from "../policy.js";
import { meetClock, restartClock, termOf } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import { countDeadline } from "../time/deadline.js";
import type { Instant } from "../time/time.js";
import { isPast } from "../time/time.js";
import { requestClockId, tellOfRequest, tellRegistrant } from "./request.js";

/** The review is over, by refusal or by lapse, and the time to appeal begins. */
export function endReview(
  decision: Decision,
  ending: "upheld" | "lapsed",
  at: Instant,
  reason = "",
) {
  const { state, policy, procedure } = decision;
  const period = lastClock(state, "review");
  decision.record("review-ended", { ending, reason }, at);
  if (!period) return;

  const unrolled = countDeadline(
    { ...clockRule(policy, "review"), roll: "never" },
    period.start,
    policy,
  );
  const start = procedure.review?.appealsFromLapse ? period.due : at;
  const strictStart = !period.fixed && unrolled.due < at ? unrolled.due : at;
  // The days for which the desk had the request in the wrong place are not the registrant's to lose.
  const countedAt = state.review?.countedAt ?? "";
  const fair = (time: Instant) => (time < countedAt ? countedAt : time);
  restartClock(decision, "appeal", fair(start), { strictStart: fair(strictStart) });
  // An early appeal has met it already, and needs it again only if it is dismissed.
  if (isPending(state.appeal)) meetClock(decision, "appeal", at);
  else tellHowToAppeal(decision, reason);
  const due = lastClock(decision.state, "appeal")?.due ?? decision.now;
  const isTooLate = isPast(due, decision.now) && !isPending(state.appeal) && !state.confidential;
  if (!isTooLate || !isSanctioned(state)) return;
  const extendable = "extend" in procedure.commands;
  decision.report({ news: "told-too-late", clock: "appeal", due, extendable }, "escalation");
}

export function tellHowToAppeal(decision: Decision, reason = ""): void {
  const { state } = decision;
  tellRegistrant(decision, "appeal-open", {
    upheld: state.review?.upheldAt !== null,
    reason,
    verified: state.review?.verified,
    unrecorded: !isSanctioned(state),
    term: termOf(lastClock(state, "appeal")),
    ownTerm: termOf(liveClock(state, requestClockId(decision))),
  });
}

export function runOutInReview(decision: Decision, clock: Clock): void {
  const { state, procedure } = decision;
  const { due } = clock;
  if (clock.id === "review") {
    endReview(decision, "lapsed", due);
    const grave = procedure.review?.answerOwed === true || state.confidential;
    if (isSanctioned(state) || state.review?.verified)
      decision.report({ news: "review-lapsed", due }, grave ? "escalation" : "staff");
  }
  // With one half of an appeal in hand, whether it stands is not for the desk to say.
  const halfMade = isPending(state.appeal) || state.review?.noticedAt;
  if (clock.id === "appeal")
    decision.report({ news: halfMade ? "appeal-incomplete" : "appeal-lapsed", due });
  const ends = clock.id === requestClockId(decision) || (clock.id === "appeal" && !halfMade);
  if (ends && isSanctioned(state)) closeIfDone(decision, due);
}

export function tellWhereItStands(decision: Decision): void {
  const { state } = decision;
  const { ending } = state.review ?? {};
  if (ending === "excluded") tellRegistrant(decision, "no-review", { ordered: state.ordered });
  else if (ending && lastClock(state, "appeal")) tellHowToAppeal(decision);
  else tellOfRequest(decision);
}
