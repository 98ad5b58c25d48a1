import { isOfPresentMeasure } from "../../arbitration/filing.js";
import { isFinal, isPending } from "../../case/appeal.js";
import {
  isOpen,
  isRestricted,
  isSanctioned,
  lastClock,
  liveClock,
  type Case,
  type Clock,
} from "../../case/case.js";
import { askFirst, choose, type Command, type Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision } from "../../decision.js";
import type { Complaint, Letter } from "../../input.js";
import type { NoticeFacts } from "../../notices/notice.js";
import type { NoticeList } from "../../notices/outsider-facts.js";
import type { Audience } from "../../parties/roles.js";
import { reviewAddress } from "../../policy.js";
import { isOfMeasure, requestClock, requestClockId } from "../../review/request.js";
import { isPast } from "../../time/time.js";
import { markDecided, setActionClock, tellLatecomer, tellResult } from "../action.js";
import { meetClock, restartClock, settleClock, termOf, withdrawClocks } from "../clocks.js";
import { closeIfDone } from "../closing.js";
import { tellEveryone } from "../cure/cure.js";
import { mayWantSilence } from "../officials.js";
import { changeRestriction, groundsOf, restrict } from "../restriction.js";
import { confidential, notify } from "./confidence.js";
import { endWaiting, receiveRegistrarsAnswer, refer } from "./referral.js";

/** The suspension of policies that give no time to cure after it, and at most a review. */
export const suspend: Command = {
  usage: ["#suspend", "#suspend ordered BODY"],
  takes: 2,
  run(decision, step) {
    const before = decision.state;
    if (mayWantSilence(before) && askFirst(decision, step, "silence-asked")) return;
    if (step.words.length > 0) {
      choose(step, ["ordered"]);
      decision.record("ordered", { by: choose(step, ["court", "authority", "police"], 1) });
    }
    const wasOwn = step.words.length > 0 && before.restriction === "blocked" && !before.ordered;
    if (wasOwn) return takeOverByOrder(decision, step);
    restrict(decision, "blocked", step);
    followMeasure(decision, step, before);
  },
};

export const lift: Command = {
  usage: ["#lift"],
  takes: 0,
  whenClosed: true,
  run(decision, step) {
    const { state } = decision;
    if (!isSanctioned(state)) throw new Mistake("not-restricted");
    decision.reopenIfClosed();
    if (state.ordered) decision.warn("ordered-lift", { by: state.ordered });
    if (isPending(state.appeal)) decision.warn("appeal-pending");
    for (const id of ["review", "implement"]) meetClock(decision, id, step.at);
    withdrawClocks(decision, requestClockId(decision), "appeal", "withheld-notice");
    changeRestriction(decision, "none", step);
    const won = state.appeal?.ending === "appellant";
    tellEveryone(decision, "lifted", {
      was: state.restriction,
      won,
      appealing: isPending(state.appeal),
      reason: step.message,
    });
    closeIfDone(decision, step.at);
  },
};

export const SUSPENSION_CLOCKS = ["action", "referral", "warning", "withheld-notice"];
export const SUSPENSION_COMMANDS = { block: suspend, lift, refer, confidential, notify };
export const SUSPENSION_NOTICES: NoticeList = {
  referred: "To the registrar, with the evidence, on #refer",
  warning: "To the registrant and registrar, on #notify before a measure",
  suspended: "To the registrar and registrant, on #suspend, or on #notify if it was withheld",
  result: "To each complainant, when the complaint is decided",
  lifted: "To everyone, on #lift",
};

/** An order that comes after the registry's own suspension puts it beyond review from then on. */
function takeOverByOrder(decision: Decision, { at }: Step): void {
  const { state, procedure } = decision;
  withdrawClocks(decision, requestClockId(decision), "review", "appeal");
  if (state.review) decision.record("review-ended", { ending: "excluded", reason: "" }, at);
  procedure.announce(decision, ["registrant", "registrar"]);
  closeIfDone(decision, at);
}

/** Starts the time to ask for a review, and tells those who may know. */
export function followMeasure(decision: Decision, step: Step, before: Case): void {
  const { state, procedure } = decision;
  markDecided(decision, step.at);
  // A request that came before any measure is no request to review one.
  const isUnderWay = liveClock(state, "review") ?? liveClock(state, "appeal");
  if (!isSanctioned(before) || !isUnderWay || state.ordered) {
    if (state.review) decision.record("review-dropped", {});
    withdrawClocks(decision, "review", "appeal");
  }
  if (procedure.review && !state.ordered) restartClock(decision, procedure.review.request, step.at);
  procedure.announce(decision, ["registrant", "registrar"]);
  if (state.confidential) restartClock(decision, "withheld-notice", step.at);
  if (!state.confidential || !isRestricted(state)) tellResult(decision);
  closeIfDone(decision, step.at);
}

export function announceSuspension(decision: Decision, parties: Audience[]): void {
  const { state, policy, now } = decision;
  const request = state.ordered ? undefined : requestClock(decision);
  const facts = {
    ...groundsOf(decision),
    contentOnly: !isRestricted(state),
    ordered: state.ordered,
    confidential: state.confidential,
    term: termOf(request),
    reviewing: liveClock(state, "review") !== undefined,
    contested: contestOf(state),
    expired: request !== undefined && isPast(request.due, now),
  };
  for (const to of parties) {
    const replyTo = to === "registrant" && request ? reviewAddress(policy) : undefined;
    decision.notify([to], "suspended", { ...facts, replyTo });
  }
}

/** How far the measure has been contested, for a notice that goes late or to somebody new. */
function contestOf(state: Case): NoticeFacts["suspended"]["contested"] {
  const { review, appeal } = state;
  if (appeal && isOfPresentMeasure(state)) return { appealed: true };
  const clock = liveClock(state, "appeal");
  if (review && clock && isFinal(review) && isOfMeasure(state, review))
    return { term: termOf(clock) };
  return clock || isPending(appeal)
    ? { earlier: review === null || !isOfMeasure(state, review) }
    : null;
}

/** While the name still works, a new complaint needs a decision of its own. */
export function receiveLateComplaint(decision: Decision, complaint: Complaint): void {
  const { state } = decision;
  if (isRestricted(state)) {
    tellLatecomer(decision, complaint);
    closeIfDone(decision);
  } else if (state.particulars.ruling) {
    decision.recordParticulars({ undecided: true });
    setActionClock(decision, complaint.receivedAt);
  }
}

export function receiveAnswerBeforeMeasure(decision: Decision, { role, automatic }: Letter): void {
  // An absence note in any language must not use up the time to answer.
  if (automatic || !isOpen(decision.state) || isSanctioned(decision.state)) return;
  if (role === "registrar") receiveRegistrarsAnswer(decision);
  if (role === "registrant" && lastClock(decision.state, "warning")) {
    settleClock(decision, "warning", decision.now);
    setActionClock(decision, decision.now);
  }
}

export function runOutBeforeMeasure(decision: Decision, clock: Clock): void {
  if (clock.id === "referral" || clock.id === "warning") endWaiting(decision, clock);
}
