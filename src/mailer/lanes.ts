import type { Db } from "../store/database.js";
import { dueNotices, trialNotices } from "../store/queries/due-notices.js";
import { lastNoticeId } from "../store/queries/notices.js";
import { saveRefusedLanes } from "../store/queries/outbox.js";
import type { Lane, Notice, RefusedLane } from "../store/rows.js";
import { FIRST_PAUSE, pauseAfter } from "./retries.js";
import { isHoldUp, MOST_REFUSALS, type Fault, type Result } from "./transports/transport.js";

/** Few enough to be no burden, and fewer than would stop the lane again. */
const TRIAL = MOST_REFUSALS - 1;

/**
 * A refusal's words seldom say how much it covers, so the outbox finds that out by trying. Each
 * policy's first tries are one lane, and its repeats another. A lane that is refused again and
 * again closes, and then sends only a small trial after each pause, until a mail is taken.
 */
export function laneOf({ policy, failingSince }: Notice): Lane {
  return { policy, repeats: failingSince !== null };
}

export function nameOfLane({ policy, repeats }: Lane): string {
  return `${policy} ${repeats ? "repeats" : "first tries"}`;
}

export function isClosed({ refusals }: RefusedLane): boolean {
  return refusals >= MOST_REFUSALS;
}

/** The trials of the closed lanes, and what is due in the open ones. */
export async function nextNotices(db: Db, refused: RefusedLane[], now: Date, room: number) {
  const closed = refused.filter(isClosed);
  const trials: Notice[] = [];
  for (const lane of closed) {
    const isPaused = new Date(lane.pausedUntil) > now;
    if (isPaused && lane.repeats) continue;
    // A new notice may be to someone whom the refusal does not cover, and so waits for no pause.
    const after = isPaused ? lane.lastNoticeId : "0";
    trials.push(...(await trialNotices(db, lane, now, TRIAL, after)));
  }
  const left = room - trials.length;
  const due = left > 0 ? await dueNotices(db, now, left, closed) : [];
  return { trials: trials.slice(0, room), due };
}

/** Counts each lane's refusals in a row. `results` are in the order in which they came. */
export async function recordRefusals(
  db: Db,
  before: RefusedLane[],
  results: Map<Notice, Result>,
  now: Date,
): Promise<void> {
  if (before.length === 0 && ![...results.values()].some(isHoldUp)) return;
  const lastId = await lastNoticeId(db);
  const lanes = new Map(before.map((lane) => [nameOfLane(lane), lane]));
  const closed = new Set(before.filter(isClosed).map(nameOfLane));
  const reopened = new Set<string>();
  for (const [notice, result] of results) {
    const lane = laneOf(notice);
    const name = nameOfLane(lane);
    if (!isHoldUp(result)) {
      lanes.delete(name);
      if (closed.has(name)) reopened.add(name);
      // A repeat that goes shows that the refusal is over. A first try that goes does not.
      if (result === "sent") lanes.delete(nameOfLane({ ...lane, repeats: false }));
    } else if (!reopened.has(name)) {
      const { refusals = 0, since = now.toISOString() } = lanes.get(name) ?? {};
      // The first trial follows at once, since the lane has so far tried only its oldest notices.
      const pause = closed.has(name) || lane.repeats ? pauseOf(lane, result.fault, since, now) : 0;
      lanes.set(name, {
        ...lane,
        refusals: refusals + 1,
        since,
        pausedUntil: new Date(now.getTime() + pause).toISOString(),
        serverAnswers: result.fault !== "server",
        lastNoticeId: lastId,
      });
    }
  }
  await saveRefusedLanes(db, [...lanes.values()]);
}

/** While the server answers, first tries keep a steady pace, so that every notice gets its own. */
function pauseOf({ repeats }: Lane, fault: Fault, since: string, now: Date): number {
  return repeats || fault === "server" ? pauseAfter(new Date(since), now) : FIRST_PAUSE;
}
