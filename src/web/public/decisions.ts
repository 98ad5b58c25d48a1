import {
  countPublications,
  publicationOf,
  publicationsPage,
} from "../../store/queries/publications.js";
import { paging } from "../http/paging.js";
import { show, localeOf } from "../show.js";
import { refIn, refuse, type RequestContext } from "../site.js";

export async function decisions(c: RequestContext) {
  const { db } = c.var.site.docket;
  const policy = localeOf(c).policy.name;
  const { pager, ...page } = paging(c, await countPublications(db, policy));
  const published = await publicationsPage(db, policy, page);
  return show(c, "public/decisions", { published, pager });
}

export async function decision(c: RequestContext) {
  const { db } = c.var.site.docket;
  const published = (await publicationOf(db, refIn(c), [localeOf(c).policy.name])) ?? refuse(404);
  return show(c, "public/decision", { published });
}
