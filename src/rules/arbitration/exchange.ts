import { whenReached, type Appeal, type Side } from "../case/appeal.js";
import { lastClock, type Clock } from "../case/case.js";
import type { Step } from "../commands/command.js";
import { countDeadline } from "../time/deadline.js";
import type { Decision } from "../decision.js";
import { Mistake } from "../commands/mistake.js";
import { abandonClocks, meetClock, restartClock, settleClock } from "../steps/clocks.js";
import { isPast, type Instant } from "../time/time.js";
import { advance, ensureAppeal } from "./filing.js";
import { owe, pay } from "./ledger.js";

/** Rules 9 and 11: with the fee in hand, the arbitrator has five days to forward the appeal. */
export function recordFee(decision: Decision, step: Step): void {
  const appeal = ensureAppeal(decision, step);
  advance(decision, "paid", step);
  pay(decision, "filing", "appellant", step.at);
  if (settleClock(decision, "fee", step.at).late) decision.warn("late-fee");
  if (!whenReached(appeal, "notified")) restartClock(decision, "forward", step.at);
}

/** Rules 11 and 12. It is forwarded only once the fee is paid. */
export function recordNotification(decision: Decision, step: Step): void {
  const appeal = ensureAppeal(decision, step);
  if (!appeal.number) throw new Mistake("no-number");
  advance(decision, "notified", step);
  pay(decision, "filing", "appellant", step.at);
  abandonClocks(decision, "fee");
  settleClock(decision, "forward", step.at);
  if (!whenReached(appeal, "responded")) restartClock(decision, "response", step.at);
}

/** Rule 13. The response has evidently been filed, even if not through the desk. */
export function recordForwarding(decision: Decision, step: Step): void {
  const appeal = ensureAppeal(decision, step);
  if (!whenReached(appeal, "responded")) recordResponse(decision, step.at);
  advance(decision, "forwarded", step);
  restartClock(decision, "reply", step.at);
}

export function recordReply(decision: Decision, step: Step): void {
  const appeal = ensureAppeal(decision, step);
  const lateness = latenessOf(decision, appeal, "reply", step.at);
  advance(decision, "replied", step);
  settleClock(decision, "reply", step.at);
  if (lateness === "payable" && !whenReached(appeal, "replied")) owe(decision, "late", "appellant");
  if (lateness !== "none") decision.warn(`reply-${lateness}`);
}

export function recordResponse(decision: Decision, at: Instant): void {
  decision.record("appeal-advanced", { step: "responded" }, at);
  settleClock(decision, "response", at);
  meetClock(decision, "late", at);
}

/** Rule 20: ten more days for a fee, but not for a deadline that was extended under Rule 18. */
export function latenessOf(decision: Decision, appeal: Appeal, id: string, at: Instant) {
  const clock = lastClock(decision.state, id);
  if (!clock || !isPast(clock.due, at)) return "none";
  const end = lateWindowEnd(decision, appeal, clock);
  return end && !isPast(end, at) ? "payable" : "barred";
}

export function lateWindowEnd({ policy }: Decision, appeal: Appeal, clock: Clock): Instant | null {
  const extended = appeal.extensions.some((each) => each.clock === clock.id);
  const rule = policy.clocks.late;
  return rule && !extended ? countDeadline(rule, clock.due, policy).due : null;
}

export function sideOf({ owedBy }: Clock): Side {
  return owedBy === "registry" ? "registry" : "appellant";
}
