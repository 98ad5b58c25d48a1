import { isRevoked, readLink, type Purpose } from "../../views/signed-links.js";
import { refuse, type RequestContext } from "../site.js";

/** What the signed link in the path opens. One that has left in an export opens nothing. */
export async function linkedId(c: RequestContext, purpose: Purpose): Promise<string> {
  const { db, desk } = c.var.site.docket;
  const link = c.req.param("link") ?? "";
  const id = readLink(desk.trust.key, purpose, link) ?? refuse(404);
  return (await isRevoked(db, link)) ? refuse(410) : id;
}
