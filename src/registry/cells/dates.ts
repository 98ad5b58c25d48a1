import { DateTime, FixedOffsetZone, Info } from "luxon";
import type { Instant } from "../../rules/time/time.js";
import { isBlank } from "./text.js";

export type DateOrder = "day-first" | "month-first";

export interface DateHabits {
  /** The operator's word on 01/02/2027. */
  order?: DateOrder;
  /** The source writes the month first even between full stops, so 01.02.2027 is in doubt too. */
  dotsInDoubt?: boolean;
  /** The workbook counts its days as Excel for the Mac once did. */
  countsFrom1904?: boolean;
}

type Day = { year: number; month: number; day: number };

const NO_DATE = /^(\?+|na|unknown|never|-?infinity|нет|0|0000-00-00.*)$/i;
/** The first names were registered in 1985. */
const YEARS = { first: 1985, last: 2199 };
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(?:Z|([+-]\d\d):?(\d\d)?)?)?$/;
const DOTTED = /^(\d\d)\.(\d\d)\.(\d{4})(?=$| )/;
const TIME =
  /(?:(?<=\d)t|\s)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(z|[a-zа-я]{3})?\s*([+-]\d\d?(?::?\d\d)?)?/;
/** IST, CST and BST each name several zones, and so are left out. */
const ZONE_HOURS: Record<string, number> = {
  ...{ z: 0, utc: 0, gmt: 0, msk: 3, мск: 3 },
  ...{ cet: 1, est: -5, edt: -4, pst: -8, pdt: -7 },
};
const FILLER =
  /^(at|of|the|в|г|года?|(mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс|st|nd|rd|th)$/;
const MONTHS = ["en", "ru"].flatMap((locale) => [
  Info.months("long", { locale }),
  Info.monthsFormat("long", { locale }),
]);

/**
 * Undefined for a cell that gives no date. It throws for one that is unreadable or ambiguous.
 * A time with no zone is UTC, and a day with no time stands for `hour` o'clock there.
 */
export function readListedDate(
  given: string,
  hour: number,
  habits: DateHabits = {},
): Instant | undefined {
  const text = given.replace(/^(="|')|"$/g, "").trim();
  const isDayFirst = habits.order ? habits.order === "day-first" : !habits.dotsInDoubt;
  const usual = fromIso(isDayFirst ? text.replace(DOTTED, "$3-$2-$1") : text, hour);
  if (!usual && (NO_DATE.test(text) || isBlank(text))) return undefined;
  const date = usual ?? fromNumber(text, hour, habits) ?? fromWords(text, hour, habits);
  const year = date.getUTCFullYear();
  if (year >= YEARS.first && year <= YEARS.last) return date.toISOString();
  throw new Error("is not a date");
}

/** Most lists have these forms in every row, and luxon is many times slower. */
function fromIso(text: string, hour: number): Date | null {
  const [, day, time, hours = "+00", minutes = "00"] = ISO.exec(text) ?? [];
  // Date takes 30 February for a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(8))) return null;
  return new Date(`${day}T${time ?? `${String(hour).padStart(2, "0")}:00:00`}${hours}:${minutes}`);
}

function fromNumber(text: string, hour: number, { countsFrom1904 }: DateHabits): Date | null {
  const days = Number(text.replace(",", ".")) + (countsFrom1904 ? DAYS_TO_1904 : 0);
  if (/^\d{5}$/.test(text)) return spreadsheetDate(days + hour / 24);
  if (/^\d{5}[.,]\d+$/.test(text)) return spreadsheetDate(days);
  if (/^\d{8}$/.test(text)) return fromDigits(text).set({ hour }).toJSDate();
  if (/^\d{8}T?\d{6}Z?$/.test(text)) return fromDigits(text.replace(/\D/g, "")).toJSDate();
  if (/^\d{13}$/.test(text)) return new Date(Number(text));
  // 2027013112 may as well be an hour of a day.
  const isUnixTime = /^\d{9,10}$/.test(text) && !/^20\d\d[01]\d[0-3]\d[0-2]\d$/.test(text);
  return isUnixTime ? new Date(Number(text) * 1000) : null;
}

function spreadsheetDate(days: number): Date {
  return new Date(SPREADSHEET_EPOCH + Math.round(days * 86_400) * 1000);
}

function fromDigits(digits: string): DateTime {
  return DateTime.fromFormat(digits.padEnd(14, "0"), "yyyyMMddHHmmss", { zone: "utc" });
}

function fromWords(text: string, usualHour: number, habits: DateHabits): Date {
  const plain = text.toLowerCase().replace(/\([^)]*\)$/, "");
  const time = TIME.exec(plain);
  const day = dayIn(time ? plain.replace(TIME, " ") : plain, habits);
  if (!time) return DateTime.fromObject({ ...day, hour: usualHour }, { zone: "utc" }).toJSDate();

  const [, hours, minute, second = 0, half, name, offset] = time;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const units = { ...day, hour, minute: Number(minute), second: Number(second) };
  return DateTime.fromObject(units, { zone: zoneOf(name, offset) }).toJSDate();
}

function zoneOf(name = "utc", offset?: string): FixedOffsetZone {
  const [, sign, hours, minutes = 0] = /^([+-])(\d\d??):?(\d\d)?$/.exec(offset ?? "") ?? [];
  if (sign) return FixedOffsetZone.instance(+`${sign}1` * (Number(hours) * 60 + Number(minutes)));
  const known = ZONE_HOURS[name];
  if (known === undefined) throw new Error("has no plain time zone. Give its offset, like +05:30");
  return FixedOffsetZone.instance(known * 60);
}

function dayIn(text: string, habits: DateHabits): Day {
  const parts = (text.match(/\d+|\p{L}+/gu) ?? []).filter((part) => !FILLER.test(part));
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3) throw new Error("is not a date");
  if (/^\d{4}$/.test(first)) return dayOf(first, second, third);
  if (/^\D/.test(first)) return dayOf(third, first, second);
  if (/^\D/.test(second)) return dayOf(third, second, first);

  const order = orderOf(text, [first, second, third], habits);
  return order === "day-first" ? dayOf(third, second, first) : dayOf(third, first, second);
}

/** Other rows are no proof, since a spreadsheet swaps only those dates that it can. */
function orderOf(text: string, [first, second, year]: string[], habits: DateHabits): DateOrder {
  if (habits.order) return habits.order;
  if (year?.length === 4) {
    if (Number(second) > 12) return "month-first";
    const isDotted = /\d\. ?\d+\./.test(text) && !habits.dotsInDoubt;
    if (isDotted || Number(first) > 12 || Number(first) === Number(second)) return "day-first";
  }
  throw new Error("can be read in two ways. Write it like 2027-01-31, or set directory.dateOrder");
}

function dayOf(year: string, month: string, day: string): Day {
  const isDay = /^\d\d?$/.test(day) && /^(\d\d){1,2}$/.test(year);
  const number = /^\d/.test(month) ? Number(month) : monthNamed(month);
  if (!isDay) throw new Error("is not a date");
  const century = Number(year) >= YEARS.first % 100 ? 1900 : 2000;
  return { year: Number(year) + (year.length === 2 ? century : 0), month: number, day: +day };
}

/** Nought if there is none. Three letters are enough. */
function monthNamed(word: string): number {
  const isIt = (name: string) => word.length >= 3 && name.toLowerCase().startsWith(word);
  return Math.max(...MONTHS.map((names) => names.findIndex(isIt))) + 1;
}
