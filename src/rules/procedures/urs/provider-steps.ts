import { isRestricted, lastClock, liveClock } from "../../case/case.js";
import { choose, type Command, type Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision } from "../../decision.js";
import { clockRule } from "../../policy.js";
import * as clocks from "../../steps/clocks.js";
import { closeIfDone } from "../../steps/closing.js";
import { liftRestriction } from "../../steps/cure/cure.js";
import { changeRestriction } from "../../steps/restriction.js";
import { countDeadline } from "../../time/deadline.js";
import type { Instant } from "../../time/time.js";
import { takeUpNextDispute } from "./further-disputes.js";
import { announce, restore } from "./measures.js";
import { tellProvider } from "./provider.js";

const STEPS = { served, extended, responded, determined, appealed, nothing };

/** Records what the provider has announced. */
export const providerStep: Command = {
  usage: [
    "served",
    "extended",
    "responded",
    "determined complainant",
    "determined registrant",
    "appealed",
    "nothing",
  ].map((words) => `#urs ${words}`),
  takes: 2,
  whenClosed: true,
  run(decision, step) {
    const { state } = decision;
    const name = choose(step, Object.keys(STEPS) as (keyof typeof STEPS)[]);
    const isAppeal = name === "appealed" || state.particulars.ursStep === "appealed";
    const mayBeUnlocked = name === "nothing" || (isAppeal && state.restrictedAt !== null);
    if (!isRestricted(state) && !mayBeUnlocked) throw new Mistake("not-restricted");
    if (state.outcome && name !== "appealed") throw new Mistake("closed");
    const asked = step.dated ? undefined : liveClock(state, "arbitrator-mail")?.start;
    clocks.meetClock(decision, "arbitrator-mail");
    STEPS[name](decision, step, asked ?? step.at);
  },
};

function served(decision: Decision, { at }: Step): void {
  decision.recordParticulars({ ursStep: "served" });
  clocks.restartClock(decision, "urs-response", at);
}

function extended(decision: Decision): void {
  const { state, policy } = decision;
  const clock = lastClock(state, "urs-response");
  if (!clock || state.particulars.ursStep !== "served")
    throw new Mistake("no-such-period", { word: "" });
  const { due } = countDeadline(clockRule(policy, "urs-extended"), clock.start, policy);
  clocks.moveClock(decision, clock.id, due);
}

function responded(decision: Decision, { at }: Step): void {
  decision.recordParticulars({ ursStep: "responded" });
  if (clocks.settleClock(decision, "urs-response", at).late) decision.warn("late-filing");
}

/** The time to suspend counts from the provider's mail, however late staff record it. */
function determined(decision: Decision, step: Step, asked: Instant): void {
  const winner = choose(step, ["complainant", "registrant"], 1);
  const isFinal = decision.state.particulars.ursStep === "appealed";
  clocks.abandonClocks(decision, "urs-response");
  if (winner === "registrant") return dismiss(decision, step, isFinal);

  decision.recordParticulars({ ursStep: "upheld" });
  if (decision.state.superseded) return decision.warn("urs-superseded");
  if (decision.state.restriction !== "blocked") clocks.startClock(decision, "implement", asked);
  if (isFinal) closeIfDone(decision, step.at);
  else clocks.restartClock(decision, "urs-appeal", step.at);
}

/** The domain is freed at once, and the case stays open for as long as the complainant may appeal. */
function dismiss(decision: Decision, step: Step, isFinal: boolean): void {
  decision.recordParticulars({ ursStep: "dismissed" });
  clocks.withdrawClocks(decision, "implement", "urs-appeal");
  if (!isRestricted(decision.state)) return closeIfDone(decision, step.at);
  if (decision.state.restriction === "locked" && takeUpNextDispute(decision)) {
    announce(decision, ["registrant", "registrar"]);
    return tellProvider(decision, { step: "locked", at: decision.state.restrictedAt ?? step.at });
  }
  if (isFinal || !("urs-complainant-appeal" in decision.policy.clocks))
    return restore(decision, step, liftRestriction);
  restore(decision, step, () => changeRestriction(decision, "none", step));
  clocks.restartClock(decision, "urs-complainant-appeal", step.at);
}

/** It is the appeal of whoever lost. */
function appealed(decision: Decision, { at }: Step): void {
  const { outcome, particulars } = decision.state;
  const isComplainants = particulars.ursStep === "dismissed" || outcome === "lifted";
  if (!isComplainants && particulars.ursStep !== "upheld") throw new Mistake("no-determination");
  decision.reopenIfClosed();
  decision.recordParticulars({ ursStep: "appealed" });
  const clock = isComplainants ? "urs-complainant-appeal" : "urs-appeal";
  if (clocks.settleClock(decision, clock, at).late) decision.warn("late-filing");
}

/** A case that was open only for that mail closes again. */
function nothing(decision: Decision, { at }: Step): void {
  const { restriction, restrictedAt, particulars } = decision.state;
  const isOver = restrictedAt !== null && restriction !== "locked";
  if (isOver && particulars.ursStep !== "appealed") closeIfDone(decision, at);
}
