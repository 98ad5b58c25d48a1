import type { Db } from "../database.js";
import type { Domain } from "../registry-rows.js";

const FIELDS = `name, "registrantName", "registrantEmail", registrar, "registrarEmail", media`;
const TYPED_FIELDS = `name text, "registrantName" text, "registrantEmail" text,
  registrar text, "registrarEmail" text, media boolean, registration jsonb, extras jsonb, line integer`;

/** A new list is gathered in a table of its own, which lasts as long as the transaction. */
export async function startStaging(db: Db): Promise<void> {
  await db.query(`CREATE TEMPORARY TABLE listed (${TYPED_FIELDS}) ON COMMIT DROP`);
}

export async function stageDomains(db: Db, rows: (Domain & { line: number })[]): Promise<void> {
  const select = `SELECT * FROM json_to_recordset($1) AS given (${TYPED_FIELDS})`;
  await db.query(`INSERT INTO listed ${select}`, [JSON.stringify(rows)]);
}

/** A name that is on two lines with different details, if there is one. */
export async function stagedContradiction(db: Db) {
  const [twice] = await db.query<{ name: string; first: number; last: number }[]>(
    `SELECT name, min(line) AS first, max(line) AS last
     FROM (SELECT name, min(line) AS line FROM listed GROUP BY ${FIELDS}) AS versions
     GROUP BY name HAVING count(*) > 1 LIMIT 1`,
  );
  return twice;
}

export async function replaceDomainsWithStaged(db: Db): Promise<void> {
  await db.query("DELETE FROM domains");
  await db.query(
    `INSERT INTO domains SELECT ${FIELDS}, registration, extras FROM listed ON CONFLICT DO NOTHING`,
  );
}

/** A name that is on two lines with different registrations has none. Returns those lines. */
export function forgetDisputedRegistrations(db: Db) {
  return db.query<{ first: number; last: number }[]>(
    `WITH twice AS (
       SELECT name, min(line) AS first, max(line) AS last FROM listed
       WHERE name IN (SELECT name FROM listed GROUP BY name HAVING count(*) > 1)
       GROUP BY name HAVING count(DISTINCT registration) > 1
     ), forgotten AS (
       UPDATE domains SET registration = '{}' WHERE name IN (SELECT name FROM twice)
     )
     SELECT first, last FROM twice ORDER BY last`,
  );
}

/** A case looks again if it waits for its domain to appear, or if the domain's row has changed. */
export async function wakeChangedCases(db: Db): Promise<void> {
  await db.query(
    `UPDATE cases SET wake_at = 'epoch' WHERE (open AND unlisted) OR (active AND EXISTS (
       SELECT FROM domains WHERE name = cases.domain
       AND (registrant_name, registrant_email, registrar_email, media::text,
            registration ->> 'created', registration ->> 'expires')
       IS DISTINCT FROM (
         state #>> '{holder,registrantName}', state #>> '{holder,registrantEmail}',
         state #>> '{holder,registrarEmail}', state #>> '{holder,media}',
         state #>> '{holder,created}', state #>> '{holder,expires}')))`,
  );
}
