import { Any, ArrayOverlap, MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Notice, Offer } from "../rows.js";
import { inserting } from "../writes.js";

export const addNotices = inserting(Notices);

export function noticesByToken(db: Db, tokens: string[]): Promise<Notice[]> {
  return db.findBy(Notices, { token: Any(tokens) });
}

export function lastNoticeTo(db: Db, recipients: string[], since: Date, refs?: string[]) {
  const state = Any<Notice["state"]>(["sent", "returned", "waiting", "failed"]);
  const where = {
    recipient: Any(recipients),
    createdAt: MoreThan(since),
    state,
    ...(refs && { refs: ArrayOverlap(refs) }),
  };
  return db.findOne(Notices, { where, order: { id: "DESC" } });
}

/** Returns false if it was not out, or had come back already. */
export async function markReturned(db: Db, id: string, problem: string): Promise<boolean> {
  const returned = { state: "returned" as const, problem };
  return (await db.update(Notices, { id, state: "sent" }, returned)).affected === 1;
}

export async function saveOffer(db: Db, id: string, offer: Offer): Promise<void> {
  await db.update(Notices, id, { offer });
}

/** The notices that the mailer has given up on, and that staff have yet to hear of. */
export function unreportedNotices(db: Db): Promise<Notice[]> {
  return db.find(Notices, { where: { unreported: true }, order: { id: "ASC" } });
}

export async function markReported(db: Db, id: string): Promise<void> {
  await db.update(Notices, id, { unreported: false });
}

export async function withholdUnsent(db: Db): Promise<void> {
  const state = Any<Notice["state"]>(["waiting", "held"]);
  await db.update(Notices, { state }, { state: "withheld" });
}
