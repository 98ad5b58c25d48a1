import type { EntityManager } from "typeorm";

export const ENCODING_REMEDY =
  "Make one with CREATE DATABASE docket TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C.UTF-8', " +
  "and name it under `database`. `docket backup` and `docket restore` move a desk's records.";

/** In any other encoding PostgreSQL refuses or misreads the mail of some languages. */
export async function encodingProblem(db: EntityManager): Promise<string | null> {
  const sql = "SELECT current_setting('server_encoding') AS encoding";
  const [{ encoding }] = await db.query<[{ encoding: string }]>(sql);
  return encoding === "UTF8" ? null : `The database's encoding is ${encoding}, and not UTF-8.`;
}

export async function hasDeskTables(db: EntityManager): Promise<boolean> {
  const sql = "SELECT to_regclass('mails') IS NOT NULL AS found";
  const [{ found }] = await db.query<[{ found: boolean }]>(sql);
  return found;
}
