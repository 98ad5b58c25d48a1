import type { Happening } from "../../rules/input.js";
import type { Policy } from "../../rules/policy.js";
import { earliest, type Instant } from "../../rules/time/time.js";
import { sha256 } from "../../store/chain.js";
import type { Db } from "../../store/database.js";
import { openRefsUnder, wokenCases } from "../../store/queries/case-rows.js";
import { pendingSpan } from "../../store/queries/mails.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { inBatches } from "../batches.js";
import type { Desk } from "../desk.js";
import { Handling, withHandling } from "../handling.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { sendOwedDigests, withinReminderLimit } from "../notices/reminder-limit.js";
import { inUnitOfWork, withCasesLock } from "../unit-of-work/unit-of-work.js";
import { sendOwedNumbers } from "./owed-numbers.js";

const AT_ONCE = 200;

/** The references of cases that came in one mail, or are in one appeal, and so share their mail. */
type Group = string[];

interface Failure {
  ref: string;
  reason: string;
}

/** Does what time has made due. All mail received before `storedUntil` is in the database. */
export async function runDueClocks(db: Db, desk: Desk, now: Instant, storedUntil: Instant) {
  const { since: waitingSince } = await pendingSpan(db);
  const mailReadUntil = earliest(now, storedUntil, waitingSince?.toISOString()) ?? now;
  const failures: Failure[] = [];
  for (const policy of desk.policies) {
    failures.push(...(await withCasesLock(db, (db) => recountIfChanged(db, desk, policy, now))));
  }
  // Staff commands get their turn between the batches.
  for (const groups of await dueCases(db, now)) {
    const fire = (db: Db) =>
      failuresOf(groups, (some) => applyTo(db, desk, now, some, { type: "time", mailReadUntil }));
    failures.push(...(await withCasesLock(db, fire)));
  }
  await withCasesLock(db, (db) =>
    withHandling(db, desk, now, async (handling) => {
      await sendOwedNumbers(handling);
      await sendOwedDigests(handling);
    }),
  );
  const lines = failures.map(({ ref, reason }) => `The clocks of ${ref} did not run: ${reason}`);
  if (lines.length > 0) throw new Error(lines.slice(0, 5).join("\n"));
}

/** The cases that time has woken, in batches of groups. */
async function dueCases(db: Db, now: Instant): Promise<Group[][]> {
  const due = await wokenCases(db, new Date(now));
  const groups = new Map<string, Group>();
  for (const { ref, mailId, appealNumber } of due) {
    const key = appealNumber ?? mailId ?? ref;
    const group = groups.get(key) ?? [];
    group.push(ref);
    groups.set(key, group);
  }
  return inBatches([...groups.values()], AT_ONCE);
}

/**
 * Counts open cases' clocks again when the periods or the calendar have changed. Returns the
 * failures, which are tried again the next time.
 */
async function recountIfChanged(db: Db, desk: Desk, policy: Policy, now: Instant) {
  const { name, clocks, calendar, timeZone } = policy;
  const rules = JSON.stringify([clocks, calendar, timeZone]);
  const digest = sha256(rules);
  const last = await loadMemo<{ sha256: string; left: string[] }>(db, `counting ${name}`);
  const isSame = last?.sha256 === digest;
  if (isSame && last.left.length === 0) return [];

  const open = await openRefsUnder(db, name, isSame ? last.left : undefined);
  const recount = (refs: string[]) => applyTo(db, desk, now, [refs], { type: "recount" });
  const failures: Failure[] = [];
  for (const groups of inBatches(
    open.map((ref) => [ref]),
    AT_ONCE,
  )) {
    failures.push(...(await failuresOf(groups, (some) => recount(some.flat()))));
  }
  await saveMemo(db, `counting ${name}`, { sha256: digest, left: failures.map(({ ref }) => ref) });
  return failures;
}

/** A case that fails holds up no other. */
async function failuresOf(groups: Group[], work: (groups: Group[]) => Promise<void>) {
  const failures: Failure[] = [];
  try {
    await work(groups);
  } catch (error) {
    const [[ref = ""] = [], another] = groups;
    if (!another) return [{ ref, reason: (error as Error).message }];
    for (const group of groups) failures.push(...(await failuresOf([group], work)));
  }
  return failures;
}

function applyTo(db: Db, desk: Desk, now: Instant, groups: Group[], happening: Happening) {
  return inUnitOfWork(db, desk, now, async (work) => {
    const all = await work.cases.byRef(groups.flat());
    await work.lookUp(all.flatMap(({ domain }) => domain ?? []));
    const drafts: Draft[] = [];
    for (const refs of groups) {
      const handling = new Handling(work);
      await handling.apply(await work.cases.byRef(refs), happening);
      drafts.push(...(await owedNotices(handling)));
    }
    const handling = new Handling(work);
    await queueNotices(handling, await withinReminderLimit(handling, drafts));
  });
}
