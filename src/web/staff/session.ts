import { createHmac, randomBytes } from "node:crypto";
import type { Next } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { viewerOf } from "../../cases/viewer.js";
import { HOUR } from "../../rules/time/time.js";
import type { Viewer } from "../../store/queries/board.js";
import type { Notice } from "../../store/rows.js";
import { noticeById } from "../../store/queries/notices.js";
import { addSession, expireSession, liveSession } from "../../store/queries/sessions.js";
import { refuse, type RequestContext, type Visitor } from "../site.js";

const COOKIE = "docket";
const LASTS = 12 * HOUR;

/** Returns false if that mail's link has been used already. */
export async function openSession(c: RequestContext, { id }: Notice): Promise<boolean> {
  const { docket } = c.var.site;
  const secret = randomBytes(32).toString("base64url");
  const expiresAt = new Date(docket.now().getTime() + LASTS);
  const session = { noticeId: id, seal: sealOf(c, secret), expiresAt };
  if (!(await addSession(docket.db, session))) return false;
  const terms = { httpOnly: true, sameSite: "Lax", maxAge: LASTS / 1000 } as const;
  setCookie(c, COOKIE, secret, { ...terms, prefix: prefixOf(c) });
  return true;
}

/**
 * Someone who has left the settings is a stranger at once. A session also ends with its mail's
 * token, without which its mailto: buttons would do nothing.
 */
export async function requireStaff(c: RequestContext, next: Next) {
  const { docket } = c.var.site;
  const session = await liveSession(docket.db, presentedSeal(c), docket.now());
  const notice = session && (await noticeById(docket.db, session.noticeId));
  const member = docket.desk.staff.find(({ email }) => email === notice?.recipient);
  if (!notice || notice.revoked || !member) return c.redirect("/staff/sign-in", 303);
  c.set("visitor", { member, token: notice.token });
  return next();
}

/** The row stays, and so keeps its link from being used again. */
export async function signOut(c: RequestContext) {
  await expireSession(c.var.site.docket.db, presentedSeal(c));
  deleteCookie(c, COOKIE, { prefix: prefixOf(c) });
  return c.redirect("/staff/sign-in", 303);
}

export function visitorOf(c: RequestContext): Visitor {
  return c.var.visitor ?? refuse(403);
}

export function viewer(c: RequestContext): Viewer {
  const { docket } = c.var.site;
  return viewerOf(docket.desk, visitorOf(c).member, docket.now().toISOString());
}

function presentedSeal(c: RequestContext): string {
  return sealOf(c, getCookie(c, COOKIE, prefixOf(c)) ?? "");
}

/** Keyed, so that a new signing key ends every session. */
function sealOf(c: RequestContext, secret: string): string {
  return createHmac("sha256", c.var.site.docket.desk.trust.key)
    .update(`session ${secret}`)
    .digest("hex");
}

/** A __Host- cookie is Secure, and no sibling host can set it. */
function prefixOf(c: RequestContext) {
  return c.var.site.web.url?.startsWith("https:") ? ("host" as const) : undefined;
}
