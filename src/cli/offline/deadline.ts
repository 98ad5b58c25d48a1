import { DateTime } from "luxon";
import { loadOfflineSettings, policyOf } from "../../config/offline.js";
import { countDeadline, type Deadline } from "../../rules/time/deadline.js";
import { clockRule } from "../../rules/policy.js";
import { namedSettings, type Flags } from "../flags.js";
import { isoIn, print, printTable, timeIn } from "../output/print.js";

export function deadline([name = "", clock = "", ...starts]: string[], flags: Flags): void {
  const policy = policyOf(loadOfflineSettings(namedSettings(flags)), name);
  const zone = policy.timeZone;
  const rule = clockRule(policy, clock);
  const { clause } = rule;
  const period = `${rule.period.length} ${rule.period.unit}`;

  for (const start of starts.map((text) => readStart(text, zone))) {
    const found = countDeadline(rule, start, policy);
    if (flags.json) {
      const asked = { policy: name, clock, clause, period, start: isoIn(zone, start) };
      console.log(JSON.stringify({ ...asked, ...found, due: isoIn(zone, found.due) }));
    } else {
      const span = `${period} from ${timeIn(zone, start)} end on ${timeIn(zone, found.due)}`;
      print(`${clock} (${clause ?? "own target"}): ${span}`);
      printCounting(found);
    }
  }
}

export function printCounting({ counting, provisional }: Omit<Deadline, "due">): void {
  const rows = counting.map(({ date, kind, count }) => [
    DateTime.fromISO(date, { locale: "en" }).toFormat("ccc yyyy-MM-dd"),
    count === null ? "-" : `day ${count}`,
    kind === "working" ? "" : kind.replace("-", " "),
  ]);
  printTable(rows, "  ");
  if (provisional)
    print(
      "  The date is provisional: the period is unconfirmed, or its year is not in the calendar.",
    );
}

/** A start with no offset is in the policy's zone. */
function readStart(text: string, zone: string): string {
  const start = DateTime.fromISO(text, { zone });
  if (start.isValid && /^\d{4}-\d\d-\d\d/.test(text)) return start.toJSDate().toISOString();
  throw new Error(`"${text}" is not a time like 2027-01-31 or 2027-01-31T14:30+04:00.`);
}
