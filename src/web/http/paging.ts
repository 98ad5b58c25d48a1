import { asked, withQuery, type RequestContext } from "../site.js";

const PAGE = 50;

/** A page beyond the last is the last. */
export function paging(c: RequestContext, total: number, take = PAGE) {
  const last = Math.max(1, Math.ceil(total / take));
  const page = Math.min(Math.max(parseInt(asked(c, "page")) || 1, 1), last);
  const pager = last > 1 && {
    page,
    last,
    previous: page > 1 && withQuery(c, { page: page - 1 }),
    next: page < last && withQuery(c, { page: page + 1 }),
  };
  return { take, skip: (page - 1) * take, pager };
}
