import { Any, LessThanOrEqual, Raw } from "typeorm";
import type { Db } from "../database.js";
import { Complaints } from "../entities.js";
import type { Complaint } from "../rows.js";
import { inserting } from "../writes.js";

const order = { number: "ASC" } as const;

export const addComplaints = inserting(Complaints);

export function complaintsOn(db: Db, refs: string[], take?: number): Promise<Complaint[]> {
  return db.find(Complaints, { where: { ref: Any(refs) }, order, take });
}

export function complaintsNumbered(db: Db, numbers: string[]): Promise<Complaint[]> {
  return db.findBy(Complaints, { number: Any(numbers) });
}

/** Those of these pairs in which the address has complained on the case. */
export function complaintsByAddress(db: Db, pairs: { address: string; ref: string }[]) {
  return db.query<{ ref: string; address: string }[]>(
    `SELECT found.* FROM json_to_recordset($1) AS asked (address text, ref text), LATERAL (
       SELECT ref, return_address AS address FROM complaints
       WHERE return_address = asked.address AND ref = asked.ref LIMIT 1) AS found`,
    [JSON.stringify(pairs)],
  );
}

export async function removeComplaints(db: Db, ref: string, numbers: string[]): Promise<void> {
  await db.delete(Complaints, { ref, number: Any(numbers) });
}

/** Null leaves the complaint with nobody to write to. */
export async function setReturnAddress(
  db: Db,
  complaints: Pick<Complaint, "ref" | "number">[],
  returnAddress: string | null,
): Promise<void> {
  const change = { returnAddress, vouched: returnAddress !== null, numberOwed: false };
  for (const { ref, number } of complaints) await db.update(Complaints, { ref, number }, change);
}

/** RFC 5233: with or without a +tag, it is one mailbox. */
const mailboxOf = (address: string) => `regexp_replace(${address}, '\\+[^@]*@', '@')`;

/** An address of each mailbox that has been owed a number since before then, with the policy that owes it. */
export function addressesOwedNumbers(db: Db, since: Date) {
  return db
    .createQueryBuilder(Complaints, "complaint")
    .select(["policy", "min(return_address) AS recipient"])
    .where({ numberOwed: true, receivedAt: LessThanOrEqual(since) })
    .groupBy(`policy, ${mailboxOf("return_address")}`)
    .orderBy("min(received_at)")
    .getRawMany<{ policy: string; recipient: string }>();
}

/** The complaints whose numbers that mailbox is owed. From here on they are owed no longer. */
export async function takeOwedNumbers(db: Db, policy: string, address: string) {
  const returnAddress = Raw((column) => `${mailboxOf(column)} = ${mailboxOf(":address")}`, {
    address,
  });
  const owed = await db.find(Complaints, {
    where: { numberOwed: true, policy, returnAddress },
    order,
  });
  await db.update(
    Complaints,
    { numberOwed: true, number: Any(owed.map(({ number }) => number)) },
    { numberOwed: false },
  );
  return owed;
}

export async function forgetOwedNumbers(db: Db): Promise<void> {
  await db.update(Complaints, { numberOwed: true }, { numberOwed: false });
}

export function complaintsInMail(db: Db, mailId: string, take: number): Promise<Complaint[]> {
  return db.find(Complaints, { where: { mailId }, order, take });
}

/** One complainant's complaints on these cases. */
export function complaintsFrom(
  db: Db,
  returnAddress: string,
  refs: string[],
  take: number,
): Promise<Complaint[]> {
  return db.find(Complaints, { where: { ref: Any(refs), returnAddress }, order, take });
}

export function isComplaintOn(db: Db, mailId: string, ref: string): Promise<boolean> {
  return db.existsBy(Complaints, { ref, mailId });
}
