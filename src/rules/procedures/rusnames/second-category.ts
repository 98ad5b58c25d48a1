import { isMedia, liveClock } from "../../case/case.js";
import type { Command, Step } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import { meetClock, startClock, withdrawClocks } from "../../steps/clocks.js";
import { categoryOf } from "../../steps/gravity.js";
import { restrict } from "../../steps/restriction.js";
import { announce } from "./announce.js";

/** 5.3.2(a): ban operations on the name, demand a cure and explanations, and raise expert review. */
export const interdict: Command = {
  usage: ["#interdict"],
  takes: 0,
  run(decision, step) {
    const { state, policy } = decision;
    const category = categoryOf(state, policy);
    restrict(decision, "locked", step);
    if (category === 1 || state.expertReview?.opinion === "abuse")
      followFirstCategory(decision, step);
    else followSecondCategory(decision, step);
    announce(decision, ["registrant", "registrar"]);
  },
};

function followFirstCategory(decision: Decision, step: Step): void {
  if (!isMedia(decision.state)) return decision.warn("block-still-owed");
  // 7.2: the procedure of 5.3.1 without its suspension.
  meetClock(decision, "block", step.at);
  startClock(decision, "cure", step.at);
}

function followSecondCategory(decision: Decision, step: Step): void {
  const { state } = decision;
  const counting = liveClock(state, "interdiction") ?? liveClock(state, "block");
  const from = counting?.start ?? state.receivedAt;
  // Interdicting a kind that the policy does not list classes it in the second category.
  withdrawClocks(decision, "block");
  startClock(decision, "interdiction", from);
  meetClock(decision, "interdiction", step.at);
  if (!state.expertReview) startClock(decision, "expert-choice", from);
}
