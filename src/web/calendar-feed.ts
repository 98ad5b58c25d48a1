import type { StaffMember } from "../cases/rota.js";
import { theirCases, viewerOf } from "../cases/viewer.js";
import { urlOf } from "../config/web.js";
import { toICalendar, type Appointment } from "../mailer/message/icalendar.js";
import { unicode } from "../mailer/rendering/wording.js";
import { isLive, type Case } from "../rules/case/case.js";
import { policyNamed } from "../rules/policy.js";
import { sha256 } from "../store/chain.js";
import { listCases } from "../store/queries/board.js";
import { takeNumber } from "../store/queries/counters.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";
import { signLink } from "../views/signed-links.js";
import { linkedId } from "./http/link.js";
import { refuse, type RequestContext, type Site } from "./site.js";

const MOST_CASES = 1000;

export async function feedAddress(site: Site, member: StaffMember): Promise<string> {
  const link = signLink(site.docket.desk.trust.key, "calendar", await feedId(site, member));
  return `${urlOf(site.web)}/calendar/${link}/deadlines.ics`;
}

/** The old address stops working. */
export async function renewFeed({ docket: { db } }: Site, { email }: StaffMember): Promise<void> {
  await saveMemo(db, `calendar ${email}`, { edition: await takeNumber(db, "calendar") });
}

/** A calendar's provider keeps a copy, so it has no text, link or party. */
export async function calendarFeed(c: RequestContext) {
  const { site } = c.var;
  const { db, desk } = site.docket;
  const id = await linkedId(c, "calendar");
  const ids = await Promise.all(desk.staff.map((each) => feedId(site, each)));
  const member = desk.staff[ids.indexOf(id)] ?? refuse(404);

  const now = site.docket.now();
  const theirs = theirCases(member);
  const cases = await listCases(db, viewerOf(desk, member, now.toISOString()), theirs, MOST_CASES);
  const appointments = cases.flatMap((state) => appointmentsOf(site, member, state));
  const locale = { language: member.language, policy: policyNamed(desk) };
  const text = await toICalendar(appointments, now, site.pages.say(locale, "calendar", "name"));
  return c.body(text, 200, { "Content-Type": "text/calendar; charset=utf-8" });
}

async function feedId({ docket }: Site, { email }: StaffMember): Promise<string> {
  const memo = await loadMemo<{ edition: number }>(docket.db, `calendar ${email}`);
  return sha256(`${email} ${memo?.edition ?? 0}`).slice(0, 16);
}

function appointmentsOf({ docket, pages, web }: Site, { language }: StaffMember, state: Case) {
  const locale = { language, policy: policyNamed(docket.desk, state.policy) };
  const domain = state.withheld || state.confidential ? "" : unicode(state.domain);
  return state.clocks.filter(isLive).map((clock): Appointment => ({
    identity: [state.ref, clock.id, clock.start].join(),
    due: clock.due,
    summary: `${pages.say(locale, "label", "clock-due", clock)}: ${state.ref} ${domain}`.trim(),
    description: pages.say(locale, "label", "clock-note", clock).trim(),
    url: `${urlOf(web)}/staff/cases/${state.ref}`,
  }));
}
