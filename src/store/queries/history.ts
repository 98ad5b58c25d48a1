import { ArrayContains, Not } from "typeorm";
import type { Db } from "../database.js";
import { Complaints, Events, Mails, Notices } from "../entities.js";
import type { EventRow } from "../rows.js";

/** Everything on record about one case, each list in the order it happened. */
export async function historyOf(db: Db, ref: string) {
  const order = { id: "ASC" as const };
  const refs = ArrayContains([ref]);
  return {
    complaints: await db.find(Complaints, { where: { ref }, order: { number: "ASC" } }),
    events: await db.find(Events, { where: { ref }, order }),
    mails: await db.find(Mails, { where: { refs }, order }),
    notices: await db.find(Notices, { where: { refs, state: Not("gathered") }, order }),
  };
}

export function lastEventOfType(db: Db, ref: string, type: string): Promise<EventRow> {
  return db.findOneOrFail(Events, { where: { ref, type }, order: { id: "DESC" } });
}
