import type { EnforcementNews } from "../../rules/notices/news.js";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { enforcementsWithNews, markFollowed } from "../../store/queries/enforcements.js";
import type { Enforcement } from "../../store/registry-rows.js";
import { recordPlans } from "../comparison/checks.js";
import type { Desk } from "../desk.js";
import { Inapplicable, withHandling, type Handling } from "../handling.js";
import { queueNotices, staffDraft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { leavesWork, toldIn, warningsOf } from "../staff/done-answer.js";
import { plansFor, warnOfServers } from "./plan.js";

/** Records what the registry has confirmed, and tells staff of what it has not. */
export async function followEnforcement(db: Db, desk: Desk, now: Instant): Promise<void> {
  const rows = await enforcementsWithNews(db);
  for (const mailId of new Set(rows.map((row) => row.mailId))) {
    const together = rows.filter((row) => row.mailId === mailId);
    await withHandling(db, { ...desk, enforced: false }, now, (each) => follow(each, together));
  }
}

async function follow(handling: Handling, rows: Enforcement[]): Promise<void> {
  const [first] = rows;
  handling.actor = first?.actor ?? null;
  const recorded: Enforcement[] = [];
  for (const row of rows) {
    if (row.state === "waiting") await report(handling, row, "enforcement-failing", "waiting");
    else if (row.state === "overtaken")
      await report(handling, row, "enforcement-overtaken", "dropped");
    else if (await record(handling, row)) recorded.push(row);
    else await report(handling, row, "enforcement-astray", "done");
  }
  const told = await owedNotices(handling, first?.enclosures);
  await queueNotices(handling, told);

  const member = handling.desk.staff.find(
    ({ email }) => email === first?.actor && !first.automatic,
  );
  if (!member || !recorded[0]) return;
  const cases = await handling.work.cases.byRef(recorded.map(({ ref }) => ref));
  const done = recorded[0].orders.map(({ name }) => ({ name }));
  const facts = {
    done,
    confirmed: true as const,
    told: toldIn(told),
    warnings: warningsOf(handling.decisions),
  };
  if (member.answers === "needed" && facts.warnings.length === 0 && !leavesWork(handling)) return;
  await queueNotices(handling, [staffDraft(handling, member, { template: "done", facts }, cases)]);
}

/** Returns false if the case has moved on in the moment since the registry was asked. */
async function record(handling: Handling, row: Enforcement): Promise<boolean> {
  const cases = await handling.work.cases.byRef([row.ref]);
  await handling.apply(cases, { type: "enforcement", awaited: null });
  try {
    for (const order of row.orders) await handling.apply(cases, order);
  } catch (error) {
    if (error instanceof Inapplicable) return false;
    throw error;
  }
  await recordHolding(handling, row);
  if (row.automatic) await report(handling, row, "auto-blocked", "done");
  await handling.work.withStore((db) => markFollowed(db, row.id, "done"));
  return true;
}

/** Staff may say `#applied` before the first attempt, and so before there is a plan. */
async function recordHolding({ work, desk, decisions }: Handling, row: Enforcement) {
  const last = decisions.at(-1);
  if (!last) return;
  const move = { state: last.state, from: row.from, to: row.to };
  const [plan] = row.instruction
    ? [row.plan]
    : await work.withStore((db) => plansFor(db, desk, [move]));
  if (!plan) return;
  await recordPlans(work, [plan]);
  warnOfServers(last, plan);
}

async function report(
  handling: Handling,
  row: Enforcement,
  news: EnforcementNews["news"],
  state: Enforcement["state"],
) {
  const { work } = handling;
  const facts = { news, to: row.to, reason: row.problem, notifier: row.actor };
  const awaited = row.state === "waiting" ? row.to : null;
  await handling.apply(await work.cases.byRef([row.ref]), { type: "enforcement", awaited, facts });
  await work.withStore((db) => markFollowed(db, row.id, state));
}
