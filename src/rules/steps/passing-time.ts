import { isLive, isOpen, isSanctioned, type Alarm, type Clock } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { ReminderLevel } from "../notices/staff-facts.js";
import { registryAnswersFor } from "../time/alarms.js";
import { after, DAY, isPast, type Instant } from "../time/time.js";
import { termOf } from "./clocks.js";
import { isCancellable } from "./cure/cure.js";
import { reportUndealtMail } from "./pleas.js";
import { refuseIfDue } from "./refusal.js";
import { notifyRegistrant } from "./restriction.js";

const GRAVEST_FIRST: ReminderLevel[] = ["missed", "overdue", "escalation", "reminder"];

/** Nothing is done to an outsider's cost until the mail received before that moment has been read. */
export function passTime(decision: Decision, mailReadUntil: Instant): void {
  const wasOpen = isOpen(decision.state);
  refuseIfDue(decision, mailReadUntil);
  expirePeriods(decision, mailReadUntil);

  const levels = decision.state.clocks.filter(isLive).map((clock) => watch(decision, clock));
  expirePeriods(decision, mailReadUntil);
  if (wasOpen && !isOpen(decision.state) && isSanctioned(decision.state))
    reportUndealtMail(decision);
  const level = GRAVEST_FIRST.find((each) => levels.includes(each));
  if (level)
    decision.notify([level === "reminder" ? "staff" : "escalation"], "reminder", { level });
}

/** Ends the periods that others had, oldest first, since one's end may start the next. */
export function expirePeriods(decision: Decision, until: Instant): void {
  const [clock] = decision.state.clocks
    .filter((each) => each.state === "running" && isPast(each.due, until))
    .filter((each) => !isDuty(decision, each))
    .sort((a, b) => a.due.localeCompare(b.due));
  if (!clock) return;
  decision.record("clock-stopped", { id: clock.id, state: "expired" }, clock.due);
  decision.procedure.runOut(decision, clock);
  expirePeriods(decision, until);
}

/** The refusal clock is a duty only where a refusal is in prospect; otherwise it is a window. */
function isDuty({ state }: Decision, clock: Clock): boolean {
  if (clock.id === "refusal") return state.refusal !== null;
  return registryAnswersFor(clock) && !clock.lapses;
}

/** Rings what is due on one clock, and returns how urgently staff should hear of it. */
function watch(decision: Decision, clock: Clock): ReminderLevel | null {
  const { now } = decision;
  const duty = isDuty(decision, clock);
  const tomorrow: Alarm[] = [{ at: after(now, DAY), kind: "overdue" }];
  if (duty && clock.state === "running" && isPast(clock.due, now)) {
    decision.record("clock-missed", { id: clock.id, alarms: tomorrow });
    decision.procedure.runOut(decision, clock);
    return "missed";
  }

  // After downtime only the latest alarm rings.
  const alarm = clock.alarms.findLast((each) => each.at <= now);
  if (!alarm) return null;
  const later = clock.alarms.filter((each) => each.at > now);
  const alarms = alarm.kind === "overdue" ? tomorrow : later;
  decision.record("alarm-rang", { id: clock.id, kind: alarm.kind, alarms });
  if (alarm.kind === "reminder") remindParty(decision, clock);
  return duty || clock.lapses ? alarm.kind : null;
}

/** An arbitrator is not reminded of its own rules. */
function remindParty(decision: Decision, clock: Clock): void {
  const { state, now } = decision;
  const { id, owedBy, due } = clock;
  if (owedBy === "registry" || owedBy === "arbitrator" || isPast(due, now)) return;
  if (owedBy === "registrant" && (state.answeredAt || !state.told.includes(owedBy))) return;
  const cancellable = id === "cure" && isCancellable(decision);
  const asked =
    id === decision.procedure.review?.request &&
    Boolean(state.review && state.review.ending !== "excluded");
  const facts = { clock: id, ...termOf(clock), cancellable, asked };
  if (owedBy === "registrant") notifyRegistrant(decision, "party-reminder", facts);
  else decision.notify([owedBy], "party-reminder", facts);
}
