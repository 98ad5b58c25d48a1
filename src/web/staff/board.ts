import { unpublishedRefs } from "../../cases/rulings.js";
import { refang } from "../../reading/links/defang.js";
import { registrableName } from "../../reading/links/domain-name.js";
import { search } from "../../records/search.js";
import { policyNamed } from "../../rules/policy.js";
import { countAside } from "../../store/queries/aside.js";
import {
  countCases,
  countKinds,
  listCases,
  URGENCY_NAMES,
  type Filter,
  type Viewer,
} from "../../store/queries/board.js";
import { differingRefs } from "../../store/queries/measure-checks.js";
import { countQuarantinedMails } from "../../store/queries/quarantine.js";
import { paging } from "../http/paging.js";
import { show } from "../show.js";
import { asked, withQuery, type RequestContext } from "../site.js";
import { rowsOf } from "./case-list.js";
import { viewer } from "./session.js";

const MOST_DIFFERING = 20;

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
    rows: await rowsOf(c, cases),
    unpublished: await unpublishedRefs(db, desk, whole.policies),
    differing: await differingRefs(db, whole.policies, MOST_DIFFERING),
    aside: await countAside(db),
    quarantined: await countQuarantinedMails(db),
  });
}

/** As `docket search` does. It reads every mail's text, so it is slower than the board. */
export async function searchPage(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const { policies } = viewer(c);
  const words = asked(c, "q");
  const all = words ? await search(db, words, desk.zones) : [];
  const found = all.filter(({ policy }) => policies.includes(policy)).reverse();
  const { take, skip, pager } = paging(c, found.length);
  const rows = await rowsOf(c, found.slice(skip, skip + take));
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
  const byKind = (await countKinds(db, seen, { ...filter, abuse: undefined })).map((kind) => {
    const current = kind.abuse === filter.abuse;
    return { ...kind, current, href: withQuery(c, { kind: current ? "" : kind.abuse, page: "" }) };
  });
  return { tabs, byKind, pager, cases: await listCases(db, seen, filter, take, skip) };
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
