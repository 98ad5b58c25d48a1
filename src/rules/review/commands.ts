import type { Review } from "../case/appeal.js";
import { isFinal } from "../case/appeal.js";
import {
  addressOf,
  isRestricted,
  isSanctioned,
  liveClock,
  type Case,
  type MailRef,
} from "../case/case.js";
import { choose, type Command, type Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Correspondent, NoticeFacts } from "../notices/notice.js";
import type { NoticeList } from "../notices/outsider-facts.js";
import { serves } from "../policy.js";
import { markDecided } from "../steps/action.js";
import { meetClock, restartClock, settleClock } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import { letterShown, onlySendersMail } from "../steps/pleas.js";
import { changeRestriction } from "../steps/restriction.js";
import { endReview, tellHowToAppeal, tellWhereItStands } from "./ending.js";
import {
  exclude,
  isLate,
  openReview,
  requestClockId,
  tellOfRequest,
  tellRegistrant,
} from "./request.js";

const uphold: Command = {
  usage: ["#uphold"],
  takes: 0,
  run(decision, step) {
    const { state } = decision;
    const { review } = state;
    if (!review) throw new Mistake("no-request");
    if (review.upheldAt || review.ending === "excluded") throw new Mistake("review-over");
    if (!isSanctioned(state)) throw new Mistake("no-record");
    if (review.late) return upholdAgainstLateRequest(decision, step);
    if (review.ending === "lapsed") {
      decision.record("upheld-after-lapse", { reason: step.message }, step.at);
      const appeal = liveClock(state, "appeal");
      // The date already announced stands, but a refusal made before the lapse gives a stricter one.
      const earlier = appeal && !appeal.fixed && step.at < appeal.start;
      if (earlier) restartClock(decision, "appeal", appeal.start, { strictStart: step.at });
      if (appeal) tellHowToAppeal(decision, step.message);
      else decision.warn("nobody-told");
      return decision.warn("restarts-nothing");
    }
    meetClock(decision, "review", step.at);
    endReview(decision, "upheld", step.at, step.message);
  },
};

/** Says that a mail was the registrant's request, or records one that came by post. */
const verify: Command = {
  usage: ["#verify", "#verify in-time"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    const waived = step.words.length > 0 && choose(step, ["in-time"]) === "in-time";
    const { state } = decision;
    if (!state.domain) throw new Mistake("no-domain");
    const shown = letterShown(decision, step);
    if (!state.review || meansAnotherMail(state, step, shown?.mail))
      openFromLetter(decision, step, shown);
    else if (state.review.ending === "excluded" && !state.ordered)
      resumeExcluded(decision, state.review);
    else if (!isFinal(state.review)) verifyRequest(decision);
    else if (!waived) throw new Mistake("no-change");
    if (waived) waiveLateness(decision);
  },
};

/** A suspension that was imposed before the desk, or outside it. */
const suspended: Command = {
  usage: ["#suspended on DATE"],
  takes: 0,
  anyDate: true,
  run(decision, step) {
    const { state, policy } = decision;
    if (!step.dated) throw new Mistake("needs-date", { command: "suspended" });
    if (!state.domain) throw new Mistake("no-domain");
    if (!serves(policy, state.domain)) throw new Mistake("outside-zone");
    if (isRestricted(state)) throw new Mistake("already", { restriction: state.restriction });
    changeRestriction(decision, "blocked", step);
    markDecided(decision, step.at);
    for (const party of ["registrant", "registrar"] as const)
      decision.record("party-told", { party });
    restartClock(decision, requestClockId(decision), step.at);

    const { review } = state;
    if (!review) return;
    if (isLate(decision, review.receivedAt)) return openReview(decision, review, review.receivedAt);
    if (isFinal(review)) settleClock(decision, requestClockId(decision), review.receivedAt);
    if (!review.verified) tellWhereItStands(decision);
  },
};

const outside: Command = {
  usage: ["#outside"],
  takes: 0,
  run(decision, step) {
    const { review } = decision.state;
    if (!review) throw new Mistake("no-request");
    if (review.ending === "excluded") throw new Mistake("review-over");
    if (!step.message) throw new Mistake("no-reason");
    const facts = { reason: step.message };
    if (!review.verified && review.from) {
      decision.notify(["stranger"], "no-review", facts, { address: review.from });
    }
    exclude(decision, facts, step.at);
  },
};

export const REVIEW_COMMANDS = { uphold, verify, suspended, outside };
export const REVIEW_NOTICES: NoticeList = {
  "request-received": "To the registrant, when a request for review comes from them or for them",
  "not-a-plea": "To the registrant, on #noplea, if the mail had counted as their request",
  "appeal-open": "To the registrant, when the review is refused or lapses",
  "no-review":
    "To whoever asked, when the matter is outside the review, or on #uphold of a late one",
};

function upholdAgainstLateRequest(decision: Decision, { at, message }: Step): void {
  decision.record("review-ended", { ending: "upheld", reason: message }, at);
  const { review } = decision.state;
  const facts: NoticeFacts["no-review"] = { late: true, reason: message };
  tellRegistrant(decision, "no-review", facts);
  const address = review?.verified ? null : review?.from;
  if (address) decision.notify(["stranger"], "no-review", facts, { address });
  closeIfDone(decision, at);
}

/** Staff are answering a later letter, or giving the date of one by post. */
function meansAnotherMail(state: Case, { dated }: Step, shown?: MailRef): boolean {
  const { review, undealt = [] } = state;
  if (!review) return false;
  if (dated) return !isFinal(review);
  if (!shown) return isFinal(review) && review.ending !== null && undealt.length > 0;
  const isOffered = undealt.some(({ mailId }) => mailId === shown.mailId);
  if (isFinal(review)) return isOffered && review.ending !== null;
  const isLater = shown.mailId !== review.mailId && (isOffered || shown.at >= review.receivedAt);
  return isLater && (review.ending !== null || shown.from !== review.from);
}

function openFromLetter(decision: Decision, step: Step, shown: Correspondent | null): void {
  const { lastLetter, undealt = [] } = decision.state;
  const letter = shown?.mail ?? (step.dated ? null : (onlySendersMail(undealt) ?? lastLetter));
  if (!letter && !step.dated) throw new Mistake("needs-date", { command: "verify" });
  const { mailId = null, from = null, at = step.at } = letter ?? {};
  appointRepresentative(decision, from, mailId);
  const counted = letter && { countedAt: decision.now };
  openReview(decision, { mailId, from, verified: true, lacks: [], ...counted }, at);
}

/** `#outside` was a mistake, so the request counts from its receipt after all. */
function resumeExcluded(decision: Decision, { mailId, from, receivedAt }: Review): void {
  appointRepresentative(decision, from, mailId);
  openReview(
    decision,
    { mailId, from, verified: true, lacks: [], countedAt: decision.now },
    receivedAt,
  );
}

function verifyRequest(decision: Decision): void {
  const { review } = decision.state;
  if (!review) return;
  appointRepresentative(decision, review.from, review.mailId);
  decision.record("review-verified", { late: review.late });
  settleClock(decision, requestClockId(decision), review.receivedAt);
  tellWhereItStands(decision);
}

/** The parties may change any period by agreement (.ORG Rule 18). The review then counts from now. */
function waiveLateness(decision: Decision): void {
  const { state, now } = decision;
  if (!state.review?.late || state.ordered) throw new Mistake("not-late");
  decision.reopenIfClosed();
  decision.record("review-verified", { late: false });
  decision.record("review-resumed", {});
  restartClock(decision, "review", now);
  tellOfRequest(decision);
}

function appointRepresentative(
  decision: Decision,
  address: string | null,
  mailId: string | null,
): void {
  const onRecord = (["registrant", "registrar"] as const).map((to) =>
    addressOf(decision.state, to),
  );
  if (!address || onRecord.includes(address)) return;
  decision.record("contact-set", { party: "representative", address, ...(mailId && { mailId }) });
}
