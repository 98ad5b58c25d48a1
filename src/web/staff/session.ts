import { createHmac, randomBytes } from "node:crypto";
import type { Next } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { MoreThan } from "typeorm";
import { viewerOf, type Viewer } from "../../views/board.js";
import { HOUR } from "../../rules/time/time.js";
import { Notices, Sessions, type Notice } from "../../store/entities.js";
import { refuse, type RequestContext, type Visitor } from "../site.js";

const COOKIE = "docket";
const LASTS = 12 * HOUR;

/** Returns false if that mail's link has been used already. */
export async function openSession(c: RequestContext, { id }: Notice): Promise<boolean> {
  const { docket } = c.var.site;
  const secret = randomBytes(32).toString("base64url");
  const made = await docket.db.query<unknown[]>(
    `INSERT INTO sessions (notice_id, seal, expires_at) VALUES ($1, $2, $3)
     ON CONFLICT DO NOTHING RETURNING notice_id`,
    [id, sealOf(c, secret), new Date(docket.now().getTime() + LASTS)],
  );
  if (made.length === 0) return false;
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
  const where = { seal: presentedSeal(c), expiresAt: MoreThan(docket.now()) };
  const session = await docket.db.findOneBy(Sessions, where);
  const notice = session && (await docket.db.findOneBy(Notices, { id: session.noticeId }));
  const member = docket.desk.staff.find(({ email }) => email === notice?.recipient);
  if (!notice || notice.revoked || !member) return c.redirect("/staff/sign-in", 303);
  c.set("visitor", { member, token: notice.token });
  return next();
}

/** The row stays, and so keeps its link from being used again. */
export async function signOut(c: RequestContext) {
  await c.var.site.docket.db.update(
    Sessions,
    { seal: presentedSeal(c) },
    { expiresAt: new Date(0) },
  );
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
