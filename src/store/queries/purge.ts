import { In } from "typeorm";
import type { Db } from "../database.js";
import { Cases, Complaints, Enforcements, Events, Tallies } from "../entities.js";
import { COMMAND_OUTCOMES } from "../rows.js";
import { inserting } from "../writes.js";

/** No case that remains has any part in it. */
const UNCLAIMED = "NOT EXISTS (SELECT FROM cases WHERE ref = ANY(refs))";

export const addTallies = inserting(Tallies);

/** With their events, complaints and enforcements. */
export async function deleteCases(db: Db, refs: string[]): Promise<void> {
  for (const table of [Events, Complaints, Enforcements, Cases] as (typeof Cases)[]) {
    await db.delete(table, { ref: In(refs) });
  }
}

/** A mail's fingerprint stays, so that it is not answered anew if a mailbox gives it again. */
export async function purgeMail(db: Db, before: Date): Promise<{ mails: number; notices: number }> {
  const count = async (sql: string) => (await db.query<[unknown, number]>(sql, [before]))[1];
  const mails = await count(
    `UPDATE mails SET state = 'purged', raw = '', sender = NULL, subject = NULL, text = NULL, source = '', refs = '{}',
       reading = NULL, reading_version = NULL, message_id = NULL
     WHERE state IN ('handled', 'aside') AND received_at < $1 AND ${UNCLAIMED}
     AND id NOT IN (SELECT mail_id FROM complaints)`,
  );
  await db.query(
    `UPDATE mails SET state = 'aside', reason = 'case-purged', refs = '{}'
     WHERE state = 'handled' AND outcome <> ALL($1) AND ${UNCLAIMED}`,
    [COMMAND_OUTCOMES],
  );
  const notices = await count(
    `DELETE FROM notices WHERE state NOT IN ('waiting', 'held') AND created_at < $1 AND ${UNCLAIMED}`,
  );
  await db.query(
    `DELETE FROM enclosures WHERE NOT EXISTS (
       SELECT FROM (
         SELECT enclosures FROM notices UNION ALL SELECT offer -> 'enclosures' FROM notices
         UNION ALL SELECT enclosures FROM enforcements
         UNION ALL SELECT reading -> 'files' FROM mails
         UNION ALL SELECT nullif(reading #> '{forwarded,files}', 'null') FROM mails
       ) AS lists, jsonb_array_elements(lists.enclosures) AS link WHERE link ->> 'sha256' = enclosures.sha256)`,
  );
  return { mails, notices };
}
