import {
  hasPanelist,
  latestOf,
  timesReached,
  whenReached,
  type Milestone,
} from "../case/appeal.js";
import type { Case } from "../case/case.js";
import { lastClock } from "../case/case.js";
import { readAddress, readTerm, type Command, type Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Policy } from "../policy.js";
import { abandonClocks, moveClock, restartClock, settleClock } from "../steps/clocks.js";
import { isPast } from "../time/time.js";
import { ensureAppeal, pendingAppeal } from "./filing.js";
import { fileWithArbitrator } from "./papers.js";

const PANEL_CLOCKS = ["strike", "disqualify", "decision", "material"];

/** Rule 14: the registry's Notice of Removal. */
export const strike: Command = {
  usage: ["#strike"],
  takes: 0,
  wholeAppeal: true,
  run(decision, step) {
    pendingAppeal(decision);
    if (!hasStrikeLeft(decision.state, decision.policy)) throw new Mistake("no-strikes");
    useRight(decision, "strike", step);
    fileWithArbitrator(decision, "forum-removal", step, { text: step.message });
    vacate(decision, "removed", step);
  },
};

/** Rule 26: the request must give its reasons. It stays nothing. */
export const disqualify: Command = {
  usage: ["#disqualify"],
  takes: 0,
  wholeAppeal: true,
  run(decision, step) {
    if (!step.message) throw new Mistake("no-reason");
    useRight(decision, "disqualify", step);
    fileWithArbitrator(decision, "forum-disqualification", step, { text: step.message });
    decision.record("appeal-advanced", { step: "challenged" }, step.at);
  },
};

/** Rules 14 and 26. Each new panelist starts both periods again. */
export function recordAppointment(decision: Decision, step: Step): void {
  ensureAppeal(decision, step);
  const typed = step.words.find((word) => word.includes("@"));
  const address = typed && readAddress(typed);
  if (address === decision.policy.arbitrator?.email) throw new Mistake("not-a-panelist");
  if (address) decision.record("panelist-named", { address });
  else decision.warn("no-panelist-address");
  decision.record("appeal-advanced", { step: "appointed" }, step.at);
  abandonClocks(decision, "fee", "forward", "reply", ...PANEL_CLOCKS);
  restartClock(decision, "strike", step.at);
  restartClock(decision, "disqualify", step.at);
}

/** The appellant's strike. The FAQ gives fifteen days for it, where Rule 14 gives seven. */
export function recordAppellantsStrike(decision: Decision, step: Step): void {
  const { state, policy } = decision;
  const appeal = panelInPlace(decision);
  const past = (id: string) => isPast(lastClock(state, id)?.due ?? step.at, step.at);
  if (timesReached(appeal, "struck") >= (policy.strikes?.appellant ?? 0))
    decision.warn("extra-strike");
  if (past("strike")) decision.warn(past("disqualify") ? "late-strike" : "strike-by-faq");
  vacate(decision, "struck", step);
}

export function recordDisqualification(decision: Decision, step: Step): void {
  panelInPlace(decision);
  vacate(decision, "disqualified", step);
}

/** Rules 14 and 17. */
export function recordSubmission(decision: Decision, step: Step): void {
  const appeal = ensureAppeal(decision, step);
  const date = whenReached(appeal, "submitted");
  const repeated = latestOf(appeal, "appointed", "submitted") === "submitted";
  if (repeated && !step.dated) throw new Mistake("recorded", { date });
  decision.record("appeal-advanced", { step: "submitted" }, step.at);
  abandonClocks(decision, "fee", "forward", "response", "late", "reply");
  restartClock(decision, "decision", step.at);
}

/** Rule 19: the panelist sets the date. */
export function recordRequestForMaterial(decision: Decision, step: Step): void {
  pendingAppeal(decision);
  const until = readTerm(decision, step, step.words.slice(1), "by");
  if (!until) throw new Mistake("needs-term", { command: "forum requested by" });
  decision.record("appeal-advanced", { step: "requested" }, step.at);
  restartClock(decision, "material", step.at, { until });
}

/** Rule 17: the panelist alone may take longer, and only to get more information. */
export function recordPostponement(decision: Decision, step: Step): void {
  pendingAppeal(decision);
  const until = readTerm(decision, step, step.words.slice(1), "to");
  if (!lastClock(decision.state, "decision"))
    throw new Mistake("no-such-period", { word: "decision" });
  if (!until) throw new Mistake("needs-term", { command: "forum postponed to" });
  if (step.message) decision.record("note-added", { text: step.message });
  moveClock(decision, "decision", until);
}

function panelInPlace(decision: Decision) {
  const appeal = pendingAppeal(decision);
  if (!hasPanelist(appeal)) throw new Mistake("no-panelist");
  return appeal;
}

function useRight(decision: Decision, id: string, step: Step): void {
  panelInPlace(decision);
  const date = lastClock(decision.state, id)?.due;
  if (date && isPast(date, step.at)) throw new Mistake("too-late", { date });
  settleClock(decision, id, step.at);
}

function vacate(decision: Decision, milestone: Milestone, step: Step): void {
  decision.record("appeal-advanced", { step: milestone }, step.at);
  abandonClocks(decision, ...PANEL_CLOCKS);
}

export function hasStrikeLeft({ appeal }: Case, { strikes }: Policy): boolean {
  return appeal !== null && timesReached(appeal, "removed") < (strikes?.registry ?? 0);
}
