import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import * as store from "../../store/queries/notice-limits.js";
import type { Notice } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import { withHandling, type Handling } from "../handling.js";
import { withCasesLock } from "../unit-of-work/unit-of-work.js";
import { hasRoom } from "./answer-caps.js";
import { queueNotices, type Draft } from "./draft.js";
import { gatheredMail, storedContent } from "./gathered.js";
import { isStaffsTurn } from "./limits.js";

/** More would make a mail that clients cut short. */
const MOST_IN_A_MAIL = 100;

/**
 * Sends what the limits have held back, many notices to a mail, where their turn has come. `idle`
 * when no mail waits that could add to them. Returns whether any went.
 */
export async function releaseHeldNotices(db: Db, desk: Desk, now: Instant, idle: boolean) {
  let released = false;
  for (const { countedAs, role, due } of await store.limitsWithHeldNotices(db)) {
    const release = (task: (handling: Handling) => Promise<boolean>) =>
      withCasesLock(db, (db) => withHandling(db, desk, now, task));
    const next = role === "staff" ? nextForStaff : nextForOutsider;
    const isTime = ({ work }: Handling) => isStaffsTurn(work, countedAs, due, idle);
    if (role === "staff" && !(await withHandling(db, desk, now, isTime))) continue;
    while (await release((handling) => next(handling, countedAs))) released = true;
  }
  return released;
}

async function nextForStaff(handling: Handling, limit: string): Promise<boolean> {
  const held = await heldUnder(handling, limit);
  return replace(handling, limit, held, await gatheredMail(handling, limit, held));
}

/** Refusals in the same words to one mailbox become one. One that staff have since undone is dropped. */
async function nextForOutsider(handling: Handling, cap: string): Promise<boolean> {
  if (!(await hasRoom(handling.work, cap, handling.now))) return false;
  const held = await heldUnder(handling, cap);
  const [first] = held;
  if (!first) return false;
  const keyOf = ({ policy, template, facts }: Notice) => JSON.stringify([policy, template, facts]);
  const alike = held.filter((notice) => keyOf(notice) === keyOf(first));
  const { policy, role, recipient } = first;
  const states = await handling.work.cases.byRef(alike.flatMap(({ refs }) => refs));
  const refused = new Set(
    states.filter(({ outcome }) => outcome === "refused").map(({ ref }) => ref),
  );
  const cases = alike.flatMap((notice) => notice.cases).filter(({ ref }) => refused.has(ref));
  const draft = { ...storedContent(first), policy, role, recipient, cases };
  return replace(handling, cap, alike, cases.length > 0 ? [draft] : []);
}

function heldUnder({ work }: Handling, limit: string): Promise<Notice[]> {
  return work.withStore((db) => store.heldNotices(db, limit, MOST_IN_A_MAIL));
}

async function replace(handling: Handling, limit: string, held: Notice[], drafts: Draft[]) {
  if (held.length === 0) return false;
  await handling.work.withStore((db) =>
    store.markGathered(
      db,
      held.map(({ id }) => id),
    ),
  );
  await queueNotices(
    handling,
    drafts.map((draft) => ({ ...draft, releasedFrom: limit })),
  );
  return true;
}
