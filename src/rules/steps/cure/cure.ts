import {
  isMedia,
  mediaDoubtOf,
  isRestricted,
  lastClock,
  liveClock,
  type Case,
  type Clock,
} from "../../case/case.js";
import { askFirst, asksAboutNewcomers, type Command, type Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision } from "../../decision.js";
import type { NoticeFacts } from "../../notices/notice.js";
import type { NoticeList } from "../../notices/outsider-facts.js";
import type { Audience } from "../../parties/roles.js";
import { isPast, type Instant } from "../../time/time.js";
import { meetClock, startClock } from "../clocks.js";
import { closeCase } from "../closing.js";
import { warnOfUndealtMail } from "../pleas.js";
import { changeRestriction, isUnreached, notifyRegistrant } from "../restriction.js";
import { cureInForce, endToState, fairEndOfCure } from "./notice-time.js";

type Verdict = "lifted" | "cancelled" | "opinion-abuse" | "opinion-none";

const EVERYONE: Audience[] = ["complainant", "registrant", "registrar"];

export const CURE_CLOCKS = ["cure", "lift", "cancel-notice"];
export const CURE_NOTICES: NoticeList = {
  blocked: "To the registrant and registrar, with the reasons and the time to cure",
  "answer-rejected": "To the registrant, on #reject",
  "not-a-plea": "To the registrant, on #noplea, if their mail had counted as an answer",
  lifted: "To everyone, on #lift",
  cancelled: "To everyone, on #cancel and #confirm",
};

export const lift: Command = {
  usage: ["#lift"],
  takes: 0,
  whenClosed: true,
  run(decision, step) {
    if (!isRestricted(decision.state)) throw new Mistake("not-restricted");
    // The cure of a milder violation does not answer a graver complaint that came since.
    if (liveClock(decision.state, "block") && asksAboutNewcomers(decision, step)) return;
    const was = decision.state.restriction;
    const { byRegistrar } = decision.state.particulars;
    if (byRegistrar) decision.warn("registrars-measure");
    liftRestriction(decision, step);
    tellEveryone(decision, "lifted", { was, byRegistrar, reason: step.message });
  },
};

export const reject: Command = {
  usage: ["#reject"],
  takes: 0,
  run(decision, step) {
    const { state } = decision;
    if (!state.answeredAt) throw new Mistake("no-answer");
    decideAnswer(decision, false, step);
    const cure = cureInForce(state);
    const end = cure && endToState(decision, cure);
    const expired = end !== undefined && isPast(end, decision.now);
    notifyRegistrant(decision, "answer-rejected", {
      reason: step.message,
      restriction: state.restriction,
      due: expired ? undefined : end,
      provisional: cure?.provisional,
      expired,
      media: isMedia(state),
      cancellable: isCancellable(decision),
    });
  },
};

export const cancel: Command = {
  usage: ["#cancel"],
  takes: 0,
  run(decision, step) {
    checkCancellable(decision, step.at);
    if (askFirst(decision, step, "irreversible")) return warnOfDoubts(decision);
    const due = fairEndOfCure(decision);
    changeRestriction(decision, "cancelled", step);
    meetClock(decision, "cancel-notice", step.at);
    tellEveryone(decision, "cancelled", { due, reason: step.message });
    closeCase(decision, { outcome: "cancelled", reason: step.message }, step.at);
  },
};

/** The registration may now be cancelled, which only a person decides. */
export function endCurePeriod(decision: Decision, cure: Clock): void {
  const cancellable = isCancellable(decision);
  const fairEnd = fairEndOfCure(decision);
  if (cancellable) startClock(decision, "cancel-notice", cure.due);
  decision.report({
    news: cancellable ? "cure-expired" : "media-cure-expired",
    due: cure.due,
    later: fairEnd !== cure.due && fairEnd,
  });
}

export function isCureOver(state: Case): boolean {
  return lastClock(state, "cure")?.state === "expired";
}

export function isCancellable({ state, procedure }: Decision): boolean {
  const enough = procedure.cancelsLocked ? isRestricted(state) : state.restriction === "blocked";
  return enough && !isMedia(state) && !state.superseded;
}

export function liftRestriction(decision: Decision, step: Step): void {
  const { restrictedAt } = decision.state;
  if (restrictedAt && step.at < restrictedAt) {
    throw new Mistake("before-restriction", { date: restrictedAt });
  }
  decideAnswer(decision, true, step);
  meetClock(decision, "cure", step.at);
  changeRestriction(decision, "none", step, {
    byRegistrar: decision.state.particulars.byRegistrar ?? false,
  });
  closeCase(decision, { outcome: "lifted", reason: step.message }, step.at);
}

export function decideAnswer(decision: Decision, accepted: boolean, step: Step): void {
  if (!decision.state.answeredAt) return;
  decision.record("answer-decided", { accepted, reason: step.message }, step.at);
  meetClock(decision, "lift", step.at);
}

/** Staff write their reasons for the registrant, so the complainant gets the outcome alone. */
export function tellEveryone<T extends Verdict>(
  decision: Decision,
  template: T,
  facts: NoticeFacts[T],
): void {
  const all = { ...facts, ...(decision.state.superseded && { superseded: true }) };
  for (const to of EVERYONE) {
    decision.notify([to], template, to === "complainant" ? { ...all, reason: "" } : all);
  }
}

function checkCancellable(decision: Decision, at: Instant): void {
  const { state } = decision;
  const cure = cureInForce(state);
  if (state.successor) throw new Mistake(state.superseded ? "superseded" : "which-holder");
  if (isMedia(state)) throw new Mistake("media");
  if (!isCancellable(decision)) throw new Mistake("not-blocked");
  if (!cure) throw new Mistake("never-notified");
  const end = fairEndOfCure(decision) ?? cure.due;
  if (!isPast(end, at)) throw new Mistake("cure-running", { date: end });
  if (state.answeredAt) throw new Mistake("answer-undecided", { date: state.answeredAt });
}

function warnOfDoubts(decision: Decision): void {
  const listed = mediaDoubtOf(decision.state);
  if (listed) decision.warn("media-doubt", { listed });
  if (isUnreached(decision)) decision.warn("never-reached");
  warnOfUndealtMail(decision);
}
