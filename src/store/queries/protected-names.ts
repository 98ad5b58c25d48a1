import { Any } from "typeorm";
import type { Db } from "../database.js";
import { ProtectedNames } from "../entities.js";
import type { ProtectedName } from "../registry-rows.js";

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
