import { differenceOf, isRestricted, type Case } from "../case/case.js";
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
}

/** What the case is to record, and when to look again. With no `nextAt`, the check is at an end. */
export interface Outcome {
  comparison?: Comparison;
  nextAt?: Instant;
}

const WHILE_IN_DOUBT = 15 * MINUTE;
const FIRST_CHASE = 3 * HOUR;
/** After this, a status on a name that was released is somebody else's doing. */
const RELEASE_WATCHED = 30 * DAY;

export function outcomeOf(state: Case, look: Look): Outcome {
  const { now, countsFrom, partial, expected } = look;
  const standing = differenceOf(state);
  const sightings = look.sightings.filter(({ asOf }) => asOf >= countsFrom && asOf <= now);
  if (isAnotherRegistration(state, sightings))
    return standing ? { comparison: { type: "comparison", difference: null, ending: "gone" } } : {};
  const soon = after(now, WHILE_IN_DOUBT);
  if (state.awaited) return { nextAt: soon };

  const found = differenceIn(sightings, expected);
  // Only the word of every source clears a difference, since a silent one may have shown it.
  const agrees = found === null && !partial;
  const difference = agrees ? null : (found ?? standing);
  if (difference) {
    const isNews = !standing || (!partial && !isSameFinding(standing, difference));
    const chased = !isNews && isToChase(look, difference.asOf);
    return {
      nextAt: soon,
      ...((isNews || chased) && { comparison: { type: "comparison", difference, chased } }),
    };
  }
  const isOver = !isRestricted(state) && (agrees || now > after(countsFrom, RELEASE_WATCHED));
  return {
    ...(standing && { comparison: { type: "comparison", difference: null, ending: "agrees" } }),
    ...(!isOver && { nextAt: partial ? soon : after(now, DAY) }),
  };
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
