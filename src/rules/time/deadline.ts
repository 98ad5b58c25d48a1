import { isKnown, isWorkingDay, kindOfDay, type Calendar, type DayKind } from "./calendar.js";
import type { ClockRule, Period, Policy } from "../policy.js";
import { addDays, after, dayOf, endOf, HOUR, MINUTE, type Day, type Instant } from "./time.js";

export interface Deadline {
  due: Instant;
  /** The count went through a year that the calendar does not list, or the period is itself in doubt. */
  provisional: boolean;
  /** Empty for a period of hours, which is elapsed time. */
  counting: CountedDay[];
}

export interface CountedDay {
  date: Day;
  kind: DayKind;
  /** Its place in the period, or null for a day that was passed over or rolled onto. */
  count: number | null;
}

type Counted = Pick<ClockRule, "period" | "roll"> & { provisional?: boolean };

/** The day of the start never counts, and a period of days ends at 23:59:59 in the policy's zone. */
export function countDeadline(rule: Counted, start: Instant, policy: Policy): Deadline {
  const elapsed = elapsedTime(rule.period);
  const { provisional = false } = rule;
  if (elapsed !== null) return { due: after(start, elapsed), provisional, counting: [] };

  const { calendar, timeZone } = policy;
  const counting: CountedDay[] = [];
  let date = dayOf(start, timeZone);
  let count = 0;
  while (count < rule.period.length || mustRoll(rule, calendar, date)) {
    date = addDays(date, 1);
    const eligible = rule.period.unit === "days" || isWorkingDay(calendar, date);
    const counts = eligible && count < rule.period.length;
    if (counts) count += 1;
    counting.push({ date, kind: kindOfDay(calendar, date), count: counts ? count : null });
  }
  const unlisted = decidingDays(rule, counting).some((day) => !isKnown(calendar, day.date));
  return { due: endOf(date, timeZone), provisional: provisional || unlisted, counting };
}

/** The date by a stricter reading: the shorter period, and no holiday but on its own date. */
export function strictDeadline(rule: ClockRule, start: Instant, policy: Policy): Instant {
  const calendar = { ...policy.calendar, observed: false };
  const period = rule.strictPeriod ?? rule.period;
  return countDeadline({ ...rule, period }, start, { ...policy, calendar }).due;
}

/** The length in milliseconds of a period that no calendar affects, or else null. */
export function elapsedTime({ length, unit }: Period): number | null {
  if (unit === "minutes") return length * MINUTE;
  return unit === "hours" ? length * HOUR : null;
}

function mustRoll(rule: Counted, calendar: Calendar, day: Day): boolean {
  if (rule.roll === "holiday") return kindOfDay(calendar, day) === "holiday";
  return rule.roll === "non-working" && !isWorkingDay(calendar, day);
}

function decidingDays(rule: Counted, counting: CountedDay[]): CountedDay[] {
  if (rule.period.unit === "business days") return counting;
  return rule.roll === "never" ? [] : counting.slice(rule.period.length - 1);
}
