import type { Case } from "../rules/case/case.js";
import { tallyOf, type Tally } from "../rules/case/tally.js";
import { addDays } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import type { Span } from "./span.js";

const AT_ONCE = 1000;

/** Live cases and purged ones, in one snapshot, so that a purge meanwhile counts none twice. */
export function talliesIn(db: Db, span: Span, policies: string[] | null): Promise<Tally[]> {
  return db.transaction("REPEATABLE READ", async (db) => {
    const purged = await db.query<{ tally: Tally }[]>(
      "SELECT tally FROM tallies WHERE tally->>'received' BETWEEN $1 AND $2",
      [span.from, span.to],
    );
    const all = [...purged.map(({ tally }) => tally), ...(await liveTallies(db, span))];
    return all.filter(({ policy }) => policies?.includes(policy) ?? true);
  });
}

async function liveTallies(db: Db, { from, to }: Span): Promise<Tally[]> {
  await db.query(
    `DECLARE counted NO SCROLL CURSOR FOR
     SELECT state FROM cases WHERE state->>'receivedAt' >= $1 AND state->>'receivedAt' < $2`,
    [from, addDays(to, 1)],
  );
  const tallies: Tally[] = [];
  for (;;) {
    const rows = await db.query<{ state: Case }[]>(`FETCH ${AT_ONCE} FROM counted`);
    if (rows.length === 0) return tallies;
    tallies.push(...rows.map(({ state }) => tallyOf(state)));
  }
}
