import { isDeepStrictEqual as isSame } from "node:util";
import { isSanctioned, type Case, type Clock } from "../case/case.js";
import { Mistake } from "../commands/mistake.js";
import { earliest, type Instant } from "../time/time.js";
import type { PastStep } from "./past-step.js";

type Fields = Record<string, unknown>;

/** These are no decisions: what people know or have done stays so. */
const KEPT = ["turn", "held", "awaited", "told", "unreached", "lastLetter", "clocks", "difference"];
/** What a case has in place of a field that it lacks until it is needed. */
const EMPTY: Fields = { undealt: [], answers: [], superseded: false };
/** A complaint is owed these whatever becomes of a measure. */
const COMPLAINANTS_CLOCKS = ["result"];

/** What the step changed, as it was before. Whatever has happened since and can stand without it stays. */
export function restoredFields(now: Case, step: PastStep, at: Instant): Partial<Case> {
  const { before, after } = step;
  const names = Object.keys({ ...before, ...after }).filter((name) => !KEPT.includes(name));
  const restored: Fields = {};
  for (const name of names) {
    const [was, became, is] = [before, after, now].map(
      (state) => (state as unknown as Fields)[name],
    );
    if (!isSame(was, became)) restored[name] = merged(name, was, became, is) ?? EMPTY[name] ?? null;
  }
  const isFirstMeasure = isSanctioned(after) && !isSanctioned(before);
  const clocks = restoredClocks(now, step, isFirstMeasure, at);
  const { review } = { ...now, ...restored };
  // Should the review's time be over by now, the time to appeal counts from today.
  const hasLapsed = clocks.some(
    ({ id, state, due }) => id === "review" && state === "running" && due < at,
  );
  return {
    ...restored,
    ...(review && hasLapsed && { review: { ...review, countedAt: at } }),
    ...(before.domain !== after.domain && { told: before.told, unreached: before.unreached }),
    ...(isFirstMeasure && withoutPleas(before)),
    clocks,
  };
}

/** The end of that review, and the time to appeal it, go with such a step. */
export function startsReview({ before, after }: Pick<PastStep, "before" | "after">): boolean {
  return after.review?.ending === null && before.review?.ending !== null;
}

/** With no measure, there is nothing for a later answer or request to be about. */
function withoutPleas({ review, answeredAt, answers = [], undealt = [] }: Case): Partial<Case> {
  return { review, answeredAt, answers, undealt };
}

/** The value as it was, with the changes that were made after the step. */
function merged(name: string, was: unknown, became: unknown, is: unknown): unknown {
  if (isSame(was, became)) return is;
  if (isSame(is, became) || isSame(is, was)) return was;
  if (name === "answeredAt") return became === null ? earliest(was as Instant, is as Instant) : is;
  if (name === "complaints") return Number(is) - Number(became) + Number(was);
  if (Array.isArray(is))
    return mergedList((was ?? []) as unknown[], (became ?? []) as unknown[], is);
  if (isFields(was) && isFields(became) && isFields(is)) return mergedFields(was, became, is);
  // A later request or answer of the registrant's must not be lost to an earlier state.
  if (name === "review" && is !== null && (became === null || !isSameRequest(became, is)))
    throw new Mistake("undo-overtaken");
  return FROM_OUTSIDE.includes(name) ? is : was;
}

/** Where the directory or a later complaint has changed one of these since, its word is the newer. */
const FROM_OUTSIDE = ["holder", "successor", "superseded", "abuse", "certainty", "lastComplaintAt"];

function mergedFields(was: Fields, became: Fields, is: Fields): Fields {
  if ("receivedAt" in is && !isSameRequest(became, is)) throw new Mistake("undo-overtaken");
  const names = Object.keys({ ...was, ...became, ...is });
  const entries = names.map((name) => [name, merged(name, was[name], became[name], is[name])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Fields;
}

function mergedList(was: unknown[], became: unknown[], is: unknown[]): unknown[] {
  const lacks = (list: unknown[]) => (item: unknown) => !list.some((each) => isSame(each, item));
  const added = became.filter(lacks(was));
  const removed = was.filter(lacks(became)).filter(lacks(is));
  return [...removed, ...is.filter(lacks(added))];
}

function isSameRequest(one: unknown, other: unknown): boolean {
  return (one as Fields).receivedAt === (other as Fields).receivedAt;
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** Each clock that the step started, stopped or moved is as it was, with the date that it had. */
function restoredClocks(
  now: Case,
  { before, after }: PastStep,
  isFirstMeasure: boolean,
  at: Instant,
) {
  const named = ({ clocks }: Case, id: string) => clocks.filter((clock) => clock.id === id);
  const isRestored = ({ id }: Clock) =>
    (isFirstMeasure && !COMPLAINANTS_CLOCKS.includes(id)) ||
    (id === "appeal" && startsReview({ before, after })) ||
    !isSame(named(before, id), named(after, id));
  const resumed = before.clocks.filter(isRestored).map((clock) => withAlarmsAfter(clock, at));
  return [...resumed, ...now.clocks.filter((clock) => !isRestored(clock))];
}

function withAlarmsAfter(clock: Clock, at: Instant): Clock {
  if (clock.state !== "running") return clock;
  return { ...clock, alarms: clock.alarms.filter((alarm) => alarm.at > at) };
}
