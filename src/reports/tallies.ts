import { isWaitingMail } from "../rules/case/case.js";
import { tallyOf, type Tally } from "../rules/case/tally.js";
import { addDays } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { pagesOfCasesReceived, purgedTallies } from "../store/queries/tallies.js";
import type { Span } from "./span.js";

/** Live cases and purged ones, in one snapshot, so that a purge meanwhile counts none twice. */
export function talliesIn(db: Db, span: Span, policies: string[] | null): Promise<Tally[]> {
  return db.transaction("REPEATABLE READ", async (db) => {
    const purged = await purgedTallies(db, span.from, span.to);
    const all = [...purged, ...(await liveTallies(db, span))];
    return all.filter(({ policy }) => policies?.includes(policy) ?? true);
  });
}

async function liveTallies(db: Db, { from, to }: Span): Promise<Tally[]> {
  const tallies: Tally[] = [];
  for await (const page of pagesOfCasesReceived(db, from, addDays(to, 1))) {
    tallies.push(...page.filter((state) => !isWaitingMail(state)).map((state) => tallyOf(state)));
  }
  return tallies;
}
