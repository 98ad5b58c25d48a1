import { receiptViews, viewsFor } from "../../views/party-view.js";
import type { Policy } from "../../rules/policy.js";
import { mailById } from "../../store/queries/mails.js";
import { noticeById } from "../../store/queries/notices.js";
import { linkedId } from "../http/link.js";
import { show } from "../show.js";
import { refuse, type RequestContext } from "../site.js";

/** What a party's link in a notice opens. */
export async function status(c: RequestContext) {
  const { db, desk } = c.var.site.docket;
  const notice = (await noticeById(db, await linkedId(c, "status"))) ?? refuse(410);
  usePolicy(c, ({ name }) => name === notice.policy);
  // An export holds the notice as it was sent, and so revokes its link.
  if (notice.revoked || notice.state === "withheld") refuse(410);
  return show(c, "public/status", { views: await viewsFor(db, desk, notice) });
}

/** Where a form leads. A request for review may be anyone's, so its page says nothing of any case. */
export async function receipt(c: RequestContext) {
  const { db } = c.var.site.docket;
  const [id = "", form, prefix] = (await linkedId(c, "receipt")).split("_");
  usePolicy(c, (policy) => policy.prefix === prefix);
  const mail = await mailById(db, id);
  if (!mail || mail.state === "purged") refuse(410);
  const views = form === "complaint" ? await receiptViews(db, mail.id) : [];
  const awaited = form === "complaint" && mail.state === "pending";
  if (awaited) c.header("Refresh", "2");
  return show(c, "public/receipt", { form, views, awaited, receivedAt: mail.receivedAt });
}

function usePolicy(c: RequestContext, isIt: (policy: Policy) => boolean): void {
  c.set("policy", c.var.site.docket.desk.policies.find(isIt) ?? refuse(404));
}
