import { after, HOUR } from "../../rules/time/time.js";
import { addressesOwedNumbers, takeOwedNumbers } from "../../store/queries/complaints.js";
import { countNoticesOn } from "../../store/queries/notice-limits.js";
import type { Handling } from "../handling.js";
import { capOn, hasRoom } from "../notices/answer-caps.js";
import { queueNotices } from "../notices/draft.js";
import { headingFor } from "../notices/headings.js";

const template = "numbers";
const MOST_ON_A_CASE = 2;

/** Numbers that a cap held back go out together, an hour after the first of them. */
export async function sendOwedNumbers(handling: Handling): Promise<void> {
  const { work, now } = handling;
  const hourAgo = new Date(after(now, -HOUR));
  for (const owed of await work.withStore((db) => addressesOwedNumbers(db, hourAgo))) {
    if (await hasRoom(work, capOn(owed.recipient), now)) await sendNumbers(handling, owed);
  }
}

async function sendNumbers(handling: Handling, to: { policy: string; recipient: string }) {
  const { work } = handling;
  const owed = await work.withStore((db) => takeOwedNumbers(db, to.policy, to.recipient));
  const numbers = new Map<string, string[]>(owed.map(({ ref }) => [ref, []]));
  for (const { ref, number } of owed) numbers.get(ref)?.push(number);
  const refs = [...numbers.keys()];

  // A robot may answer each of these with the same complaint. The outcome lists its numbers too.
  const sent = await work.withStore((db) => countNoticesOn(db, to.recipient, template, refs));
  if (sent >= MOST_ON_A_CASE) return;

  const vouched = owed.every((complaint) => complaint.vouched);
  const cases = (await work.cases.byRef(refs)).map((state) => ({
    ...headingFor(state, vouched),
    numbers: numbers.get(state.ref),
  }));
  await queueNotices(handling, [{ ...to, role: "complainant", template, facts: {}, cases }]);
}
