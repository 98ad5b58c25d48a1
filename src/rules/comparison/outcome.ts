import { differenceOf, isRestricted, type Case } from "../case/case.js";
import type { Difference, Ending } from "../case/registry-entry.js";
import type { Comparison } from "../input.js";
import { after, DAY, HOUR, MINUTE, type Instant } from "../time/time.js";
import { differenceIn, isSameFinding, type Expected, type Sighting } from "./difference.js";

/** One look at the registry, for one case. */
export interface Look {
  now: Instant;
  /** Older data may be from before the change. */
  countsFrom: Instant;
  sightings: Sighting[];
  /** A source could not be asked. */
  partial: boolean;
  expected: Expected;
  /** When staff last heard of a difference, and whether that was a reminder. */
  toldAt: Instant | null;
  chased: boolean;
  /** They have heard that the directory no longer has the name. */
  unlisted: boolean;
}

/** What the case is to record, and when to look again. With no `nextAt`, the check is at an end. */
export interface Outcome {
  comparison?: Comparison;
  nextAt?: Instant;
  unlisted?: boolean;
}

const WHILE_IN_DOUBT = 15 * MINUTE;
const FIRST_CHASE = 3 * HOUR;
/** After this, a status on a name that was released is somebody else's doing. */
const RELEASE_WATCHED = 30 * DAY;

export function outcomeOf(state: Case, look: Look): Outcome {
  const { now, countsFrom, partial, unlisted } = look;
  const standing = differenceOf(state);
  const sightings = look.sightings.filter(({ asOf }) => asOf >= countsFrom && asOf <= now);
  if (isAnotherRegistration(state, sightings)) return standing ? { comparison: ended("gone") } : {};
  if (state.awaited) return { nextAt: after(now, WHILE_IN_DOUBT), unlisted };

  const found = differenceIn(sightings, look.expected);
  if (!found && !partial && isUnlisted(sightings) && !look.expected.deleted)
    return whenUnlisted(state, look);
  // Only the word of every source clears a difference, since a silent one may have shown it.
  const agrees = found === null && !partial;
  const difference = agrees ? null : (found ?? standing);
  if (difference) return whenDiffering(standing, difference, look);
  const isOver = !isRestricted(state) && (agrees || now > after(countsFrom, RELEASE_WATCHED));
  return {
    ...(standing && { comparison: ended("agrees") }),
    ...(!isOver && {
      nextAt: after(now, partial ? WHILE_IN_DOUBT : DAY),
      unlisted: unlisted && !agrees,
    }),
  };
}

function whenDiffering(standing: Difference | null, difference: Difference, look: Look): Outcome {
  const isNews = !standing || (!look.partial && !isSameFinding(standing, difference));
  const chased = !isNews && isToChase(look, difference.asOf);
  const stale = chased && difference.asOf <= (look.toldAt ?? "");
  return {
    nextAt: after(look.now, WHILE_IN_DOUBT),
    ...((isNews || chased) && { comparison: { type: "comparison", difference, chased, stale } }),
  };
}

/** A restricted name that was deleted can be registered again, so staff hear of it once. */
function whenUnlisted(state: Case, { now, unlisted }: Look): Outcome {
  if (!isRestricted(state)) return differenceOf(state) ? { comparison: ended("gone") } : {};
  const isNews = !unlisted && state.holder !== null;
  return {
    nextAt: after(now, DAY),
    unlisted: true,
    ...(isNews && { comparison: ended("unlisted") }),
  };
}

function isUnlisted(sightings: Sighting[]): boolean {
  const entries = sightings.filter(({ source }) => source !== "dns");
  return entries.length > 0 && entries.every(({ holder }) => holder === null);
}

function ended(ending: Ending): Comparison {
  return { type: "comparison", difference: null, ending };
}

/** Within hours where newer data still shows it, and from then on daily. */
function isToChase({ now, toldAt, chased }: Look, asOf: Instant): boolean {
  if (!toldAt) return true;
  return now >= after(toldAt, !chased && asOf > toldAt ? FIRST_CHASE : DAY);
}

function isAnotherRegistration({ superseded, restrictedAt }: Case, sightings: Sighting[]): boolean {
  return (
    Boolean(superseded) ||
    sightings.some(({ holder }) => (holder?.created ?? "") > (restrictedAt ?? ""))
  );
}
