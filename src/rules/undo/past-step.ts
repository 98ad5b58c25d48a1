import type { Case } from "../case/case.js";
import type { CaseEvent, Told } from "../case/events.js";
import { fold } from "../case/evolve.js";
import type { Instant } from "../time/time.js";

/** An event of a case's history. Those that one mail or one alarm caused have the same `cause`. */
export interface Recorded {
  event: CaseEvent;
  cause: string;
}

/** All that the commands in one mail did to one case. */
export interface PastStep {
  /** Where it begins in the history. */
  place: number;
  cause: string;
  commands: string[];
  at: Instant;
  told: Told[];
  before: Case;
  after: Case;
  /** The complaints that it brought from another case. */
  numbers: string[];
  /** The case began with it. */
  opens: boolean;
  /** It changed the domain's statuses, rather than recorded a change that others made. */
  changedRegistry: boolean;
  /** A later step has been taken back already. */
  followsUndo: boolean;
}

/** A note decides nothing, and what `#undo` did is mended by giving the command again. */
const NO_STEPS = ["note", "undo"];

/** The last step of staff's that has not been taken back. */
export function lastStep(history: Recorded[]): PastStep | null {
  const undone = new Set(
    history.flatMap(({ event }) => (event.type === "undone" ? event.step : [])),
  );
  const spans = spansIn(history);
  const span = spans.findLast(({ start }) => !undone.has(start));
  if (!span) return null;
  const events = history.map(({ event }) => event);
  const own = events.slice(span.start, span.end);
  const marks = own.filter((event) => event.type === "commanded");
  const commands = [...new Set(marks.map(({ name }) => name))].filter((name) => name !== "note");
  const isOurs = (event: CaseEvent) => event.type === "restricted" && !event.byRegistrar;
  return {
    place: span.start,
    cause: span.cause,
    commands,
    at: marks[0]?.at ?? "",
    told: marks.flatMap(({ told }) => told),
    before: fold(events.slice(0, span.start)) as Case,
    after: fold(events.slice(0, span.end)) as Case,
    numbers: own.flatMap((event) => (event.type === "complaint-registered" ? event.numbers : [])),
    opens: history[0]?.cause === span.cause,
    changedRegistry: own.some(isOurs) && !commands.includes("suspended"),
    followsUndo: span !== spans.at(-1),
  };
}

function spansIn(history: Recorded[]) {
  const spans: { start: number; end: number; cause: string }[] = [];
  for (const [place, { event, cause }] of history.entries()) {
    const last = spans.at(-1);
    const isMark = event.type === "commanded";
    const continues =
      last?.end === place && last.cause === cause && !(isMark && event.name === "undo");
    if (continues) last.end += 1;
    else if (isMark && !NO_STEPS.includes(event.name))
      spans.push({ start: place, end: place + 1, cause });
  }
  return spans;
}
