import type { Db } from "../database.js";
import { Memos } from "../entities.js";
import { together } from "../together.js";

interface Wanted {
  series: string;
  count: number;
}

/** Takes the next `count` numbers of a series, and returns the first. A rollback gives them back. */
export function takeNumbers(db: Db, series: string, count: number): Promise<number> {
  return take(db, { series, count });
}

const take = together(async (db, asked: readonly Wanted[]) => {
  const totals = new Map<string, number>();
  const offsets = asked.map(({ series, count }) => {
    const before = totals.get(series) ?? 0;
    totals.set(series, before + count);
    return before;
  });
  const rows = await db.query<{ name: string; value: number }[]>(
    `INSERT INTO counters SELECT * FROM unnest($1::text[], $2::int[])
     ON CONFLICT (name) DO UPDATE SET value = counters.value + excluded.value RETURNING *`,
    [[...totals.keys()], [...totals.values()]],
  );
  const firsts = new Map(
    rows.map(({ name, value }) => [name, value - (totals.get(name) ?? 0) + 1]),
  );
  return asked.map(({ series }, n) => (firsts.get(series) ?? 0) + (offsets[n] ?? 0));
});

export async function loadMemo<T extends object>(db: Db, name: string): Promise<T | undefined> {
  return (await db.findOneBy(Memos, { name }))?.value as T | undefined;
}

export async function saveMemo(db: Db, name: string, value: object): Promise<void> {
  await db.upsert(Memos, { name, value }, ["name"]);
}
