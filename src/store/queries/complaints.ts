import { In } from "typeorm";
import type { Db } from "../database.js";
import { Complaints } from "../entities.js";
import type { Complaint } from "../rows.js";

export function someComplaintsOn(db: Db, ref: string, take: number): Promise<Complaint[]> {
  return db.find(Complaints, { where: { ref }, take });
}

export function complaintsInMail(db: Db, mailId: string, take: number): Promise<Complaint[]> {
  return db.find(Complaints, { where: { mailId }, order: { number: "ASC" }, take });
}

/** One complainant's complaints on these cases. */
export function complaintsFrom(
  db: Db,
  returnAddress: string,
  refs: string[],
  take: number,
): Promise<Complaint[]> {
  const where = { ref: In(refs), returnAddress };
  return db.find(Complaints, { where, order: { number: "ASC" }, take });
}

export function isComplaintOn(db: Db, mailId: string, ref: string): Promise<boolean> {
  return db.existsBy(Complaints, { ref, mailId });
}
