import { Any } from "typeorm";
import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Lane, Notice } from "../rows.js";
import { updating } from "../writes.js";

type Place = Pick<Notice, "id" | "recipient" | "refs" | "priority">;

const PAUSED = "failing_since IS NOT NULL AND next_try_at > :now";
const IN_CLOSED_FIRST_TRIES = "failing_since IS NULL AND policy = ANY(:firstTries)";
const IN_CLOSED_REPEATS = "failing_since IS NOT NULL AND policy = ANY(:repeats)";

const savePriorities = updating(Notices, ["priority"]);

/**
 * The most urgent of those that may go now, oldest first. An outsider's waits for an earlier one
 * on the same case, since "lifted" must not arrive before "blocked".
 */
export async function dueNotices(
  db: Db,
  now: Date,
  count: number,
  closed: Lane[] = [],
): Promise<Notice[]> {
  const policiesOf = (repeats: boolean) =>
    closed.filter((lane) => lane.repeats === repeats).map(({ policy }) => policy);
  const [firstTries, repeats] = [policiesOf(false), policiesOf(true)];
  const due = await db
    .createQueryBuilder(Notices, "notice")
    .setParameters({ now, firstTries, repeats })
    .where("state = 'waiting' AND (next_try_at IS NULL OR next_try_at <= :now)")
    .andWhere(`NOT (${IN_CLOSED_FIRST_TRIES}) AND NOT (${IN_CLOSED_REPEATS})`)
    .andWhere(`id NOT IN (${behindPaused(firstTries.length > 0)})`)
    .orderBy({ priority: "ASC", id: "ASC" })
    .limit(count)
    .getMany();
  if (await bringAlong(db, due)) return dueNotices(db, now, count, closed);
  return due.sort((a, b) => Number(a.id) - Number(b.id));
}

/**
 * The ids of the notices that wait for a paused one. A notice on several cases may carry a pause
 * over from one of them to another. A join would take minutes where a registrar is owed thousands,
 * and "IS TRUE" keeps the planner from making one.
 */
function behindPaused(withFirstTries: boolean): string {
  const kinds = [PAUSED, IN_CLOSED_REPEATS, ...(withFirstTries ? [IN_CLOSED_FIRST_TRIES] : [])];
  const isPaused = `(${kinds.join(" OR ")})`;
  const paused = `SELECT recipient FROM notices WHERE state = 'waiting' AND ${isPaused}`;
  return `
    SELECT id FROM (
      SELECT id, min(id) FILTER (WHERE is_paused OR (cardinality(refs) > 1 AND id > first_paused))
        OVER (PARTITION BY recipient, ref) AS first
      FROM (
        SELECT id, recipient, refs, ${isPaused} AS is_paused,
          min(id) FILTER (WHERE ${isPaused}) OVER (PARTITION BY recipient) AS first_paused
        FROM notices
        WHERE state = 'waiting' AND role <> 'staff'
          AND EXISTS (${paused}) AND (recipient IN (${paused})) IS TRUE
      ) AS theirs, unnest(refs) AS ref
    ) AS ordered WHERE id > first`;
}

/**
 * A few of a lane's notices that are the likeliest to fare otherwise than those before them: the
 * newest, and one for each recipient's domain in turn, those with the fewest refusals first. None
 * has an earlier notice to wait for.
 */
export async function trialNotices(db: Db, lane: Lane, now: Date, count: number, afterId: string) {
  const chosen = await db.query<{ id: string }[]>(
    `WITH waiting AS (
       SELECT id, policy, role, recipient, refs, priority, failing_since, next_try_at,
         split_part(recipient, '@', 2) AS domain
       FROM notices WHERE state = 'waiting'
     ), behind AS (
       SELECT id FROM (
         SELECT id, min(id) OVER (PARTITION BY recipient, ref) AS first
         FROM waiting, unnest(refs) AS ref WHERE role <> 'staff'
       ) AS ordered WHERE id > first
     ), in_lane AS (
       SELECT *, count(failing_since) OVER (PARTITION BY domain) AS refusals
       FROM waiting WHERE policy = $1
     ), ready AS (
       SELECT *, row_number() OVER (PARTITION BY domain ORDER BY next_try_at, priority, id) AS turn
       FROM in_lane
       WHERE (failing_since IS NOT NULL) = $2 AND (next_try_at IS NULL OR next_try_at <= $3)
         AND id > $4 AND id NOT IN (SELECT id FROM behind)
     ), newest AS (
       SELECT id FROM ready ORDER BY failing_since DESC, id DESC LIMIT 1
     )
     SELECT id FROM ready
     ORDER BY id IN (SELECT id FROM newest) DESC, turn, role = 'staff' DESC,
       next_try_at, refusals, priority, id
     LIMIT $5`,
    [lane.policy, lane.repeats, now, afterId, count],
  );
  if (chosen.length === 0) return [];
  return db.find(Notices, { where: { id: Any(chosen.map(({ id }) => id)) }, order: { id: "ASC" } });
}

/** Makes the notices that these would overtake as urgent as they are. Returns whether any were. */
async function bringAlong(db: Db, due: Notice[]): Promise<boolean> {
  const later = due.filter(({ role }) => role !== "staff");
  if (later.length === 0) return false;
  const passed = await passedOver(db, later);
  const raised = passed.flatMap((earlier) => {
    const mostUrgent = later.find((notice) => overtakes(notice, earlier));
    return mostUrgent ? { id: earlier.id, priority: mostUrgent.priority } : [];
  });
  await savePriorities(db, raised);
  return raised.length > 0;
}

function overtakes(later: Place, earlier: Place): boolean {
  return (
    later.recipient === earlier.recipient &&
    later.priority < earlier.priority &&
    Number(later.id) > Number(earlier.id) &&
    later.refs.some((ref) => earlier.refs.includes(ref))
  );
}

/** Older and less urgent notices on the same cases. A join would take far longer in a flood. */
function passedOver(db: Db, later: Notice[]) {
  return db.query<Place[]>(
    `SELECT id, recipient, refs, priority FROM notices
     WHERE state = 'waiting' AND role <> 'staff' AND priority > $1 AND id < $2
       AND (refs[1] = ANY($3) OR (cardinality(refs) > 1 AND refs && $3))`,
    [
      Math.min(...later.map(({ priority }) => priority)),
      Math.max(...later.map(({ id }) => Number(id))),
      later.flatMap(({ refs }) => refs),
    ],
  );
}
