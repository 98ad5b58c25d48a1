import { ArrayContains, LessThanOrEqual } from "typeorm";
import { after, HOUR } from "../../rules/time/time.js";
import { Complaints, Notices } from "../../store/entities.js";
import { casesByRef } from "../../store/queries/cases.js";
import { queueNotices } from "../notices/draft.js";
import type { Handling } from "../handling.js";

const template = "numbers";
const MOST_ON_A_CASE = 2;

/** Numbers that a cap held back go out together, an hour after the first of them. */
export async function sendOwedNumbers(handling: Handling): Promise<void> {
  const { db, now } = handling;
  const due = { numberOwed: true, receivedAt: LessThanOrEqual(new Date(after(now, -HOUR))) };
  for (let first; (first = await db.findOneBy(Complaints, due));) {
    const { policy } = first;
    const recipient = first.returnAddress ?? "";
    const where = { numberOwed: true, policy, returnAddress: recipient };
    const owed = await db.find(Complaints, { where, order: { number: "ASC" } });
    await db.update(Complaints, where, { numberOwed: false });

    // A robot may answer each of these with the same complaint. The outcome lists its numbers too.
    const refs = ArrayContains([...new Set(owed.map(({ ref }) => ref))]);
    if ((await db.countBy(Notices, { recipient, template, refs })) >= MOST_ON_A_CASE) continue;

    const numbers = new Map<string, string[]>(owed.map(({ ref }) => [ref, []]));
    for (const { ref, number } of owed) numbers.get(ref)?.push(number);
    const states = await casesByRef(db, [...numbers.keys()]);
    const cases = states.map(({ ref, domain }) => ({ ref, domain, numbers: numbers.get(ref) }));
    await queueNotices(handling, [
      { policy, role: "complainant", recipient, template, facts: {}, cases },
    ]);
  }
}
