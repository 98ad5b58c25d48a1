import { domainToASCII } from "node:url";
import type { Registration } from "../../store/registry-rows.js";
import { readListedDate, type DateHabits } from "./dates.js";
import { excerpt, isNothing } from "./text.js";

export const REGISTRATION_KEYS = ["created", "expires", "statuses", "nameservers", "ds"] as const;

type Given = Partial<Record<(typeof REGISTRATION_KEYS)[number], string>>;

/**
 * The hour in UTC of a day that has no time. A name is then never younger than a complaint about
 * it, and its last day is the same day in every policy's zone.
 */
const USUAL_HOUR = { created: 0, expires: 12 };
export const MOST_LISTED = 20;
export const HOST = /^([a-z\d_-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/;
const DS = /\b\d{1,5} \d{1,3} \d{1,3} [\da-f]{40,128}\b/gi;

/** RFC 8056 section 2: RDAP writes them as words, and `ok` as "active". */
const EPP_STATUSES = [
  ...["client", "server"].flatMap((side) => [
    `${side}Hold`,
    ...["Delete", "Renew", "Transfer", "Update"].map((step) => `${side}${step}Prohibited`),
  ]),
  ...["Create", "Delete", "Renew", "Restore", "Transfer", "Update"].map((step) => `pending${step}`),
  ...["add", "autoRenew", "redemption", "renew", "transfer"].map((name) => `${name}Period`),
  "inactive",
  "ok",
];
const SPELLINGS = new Map(EPP_STATUSES.map((status) => [status.toLowerCase(), status]));
SPELLINGS.set("active", "ok");
const STATUS = new RegExp(
  EPP_STATUSES.concat("active")
    .map((status) => `\\b${status.replace(/[A-Z]/g, "[ _-]?$&")}\\b`)
    .join("|"),
  "gi",
);

/** Whatever cannot be read is unknown, and so is left out. `warn` hears of each such date. */
export function readRegistration(
  given: Given,
  habits: DateHabits,
  warn: (key: keyof Given, problem: string) => void = () => undefined,
): Registration {
  const registration: Registration = {};
  for (const key of ["created", "expires"] as const) {
    try {
      const date = readListedDate(given[key] ?? "", USUAL_HOUR[key], habits);
      if (date) registration[key] = date;
    } catch (error) {
      warn(key, `"${excerpt(given[key] ?? "")}" ${(error as Error).message}`);
    }
  }
  for (const [key, read] of LISTS) {
    const found = given[key] ? [...new Set(read(given[key]))] : [];
    // Sorted, since a new order is no change to a case.
    if (found.length > 0) registration[key] = found.sort().slice(0, MOST_LISTED);
  }
  // A database keeps no row for `ok`, so its export leaves that cell empty.
  if (given.statuses !== undefined && isNothing(given.statuses)) registration.statuses = [];
  return registration;
}

const LISTS = [
  ["statuses", statusesIn],
  ["nameservers", hostsIn],
  ["ds", (text: string) => text.toUpperCase().match(DS) ?? []],
] as const;

function statusesIn(text: string): string[] {
  const written = text.match(STATUS) ?? [];
  return written.flatMap((each) => SPELLINGS.get(each.replace(/[ _-]/g, "").toLowerCase()) ?? []);
}

function hostsIn(text: string): string[] {
  const words = text.match(/[\p{L}\p{M}\d_.-]+/gu) ?? [];
  return words.map((word) => domainToASCII(word.replace(/\.$/, ""))).filter((it) => HOST.test(it));
}
