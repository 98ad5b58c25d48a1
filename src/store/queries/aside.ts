import { MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { Mails } from "../entities.js";
import { COMMAND_OUTCOMES, isId, type Mail } from "../rows.js";

const ASIDE = { state: "aside" as const };

export type MailAside = Pick<Mail, "id" | "sender" | "subject" | "receivedAt"> & {
  reason: string;
  /** The kinds of abuse that its reading leaves possible. */
  kinds: (string | null)[];
};

/** The newest first. */
export function mailsAside(db: Db, take: number | null = null, skip = 0): Promise<MailAside[]> {
  return db.query(
    `SELECT id, sender, subject, received_at AS "receivedAt", reason,
       coalesce((reading #> '{abuse,alternatives}') || (reading #> '{abuse,kind}'), '[]') AS kinds
     FROM mails WHERE state = 'aside' ORDER BY id DESC LIMIT $1 OFFSET $2`,
    [take, skip],
  );
}

export async function isAside(db: Db, id: string): Promise<boolean> {
  return isId(id) && db.existsBy(Mails, { id, ...ASIDE });
}

export function countAside(db: Db, since?: Date): Promise<number> {
  return db.countBy(Mails, { ...ASIDE, ...(since && { receivedAt: MoreThan(since) }) });
}

/** The senders of the mail that is on no case yet, in quarantine, unfetched, or waiting for a person. */
export async function unplacedSenders(db: Db, since: Date) {
  const rows = await db.query<{ state: Mail["state"]; sender: string | null }[]>(
    `SELECT state, sender FROM mails WHERE state = 'quarantined' AND received_at > $1
     UNION ALL SELECT 'quarantined', sender FROM unfetched_mails
     WHERE ending IS NULL AND coalesce(received_at, failing_since) > $1
     UNION ALL SELECT mails.state, sender FROM cases JOIN mails ON mails.id = mail_id
     WHERE open AND domain IS NULL AND received_at > $1`,
    [since],
  );
  const sendersOf = (state: Mail["state"]) =>
    rows.filter((row) => row.state === state).map(({ sender }) => sender || "?");
  return { quarantined: sendersOf("quarantined"), waiting: sendersOf("handled") };
}

export type Whereabouts =
  | "on cases"
  | "waiting for a person"
  | "commands"
  | "set aside"
  | "in quarantine"
  | "in the queue"
  | "purged"
  | "nowhere";

/** Where each stored mail is. `ids` are a few of those that are there. */
export function mailCensus(db: Db) {
  return db.query<{ place: Whereabouts; count: number; ids: string[] }[]>(
    `SELECT place, count(*)::int AS count, (array_agg(id ORDER BY id))[1:100] AS ids FROM (
       SELECT id, CASE
         WHEN state = 'pending' THEN 'in the queue'
         WHEN state = 'quarantined' THEN 'in quarantine'
         WHEN state = 'purged' THEN 'purged'
         WHEN state = 'aside' AND reason IS NOT NULL THEN 'set aside'
         WHEN state <> 'handled' THEN 'nowhere'
         WHEN outcome = ANY($1) THEN 'commands'
         WHEN outcome = 'waiting' AND EXISTS (SELECT FROM cases WHERE ref = refs[1] AND open)
           THEN 'waiting for a person'
         WHEN EXISTS (SELECT FROM cases WHERE ref = ANY(refs)) THEN 'on cases'
         ELSE 'nowhere' END AS place
       FROM mails) AS placed GROUP BY place ORDER BY count(*) DESC, place`,
    [COMMAND_OUTCOMES],
  );
}
