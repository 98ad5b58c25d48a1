import { DateTime } from "luxon";
import type { Day } from "../rules/time/time.js";

export const STEPS = ["day", "week", "month", "quarter", "year"] as const;
const FORMATS = {
  day: "yyyy-MM-dd",
  week: "kkkk-'W'WW",
  month: "yyyy-MM",
  quarter: "yyyy-'Q'q",
  year: "yyyy",
};
const MOST_PERIODS = 400;

/** The days of receipt that a report covers, in UTC, both ends included. */
export interface Span {
  from: Day;
  to: Day;
  by: (typeof STEPS)[number];
}

export class BadSpan extends Error {}

/** By default, this month and the eleven before it. */
export function readSpan(typed: { from?: string; to?: string; by?: string }, now: Date): Span {
  const last = typed.to ? readDay("to", typed.to) : DateTime.fromJSDate(now, { zone: "utc" });
  const first = typed.from
    ? readDay("from", typed.from)
    : last.startOf("month").minus({ months: 11 });
  const by = STEPS.find((step) => step === (typed.by || "month"));
  if (!by) throw new BadSpan(`--by must be one of: ${STEPS.join(", ")}.`);
  if (first > last) throw new BadSpan("--from is later than --to.");
  if (last.diff(first, by).as(by) >= MOST_PERIODS) {
    throw new BadSpan(`That is over ${MOST_PERIODS} periods. Choose fewer days, or a longer --by.`);
  }
  return { from: first.toFormat(FORMATS.day), to: last.toFormat(FORMATS.day), by };
}

export function periodOf(day: Day, { by }: Span): string {
  return utc(day).toFormat(FORMATS[by]);
}

export function periodsOf({ from, to, by }: Span): string[] {
  const periods = [];
  for (let at = utc(from).startOf(by); at <= utc(to); at = at.plus({ [by]: 1 })) {
    periods.push(at.toFormat(FORMATS[by]));
  }
  return periods;
}

function readDay(flag: string, text: string): DateTime {
  if (/^[12]\d{3}-\d\d-\d\d$/.test(text) && utc(text).isValid) return utc(text);
  throw new BadSpan(`--${flag}: "${text}" is not a day like 2027-01-31.`);
}

function utc(day: string): DateTime {
  return DateTime.fromISO(day, { zone: "utc" });
}
