import { DateTime } from "luxon";
import { zoneNamed } from "../../rules/time/zone.js";

/** Other people's text must not steer the terminal. */
export function print(line = ""): void {
  console.log(line.replace(/[^\P{Cc}\n]|[\u202A-\u202E\u2066-\u2069]/gu, " "));
}

export function printTable(rows: string[][], indent = ""): void {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s+/g, " ")));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((cell, n) => (widths[n] = Math.max(widths[n] ?? 0, cell.length)));
  }
  const padded = cells.map((row) => row.map((cell, n) => cell.padEnd(widths[n] ?? 0)));
  if (rows.length > 0) print(padded.map((row) => indent + row.join("  ").trimEnd()).join("\n"));
}

export function counted(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

/** ISO 8601, with the zone's own offset. */
export function isoIn(zone: string, time: string | Date): string {
  const local = DateTime.fromJSDate(new Date(time), { zone: zoneNamed(zone) });
  return local.toISO({ suppressMilliseconds: true }) ?? "";
}

export function timeIn(zone: string, time: string | Date): string {
  return DateTime.fromJSDate(new Date(time), { zone: zoneNamed(zone) }).toFormat(
    "yyyy-MM-dd HH:mm ZZ",
  );
}
