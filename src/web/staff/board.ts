import type { Desk } from "../../cases/desk.js";
import { unpublishedRefs } from "../../cases/rulings.js";
import { refang } from "../../reading/links/defang.js";
import { registrableName } from "../../reading/links/domain-name.js";
import { search } from "../../records/search.js";
import { stageOf } from "../../rules/case/card.js";
import type { Case, Clock } from "../../rules/case/case.js";
import { nextClock } from "../../rules/case/next-clock.js";
import { policyNamed } from "../../rules/policy.js";
import { after, DAY, isPast, type Instant } from "../../rules/time/time.js";
import { countAside } from "../../store/queries/aside.js";
import {
  countCases,
  listCases,
  URGENCY_NAMES,
  type Filter,
  type Viewer,
} from "../../store/queries/board.js";
import { countQuarantinedMails } from "../../store/queries/quarantine.js";
import { paging } from "../http/paging.js";
import { show } from "../show.js";
import { asked, withQuery, type RequestContext } from "../site.js";
import { viewer } from "./session.js";

export async function board(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const whole = viewer(c);
  const chosen = whole.policies.filter((name) => name === asked(c, "policy"));
  const seen = chosen.length > 0 ? { ...whole, policies: chosen } : whole;
  const filter = filterOf(c);
  const { cases, ...controls } = await onBoard(c, seen, filter);
  const policies = whole.policies.map((name) => policyNamed(desk, name));
  return show(c, "staff/board", {
    ...controls,
    deeper: filter.search && `/staff/search${withQuery(c, { page: "" })}`,
    policies,
    closed: filter.closed,
    query: c.req.query(),
    staff: desk.staff,
    kinds: [...new Set(policies.flatMap(({ kinds }) => Object.keys(kinds)))],
    rows: cases.map((state) => rowOf(desk, state, whole.now)),
    unpublished: await unpublishedRefs(db, desk, whole.policies),
    aside: await countAside(db),
    quarantined: await countQuarantinedMails(db),
  });
}

/** As `docket search` does. It reads every mail's text, so it is slower than the board. */
export async function searchPage(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const { policies, now } = viewer(c);
  const words = asked(c, "q");
  const all = words ? await search(db, words, desk.zones) : [];
  const found = all.filter(({ policy }) => policies.includes(policy)).reverse();
  const { take, skip, pager } = paging(c, found.length);
  const rows = found.slice(skip, skip + take).map((state) => rowOf(desk, state, now));
  return show(c, "staff/search", { words, rows, pager });
}

async function onBoard(c: RequestContext, seen: Viewer, filter: Filter) {
  const { db } = c.var.site.docket;
  const counts = await countCases(db, seen, filter);
  const { take, skip, pager } = paging(c, counts[filter.urgency ?? "all"]);
  const tabs = (filter.closed ? [] : ([undefined, ...URGENCY_NAMES] as const)).map((name) => ({
    name: name ?? "all",
    count: counts[name ?? "all"],
    href: withQuery(c, { due: name ?? "", page: "" }),
    current: name === filter.urgency,
  }));
  return { tabs, pager, cases: await listCases(db, seen, filter, take, skip) };
}

function filterOf(c: RequestContext): Filter {
  const assignee = asked(c, "assignee");
  const closed = asked(c, "state") === "closed";
  const typed = refang(asked(c, "q"));
  // A link that was pasted from a complaint finds its domain.
  const linked = typed.includes("/") && registrableName(typed, c.var.site.docket.desk.zones);
  return {
    closed,
    urgency: closed ? undefined : URGENCY_NAMES.find((name) => name === asked(c, "due")),
    abuse: asked(c, "kind"),
    assignees: assignee ? [assignee === "nobody" ? null : assignee] : undefined,
    search: linked || typed,
  };
}

function rowOf(desk: Desk, state: Case, now: Instant) {
  const policy = policyNamed(desk, state.policy);
  const clock = nextClock(state);
  const assignee = desk.staff.find(({ email }) => email === state.assignee)?.name ?? state.assignee;
  return {
    ...state,
    policy,
    stage: stageOf(state, policy),
    clock,
    assignee,
    tone: clock && toneOf(clock, now),
  };
}

/** The class that colours a live clock. */
export function toneOf({ due, owedBy }: Clock, now: Instant): string {
  if (owedBy !== "registry") return "theirs";
  if (isPast(due, now)) return "late";
  return due < after(now, DAY) ? "near" : "ours";
}
