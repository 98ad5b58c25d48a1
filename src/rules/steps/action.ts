import { isRestricted, isSanctioned, liveClock, type Case } from "../case/case.js";
import type { Step } from "../commands/command.js";
import type { Decision } from "../decision.js";
import type { Complaint } from "../input.js";
import { Mistake } from "../commands/mistake.js";
import type { Measure } from "../notices/outsider-facts.js";
import type { Instant } from "../time/time.js";
import { meetClock, restartClock, startClock, withdrawClocks } from "./clocks.js";
import { accept } from "./complaint.js";

/** For policies that set no time to act: the desk's own target, while a decision is awaited. */
export function setActionClock(decision: Decision, from: Instant): void {
  const { state } = decision;
  const refusable = state.refusal && !state.refusal.doubts.includes("stale-directory");
  const withOthers = ["referral", "inspection", "warning"].some((id) => liveClock(state, id));
  const decided = isSanctioned(state) || state.particulars.ruling || state.origin === "appeal";
  if (refusable || withOthers || (decided && !state.particulars.undecided))
    withdrawClocks(decision, "action");
  else startClock(decision, "action", from);
}

/** Staff have done something with the complaint, short of deciding it. */
export function awaitOthers(decision: Decision, clock: string, step: Step, until?: Instant): void {
  if (isRestricted(decision.state)) throw new Mistake("restricted");
  meetClock(decision, "action", step.at);
  restartClock(decision, clock, step.at, { until });
}

/** Staff have decided the complaint, so nothing more is awaited on it. */
export function markDecided(decision: Decision, at: Instant): void {
  accept(decision);
  decision.recordParticulars({ undecided: false });
  meetClock(decision, "action", at);
  withdrawClocks(decision, "referral", "inspection", "warning");
}

/** Tells complainants what became of their complaint, while the case itself may go on. */
export function tellResult(decision: Decision, text = ""): void {
  decision.notify(["complainant"], "result", { measure: measureOf(decision.state), text });
  meetClock(decision, "result");
}

/** A complaint that joins a decided case has its result at once. */
export function tellLatecomer(decision: Decision, { sender }: Complaint): void {
  const { state } = decision;
  if (!sender || !isRestricted(state) || state.confidential) return;
  const facts = { measure: measureOf(state), text: "" };
  decision.notify(["complainant"], "result", facts, { address: sender });
  // A clock that ran before this complaint is for someone who has not been told yet.
  const isOwn = decision.events.some(
    (event) => event.type === "clock-started" && event.clock.id === "result",
  );
  if (isOwn) meetClock(decision, "result");
}

function measureOf(state: Case): Measure {
  if (isRestricted(state)) return state.restriction;
  return state.particulars.ruling?.decision ?? "pending";
}
