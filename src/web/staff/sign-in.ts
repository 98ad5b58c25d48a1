import { withHandling } from "../../cases/handling.js";
import { queueNotices, staffDraft } from "../../cases/notices/draft.js";
import type { StaffMember } from "../../cases/rota.js";
import { plainAddress } from "../../rules/parties/address.js";
import { policyNamed } from "../../rules/policy.js";
import { MINUTE } from "../../rules/time/time.js";
import { countUnusedSignInLinks, unusedSignInLink } from "../../store/queries/sessions.js";
import type { Notice } from "../../store/rows.js";
import type { Docket } from "../../wiring.js";
import { linkedId } from "../http/link.js";
import { posted, SHORT } from "../http/posted.js";
import type { RateLimit } from "../http/rate-limit.js";
import { show } from "../show.js";
import { asked, refuse, type RequestContext } from "../site.js";
import { openSession, pageAfterSignIn } from "./session.js";

const template = "sign-in";
const minutes = 15;
/** More would only flood the mailbox, since these still work. */
const MOST_LIVE_LINKS = 3;

export function askForLink(c: RequestContext) {
  const { docket, web } = c.var.site;
  const suggested = web.sample && docket.desk.staff[0]?.email;
  return show(c, "staff/sign-in", { suggested, minutes, sent: asked(c, "sent") });
}

/** The answer is the same whoever's address it is. */
export async function sendLink(c: RequestContext, limit: RateLimit) {
  const { docket, web } = c.var.site;
  limit.spend(c);
  const address = plainAddress((await posted(c, SHORT)).line("email"));
  const member = docket.desk.staff.find(({ email }) => email === address);
  if (member) await writeLink(docket, member);
  if (web.sample) await docket.send();
  return c.redirect(
    `/staff/sign-in?${new URLSearchParams({ sent: "1", lang: asked(c, "lang") }).toString()}`,
    303,
  );
}

/** Mail scanners open links, so opening one only shows a button. */
export async function confirmLink(c: RequestContext) {
  return show(c, "staff/enter", { email: (await linkedNotice(c)).recipient });
}

export async function useLink(c: RequestContext) {
  if (!(await openSession(c, await linkedNotice(c)))) refuse(410);
  return c.redirect(pageAfterSignIn(c), 303);
}

async function writeLink(docket: Docket, member: StaffMember): Promise<void> {
  const { db, desk } = docket;
  const unused = await countUnusedSignInLinks(db, member.email, oldestLive(docket));
  if (unused >= MOST_LIVE_LINKS) return;
  const policy = policyNamed(desk, member.policies?.[0]).name;
  await withHandling(db, desk, docket.now().toISOString(), (handling) => {
    const draft = staffDraft(handling, member, { template, facts: { minutes } });
    return queueNotices(handling, [{ ...draft, policy }]);
  });
}

async function linkedNotice(c: RequestContext): Promise<Notice> {
  const { docket } = c.var.site;
  const id = await linkedId(c, template);
  return (await unusedSignInLink(docket.db, id, oldestLive(docket))) ?? refuse(410);
}

function oldestLive(docket: Docket): Date {
  return new Date(docket.now().getTime() - minutes * MINUTE);
}
