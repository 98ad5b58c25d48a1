import { DateTime } from "luxon";
import { Mistake } from "../commands/mistake.js";
import { endOf, type Instant } from "./time.js";

const DAY_FORMS = [
  "yyyy-M-d",
  "d.M.yyyy",
  "d MMMM yyyy",
  "d MMM yyyy",
  "MMMM d yyyy",
  "MMM d yyyy",
];
const UNITED_STATES = /^(US\/|America\/(New_York|Chicago|Denver|Phoenix|Los_Angeles|Anchorage)$)/;
const LOCALES = ["en-US", "ru"];

/** The span that a typed date covers: a whole day, or a single moment when it has a time. */
export interface TypedDate {
  first: Instant;
  last: Instant;
}

export function readDate(typed: string, zone: string): TypedDate {
  const text = withoutSlashes(typed.replace(/,|\.$/g, "").trim(), zone);
  const day = parse(text, DAY_FORMS, zone);
  if (day) return { first: instantOf(day), last: endOf(day.toFormat("yyyy-MM-dd"), zone) };

  const withTime = DAY_FORMS.flatMap((form) => [`${form} H:mm`, `${form} 'at' H:mm`]);
  const moment = /^\d{4}-\d\d-\d\dT/i.test(text)
    ? DateTime.fromISO(text, { zone })
    : parse(text, withTime, zone);
  if (!moment?.isValid) throw new Mistake("bad-date", { word: typed });
  return { first: instantOf(moment), last: instantOf(moment) };
}

/**
 * 1/2/2027 is January to FORUM, and February to most others. So it is read only where a policy counts
 * in an American zone, or where it can be one day alone.
 */
function withoutSlashes(text: string, zone: string): string {
  return text.replace(
    /^(\d\d?)\/(\d\d?)\/(\d{4})\b/,
    (whole, first: string, second: string, year: string) => {
      const [one, other] = [Number(first), Number(second)];
      if (one > 12) return `${year}-${second}-${first}`;
      return other > 12 || one === other || UNITED_STATES.test(zone)
        ? `${year}-${first}-${second}`
        : whole;
    },
  );
}

function parse(text: string, forms: string[], zone: string): DateTime | undefined {
  return LOCALES.flatMap((locale) =>
    forms.map((form) => DateTime.fromFormat(text, form, { zone, locale })),
  ).find((date) => date.isValid);
}

function instantOf(date: DateTime): Instant {
  return date.toJSDate().toISOString();
}
