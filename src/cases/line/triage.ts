import { readMail } from "../../reading/read-mail.js";
import { categoryOf, classify } from "../../rules/steps/gravity.js";
import type { Db } from "../../store/database.js";
import { Mails, type Mail } from "../../store/entities.js";
import { mayHaveUnsortedFrom, moreWaitThan, nextInLine, rawOf } from "../../store/queries/mails.js";
import { allOf } from "../../store/together.js";
import { updating } from "../../store/writes.js";
import type { Desk } from "../desk.js";
import { place, type Incoming } from "../incoming.js";
import { casesConcerned } from "../outsiders/find-cases.js";
import { Handling } from "../handling.js";
import { BATCH, type Readings } from "./pending-mail.js";
import { namesTouched } from "./waves.js";

/** A shorter line is gone in a few seconds, which is less than sorting it would save. */
const LONG_LINE = 500;
const BATCHES = 20;
/** The topic of a mail that could not be read ahead. Nothing overtakes it. */
const UNKNOWN = "?";
const RANK = { staff: 0, urgent: 1, routine: 2 };

type Sorted = Pick<Mail, "id" | "rank" | "topics">;

const saveRanks = updating(Mails, ["rank", "topics"]);

/**
 * When the line is long, reads ahead in it, and brings staff and urgent complaints to the front.
 * It returns the last few readings, which in a flood of urgent mail are the next to be needed.
 */
export async function triage(db: Db, desk: Desk): Promise<Readings> {
  const readings: Readings = new Map();
  if (!(await moreWaitThan(db, LONG_LINE))) return readings;
  for (let done = 0; done < BATCHES && (await mayBeOvertaken(db, desk)); done += 1) {
    const unsorted = await nextInLine(db, BATCH, { unsorted: true });
    if (unsorted.length === 0) break;
    readings.clear();
    await sortAll(db, desk, unsorted, readings);
  }
  return readings;
}

/** Once the next batch is all urgent, only staff could go before it. */
async function mayBeOvertaken(db: Db, { staff }: Desk): Promise<boolean> {
  if (!(await moreWaitThan(db, BATCH - 1, RANK.urgent))) return true;
  const addresses = staff.map(({ email }) => email);
  return mayHaveUnsortedFrom(db, addresses);
}

async function sortAll(db: Db, desk: Desk, unsorted: Mail[], readings: Readings): Promise<void> {
  // Marked first, so that a mail which kills the process is next read where attempts are counted.
  await saveRanks(db, unsorted.map(routine));
  const sorted = await allOf(
    unsorted.map((row) => sort(db, desk, row, readings).catch(() => routine(row))),
  );
  await db.transaction(async (db) => {
    await saveRanks(db, sorted);
    for (const rank of [RANK.staff, RANK.urgent]) await bringAlong(db, rank, sorted);
  });
}

function routine({ id }: Mail): Sorted {
  return { id, rank: RANK.routine, topics: [UNKNOWN] };
}

async function sort(db: Db, desk: Desk, row: Mail, readings: Readings): Promise<Sorted> {
  const reading = await readMail(await rawOf(db, row.id), desk.reading);
  readings.set(row.id, reading);
  const mail = await place(db, desk, row, reading);
  const concerns = await casesConcerned(new Handling(db, desk, mail.receivedAt, mail), mail);
  const cases = concerns.map(({ state }) => state.domain ?? state.ref);
  return { id: row.id, rank: rankOf(desk, mail), topics: [...namesTouched(mail), ...cases] };
}

function rankOf(desk: Desk, { from, automatic, abuse, domains, policy }: Incoming): number {
  if (!automatic && desk.staff.some(({ email }) => email === from)) return RANK.staff;
  const urgent = domains.length > 0 && categoryOf(classify(abuse, policy), policy) === 1;
  return urgent ? RANK.urgent : RANK.routine;
}

/** Work on one case is in order of receipt, so a mail takes the earlier ones on its topics with it. */
async function bringAlong(db: Db, rank: number, sorted: Sorted[]): Promise<void> {
  const topics = sorted.filter((mail) => mail.rank === rank).flatMap((mail) => mail.topics ?? []);
  if (topics.length === 0) return;
  const [raised] = await db.query<[Sorted[], number]>(
    `UPDATE mails SET rank = $1 WHERE state = 'pending' AND rank > $1 AND topics && $2
     RETURNING id, rank, topics`,
    [rank, [...new Set([...topics, UNKNOWN])]],
  );
  await bringAlong(db, rank, raised);
}
