import { DateTime } from "luxon";
import { Mistake } from "../commands/mistake.js";
import { endOf, type Instant } from "./time.js";

// No form with slashes: 01/02/2027 is January to some readers and February to others.
const DAY_FORMS = [
  "yyyy-M-d",
  "d.M.yyyy",
  "d MMMM yyyy",
  "d MMM yyyy",
  "MMMM d yyyy",
  "MMM d yyyy",
];
const LOCALES = ["en-US", "ru"];

/** The span that a typed date covers: a whole day, or a single moment when it has a time. */
export interface TypedDate {
  first: Instant;
  last: Instant;
}

export function readDate(typed: string, zone: string): TypedDate {
  const text = typed.replace(/,|\.$/g, "").trim();
  const day = parse(text, DAY_FORMS, zone);
  if (day) return { first: instantOf(day), last: endOf(day.toFormat("yyyy-MM-dd"), zone) };

  const withTime = DAY_FORMS.flatMap((form) => [`${form} H:mm`, `${form} 'at' H:mm`]);
  const moment = /^\d{4}-\d\d-\d\dT/i.test(text)
    ? DateTime.fromISO(text, { zone })
    : parse(text, withTime, zone);
  if (!moment?.isValid) throw new Mistake("bad-date", { word: typed });
  return { first: instantOf(moment), last: instantOf(moment) };
}

function parse(text: string, forms: string[], zone: string): DateTime | undefined {
  return LOCALES.flatMap((locale) =>
    forms.map((form) => DateTime.fromFormat(text, form, { zone, locale })),
  ).find((date) => date.isValid);
}

function instantOf(date: DateTime): Instant {
  return date.toJSDate().toISOString();
}
