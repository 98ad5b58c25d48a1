import type { Next } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { createHmac, randomBytes } from "node:crypto";
import { viewerOf } from "../../cases/viewer.js";
import { HOUR } from "../../rules/time/time.js";
import type { Viewer } from "../../store/queries/board.js";
import { noticeById } from "../../store/queries/notices.js";
import { addSession, expireSession, liveSession } from "../../store/queries/sessions.js";
import type { Notice } from "../../store/rows.js";
import { refuse, type RequestContext, type Visitor } from "../site.js";

const COOKIE = "docket";
const WANTED = "docket-wanted";
const CASE_PAGE = /^\/staff\/cases\/[A-Z\d-]{1,40}$/;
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
  if (!notice || notice.revoked || !member) return toSignIn(c);
  c.set("visitor", { member, token: notice.token });
  return next();
}

/** A brief links to its case page, so whoever follows that link is brought back to it. */
function toSignIn(c: RequestContext) {
  const terms = {
    httpOnly: true,
    sameSite: "Lax",
    maxAge: HOUR / 1000,
    prefix: prefixOf(c),
  } as const;
  if (CASE_PAGE.test(c.req.path)) setCookie(c, WANTED, c.req.path, terms);
  return c.redirect("/staff/sign-in", 303);
}

export function pageAfterSignIn(c: RequestContext): string {
  const wanted = getCookie(c, WANTED, prefixOf(c)) ?? "";
  if (wanted) deleteCookie(c, WANTED, { prefix: prefixOf(c) });
  return CASE_PAGE.test(wanted) ? wanted : "/staff";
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
