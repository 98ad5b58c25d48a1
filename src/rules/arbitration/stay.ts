import { isStayed, whenReached } from "../case/appeal.js";
import { isLive, lastClock } from "../case/case.js";
import type { Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import { moveClock } from "../steps/clocks.js";
import { daysBetween, isPast } from "../time/time.js";
import { daysAfter } from "./extensions.js";
import { pendingAppeal } from "./filing.js";

export const PROCEEDING_CLOCKS = [
  "fee",
  "forward",
  "response",
  "late",
  "reply",
  "strike",
  "disqualify",
  "material",
  "decision",
];

/** Rule 25: a court has stayed the appeal. Its periods stop, as they stood on that day. */
export const stay: Command = {
  usage: ["#stay"],
  takes: 0,
  wholeAppeal: true,
  run(decision, step) {
    pendingAppeal(decision);
    decision.record("appeal-advanced", { step: "stayed" }, step.at);
    for (const clock of PROCEEDING_CLOCKS.flatMap((id) => lastClock(decision.state, id) ?? [])) {
      const ranThen = (isLive(clock) || clock.state === "expired") && !isPast(clock.due, step.at);
      // A late window that opened after that day never opened.
      const state = clock.id === "late" && clock.start >= step.at ? "withdrawn" : "paused";
      if (ranThen) decision.record("clock-stopped", { id: clock.id, state }, step.at);
    }
  },
};

/** Each period has as many days left as it had. */
export const resume: Command = {
  usage: ["#resume"],
  takes: 0,
  wholeAppeal: true,
  duringStay: true,
  run(decision, step) {
    const { state, policy } = decision;
    const since = whenReached(state.appeal, "stayed");
    if (!since || !isStayed(state.appeal)) throw new Mistake("not-stayed");
    if (step.at < since) throw new Mistake("early-date", { word: step.argument, date: since });
    decision.record("appeal-advanced", { step: "resumed" }, step.at);
    const days = daysBetween(since, step.at, policy.timeZone);
    for (const clock of state.clocks.filter((each) => each.state === "paused")) {
      moveClock(decision, clock.id, daysAfter(decision, clock, days));
    }
  },
};
