import { Publications } from "../../store/entities.js";
import { paging } from "../http/paging.js";
import { show, localeOf } from "../show.js";
import { refIn, refuse, type RequestContext } from "../site.js";

export async function decisions(c: RequestContext) {
  const { db } = c.var.site.docket;
  const where = { policy: localeOf(c).policy.name };
  const { take, skip, pager } = paging(c, await db.countBy(Publications, where));
  const select = { ref: true, title: true, ending: true, decidedAt: true };
  const order = { decidedAt: "DESC" as const, ref: "DESC" as const };
  const published = await db.find(Publications, { select, where, order, take, skip });
  return show(c, "public/decisions", { published, pager });
}

export async function decision(c: RequestContext) {
  const where = { policy: localeOf(c).policy.name, ref: refIn(c) };
  const published = (await c.var.site.docket.db.findOneBy(Publications, where)) ?? refuse(404);
  return show(c, "public/decision", { published });
}
