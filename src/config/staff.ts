import { z } from "zod";
import type { Shift } from "../cases/rota.js";
import { address, language, readWeekday, timeZone } from "./values.js";
import { converted, keys } from "./yaml.js";

const SHIFT = /^(?:(.+?) +)?(\d\d?):([0-5]\d) *[-–] *(\d\d?):([0-5]\d)$/;
const WHOLE_WEEK = [1, 2, 3, 4, 5, 6, 7];

const addedText = z
  .string()
  .max(5000, "is longer than 5,000 characters")
  .regex(/[\p{L}\p{N}]/u, "has no words");

const member = keys({
  name: z.string().trim().min(1, "is empty"),
  email: address,
  aliases: z.array(address).default([]),
  escalation: z.boolean().default(false),
  language: language.default("en"),
  policies: z.array(z.string()).nullable().default(null),
  hours: z
    .preprocess((value) => [value].flat(), z.array(converted(readShift)))
    .nullable()
    .default(null),
  timeZone: timeZone.nullable().default(null),
  answers: z.enum(["always", "needed"]).default("always"),
  signature: addedText.optional(),
  banner: addedText.optional(),
  footer: addedText.optional(),
});

export const staff = z
  .array(member)
  .min(1, "must name at least one person")
  .refine((people) => {
    const addresses = people.flatMap(({ email, aliases }) => [email, ...aliases]);
    return new Set(addresses).size === addresses.length;
  }, "lists one address twice");

function readShift(text: string): Shift {
  const [, days, ...times] = SHIFT.exec(text) ?? [];
  const [fromHour = NaN, fromMinute = 0, toHour = NaN, toMinute = 0] = times.map(Number);
  const from = fromHour * 60 + fromMinute;
  const to = toHour * 60 + toMinute;
  if (!(from < 24 * 60 && to <= 24 * 60)) {
    throw new Error(`"${text}" is not duty hours like "Mon-Fri 09:00-18:00"`);
  }
  return { days: days ? days.split(/ *, */).flatMap(readDays) : WHOLE_WEEK, from, to };
}

/** One day, or a run of them that may go over the weekend, like Fri-Mon. */
function readDays(text: string): number[] {
  const [first = 1, last = first] = text.split(/ *[-–] */).map(readWeekday);
  return WHOLE_WEEK.filter((day) =>
    first <= last ? day >= first && day <= last : day >= first || day <= last,
  );
}
