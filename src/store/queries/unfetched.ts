import { Any, IsNull, LessThanOrEqual, MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { UnfetchedMails } from "../entities.js";
import type { Cursor, UnfetchedMail } from "../rows.js";

type Noticed = Omit<UnfetchedMail, "id" | "attempts" | "toldAt" | "ending">;

export async function addUnfetched(db: Db, mail: Noticed): Promise<void> {
  const insert = db.createQueryBuilder().insert().into(UnfetchedMails);
  await insert
    .values({ ...mail, attempts: 1 })
    .orIgnore()
    .execute();
}

export async function updateUnfetched(db: Db, id: string, change: Partial<UnfetchedMail>) {
  await db.update(UnfetchedMails, id, change);
}

export function unfetchedIn(db: Db, mailbox: string): Promise<UnfetchedMail[]> {
  return db.find(UnfetchedMails, { where: { mailbox }, order: { id: "ASC" } });
}

export function unfetchedDue(db: Db, mailbox: string, now: Date, take: number) {
  const where = { mailbox, ending: IsNull(), nextTryAt: LessThanOrEqual(now) };
  return db.find(UnfetchedMails, { where, order: { nextTryAt: "ASC" }, take });
}

export async function unfetchedUids(db: Db, { mailbox, uidValidity }: Cursor): Promise<number[]> {
  const mails = await db.findBy(UnfetchedMails, { mailbox, uidValidity, ending: IsNull() });
  return mails.map(({ uid }) => uid);
}

/** The mail that is still wanted from these mailboxes, and was first missed after that time. */
export function unfetchedSince(db: Db, mailboxes: string[], since: Date) {
  const where = { mailbox: Any(mailboxes), ending: IsNull(), failingSince: MoreThan(since) };
  return db.findBy(UnfetchedMails, where);
}

export async function markUnfetchedTold(db: Db, ids: string[], toldAt: Date): Promise<void> {
  await db.update(UnfetchedMails, { id: Any(ids) }, { toldAt });
}

export async function forgetUnfetched(db: Db, ids: string[]): Promise<void> {
  await db.delete(UnfetchedMails, { id: Any(ids) });
}
