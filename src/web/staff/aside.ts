import { asideLines, takeUpAside } from "../../cases/mail/aside.js";
import { countAside, isAside } from "../../store/queries/aside.js";
import { paging } from "../http/paging.js";
import { show } from "../show.js";
import { idIn, refuse, type RequestContext } from "../site.js";

export async function asidePage(c: RequestContext) {
  const { db } = c.var.site.docket;
  const { pager, take, skip } = paging(c, await countAside(db));
  return show(c, "staff/aside", { pager, mails: await asideLines(db, take, skip) });
}

export async function takeAside(c: RequestContext) {
  const { docket } = c.var.site;
  const id = idIn(c);
  if (!(await isAside(docket.db, id))) refuse(404);
  const [taken] = await takeUpAside(docket.db, docket.desk, docket.now().toISOString(), [id]);
  return c.redirect(`/staff/cases/${taken?.refs[0]}`, 303);
}
