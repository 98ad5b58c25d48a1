import { eventOf } from "../cases/stored-event.js";
import { fold } from "../rules/case/evolve.js";
import { canonical, chained } from "../store/chain.js";
import type { Db } from "../store/database.js";
import { mailCensus, type Whereabouts } from "../store/queries/aside.js";
import { mailChecksums } from "../store/queries/mails.js";
import { alteredMessages, caseRowsAfter, eventsOfCases } from "../store/queries/verify.js";
import type { CaseRow, EventRow } from "../store/rows.js";

export interface Verdict {
  cases: number;
  events: number;
  /** How many mails are in each place. */
  mails: { place: Whereabouts; count: number }[];
  faults: string[];
}

/** Checks every case's chain, that its state is the fold of its events, and every mail's bytes and place. */
export function verify(db: Db): Promise<Verdict> {
  return db.transaction("REPEATABLE READ", async (db) => {
    const mails = await mailCensus(db);
    const lost = mails.flatMap(({ place, ids }) => (place === "nowhere" ? ids : []));
    const faults = [
      ...(await alteredMail(db)),
      ...lost.map((id) => `mail ${id}: it is on no case, and in no list`),
    ];
    const verdict: Verdict = { cases: 0, events: 0, mails, faults };
    for (
      let rows = await caseRowsAfter(db, "0");
      rows[0];
      rows = await caseRowsAfter(db, rows.at(-1)?.id ?? "")
    ) {
      const events = await eventsOfCases(
        db,
        rows.map(({ ref }) => ref),
      );
      const digests = await digestsOf(db, events);
      for (const row of rows) {
        const fault = faultIn(
          row,
          events.filter(({ ref }) => ref === row.ref),
          digests,
        );
        if (fault) verdict.faults.push(`${row.ref}: ${fault}`);
      }
      verdict.cases += rows.length;
      verdict.events += events.length;
    }
    return verdict;
  });
}

function digestsOf(db: Db, events: EventRow[]): Promise<Map<string | null, string>> {
  return mailChecksums(db, [...new Set(events.flatMap(({ mailId }) => mailId ?? []))]);
}

function faultIn(
  row: CaseRow,
  events: EventRow[],
  digests: Map<string | null, string>,
): string | null {
  let head = "";
  for (const event of events) {
    head = chained(head, event, digests.get(event.mailId) ?? null);
    if (head !== event.hash) return `the chain breaks at event ${event.id} (${event.type})`;
  }
  if (head !== row.chain) return "events are missing from the end of its history";
  const folded = canonical(fold(events.map(eventOf)));
  return folded === canonical(row.state) ? null : "its state is not what its events add up to";
}

async function alteredMail(db: Db): Promise<string[]> {
  const altered = await alteredMessages(db);
  return altered.map((name) => `${name}: its bytes are not those that were stored`);
}
