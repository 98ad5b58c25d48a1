import type { Db } from "../database.js";
import { Memos } from "../entities.js";

export async function loadMemo<T extends object>(db: Db, name: string): Promise<T | undefined> {
  return (await db.findOneBy(Memos, { name }))?.value as T | undefined;
}

export async function saveMemo(db: Db, name: string, value: object): Promise<void> {
  await db.upsert(Memos, { name, value }, ["name"]);
}
