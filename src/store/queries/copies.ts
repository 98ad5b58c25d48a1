import type { Db } from "../database.js";
import type { Mail } from "../rows.js";

export type Copied = Pick<Mail, "id" | "state" | "copiedTo">;

/** Notes those of these addresses at which the mail with that fingerprint had not yet come. */
export async function noteCopy(db: Db, fingerprint: Buffer, addresses: string[]): Promise<void> {
  const fresh = `ARRAY(SELECT unnest($2::text[])
    EXCEPT SELECT unnest(envelope_to || copied_to || address))`;
  await db.query(
    `UPDATE mails SET copied_to = copied_to || ${fresh}
     WHERE fingerprint = $1 AND state <> 'purged' AND ${fresh} <> '{}'`,
    [fingerprint, addresses],
  );
}

export function copiedMails(db: Db): Promise<Copied[]> {
  return db.query(
    `SELECT id, state, copied_to AS "copiedTo" FROM mails
     WHERE copied_to <> '{}' ORDER BY received_at, id`,
  );
}

/** Makes these addresses part of the mail's envelope. Any that came meanwhile stay noted. */
export async function joinEnvelope(db: Db, { id, copiedTo }: Copied): Promise<void> {
  await db.query(
    `UPDATE mails SET envelope_to = envelope_to || $2::text[],
       copied_to = ARRAY(SELECT unnest(copied_to) EXCEPT SELECT unnest($2::text[]))
     WHERE id = $1`,
    [id, copiedTo],
  );
}
