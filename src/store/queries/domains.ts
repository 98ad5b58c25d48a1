import { Any } from "typeorm";
import type { Db } from "../database.js";
import { Domains } from "../entities.js";
import type { Domain } from "../registry-rows.js";

export async function domainsNamed(db: Db, names: string[]): Promise<Domain[]> {
  return names.length > 0 ? db.findBy(Domains, { name: Any(names) }) : [];
}

export function firstDomains(db: Db, take: number): Promise<Domain[]> {
  return db.find(Domains, { order: { name: "ASC" }, take });
}

export async function randomDomains(db: Db, zones: string[], count: number): Promise<string[]> {
  const sql = "SELECT name FROM domains WHERE name LIKE ANY($1) ORDER BY random() LIMIT $2";
  const rows = await db.query<{ name: string }[]>(sql, [zones.map((zone) => `%.${zone}`), count]);
  return rows.map(({ name }) => name);
}

/** The names in which one of these is a whole label. */
export async function domainsWithLabel(db: Db, labels: string[]): Promise<string[]> {
  const rows = await db.query<{ name: string }[]>(
    `SELECT DISTINCT name FROM domains, unnest(string_to_array(name, '.')) AS label
     WHERE label IN (SELECT unnest($1::text[])) ORDER BY name`,
    [labels],
  );
  return rows.map(({ name }) => name);
}

export async function listsAnyStatus(db: Db): Promise<boolean> {
  const rows = await db.query<unknown[]>(
    "SELECT FROM domains WHERE registration -> 'statuses' <> '[]' LIMIT 1",
  );
  return rows.length > 0;
}
