import { toCsv } from "../../reports/csv.js";
import { makeReport, type Report } from "../../reports/report.js";
import { BadSpan, readSpan, STEPS } from "../../reports/span.js";
import { policyNamed } from "../../rules/policy.js";
import { show } from "../show.js";
import { asked, refuse, withQuery, type RequestContext } from "../site.js";
import { bars, columns } from "./charts.js";
import { viewer, visitorOf } from "./session.js";

const MOST_REGISTRARS = 15;

export async function reportPage(c: RequestContext) {
  const policies = viewer(c).policies.map((name) => policyNamed(c.var.site.docket.desk, name));
  const report = await reportFor(c);
  const controls = { policies, steps: STEPS, query: c.req.query(), search: withQuery(c, {}) };
  if (!report) return show(c, "staff/report", { ...controls, span: c.req.query() }, 422);
  return show(c, "staff/report", { ...controls, span: report, report, charts: chartsOf(report) });
}

export async function reportCsv(c: RequestContext) {
  const report = (await reportFor(c)) ?? refuse(400);
  return c.body(toCsv(report), 200, {
    "Content-Type": "text/csv; charset=utf-8",
    "Content-Disposition": `attachment; filename="report-${report.from}-${report.to}.csv"`,
  });
}

export async function reportJson(c: RequestContext) {
  return c.json((await reportFor(c)) ?? refuse(400));
}

async function reportFor(c: RequestContext): Promise<Report | null> {
  const { docket } = c.var.site;
  const chosen = viewer(c).policies.filter((name) => name === asked(c, "policy"));
  try {
    const span = readSpan(c.req.query(), docket.now());
    return await makeReport(
      docket.db,
      span,
      chosen.length > 0 ? chosen : visitorOf(c).member.policies,
    );
  } catch (error) {
    if (error instanceof BadSpan) return null;
    throw error;
  }
}

function chartsOf(report: Report) {
  const complaints = (rows: Report["kinds"]) =>
    rows.map(({ name, complaints }) => ({ name, count: complaints }));
  const inHours = (minutes: number | null) =>
    minutes !== null && { hours: Math.floor(minutes / 60), minutes: minutes % 60 };
  return {
    periods: columns(complaints(report.periods)),
    kinds: bars(complaints(report.kinds)),
    registrars: bars(complaints(report.registrars.slice(0, MOST_REGISTRARS))),
    moreRegistrars: Math.max(report.registrars.length - MOST_REGISTRARS, 0),
    measures: bars(report.measures),
    outcomes: bars(report.outcomes),
    blockedWithin: bars(report.blockedWithin),
    appeals: bars(report.appeals),
    median: inHours(report.minutesToBlock.median),
    p90: inHours(report.minutesToBlock.p90),
    deadlines: report.deadlines.map((row) => ({
      ...row,
      share: (100 * row.met) / (row.met + row.missed || 1),
    })),
  };
}
