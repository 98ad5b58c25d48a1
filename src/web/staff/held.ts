import { policyNamed } from "../../rules/policy.js";
import { noticeById } from "../../store/queries/notices.js";
import { countUnsentNotices, retryNotices, unsentNoticesPage } from "../../store/queries/outbox.js";
import {
  countQuarantinedMails,
  quarantinedMailsPage,
  retryMails,
} from "../../store/queries/quarantine.js";
import { paging } from "../http/paging.js";
import { show } from "../show.js";
import { idIn, refuse, type RequestContext } from "../site.js";
import { viewer } from "./session.js";

/** Nobody has judged what these hold, so the page has neither their text nor their subjects. */
export async function quarantine(c: RequestContext) {
  const { db } = c.var.site.docket;
  const { pager, ...page } = paging(c, await countQuarantinedMails(db));
  return show(c, "staff/quarantine", { pager, mails: await quarantinedMailsPage(db, page) });
}

export async function retryMail(c: RequestContext) {
  await retryMails(c.var.site.docket.db, [idIn(c)]);
  return c.redirect("/staff/quarantine", 303);
}

export async function outbox(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const { policies } = viewer(c);
  const { pager, ...page } = paging(c, await countUnsentNotices(db, policies));
  const rows = await unsentNoticesPage(db, policies, page);
  const notices = rows.map((row) => ({ ...row, policy: policyNamed(desk, row.policy) }));
  return show(c, "staff/outbox", { pager, notices });
}

export async function retryNotice(c: RequestContext) {
  const { db } = c.var.site.docket;
  const id = idIn(c);
  const notice = await noticeById(db, id);
  if (!notice || !viewer(c).policies.includes(notice.policy)) refuse(404);
  await retryNotices(db, [id]);
  return c.redirect("/staff/outbox", 303);
}
