import { MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { Notices, Sessions } from "../entities.js";
import type { Notice, Session } from "../rows.js";

const template = "sign-in";

/** Returns false if that mail's link has opened a session before. */
export async function addSession(db: Db, { noticeId, seal, expiresAt }: Session): Promise<boolean> {
  const made = await db.query<unknown[]>(
    `INSERT INTO sessions (notice_id, seal, expires_at) VALUES ($1, $2, $3)
     ON CONFLICT DO NOTHING RETURNING notice_id`,
    [noticeId, seal, expiresAt],
  );
  return made.length > 0;
}

export function liveSession(db: Db, seal: string, now: Date): Promise<Session | null> {
  return db.findOneBy(Sessions, { seal, expiresAt: MoreThan(now) });
}

export async function expireSession(db: Db, seal: string): Promise<void> {
  await db.update(Sessions, { seal }, { expiresAt: new Date(0) });
}

export async function countUnusedSignInLinks(db: Db, email: string, since: Date): Promise<number> {
  const [{ unused }] = await db.query<[{ unused: number }]>(
    `SELECT count(*)::int AS unused FROM notices
     WHERE recipient = $1 AND template = $2 AND created_at > $3 AND NOT revoked
       AND NOT EXISTS (SELECT FROM sessions WHERE notice_id = notices.id)`,
    [email, template, since],
  );
  return unused;
}

/** The mail with that link, unless it is older, revoked or used. */
export async function unusedSignInLink(db: Db, id: string, since: Date): Promise<Notice | null> {
  const where = { id, template, revoked: false, createdAt: MoreThan(since) };
  const notice = await db.findOneBy(Notices, where);
  return (await db.existsBy(Sessions, { noticeId: id })) ? null : notice;
}
