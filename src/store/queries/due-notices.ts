import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Notice } from "../rows.js";
import { updating } from "../writes.js";

type Place = Pick<Notice, "id" | "recipient" | "refs" | "priority">;

const savePriorities = updating(Notices, ["priority"]);

/**
 * The most urgent of those that may go now, oldest first. An outsider's waits for an earlier one
 * on the same case, since "lifted" must not arrive before "blocked". A notice on several cases
 * may carry a pause over from one of them to another.
 */
export async function dueNotices(db: Db, now: Date, count: number): Promise<Notice[]> {
  const due = await db
    .createQueryBuilder(Notices, "notice")
    .where("state = 'waiting' AND (next_try_at IS NULL OR next_try_at <= :now)", { now })
    .andWhere(
      `(role = 'staff' OR NOT EXISTS (
         SELECT FROM notices AS paused
         WHERE state = 'waiting' AND failing_since IS NOT NULL AND next_try_at > :now
           AND recipient = "notice"."recipient" AND id < "notice"."id"
           AND (refs && "notice"."refs" OR EXISTS (
             SELECT FROM notices AS joint
             WHERE state = 'waiting' AND cardinality(refs) > 1 AND recipient = "notice"."recipient"
               AND id < "notice"."id" AND refs && "notice"."refs"))))`,
    )
    .orderBy({ priority: "ASC", id: "ASC" })
    .limit(count)
    .getMany();
  if (await bringAlong(db, due)) return dueNotices(db, now, count);
  return due.sort((a, b) => Number(a.id) - Number(b.id));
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
