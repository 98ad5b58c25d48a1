import { casesByRef } from "../store/queries/cases.js";
import { registrableName } from "../reading/links/domain-name.js";
import { plainAddress } from "../rules/parties/address.js";
import type { Case } from "../rules/case/case.js";
import type { Db } from "../store/database.js";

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

/** The newest cases with that address, that domain, or those words in a mail or note. */
export async function search(db: Db, words: string, zones: string[]): Promise<Case[]> {
  const address = plainAddress(words);
  const domain = /\s/.test(words) ? null : registrableName(words, zones);
  const [matches, values] = address ? [BY_ADDRESS, [address]] : [BY_TEXT, [words, domain]];
  const sql = `SELECT ref FROM cases WHERE ref IN (${matches}) ORDER BY id DESC LIMIT ${MOST_FOUND}`;
  const rows = await db.query<{ ref: string }[]>(sql, values);
  return casesByRef(
    db,
    rows.map(({ ref }) => ref),
  );
}
