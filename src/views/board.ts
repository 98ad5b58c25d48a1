import { domainToUnicode } from "node:url";
import { DateTime } from "luxon";
import { In } from "typeorm";
import { clocksByUrgency } from "../rules/case/card.js";
import type { Case, Clock } from "../rules/case/case.js";
import type { Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { Cases } from "../store/entities.js";
import { policyNamed, type Desk } from "../cases/desk.js";
import { worksUnder, type StaffMember } from "../cases/rota.js";

export const BOARD_COLUMNS = ["due_at", "duty_at", "abuse", "assignee", "names"];
/** An index entry must fit in a third of a page. */
const LONGEST_NAMES = 400;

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

export function viewerOf(desk: Desk, member: StaffMember, now: Instant): Viewer {
  const policies = desk.policies.map(({ name }) => name).filter((name) => worksUnder(member, name));
  return { policies, now, timeZone: member.timeZone ?? policyNamed(desk, policies[0]).timeZone };
}

/** Their own cases and those of nobody. The escalation contact has every case. */
export function theirCases({ escalation, email }: StaffMember): Filter {
  return escalation ? {} : { assignees: [email, null] };
}

export function nextClock(state: Case, owedBy?: Clock["owedBy"]): Clock | undefined {
  const clocks = clocksByUrgency(state).filter((clock) => !owedBy || clock.owedBy === owedBy);
  return clocks.sort((a, b) => Date.parse(a.due) - Date.parse(b.due))[0];
}

/** What a case's row repeats of its state, so that the board can sort and filter. */
export function boardColumns(state: Case) {
  const { ref, domain, holder, abuse, assignee, appeal } = state;
  const dateOf = (clock?: Clock) => (clock ? new Date(clock.due) : null);
  const parties = [holder?.registrantName, holder?.registrantEmail, holder?.registrar];
  const names = new Set([ref, domainToUnicode(domain ?? ""), domain, appeal?.number, ...parties]);
  return {
    dueAt: dateOf(nextClock(state)),
    dutyAt: dateOf(nextClock(state, "registry")),
    abuse,
    assignee,
    names: [...names]
      .filter(Boolean)
      .join(" ")
      .toLowerCase()
      .slice(0, LONGEST_NAMES)
      .toWellFormed(),
  };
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
