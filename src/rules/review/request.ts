import { isFinal, isPending, type Review } from "../case/appeal.js";
import { isSanctioned, lastClock, liveClock, type Clock } from "../case/case.js";
import { countDeadline } from "../time/deadline.js";
import type { Decision } from "../decision.js";
import type { Letter } from "../input.js";
import type { NoticeFacts } from "../notices/notice.js";
import type { RelayedTemplate } from "../notices/outsider-facts.js";
import { clockRule, reviewAddress } from "../policy.js";
import { isPast, type Instant } from "../time/time.js";
import { restartClock, settleClock, termOf, withdrawClocks } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import { notifyRegistrant } from "../steps/restriction.js";

type Request = Pick<Review, "mailId" | "from" | "verified" | "lacks">;

/** .ORG Rule 3 and .IN Step 1. A later mail adds to the request, unless that was never final. */
export function receiveRequest(decision: Decision, letter: Letter): void {
  const { mailId, from, role, says } = letter;
  const { review } = decision.state;
  const verified = role === "registrant";
  if (review && !startsAfresh(decision, review, letter)) return completeRequest(decision, letter);

  const lacks: Review["lacks"] = [];
  if (!says.asksToLift) lacks.push("request");
  if (!says.givesReasons) lacks.push("reasons");
  openReview(decision, { mailId, from, verified, lacks }, decision.now);
}

/** Someone else's request, or half of one, must never shorten the registrant's own time. */
function startsAfresh(decision: Decision, review: Review, { role, from, says }: Letter): boolean {
  const own = role === "registrant";
  if (isFinal(review) || isPending(decision.state.appeal)) return false;
  if (isLate(decision, decision.now)) return own && review.late && !review.verified;
  if (own && !review.verified) return true;
  return review.ending !== null && says.asksToLift && (own || from !== review.from);
}

/** The registrant has sent what their request lacked, while it is still under review. */
export function completeRequest(decision: Decision, { role, says }: Letter): void {
  const { review } = decision.state;
  if (role !== "registrant" || !review?.verified || review.ending || isFinal(review)) return;
  if (review.lacks.some((part) => !(part === "request" ? says.asksToLift : says.givesReasons)))
    return;
  decision.record("review-verified", { late: review.late });
  settleClock(decision, requestClockId(decision), review.receivedAt);
}

/** Records a request, starts the review if it is in time, and tells the registrant which. */
export function openReview(decision: Decision, request: Request, at: Instant): void {
  const { state } = decision;
  const late = isLate(decision, at);
  decision.reopenIfClosed();
  decision.record("review-requested", { request: { ...request, late } }, at);
  withdrawClocks(decision, "review", "appeal");

  if (state.ordered) return exclude(decision, { ordered: state.ordered });
  if (isFinal(request)) settleClock(decision, requestClockId(decision), at);
  if (!late) restartClock(decision, "review", at);
  if (request.verified || !late) tellOfRequest(decision);
}

/** .ORG Rule 4, and .IN's limitations (a) and (b). */
export function exclude(
  decision: Decision,
  facts: NoticeFacts["no-review"],
  at = decision.now,
): void {
  decision.record("review-ended", { ending: "excluded", reason: "" }, at);
  withdrawClocks(decision, "review", "appeal");
  if (decision.state.review?.verified) tellRegistrant(decision, "no-review", facts);
  if (isSanctioned(decision.state) || decision.state.origin === "appeal") closeIfDone(decision, at);
}

export function tellOfRequest(decision: Decision): void {
  const { state, policy } = decision;
  if (!state.review) return;
  const { receivedAt, verified, late, lacks } = state.review;
  tellRegistrant(decision, "request-received", {
    receivedAt,
    verified,
    late,
    lacks,
    unrecorded: !isSanctioned(state),
    term: termOf(liveClock(state, "review")),
    ownTerm: termOf(requestClock(decision)),
    replyTo: reviewAddress(policy),
  });
}

/** A stranger's mail about a domain with no measure on record must not make the desk write at all. */
export function tellRegistrant<T extends RelayedTemplate>(
  decision: Decision,
  template: T,
  facts: NoticeFacts[T],
): void {
  const { state } = decision;
  const verified = state.review?.verified ?? false;
  if (!verified && !isSanctioned(state)) return;
  notifyRegistrant(decision, template, facts);
}

export function requestClockId({ procedure }: Decision): string {
  return procedure.review?.request ?? "";
}

export function requestClock(decision: Decision): Clock | undefined {
  return lastClock(decision.state, requestClockId(decision));
}

/** With `grace`, a request on the first working day after a closed last day is taken, and flagged. */
export function isLate(decision: Decision, at: Instant): boolean {
  const { policy } = decision;
  const clock = requestClock(decision);
  if (!clock || clock.state === "withdrawn" || !isPast(clock.due, at)) return false;
  const rule = clockRule(policy, clock.id);
  const rolled = countDeadline({ ...rule, roll: "non-working" }, clock.start, policy).due;
  return !rule.grace || isPast(rolled, at);
}
