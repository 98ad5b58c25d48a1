import type { Tally } from "../rules/case/tally.js";
import type { Db } from "../store/database.js";
import { periodOf, periodsOf, type Span } from "./span.js";
import { talliesIn } from "./tallies.js";

/** Each band of the time to block, with its most minutes. */
const BANDS = { "1h": 60, "3h": 180, "24h": 1440, "3d": 4320, longer: Infinity };

export type Report = Awaited<ReturnType<typeof makeReport>>;

/** A case counts in the period of its first complaint, with all that has happened in it since. */
export async function makeReport(db: Db, span: Span, policies: string[] | null) {
  // A merged case's complaints count in the case that took them over.
  const tallies = (await talliesIn(db, span, policies)).filter(
    ({ outcome }) => outcome !== "merged",
  );
  const minutes = tallies.flatMap((tally) => tally.minutesToBlock ?? []).sort((a, b) => a - b);
  return {
    ...span,
    totals: {
      ...volumeOf(tallies),
      inForce: tallies.filter(({ inForce }) => inForce).length,
      reviews: tallies.filter(({ reviewed }) => reviewed).length,
      appeals: tallies.filter(({ appeal }) => appeal).length,
      ...keptOf(tallies.flatMap(({ deadlines }) => deadlines)),
    },
    minutesToBlock: {
      median: rank(minutes, 0.5),
      p90: rank(minutes, 0.9),
      longest: rank(minutes, 1),
    },
    periods: byPeriod(tallies, span),
    kinds: volumesBy(tallies, ({ abuse }) => abuse ?? "unclear"),
    registrars: volumesBy(tallies, ({ registrar }) => registrar ?? ""),
    measures: countsOf(tallies.map(({ measure }) => measure)),
    outcomes: countsOf(tallies.map(({ outcome }) => outcome ?? "open")),
    blockedWithin: bandsOf(minutes),
    deadlines: byDeadline(tallies),
    appeals: countsOf(tallies.flatMap(({ appeal }) => appeal ?? [])),
  };
}

function volumeOf(tallies: Tally[]) {
  return {
    cases: tallies.length,
    complaints: tallies.reduce((sum, { complaints }) => sum + complaints, 0),
    restricted: tallies.filter(({ measure }) => measure !== "none").length,
  };
}

/** A right that the registry let run out is no missed duty. */
function keptOf(deadlines: Tally["deadlines"]) {
  const count = (...states: string[]) =>
    deadlines.filter(({ state }) => states.includes(state)).length;
  const lapsed = deadlines.filter(({ state, lapses }) => lapses && state === "expired").length;
  const missed = count("missed", "late", "expired") - lapsed;
  return { met: count("met"), missed, lapsed, running: count("running", "paused") };
}

function byPeriod(tallies: Tally[], span: Span) {
  const days = grouped(tallies, ({ received }) => received);
  const periods = grouped([...days], ([day]) => periodOf(day, span));
  return periodsOf(span).map((name) => {
    return { name, ...volumeOf((periods.get(name) ?? []).flatMap(([, own]) => own)) };
  });
}

function byDeadline(tallies: Tally[]) {
  const all = tallies.flatMap(({ deadlines }) => deadlines);
  const applying = all.filter(({ state }) => state !== "withdrawn");
  return [...grouped(applying, ({ id }) => id)]
    .map(([name, own]) => ({ name, ...keptOf(own) }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

function volumesBy(tallies: Tally[], nameOf: (tally: Tally) => string) {
  return [...grouped(tallies, nameOf)]
    .map(([name, own]) => ({ name, ...volumeOf(own) }))
    .sort((a, b) => b.complaints - a.complaints || a.name.localeCompare(b.name));
}

function countsOf(names: string[]) {
  return [...grouped(names, (name) => name)]
    .map(([name, own]) => ({ name, count: own.length }))
    .sort((a, b) => b.count - a.count || a.name.localeCompare(b.name));
}

function bandsOf(minutes: number[]) {
  const bands = Object.entries(BANDS);
  const found = grouped(minutes, (each) => bands.find(([, most]) => each <= most)?.[0] ?? "");
  return bands.map(([name]) => ({ name, count: found.get(name)?.length ?? 0 }));
}

/** By nearest rank, so each figure is some case's own. */
function rank(sorted: number[], share: number): number | null {
  return sorted[Math.ceil(sorted.length * share) - 1] ?? null;
}

function grouped<T>(items: T[], nameOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const name = nameOf(item);
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return groups;
}
