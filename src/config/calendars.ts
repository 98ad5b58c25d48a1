import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { DateTime, Info } from "luxon";
import { z } from "zod";
import type { Calendar, Holiday } from "../rules/time/calendar.js";
import type { Day } from "../rules/time/time.js";
import { indexOfName, readWeekday, shipped } from "./values.js";
import { check, converted, keys, readYaml } from "./yaml.js";

const PLACES = ["first", "second", "third", "fourth"];
const MONTHS = Info.months("long", { locale: "en" });

const dates = z
  .union([z.string(), z.array(z.string()), z.null()], "must be dates like 01-31, or a list of them")
  .transform((value) => [value ?? []].flat().flatMap((text) => text.match(/[^\s,;]+/g) ?? []))
  .default([]);

const years = z
  .record(z.string().regex(/^\d{4}$/, "is not a year"), keys({ off: dates, working: dates }))
  .transform((listed, context) => {
    const daysOf = (year: string, key: "off" | "working") =>
      (listed[year]?.[key] ?? []).map((text): Day => {
        const day = text.startsWith(`${year}-`) ? text : `${year}-${text}`;
        const message = `"${text}" is not a day of ${year}. Write MM-DD`;
        if (!isDay(day)) context.addIssue({ code: "custom", path: [year, key], message });
        return day;
      });
    const entries = Object.keys(listed).map(
      (year) => [year, { off: daysOf(year, "off"), working: daysOf(year, "working") }] as const,
    );
    return Object.fromEntries(entries);
  });

const calendar = keys({
  weekend: z.array(converted(readWeekday)).max(6, "must leave a working day"),
  years: years.default({}),
  everyYear: z.array(converted(readHoliday)).default([]),
  observed: z.boolean().default(false),
  complete: z.boolean().default(false),
});

/** A shipped calendar by its name, or the operator's file by its path from `base`. */
export function loadCalendar(name: string, base: string): Calendar {
  const ours = readdirSync(shipped("config/calendars")).includes(`${name}.yaml`);
  const path = ours ? shipped(`config/calendars/${name}.yaml`) : resolve(base, name);
  return check(calendar, readYaml(path), path);
}

function isDay(text: string): boolean {
  return DateTime.fromFormat(text, "yyyy-MM-dd").isValid;
}

function readHoliday(text: string): Holiday {
  const leapYear = 2024;
  if (isDay(`${leapYear}-${text}`)) {
    return { month: Number(text.slice(0, 2)), day: Number(text.slice(3)) };
  }
  const [, place = "", weekday = "", name = ""] = /^(\w+) (\w+) of (\w+)$/i.exec(text) ?? [];
  const nth = place.toLowerCase() === "last" ? -1 : indexOfName(PLACES, place) + 1;
  const month = indexOfName(MONTHS, name) + 1;
  if (!nth || !month) throw new Error(`"${text}" is neither MM-DD nor like "last Monday of May"`);
  return { month, weekday: readWeekday(weekday), nth };
}
