import type { Db } from "../database.js";

const CREATED = "registration ->> 'created'";
/** As the index domains_by_creation has it. */
const TIMED = `${CREATED} NOT LIKE '%T00:00:00.000Z'`;

/** The newest first, among as many as are taken. */
export async function domainsHeldBy(db: Db, address: string, take: number): Promise<string[]> {
  const rows = await db.query<{ name: string }[]>(
    `SELECT name FROM (SELECT name, registration FROM domains WHERE registrant_email = $1 LIMIT $2) AS held
     ORDER BY ${CREATED} DESC NULLS LAST, name`,
    [address, take],
  );
  return rows.map(({ name }) => name);
}

/** The registrar's names that were created just before this one, and from it on, the nearest first. */
export async function createdAround(db: Db, name: string, take: number) {
  const side = (comparison: string, direction: string) =>
    db.query<{ name: string; created: string }[]>(
      `SELECT near.* FROM (
         SELECT registrar, ${CREATED} AS created FROM domains WHERE name = $1 AND registrar <> '' AND ${TIMED}) AS own,
       LATERAL (SELECT name, ${CREATED} AS created FROM domains
         WHERE registrar = own.registrar AND ${TIMED} AND ${CREATED} ${comparison} own.created
         ORDER BY ${CREATED} ${direction} LIMIT $2) AS near`,
      [name, take],
    );
  return { before: await side("<", "DESC"), after: await side(">=", "ASC") };
}
