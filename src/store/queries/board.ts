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

const IS_URGENT = "concat(policy, ' ', abuse) = ANY(:urgentKinds)";

export type Urgency = keyof typeof URGENCIES;
export const URGENCY_NAMES = Object.keys(URGENCIES) as Urgency[];

export interface Viewer {
  policies: string[];
  now: Instant;
  timeZone: string;
  /** The kinds of abuse that each policy calls urgent, as "policy kind". */
  urgentKinds: string[];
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

/** How many cases of each kind the filter lets through, the urgent kinds first. */
export async function countKinds(db: Db, viewer: Viewer, filter: Filter) {
  const query = (await matching(db, viewer, filter)).andWhere("abuse IS NOT NULL");
  if (filter.urgency) query.andWhere(`(${URGENCIES[filter.urgency]})`);
  return query
    .select(["abuse", "count(*)::int AS count", `bool_or(${IS_URGENT}) AS urgent`])
    .groupBy("abuse")
    .orderBy({ urgent: "DESC", count: "DESC", abuse: "ASC" })
    .getRawMany<{ abuse: string; count: number; urgent: boolean }>();
}

/** Open cases come by their next deadline and then the urgent kinds first, and closed ones newest first. */
export async function listCases(db: Db, viewer: Viewer, filter: Filter, take: number, skip = 0) {
  const query = (await matching(db, viewer, filter)).select("id").limit(take).offset(skip);
  if (filter.urgency) query.andWhere(`(${URGENCIES[filter.urgency]})`);
  const direction = filter.closed ? "DESC" : "ASC";
  query.orderBy("due_at", direction);
  if (!filter.closed) query.addOrderBy(IS_URGENT, "DESC");
  query.addOrderBy("id", direction);
  const ids = (await query.getRawMany<{ id: string }>()).map(({ id }) => id);
  const rows = await db.find(Cases, {
    select: { id: true, ref: true, state: true },
    where: { id: In(ids) },
  });
  const states = new Map(rows.map(({ id, state }) => [id, state]));
  return ids.flatMap((id) => states.get(id) ?? []);
}

async function matching(db: Db, { policies, now, timeZone, urgentKinds }: Viewer, filter: Filter) {
  const { closed, abuse, assignees, search } = filter;
  const tonight = DateTime.fromISO(now, { zone: timeZone }).endOf("day");
  const weekEnd = tonight.plus({ days: 7 }).toJSDate();
  const query = db
    .createQueryBuilder(Cases, "c")
    .where("open = :open AND policy = ANY(:policies)", { open: !closed, policies })
    .setParameters({ now, tonight: tonight.toJSDate(), weekEnd, urgentKinds });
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
