import { In, MoreThan } from "typeorm";
import type { CaseEvent } from "../rules/case/events.js";
import { fold } from "../rules/case/evolve.js";
import { canonical, chained } from "../store/chain.js";
import type { Db } from "../store/database.js";
import { Cases, Events, Mails, type CaseRow, type EventRow } from "../store/entities.js";

const BATCH = 500;

export interface Verdict {
  cases: number;
  events: number;
  faults: string[];
}

/** Checks every case's chain, that its state is the fold of its events, and every mail's bytes. */
export function verify(db: Db): Promise<Verdict> {
  return db.transaction("REPEATABLE READ", async (db) => {
    const verdict: Verdict = { cases: 0, events: 0, faults: await alteredMail(db) };
    for (
      let rows = await casesAfter(db, "0");
      rows[0];
      rows = await casesAfter(db, rows.at(-1)?.id ?? "")
    ) {
      const events = await db.find(Events, {
        where: { ref: In(rows.map(({ ref }) => ref)) },
        order: { id: "ASC" },
      });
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

export function eventOf({ type, at, fields }: EventRow): CaseEvent {
  return { type, at: at.toISOString(), ...fields } as CaseEvent;
}

function casesAfter(db: Db, id: string): Promise<CaseRow[]> {
  return db.find(Cases, { where: { id: MoreThan(id) }, order: { id: "ASC" }, take: BATCH });
}

async function digestsOf(db: Db, events: EventRow[]): Promise<Map<string | null, string>> {
  const id = In([...new Set(events.flatMap(({ mailId }) => mailId ?? []))]);
  const mails = await db.find(Mails, { select: { id: true, sha256: true }, where: { id } });
  return new Map(mails.map((mail) => [mail.id, mail.sha256]));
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
  const altered = await db.query<{ name: string }[]>(
    `SELECT 'mail ' || id AS name FROM mails WHERE state <> 'purged' AND sha256 <> encode(sha256(raw), 'hex')
     UNION ALL SELECT 'notice ' || id FROM notices WHERE sha256 IS DISTINCT FROM encode(sha256(raw), 'hex')`,
  );
  return altered.map(({ name }) => `${name}: its bytes are not those that were stored`);
}
