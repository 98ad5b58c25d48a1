import { Any } from "typeorm";
import type { Db } from "../database.js";
import { Holdings } from "../entities.js";
import type { Holding } from "../registry-rows.js";

export async function holdingsOf(db: Db, refs: string[]): Promise<Map<string, Holding>> {
  const rows = await db.findBy(Holdings, { ref: Any(refs) });
  return new Map(rows.map((row) => [row.ref, row]));
}

export async function saveHoldings(db: Db, rows: Holding[]): Promise<void> {
  await db.query(
    `INSERT INTO holdings SELECT * FROM json_populate_recordset(NULL::holdings, $1)
     ON CONFLICT (ref) DO UPDATE SET
       restriction = excluded.restriction, statuses = excluded.statuses, replaced = excluded.replaced`,
    [JSON.stringify(rows)],
  );
}
