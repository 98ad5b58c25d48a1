import type { Db } from "../database.js";
import type { Domain } from "../registry-rows.js";

const FIELDS = `name, "registrantName", "registrantEmail", registrar, "registrarEmail", media,
  registration, extras`;
const TYPED_FIELDS = `name text COLLATE "C", "registrantName" text, "registrantEmail" text,
  registrar text, "registrarEmail" text, media boolean, registration jsonb, extras jsonb,
  line integer, sheet text, position integer`;

/** `position` is its place in the whole file. */
export type StagedDomain = Domain & { line: number; sheet: string | null; position: number };

/** A new list is gathered in a table of its own, which lasts as long as the transaction. */
export async function startStaging(db: Db): Promise<void> {
  await db.query(`CREATE TEMPORARY TABLE listed (${TYPED_FIELDS}) ON COMMIT DROP`);
}

export async function stageDomains(db: Db, rows: StagedDomain[]): Promise<void> {
  const select = `SELECT * FROM json_to_recordset($1) AS given (${TYPED_FIELDS})`;
  await db.query(`INSERT INTO listed ${select}`, [JSON.stringify(rows)]);
}

/** Takes out the rows of each name that has several, and gives them in order, `size` at a time. */
export async function* takeRepeatedNames(db: Db, size: number): AsyncIterable<StagedDomain[]> {
  await db.query(`CREATE TEMPORARY TABLE repeated ON COMMIT DROP AS
    SELECT name FROM listed GROUP BY name HAVING count(*) > 1`);
  await db.query("ANALYZE listed (name), repeated");
  // A cursor sees the table as it was when the cursor was declared.
  await db.query(`DECLARE repeats NO SCROLL CURSOR FOR
    SELECT * FROM listed JOIN repeated USING (name) ORDER BY name, position`);
  await db.query("DELETE FROM listed USING repeated WHERE listed.name = repeated.name");
  const next = () => db.query<StagedDomain[]>(`FETCH ${size} FROM repeats`);
  for (let rows = await next(); rows.length > 0; rows = await next()) yield rows;
  await db.query("CLOSE repeats");
}

export async function replaceDomainsWithStaged(db: Db): Promise<void> {
  await db.query("DELETE FROM domains");
  await db.query(
    `INSERT INTO domains (name, registrant_name, registrant_email, registrar, registrar_email, media,
       registration, extras)
     SELECT ${FIELDS} FROM listed`,
  );
}

/** A case looks again if it waits for its domain to appear, or if the domain's row has changed. */
export async function wakeChangedCases(db: Db): Promise<void> {
  await db.query(
    `UPDATE cases SET wake_at = 'epoch' WHERE (open AND unlisted) OR (active AND EXISTS (
       SELECT FROM domains WHERE name = cases.domain
       AND (registrant_name, registrant_email, registrar_email, media::text,
            registration ->> 'created', registration ->> 'expires',
            extras -> 'otherRegistrantEmails', extras -> 'otherRegistrarEmails')
       IS DISTINCT FROM (
         state #>> '{holder,registrantName}', state #>> '{holder,registrantEmail}',
         state #>> '{holder,registrarEmail}', state #>> '{holder,media}',
         state #>> '{holder,created}', state #>> '{holder,expires}',
         state #> '{holder,otherRegistrantEmails}', state #> '{holder,otherRegistrarEmails}')))`,
  );
}
