import { after, MINUTE } from "../../rules/time/time.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { countQueuedSince } from "../../store/queries/notices.js";
import type { Handling } from "../handling.js";
import { writeDigest } from "./digest.js";
import type { Draft } from "./draft.js";

const MOST_REMINDERS = 10;
const WINDOW = 10 * MINUTE;
const MEMO = "reminder piles";

/** Whether each address is owed a digest in place of its reminders. */
type OwedDigests = Record<string, boolean>;

/** After an outage, or in a campaign, one digest says more than a reminder for each case would. */
export async function withinReminderLimit(handling: Handling, drafts: Draft[]): Promise<Draft[]> {
  const reminders = drafts.filter(({ template }) => template === "reminder");
  const owedDigests: OwedDigests = {};
  for (const address of new Set(reminders.map(({ recipient }) => recipient))) {
    const owed = reminders.filter(({ recipient }) => recipient === address).length;
    const recent = await sentLately(handling, address, "reminder");
    if (owed + recent > MOST_REMINDERS) owedDigests[address] = true;
  }
  if (Object.keys(owedDigests).length === 0) return drafts;
  await handling.work.withStore(async (db) =>
    saveMemo(db, MEMO, { ...(await loadMemo<OwedDigests>(db, MEMO)), ...owedDigests }),
  );
  return drafts.filter(
    ({ template, recipient }) => template !== "reminder" || !owedDigests[recipient],
  );
}

export async function sendOwedDigests(handling: Handling): Promise<void> {
  const { work, desk } = handling;
  const owedDigests = (await work.withStore((db) => loadMemo<OwedDigests>(db, MEMO))) ?? {};
  for (const member of desk.staff.filter(({ email }) => owedDigests[email])) {
    if ((await sentLately(handling, member.email, "digest")) > 0) continue;
    // The reminders may have been of a colleague's cases, which the escalation contact's view has.
    await writeDigest(handling, { ...member, escalation: true }, { send: true, publishes: false });
    owedDigests[member.email] = false;
    await work.withStore((db) => saveMemo(db, MEMO, owedDigests));
  }
}

function sentLately({ work, now }: Handling, recipient: string, template: string): Promise<number> {
  const since = new Date(after(now, -WINDOW));
  return work.withStore((db) => countQueuedSince(db, recipient, template, since));
}
