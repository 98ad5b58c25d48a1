import { isPending } from "../case/appeal.js";
import { isLive, isOpen, isSanctioned, type Case, type Clock } from "../case/case.js";
import type { EventFields } from "../case/events.js";
import { asksAboutNewcomers, choose, type Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Instant } from "../time/time.js";
import { meetClock, withdrawClocks } from "./clocks.js";
import { releaseExpert } from "./expert.js";
import { asksAboutUndealtMail } from "./pleas.js";

const ENDS_WITH_CLOSING = new Set(["cancel-notice", "next-step", "result", "refusal"]);

export const close: Command = {
  usage: ["#close", "#close silently"],
  takes: 1,
  run(decision, step) {
    const silent = step.words.length > 0 && choose(step, ["silently"]) === "silently";
    const { state } = decision;
    const { restriction, ordered, contentOrdered, superseded } = state;
    const obstacle = obstacleToClosing(state);
    if (obstacle) throw obstacle;
    if (!isSanctioned(state) && asksAboutNewcomers(decision, step)) return;
    if (asksAboutUndealtMail(decision, step)) return;
    meetClock(decision, "cancel-notice", step.at);
    if (silent) withdrawClocks(decision, "result");
    else
      decision.notify(["complainant", ...state.told], "closed", {
        ...{ restriction, ordered, contentOrdered, superseded },
        reason: step.message,
      });
    closeCase(decision, { outcome: "closed", reason: step.message }, step.at);
  },
};

export function closeCase(decision: Decision, ending: EventFields["closed"], at: Instant): void {
  releaseExpert(decision);
  recordClosing(decision, ending, at);
}

function recordClosing(decision: Decision, ending: EventFields["closed"], at: Instant): void {
  for (const id of ["next-step", "action", "placing"]) meetClock(decision, id, at);
  // Every way of closing but a merger tells the complainant the result.
  if (!ending.into) meetClock(decision, "result", at);
  withdrawClocks(decision, ...decision.state.clocks.filter(isLive).map((clock) => clock.id));
  if (decision.state.review?.ending === null) decision.record("review-dropped", {}, at);
  decision.record("closed", ending, at);
}

export function checkNotMerged({ mergedInto: ref }: Case): void {
  if (ref) throw new Mistake("merged", { ref });
}

export function mergeAway(decision: Decision, into: string): void {
  checkNotMerged(decision.state);
  if (!isOpen(decision.state)) throw new Mistake("closed");
  if (decision.state.awaited) throw new Mistake("awaited");
  if (isSanctioned(decision.state) || decision.state.appeal) throw new Mistake("restricted");
  closeCase(decision, { outcome: "merged", reason: "", into }, decision.now);
}

/** Whatever was decided in shadow mode was never applied or told, and ends with it. */
export function endTrial(decision: Decision): void {
  const { state, now } = decision;
  const reason = "The trial in shadow mode ended.";
  if (isSanctioned(state))
    decision.record("restricted", { from: state.restriction, to: "none", reason });
  withdrawClocks(decision, ...state.clocks.map(({ id }) => id));
  if (isOpen(state)) recordClosing(decision, { outcome: "closed", reason }, now);
}

/** Closes a case that has been decided, once nothing is owed or awaited on it. */
export function closeIfDone(decision: Decision, at = decision.now): void {
  const { state } = decision;
  const waiting =
    isPending(state.appeal) || (state.review !== null && state.review.ending === null);
  if (!isOpen(state) || waiting || clocksOwed(state).length > 0) return;
  const lifted = state.restrictedAt !== null && !isSanctioned(state);
  closeCase(decision, { outcome: lifted ? "lifted" : "closed", reason: "" }, at);
}

export function mayClose(state: Case): boolean {
  return obstacleToClosing(state) === null;
}

/** A restriction may be left in force, but not while the registrant's time runs. */
function obstacleToClosing(state: Case): Mistake | null {
  if (isPending(state.appeal)) return new Mistake("appeal-pending");
  if (!isSanctioned(state) && !state.appeal && !state.review?.verified) return null;
  if (state.answeredAt) return new Mistake("answer-undecided", { date: state.answeredAt });
  const owed = clocksOwed(state).find(({ id }) => id !== "action");
  return owed ? new Mistake("clock-live", { clock: owed.id, date: owed.due }) : null;
}

function clocksOwed({ clocks }: Case): Clock[] {
  return clocks.filter((clock) => isLive(clock) && !ENDS_WITH_CLOSING.has(clock.id));
}
