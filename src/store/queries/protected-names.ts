import { Any } from "typeorm";
import type { Db } from "../database.js";
import { ProtectedListings, ProtectedNames } from "../entities.js";
import type { ProtectedListing, ProtectedName } from "../registry-rows.js";

export function marksOn(db: Db, names: string[]): Promise<ProtectedName[]> {
  const sql =
    'SELECT name, marked_by AS "markedBy", reason FROM protected_names WHERE name = ANY($1)';
  return db.query(sql, [names]);
}

export async function markedNames(db: Db, take: number) {
  const [rows, total] = await db.findAndCount(ProtectedNames, { order: { name: "ASC" }, take });
  return { total, marks: rows };
}

export async function addMarks(db: Db, marks: ProtectedName[]): Promise<void> {
  await db.upsert(ProtectedNames, marks, ["name"]);
}

export async function removeMarks(db: Db, names: string[]): Promise<void> {
  await db.delete(ProtectedNames, { name: Any(names) });
}

export function listingsOf(db: Db, names: string[]): Promise<ProtectedListing[]> {
  return db.query("SELECT * FROM protected_listings WHERE name = ANY($1) ORDER BY list", [names]);
}

export async function replaceListings(
  db: Db,
  list: string,
  names: Map<string, number | undefined>,
) {
  await db.delete(ProtectedListings, { list });
  const sql =
    "INSERT INTO protected_listings SELECT name, $1, rank FROM unnest($2::text[], $3::float8[]) AS given (name, rank)";
  await db.query(sql, [list, [...names.keys()], [...names.values()]]);
}
