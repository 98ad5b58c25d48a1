import { DateTime } from "luxon";
import { zoneNamed } from "./zone.js";

/** A moment in UTC as Date.toISOString writes it, so that text order is time order. */
export type Instant = string;

/** A calendar day, YYYY-MM-DD. */
export type Day = string;

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function after(instant: Instant, milliseconds: number): Instant {
  return new Date(Date.parse(instant) + milliseconds).toISOString();
}

export function earliest(...instants: (Instant | null | undefined)[]): Instant | null {
  return instants.filter((instant) => typeof instant === "string").sort()[0] ?? null;
}

export function dayOf(instant: Instant, zone: string): Day {
  return DateTime.fromMillis(Date.parse(instant), { zone: zoneNamed(zone) }).toISODate() ?? "";
}

export function addDays(day: Day, days: number): Day {
  return after(`${day}T00:00:00Z`, days * DAY).slice(0, 10);
}

/** Monday is 1 and Sunday 7. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || 7;
}

const MOST_KNOWN_TIMES = 1000;
const knownTimes = new Map<string, Instant>();

/** The cases of one day all ask for the same few, and Luxon is slow to work them out. */
export function timeOn(day: Day, time: string, zone: string): Instant {
  const key = `${day}T${time} ${zone}`;
  const known = knownTimes.get(key);
  if (known) return known;
  const local = DateTime.fromISO(`${day}T${time}`, { zone: zoneNamed(zone) });
  const instant = local.toJSDate().toISOString();
  if (knownTimes.size >= MOST_KNOWN_TIMES) knownTimes.clear();
  knownTimes.set(key, instant);
  return instant;
}

export function endOf(day: Day, zone: string): Instant {
  return timeOn(day, "23:59:59", zone);
}

/** Deadlines are given to the second, and the whole of their last second is in time. */
export function isPast(due: Instant, now: Instant): boolean {
  return now >= justAfter(due);
}

export function justAfter(due: Instant): Instant {
  return after(due, 1000);
}

export function daysBetween(from: Instant, to: Instant, zone: string): number {
  return (Date.parse(dayOf(to, zone)) - Date.parse(dayOf(from, zone))) / DAY;
}
