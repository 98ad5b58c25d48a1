import type { Side } from "../case/appeal.js";
import { isStayed, whenReached, type AppealEnding } from "../case/appeal.js";
import type { Case } from "../case/case.js";
import { isSanctioned, lastClock } from "../case/case.js";
import { choose, type Command, type Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import { addressesOf } from "../parties/roles.js";
import { requestClockId } from "../review/request.js";
import {
  abandonClocks,
  moveClock,
  restartClock,
  settleClock,
  withdrawClocks,
} from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import type { Instant } from "../time/time.js";
import { isPast } from "../time/time.js";
import { sendCorrections } from "../undo/corrections.js";
import { ensureAppeal, isOfPresentMeasure, pendingAppeal } from "./filing.js";
import { owe, unpaid } from "./ledger.js";
import { asksAboutPapers, fileWithArbitrator } from "./papers.js";
import { PROCEEDING_CLOCKS } from "./stay.js";

/** Rule 23: the registry files the notice that all have signed. No fee comes back. */
export const settle: Command = {
  usage: ["#settle"],
  takes: 0,
  wholeAppeal: true,
  duringStay: true,
  readsPapers: true,
  run(decision, step) {
    pendingAppeal(decision);
    if (!step.dated && step.papers.length === 0) throw new Mistake("no-settlement");
    if (asksAboutPapers(decision, step)) return;
    fileWithArbitrator(decision, "forum-settlement", step, { text: step.message });
    endAppeal(decision, "settled", step);
    if (isSanctioned(decision.state)) decision.warn("carry-out-settlement");
    else closeIfDone(decision, step.at);
  },
};

/** Rules 21 and 22. The case stays open until a won appeal is both implemented and refunded. */
export function recordDecision(decision: Decision, given: Step): void {
  const winner = choose(given, ["appellant", "registry"], 1);
  const { state } = decision;
  const step = given.dated ? given : { ...given, at: whenDecided(state) ?? given.at };
  decision.recordParticulars({ decisionSentAt: null });
  if (state.appeal?.ending && isOfPresentMeasure(state)) withdrawEnding(decision, winner, step);
  else ensureAppeal(decision, step);
  decision.record("appeal-advanced", { step: "decided" }, step.at);
  settleClock(decision, "decision", step.at);
  endAppeal(decision, winner, step);
  abandonClocks(decision, requestClockId(decision), "review", "appeal");
  if (decision.state.review?.ending === null) {
    decision.record("review-ended", { ending: "lapsed", reason: "" }, step.at);
  }
  if (winner === "appellant") {
    if (isSanctioned(decision.state)) restartClock(decision, "implement", step.at);
    const isEntered =
      decision.state.ledger.some(({ item }) => item === "refund") && state.appeal?.ending;
    if (decision.policy.clocks.refund && !isEntered) owe(decision, "refund", "registry");
    if (unpaid(decision, "registry").at(-1)?.item === "refund")
      restartClock(decision, "refund", step.at);
    if (state.appeal?.ending === "registry" && isOfPresentMeasure(state))
      tellOfWin(decision, state);
  } else if (isSanctioned(decision.state) && state.appeal?.ending !== winner) {
    decision.notify(["registrant", "registrar"], "appeal-lost", {});
  }
  closeIfDone(decision, step.at);
}

/** Staff correct how the same appeal ended, or when. It keeps its number and its one set of fees. */
function withdrawEnding(decision: Decision, winner: Side, step: Step): void {
  const { state } = decision;
  const date = whenReached(state.appeal, "decided") ?? state.closedAt ?? step.at;
  const wrong = state.appeal?.ending;
  if (wrong === winner && !step.dated) throw new Mistake("recorded", { date });
  decision.reopenIfClosed();
  withdrawClocks(decision, "implement", "refund");
  if (wrong === winner) return;
  decision.warn("winner-corrected");
  if (wrong === "appellant") {
    if (unpaid(decision, "registry").some(({ item }) => item === "refund"))
      decision.record("refund-lapsed", {});
    else if (state.ledger.some(({ item }) => item === "refund")) decision.warn("refund-paid");
    if (!isSanctioned(state)) decision.warn("lifted-already");
  }
}

/** The registry's duties count from the decision, however late staff name or correct its winner. */
function whenDecided(state: Case): Instant | null {
  const recorded = isOfPresentMeasure(state) ? whenReached(state.appeal, "decided") : null;
  return state.particulars.decisionSentAt ?? recorded;
}

function tellOfWin(decision: Decision, before: Case): void {
  if (!isSanctioned(before)) return;
  const all = (["registrant", "registrar"] as const).flatMap((to) =>
    addressesOf(before, to, decision.policy).map((address) => ({
      to,
      address,
      notices: ["appeal-lost"],
    })),
  );
  sendCorrections(decision, { at: null, before, after: before }, all);
}

/** Rule 23: after the response, only by agreement. */
export function recordWithdrawal(decision: Decision, step: Step): void {
  if (whenReached(pendingAppeal(decision), "responded")) decision.warn("withdrawn-after-response");
  endWithoutDecision(decision, "withdrawn", step);
}

export function recordDismissal(decision: Decision, step: Step): void {
  pendingAppeal(decision);
  endWithoutDecision(decision, "dismissed", step);
}

/** "Without prejudice" (Rule 9): it can be filed again, but only in what is left of the time. */
function endWithoutDecision(decision: Decision, ending: AppealEnding, step: Step): void {
  if (unpaid(decision, "appellant").some(({ item }) => item === "filing"))
    decision.record("fees-lapsed", {}, step.at);
  endAppeal(decision, ending, step);
  const { state, now } = decision;
  const bar = lastClock(state, "appeal");
  if (bar && isSanctioned(state) && !isPast(bar.due, now)) moveClock(decision, "appeal", bar.due);
  closeIfDone(decision, step.at);
}

function endAppeal(decision: Decision, ending: AppealEnding, { at, message }: Step): void {
  if (isStayed(decision.state.appeal)) decision.record("appeal-advanced", { step: "resumed" }, at);
  decision.record("appeal-ended", { ending, reason: message }, at);
  abandonClocks(decision, ...PROCEEDING_CLOCKS);
  if (unpaid(decision, "registry").length > 0) decision.warn("fees-unpaid");
}
