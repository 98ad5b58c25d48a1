import { In } from "typeorm";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import type { Mail } from "../rows.js";
import { RANK } from "./mail-queue.js";
import type { Page } from "./page.js";

export function quarantinedMails(db: Db): Promise<Mail[]> {
  return db.find(Mails, { where: { state: "quarantined" }, order: { id: "ASC" } });
}

export function quarantinedMailsPage(db: Db, { take, skip }: Page): Promise<Mail[]> {
  return db.find(Mails, { where: { state: "quarantined" }, order: { id: "DESC" }, take, skip });
}

export function countQuarantinedMails(db: Db): Promise<number> {
  return db.countBy(Mails, { state: "quarantined" });
}

/** Puts quarantined mail back in the queue, and returns how many. It keeps its time of receipt. */
export async function retryMails(db: Db, ids: string[]): Promise<number> {
  const again = { state: "pending" as const, attempts: 0, outcome: null, rank: RANK.unread };
  const { affected } = await db.update(Mails, { id: In(ids), state: "quarantined" }, again);
  return affected ?? 0;
}
