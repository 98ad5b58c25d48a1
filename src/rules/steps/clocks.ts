import { planAlarms } from "../time/alarms.js";
import { isLive, isOpen, lastClock, liveClock, type Clock } from "../case/case.js";
import { countDeadline, strictDeadline } from "../time/deadline.js";
import type { Decision } from "../decision.js";
import type { Term } from "../notices/shared-facts.js";
import { clockRule } from "../policy.js";
import { isPast, type Instant } from "../time/time.js";

interface Terms {
  /** Its end, in place of the policy's period. */
  until?: Instant;
  /** The earlier start that a stricter reading would count from. */
  strictStart?: Instant;
}

/** Starts a clock, unless it is already live. */
export function startClock(
  decision: Decision,
  id: string,
  start: Instant,
  terms: Terms = {},
): Clock {
  const live = liveClock(decision.state, id);
  if (live) return live;

  const { policy, now } = decision;
  const rule = clockRule(policy, id);
  const counted = countDeadline(rule, start, policy);
  const due = terms.until ?? counted.due;
  const fixed = due !== counted.due;
  const strict = fixed ? due : strictDeadline(rule, terms.strictStart ?? start, policy);
  const advised = strict < due ? strict : null;
  const clock: Clock = {
    id,
    clause: rule.clause,
    owedBy: rule.owedBy,
    lapses: rule.lapses,
    start,
    due,
    advised,
    fixed,
    provisional: !fixed && counted.provisional,
    recounted: null,
    state: "running",
    alarms: planAlarms(rule, advised ?? due, now, policy),
  };
  decision.record("clock-started", { clock });
  return clock;
}

/** Starts it afresh, if the policy has such a clock at all. */
export function restartClock(decision: Decision, id: string, start: Instant, terms?: Terms): void {
  withdrawClocks(decision, id);
  if (id in decision.policy.clocks) startClock(decision, id, start, terms);
}

/** Gives a clock a new end, and sets it running again if it had run out. */
export function moveClock(decision: Decision, id: string, due: Instant): void {
  const { policy, now } = decision;
  const alarms = planAlarms(clockRule(policy, id), due, now, policy);
  decision.record("clock-moved", { id, due, alarms });
}

/** The duty was done at that time. */
export function meetClock(decision: Decision, id: string, at = decision.now): void {
  const clock = liveClock(decision.state, id);
  if (!clock) return;
  decision.record("clock-stopped", { id, state: isPast(clock.due, at) ? "late" : "met" }, at);
}

/** Like meetClock, for a step that the desk may hear of only after the period has run out. */
export function settleClock(decision: Decision, id: string, at: Instant): { late: boolean } {
  const clock = lastClock(decision.state, id);
  if (!clock || !(isLive(clock) || clock.state === "expired")) return { late: false };
  const late = isPast(clock.due, at);
  decision.record("clock-stopped", { id, state: late ? "late" : "met" }, at);
  return { late };
}

/** The duty no longer applies. */
export function withdrawClocks(decision: Decision, ...ids: string[]): void {
  for (const id of ids) {
    const clock = lastClock(decision.state, id);
    if (!clock || !(isLive(clock) || clock.state === "paused")) continue;
    decision.record("clock-stopped", { id, state: "withdrawn" });
  }
}

/** The time for it is gone. A duty that was missed stays on record as never done. */
export function abandonClocks(decision: Decision, ...ids: string[]): void {
  for (const id of ids) {
    const missed = liveClock(decision.state, id)?.state === "missed";
    if (missed) decision.record("clock-stopped", { id, state: "expired" });
    else withdrawClocks(decision, id);
  }
}

export function termOf(clock: Clock): Term;
export function termOf(clock: Clock | undefined): Term | null;
export function termOf(clock: Clock | undefined): Term | null {
  if (!clock) return null;
  const { due, advised, provisional, clause } = clock;
  return { due, advised, provisional, clause };
}

/** An open case with no deadline would be forgotten, so the desk gives it a target of its own. */
export function keepAClockRunning(decision: Decision): void {
  const others = decision.state.clocks.some((clock) => isLive(clock) && clock.id !== "next-step");
  if (others) meetClock(decision, "next-step");
  else if (isOpen(decision.state)) startClock(decision, "next-step", decision.now);
}

/** After the policy file or calendar has changed: announced dates stand, and staff hear of it. */
export function recountClocks(decision: Decision): void {
  const { policy } = decision;
  for (const clock of decision.state.clocks) {
    if (clock.state !== "running" || clock.fixed || !(clock.id in policy.clocks)) continue;
    const { due } = countDeadline(clockRule(policy, clock.id), clock.start, policy);
    if (due === (clock.recounted ?? clock.due)) continue;
    decision.record("clock-recounted", { id: clock.id, due: due === clock.due ? null : due });
    decision.report({ news: "recounted", clock: clock.id, announced: clock.due, due });
  }
}
