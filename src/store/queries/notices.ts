import { Any, ArrayContains, In, MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Notice } from "../rows.js";
import { RAW_NOTICE, readBytes } from "./large-values.js";
import type { Page } from "./page.js";

export function noticeById(db: Db, id: string): Promise<Notice | null> {
  return db.findOneBy(Notices, { id });
}

export function countNotices(db: Db, state: Notice["state"]): Promise<number> {
  return db.countBy(Notices, { state });
}

export function countQueuedSince(
  db: Db,
  recipient: string,
  template: string,
  since: Date,
): Promise<number> {
  return db.countBy(Notices, { recipient, template, createdAt: MoreThan(since) });
}

/** "0" when there is none. */
export async function lastNoticeId(db: Db): Promise<string> {
  const [last] = await db.find(Notices, { select: { id: true }, order: { id: "DESC" }, take: 1 });
  return last?.id ?? "0";
}

export function noticesAfter(db: Db, id: string, template: string): Promise<Notice[]> {
  return db.find(Notices, { where: { id: MoreThan(id), template }, order: { id: "ASC" } });
}

/** Null until the mailer has built the message. */
export async function bytesOfNotice(db: Db, id: string): Promise<Buffer | null> {
  return (await readBytes(db, RAW_NOTICE, id)) ?? null;
}

/** For a notice that has been tried at least once. */
export async function sentBytesOf(db: Db, { id }: Notice): Promise<Buffer> {
  return (await bytesOfNotice(db, id)) as Buffer;
}

export function sentNoticesPage(db: Db, { take, skip }: Page): Promise<Notice[]> {
  return db.find(Notices, { where: { state: "sent" }, order: { id: "DESC" }, take, skip });
}

/** Newest first. */
export function sentNoticesOnCase(db: Db, ref: string): Promise<Notice[]> {
  const where = { refs: ArrayContains([ref]), state: "sent" as const };
  return db.find(Notices, { where, order: { id: "DESC" } });
}

/** What one person has been sent about a case, in one role. */
export function sentNoticesTo(
  db: Db,
  { recipient, role }: Pick<Notice, "recipient" | "role">,
  ref: string,
): Promise<Pick<Notice, "id" | "template" | "sentAt">[]> {
  return db.find(Notices, {
    select: { id: true, template: true, sentAt: true },
    where: { recipient, role, refs: ArrayContains([ref]), state: "sent" },
    order: { id: "ASC" },
  });
}

export function sentMessagesAfter(
  db: Db,
  id: string,
): Promise<Pick<Notice, "id" | "role" | "recipient" | "raw">[]> {
  return db.find(Notices, {
    select: { id: true, role: true, recipient: true, raw: true },
    where: { id: MoreThan(id), state: "sent" },
    order: { id: "ASC" },
  });
}

/** All that left the desk about a case, whether or not it came back. */
export function sentMessagesOnCase(
  db: Db,
  ref: string,
): Promise<Pick<Notice, "id" | "template" | "raw">[]> {
  return db.find(Notices, {
    select: { id: true, template: true, raw: true },
    where: { refs: ArrayContains([ref]), state: In(["sent", "returned"]) },
  });
}

export async function revokeNotices(db: Db, ids: string[]): Promise<void> {
  await db.update(Notices, { id: Any(ids) }, { revoked: true });
}

export async function revokeTokens(db: Db, tokens: string[]): Promise<void> {
  await db.update(Notices, { token: Any(tokens) }, { revoked: true });
}
