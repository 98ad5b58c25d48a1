import { In } from "typeorm";
import { policyNamed } from "../../cases/desk.js";
import { Mails, Notices } from "../../store/entities.js";
import { retryMails } from "../../store/queries/mails.js";
import { retryNotices, UNSENT } from "../../store/queries/notices.js";
import { paging } from "../http/paging.js";
import { show } from "../show.js";
import { idIn, refuse, type RequestContext } from "../site.js";
import { viewer } from "./session.js";

const order = { id: "DESC" as const };

/** Nobody has judged what these hold, so the page has neither their text nor their subjects. */
export async function quarantine(c: RequestContext) {
  const { db } = c.var.site.docket;
  const where = { state: "quarantined" as const };
  const { take, skip, pager } = paging(c, await db.countBy(Mails, where));
  return show(c, "staff/quarantine", {
    pager,
    mails: await db.find(Mails, { where, order, take, skip }),
  });
}

export async function retryMail(c: RequestContext) {
  await retryMails(c.var.site.docket.db, [idIn(c)]);
  return c.redirect("/staff/quarantine", 303);
}

export async function outbox(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const where = unsent(c);
  const { take, skip, pager } = paging(c, await db.countBy(Notices, where));
  const rows = await db.find(Notices, { where, order, take, skip });
  const notices = rows.map((row) => ({ ...row, policy: policyNamed(desk, row.policy) }));
  return show(c, "staff/outbox", { pager, notices });
}

export async function retryNotice(c: RequestContext) {
  const { db } = c.var.site.docket;
  const id = idIn(c);
  if (!(await db.existsBy(Notices, { id, policy: unsent(c).policy }))) refuse(404);
  await retryNotices(db, [id]);
  return c.redirect("/staff/outbox", 303);
}

function unsent(c: RequestContext) {
  return { state: UNSENT, policy: In(viewer(c).policies) };
}
