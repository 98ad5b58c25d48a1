import type { Db } from "../database.js";

const MOST_FOUND = 500;

const BY_ADDRESS = `
  SELECT ref FROM complaints WHERE return_address = $1
  UNION SELECT unnest(refs) FROM notices WHERE recipient = $1
  UNION SELECT unnest(refs) FROM mails WHERE sender = $1
  UNION SELECT ref FROM cases WHERE $1 IN (state #>> '{holder,registrantEmail}', state #>> '{holder,registrarEmail}')`;

const BY_TEXT = `
  SELECT ref FROM cases WHERE domain = $2 OR strpos(lower(concat_ws(' ', ref, domain, appeal_number,
    state #>> '{holder,registrantName}', state #>> '{holder,registrar}')), lower($1)) > 0
  UNION SELECT ref FROM complaints WHERE number = upper($1)
  UNION SELECT unnest(refs) FROM mails WHERE strpos(lower(concat_ws(' ', sender, subject, text)), lower($1)) > 0
  UNION SELECT ref FROM events WHERE strpos(lower(concat_ws(' ', fields ->> 'text', fields ->> 'reason')), lower($1)) > 0`;

export function refsWithAddress(db: Db, address: string): Promise<string[]> {
  return newestAmong(db, BY_ADDRESS, [address]);
}

export function refsWithWords(db: Db, words: string, orDomain: string | null): Promise<string[]> {
  return newestAmong(db, BY_TEXT, [words, orDomain]);
}

async function newestAmong(db: Db, matches: string, values: unknown[]): Promise<string[]> {
  const sql = `SELECT ref FROM cases WHERE ref IN (${matches}) ORDER BY id DESC LIMIT ${MOST_FOUND}`;
  const rows = await db.query<{ ref: string }[]>(sql, values);
  return rows.map(({ ref }) => ref);
}
