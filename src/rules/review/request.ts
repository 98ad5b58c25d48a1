import { isFinal, isPending, type Review } from "../case/appeal.js";
import { isSanctioned, lastClock, liveClock, type Case, type Clock } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Letter } from "../input.js";
import type { NoticeFacts } from "../notices/notice.js";
import type { RelayedTemplate } from "../notices/outsider-facts.js";
import { clockRule, reviewAddress } from "../policy.js";
import { restartClock, settleClock, termOf, withdrawClocks } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import { dealWith, offerMail } from "../steps/pleas.js";
import { notifyRegistrant } from "../steps/restriction.js";
import { countDeadline } from "../time/deadline.js";
import { isPast, type Instant } from "../time/time.js";

type Request = Pick<Review, "mailId" | "from" | "verified" | "lacks" | "countedAt" | "additions">;

const MOST_ADDITIONS = 20;

/** .ORG Rule 3 and .IN Step 1. A later mail adds to the request, unless it starts afresh. */
export function receiveRequest(decision: Decision, letter: Letter): void {
  const { mailId, from, says } = letter;
  const { review, appeal } = decision.state;
  if (review && !startsAfresh(decision, review, letter)) return addToRequest(decision, letter);
  // An appellant's letters are about the appeal.
  if (!review && appeal && !says.asksToLift)
    return offerMail(decision, { mailId, from, at: decision.now });

  const { countedAt } = letter;
  openReview(decision, { ...requestIn(letter), ...(countedAt && { countedAt }) }, decision.now);
}

function requestIn({ mailId, from, role, says }: Letter) {
  const lacks: Review["lacks"] = [];
  if (!says.asksToLift) lacks.push("request");
  if (!says.givesReasons) lacks.push("reasons");
  return { mailId, from, verified: role === "registrant", lacks };
}

/**
 * What the desk took for a request must never shorten the registrant's own time to make one: not
 * someone else's, nor half of one, nor one that no person ever answered.
 */
export function startsAfresh(decision: Decision, review: Review, letter: Letter): boolean {
  const { state, now } = decision;
  const own = letter.role === "registrant";
  if (isPending(state.appeal)) return false;
  if (isLate(decision, now)) return own && review.late && !review.verified;
  if (own && !review.verified) return true;
  if (review.ending === null) return false;

  const isNewcomer = own || letter.from !== review.from;
  if (!isFinal(review) && isNewcomer && letter.says.asksToLift) return true;
  if (letter.stock || state.appeal) return false;
  // Staff may have called it outside the review by mistake, and a graver measure has its own review.
  const asksAgain =
    own && letter.says.asksToLift && !letter.says.asksAboutAppeal && isSanctioned(state);
  if (review.ending === "excluded") return asksAgain && !state.ordered;
  const isOfEarlierMeasure = !isOfMeasure(state, review);
  if (isOfEarlierMeasure && !liveClock(state, "appeal")) return own;
  const isOwedItsOwn = isOfEarlierMeasure || isSuccessors(state, review, letter);
  if (isOwedItsOwn && asksAgain && !letter.says.appeals) return true;
  const unanswered = review.upheldAt === null;
  // A fresh start would take away the date to appeal by, which a question about it must not do.
  if (liveClock(state, "appeal"))
    return isNewcomer && unanswered && review.lacks.includes("request");
  return isFinal(review) ? own && unanswered : true;
}

/** The request came after the measure now in force. */
export function isOfMeasure({ restrictedAt }: Case, { receivedAt }: Review): boolean {
  return receivedAt >= (restrictedAt ?? "");
}

/** A new holder has a request of their own. */
function isSuccessors({ contacts }: Case, review: Review, { from }: Letter): boolean {
  return review.from === contacts.former && from !== review.from;
}

/** After the review, staff can still make it the request while there is time for one. */
function addToRequest(decision: Decision, letter: Letter): void {
  const { state, now } = decision;
  const mayBeNew = state.review?.ending && !state.appeal && !isLate(decision, now);
  if (mayBeNew) offerMail(decision, { mailId: letter.mailId, from: letter.from, at: now });
  else completeRequest(decision, letter);

  const additions = state.review?.additions ?? [];
  if (additions.length >= MOST_ADDITIONS) return;
  decision.record("additions-set", {
    additions: [...additions, { ...requestIn(letter), at: now }],
  });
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
export function openReview(
  decision: Decision,
  request: Request,
  at: Instant,
  silent = false,
): void {
  const { state } = decision;
  const late = isLate(decision, at);
  if (request.mailId) dealWith(decision, request.mailId);
  decision.reopenIfClosed();
  decision.record("review-requested", { request: { ...request, late, ...replacedIn(state) } }, at);
  withdrawClocks(decision, "review", "appeal");

  if (state.ordered) return exclude(decision, { ordered: state.ordered });
  if (isFinal(request)) settleClock(decision, requestClockId(decision), at);
  if (!late) restartClock(decision, "review", at);
  const due = liveClock(decision.state, "review")?.due;
  // The registrant hears next how to appeal, which a date that is past would only confuse.
  if (due && request.countedAt && isPast(due, request.countedAt))
    decision.warn("review-lapsed", { date: due });
  else if (!silent && (request.verified || !late)) tellOfRequest(decision);
}

function replacedIn(state: Case): Pick<Review, "replaced"> {
  if (!state.review) return {};
  const review = { ...state.review };
  delete review.replaced;
  const running = liveClock(state, "review") ?? liveClock(state, "appeal");
  const clock = running ? { id: running.id, start: running.start, due: running.due } : null;
  return { replaced: { review, clock } };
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
