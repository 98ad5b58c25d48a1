import type { Db } from "../database.js";

/** Takes the next number of a series. A rollback gives it back. */
export async function takeNumber(db: Db, series: string): Promise<number> {
  const [{ value }] = await db.query<[{ value: number }]>(
    `INSERT INTO counters VALUES ($1, 1)
     ON CONFLICT (name) DO UPDATE SET value = counters.value + 1 RETURNING value`,
    [series],
  );
  return value;
}

/** Records that a series has reached this number. */
export async function saveCounter(db: Db, series: string, value: number): Promise<void> {
  await db.query("UPDATE counters SET value = $2 WHERE name = $1", [series, value]);
}
