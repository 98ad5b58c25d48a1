import { DateTime } from "luxon";
import { In } from "typeorm";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../database.js";
import { Cases } from "../entities.js";

/** The open cases by what the registry owes next. "week" is the seven days after today. */
const URGENCIES = {
  overdue: "duty_at < :now",
  today: "duty_at >= :now AND duty_at <= :tonight",
  week: "duty_at > :tonight AND duty_at <= :weekEnd",
  waiting: "due_at IS DISTINCT FROM duty_at AND (duty_at IS NULL OR duty_at > :weekEnd)",
};

export type Urgency = keyof typeof URGENCIES;
export const URGENCY_NAMES = Object.keys(URGENCIES) as Urgency[];

export interface Viewer {
  policies: string[];
  now: Instant;
  timeZone: string;
}

export interface Filter {
  closed?: boolean;
  urgency?: Urgency;
  abuse?: string;
  /** Null among them stands for nobody. */
  assignees?: (string | null)[];
  search?: string;
}

/** How many cases the filter lets through, in all and at each urgency. */
export async function countCases(db: Db, viewer: Viewer, filter: Filter) {
  const query = (await matching(db, viewer, filter)).select("count(*)::int", "all");
  for (const name of URGENCY_NAMES) {
    query.addSelect(`count(*) FILTER (WHERE ${URGENCIES[name]})::int`, name);
  }
  return (await query.getRawOne()) as Record<Urgency | "all", number>;
}

/** Open cases come by their next deadline, and closed ones newest first. */
export async function listCases(db: Db, viewer: Viewer, filter: Filter, take: number, skip = 0) {
  const query = (await matching(db, viewer, filter)).select("id").limit(take).offset(skip);
  if (filter.urgency) query.andWhere(`(${URGENCIES[filter.urgency]})`);
  const direction = filter.closed ? "DESC" : "ASC";
  query.orderBy("due_at", direction).addOrderBy("id", direction);
  const ids = (await query.getRawMany<{ id: string }>()).map(({ id }) => id);
  const rows = await db.find(Cases, {
    select: { id: true, ref: true, state: true },
    where: { id: In(ids) },
  });
  const states = new Map(rows.map(({ id, state }) => [id, state]));
  return ids.flatMap((id) => states.get(id) ?? []);
}

async function matching(db: Db, { policies, now, timeZone }: Viewer, filter: Filter) {
  const { closed, abuse, assignees, search } = filter;
  const tonight = DateTime.fromISO(now, { zone: timeZone }).endOf("day");
  const weekEnd = tonight.plus({ days: 7 }).toJSDate();
  const query = db
    .createQueryBuilder(Cases, "c")
    .where("open = :open AND policy = ANY(:policies)", { open: !closed, policies })
    .setParameters({ now, tonight: tonight.toJSDate(), weekEnd });
  if (abuse) query.andWhere("abuse = :abuse", { abuse });
  if (assignees) {
    const among = assignees.map((email) => email ?? "");
    query.andWhere("coalesce(assignee, '') = ANY(:among)", { among });
  }
  if (search) {
    const found = { word: search.toLowerCase(), ids: await complainedIn(db, search) };
    query.andWhere("(strpos(names, :word) > 0 OR id = ANY(:ids))", found);
  }
  return query;
}

/** The cases of a complaint's number, or of a complainant's address. */
async function complainedIn(db: Db, search: string): Promise<string[]> {
  const rows = await db.query<{ id: string }[]>(
    `SELECT DISTINCT id FROM complaints JOIN cases USING (ref)
     WHERE number = upper($1) OR return_address = lower($1)`,
    [search],
  );
  return rows.map(({ id }) => id);
}
