import { businessDaysBefore } from "./calendar.js";
import type { Alarm } from "../case/case.js";
import { elapsedTime } from "./deadline.js";
import type { ClockRule, Period, Policy } from "../policy.js";
import { addDays, after, dayOf, MINUTE, timeOn, type Instant } from "./time.js";

const MORNING = "09:00:00";

/** When a clock reminds and escalates. An alarm that would ring before `now` is left out. */
export function planAlarms(rule: ClockRule, due: Instant, now: Instant, policy: Policy): Alarm[] {
  const alarms: Alarm[] = (rule.remind ?? usualReminders(rule)).map((lead) => ({
    at: before(due, lead, policy),
    kind: "reminder",
  }));
  if (rule.escalate ?? (registryAnswersFor(rule) && !rule.lapses)) {
    const lead = rule.escalate ?? usualEscalation(rule.period);
    alarms.push({ at: before(due, lead, policy), kind: "escalation" });
  }
  return alarms.filter((alarm) => alarm.at > now).sort((a, b) => a.at.localeCompare(b.at));
}

/** The registry also answers for an expert whom it has engaged. */
export function registryAnswersFor({ owedBy }: Pick<ClockRule, "owedBy">): boolean {
  return owedBy === "registry" || owedBy === "expert";
}

function usualReminders(rule: ClockRule): Period[] {
  const half = shareOf(rule.period, 1 / 2);
  if (half) return [half];
  const unit = registryAnswersFor(rule) ? "business days" : "days";
  const early = registryAnswersFor(rule) ? 3 : 7;
  const leads = rule.period.length >= 10 ? [early, 1] : [1];
  return leads.map((length) => ({ length, unit }));
}

function usualEscalation(period: Period): Period {
  return shareOf(period, 1 / 6) ?? { length: 0, unit: "days" };
}

function shareOf(period: Period, share: number): Period | null {
  const elapsed = elapsedTime(period);
  if (elapsed === null) return null;
  return { length: Math.round((elapsed * share) / MINUTE), unit: "minutes" };
}

function before(due: Instant, lead: Period, { calendar, timeZone }: Policy): Instant {
  const elapsed = elapsedTime(lead);
  if (elapsed !== null) return after(due, -elapsed);
  const lastDay = dayOf(due, timeZone);
  const day =
    lead.unit === "days"
      ? addDays(lastDay, -lead.length)
      : businessDaysBefore(calendar, lastDay, lead.length);
  return timeOn(day, MORNING, timeZone);
}
