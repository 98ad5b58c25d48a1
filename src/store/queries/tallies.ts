import type { Case } from "../../rules/case/case.js";
import type { Tally } from "../../rules/case/tally.js";
import type { Db } from "../database.js";

const AT_ONCE = 1000;

/** Of the purged cases that were received on these days or between them. */
export async function purgedTallies(db: Db, first: string, last: string): Promise<Tally[]> {
  const sql = "SELECT tally FROM tallies WHERE tally->>'received' BETWEEN $1 AND $2";
  const rows = await db.query<{ tally: Tally }[]>(sql, [first, last]);
  return rows.map(({ tally }) => tally);
}

/** It reads from a cursor, and so needs a transaction, in which it can be called once. */
export async function* pagesOfCasesReceived(db: Db, from: string, before: string) {
  await db.query(
    `DECLARE counted NO SCROLL CURSOR FOR
     SELECT state FROM cases WHERE state->>'receivedAt' >= $1 AND state->>'receivedAt' < $2`,
    [from, before],
  );
  for (;;) {
    const rows = await db.query<{ state: Case }[]>(`FETCH ${AT_ONCE} FROM counted`);
    if (rows.length === 0) return;
    yield rows.map(({ state }) => state);
  }
}
