import { fileURLToPath } from "node:url";
import { IANAZone, Info } from "luxon";
import { z } from "zod";
import { plainAddress } from "../rules/parties/address.js";
import type { Period } from "../rules/policy.js";
import { converted } from "./yaml.js";

const PERIOD = /^(\d{1,4}) +(minute|hour|day|business day|working day)s?$/i;
const WEEKDAYS = Info.weekdays("long", { locale: "en" });

/** The path of something that ships with the package. */
export function shipped(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export const language = z.enum(["ru", "en"]);

export const address = converted((text) => {
  const plain = plainAddress(text);
  if (!plain) throw new Error(`"${text}" is not an email address`);
  return plain;
});

export const senders = z.array(
  z.string().toLowerCase().includes("@", "must be an address or an @domain"),
);

export const timeZone = converted((text) => {
  if (IANAZone.isValidZone(text)) return text;
  throw new Error(`"${text}" is not a time zone. Write one like Europe/Samara`);
});

export const period = converted((text): Period => {
  const [, length, unit] = PERIOD.exec(text) ?? [];
  if (!unit) throw new Error(`"${text}" is not a period like 3 hours, 30 days or 5 business days`);
  const plural = `${unit.toLowerCase().replace("working", "business")}s`;
  return { length: Number(length), unit: plural as Period["unit"] };
});

/** Monday is 1. Three letters are enough. */
export function readWeekday(text: string): number {
  const index = indexOfName(WEEKDAYS, text);
  if (index < 0) throw new Error(`"${text}" is not a day of the week`);
  return index + 1;
}

export function indexOfName(names: string[], text: string): number {
  const start = text.toLowerCase();
  return start.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(start));
}
