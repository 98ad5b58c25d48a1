import { Any, In, IsNull, MoreThan, Not } from "typeorm";
import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Notice } from "../rows.js";
import { updating } from "../writes.js";
import type { Page } from "./page.js";

const UNSENT = In(["waiting", "failed", "returned"]);
const FAILING = { state: "waiting" as const, failingSince: Not(IsNull()) };

export const saveNoticeBytes = updating(Notices, ["raw", "sha256"]);

export const saveSendingFailures = updating(Notices, [
  "state",
  "unreported",
  "attempts",
  "nextTryAt",
  "failingSince",
  "problem",
]);

export async function markSent(db: Db, ids: string[], sentAt: Date): Promise<void> {
  await db.update(Notices, { id: Any(ids) }, { state: "sent", sentAt, problem: null });
}

export function countSentSince(db: Db, since: Date): Promise<number> {
  return db.countBy(Notices, { sentAt: MoreThan(since) });
}

export function unsentNotices(db: Db): Promise<Notice[]> {
  return db.find(Notices, { where: { state: UNSENT }, order: { id: "ASC" } });
}

export function unsentNoticesPage(
  db: Db,
  policies: string[],
  { take, skip }: Page,
): Promise<Notice[]> {
  const where = { state: UNSENT, policy: In(policies) };
  return db.find(Notices, { where, order: { id: "DESC" }, take, skip });
}

export function countUnsentNotices(db: Db, policies: string[]): Promise<number> {
  return db.countBy(Notices, { state: UNSENT, policy: In(policies) });
}

/** Of the notices that will be tried again, the one that has been failing for longest. */
export function longestFailingNotice(db: Db): Promise<Notice | null> {
  return db.findOne(Notices, { where: FAILING, order: { failingSince: "ASC" } });
}

export function anyFailingNotice(db: Db): Promise<Notice | null> {
  return db.findOneBy(Notices, FAILING);
}

/** Makes unsent notices due at once, and returns how many. */
export async function retryNotices(db: Db, ids: string[]): Promise<number> {
  const again = {
    state: "waiting" as const,
    attempts: 0,
    nextTryAt: null,
    failingSince: null,
    unreported: false,
  };
  const { affected } = await db.update(Notices, { id: In(ids), state: UNSENT }, again);
  return affected ?? 0;
}
