import { addDays, weekdayOf, type Day } from "./time.js";

export interface Calendar {
  weekend: number[];
  /** The days off and the working weekend days of each year that has been announced. */
  years: Record<string, { off: Day[]; working: Day[] }>;
  /** Holidays of the years that are not listed. */
  everyYear: Holiday[];
  /** A holiday on Saturday is also kept on Friday, and one on Sunday on Monday. */
  observed: boolean;
  /** Whether `everyYear` is the whole truth, rather than an estimate. */
  complete: boolean;
}

/** A date, or the nth weekday of a month, where -1 is the last. */
export type Holiday =
  { month: number; day: number } | { month: number; weekday: number; nth: number };

export type DayKind = "working" | "working-weekend" | "weekend" | "holiday";

export function kindOfDay(calendar: Calendar, day: Day): DayKind {
  const year = calendar.years[day.slice(0, 4)];
  if (year?.working.includes(day)) return "working-weekend";
  if (year ? year.off.includes(day) : isYearlyHoliday(calendar, day)) return "holiday";
  return calendar.weekend.includes(weekdayOf(day)) ? "weekend" : "working";
}

export function isWorkingDay(calendar: Calendar, day: Day): boolean {
  const kind = kindOfDay(calendar, day);
  return kind === "working" || kind === "working-weekend";
}

export function isKnown(calendar: Calendar, day: Day): boolean {
  return calendar.complete || day.slice(0, 4) in calendar.years;
}

export function businessDaysBefore(calendar: Calendar, day: Day, count: number): Day {
  let left = count;
  while (left > 0) {
    day = addDays(day, -1);
    if (isWorkingDay(calendar, day)) left -= 1;
  }
  return day;
}

function isYearlyHoliday(calendar: Calendar, day: Day): boolean {
  const days = [day];
  if (calendar.observed && weekdayOf(day) === 5) days.push(addDays(day, 1));
  if (calendar.observed && weekdayOf(day) === 1) days.push(addDays(day, -1));
  return days.some((each) => calendar.everyYear.some((holiday) => fallsOn(holiday, each)));
}

function fallsOn(holiday: Holiday, day: Day): boolean {
  const dayOfMonth = Number(day.slice(8));
  if (holiday.month !== Number(day.slice(5, 7))) return false;
  if ("day" in holiday) return holiday.day === dayOfMonth;
  if (holiday.weekday !== weekdayOf(day)) return false;
  if (holiday.nth === -1) return addDays(day, 7).slice(5, 7) !== day.slice(5, 7);
  return Math.ceil(dayOfMonth / 7) === holiday.nth;
}
