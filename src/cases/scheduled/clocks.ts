import { Any, LessThanOrEqual } from "typeorm";
import type { Happening } from "../../rules/input.js";
import type { Policy } from "../../rules/policy.js";
import type { Instant } from "../../rules/time/time.js";
import { sha256 } from "../../store/chain.js";
import type { Db } from "../../store/database.js";
import { Cases } from "../../store/entities.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { allOf } from "../../store/together.js";
import { casesByRef } from "../../store/queries/cases.js";
import type { Desk } from "../desk.js";
import { queueNotices } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { withinReminderLimit } from "../notices/reminder-limit.js";
import { Handling } from "../handling.js";

const AT_ONCE = 200;

/** The references of cases that came in one mail, or are in one appeal, and so share their mail. */
type Group = string[];

export interface Failure {
  ref: string;
  reason: string;
}

/** The cases that time has woken, in batches of groups. */
export async function dueCases(db: Db, now: Instant): Promise<Group[][]> {
  const due = await db.find(Cases, {
    select: { ref: true, mailId: true, appealNumber: true },
    where: { wakeAt: LessThanOrEqual(new Date(now)) },
    order: { wakeAt: "ASC", id: "ASC" },
  });
  const groups = new Map<string, Group>();
  for (const { ref, mailId, appealNumber } of due) {
    const key = appealNumber ?? mailId ?? ref;
    const group = groups.get(key) ?? [];
    group.push(ref);
    groups.set(key, group);
  }
  return inBatches([...groups.values()]);
}

/** Fires what is due, and returns the failures. */
export function runClocks(
  db: Db,
  desk: Desk,
  groups: Group[],
  { now, mailReadUntil }: { now: Instant; mailReadUntil: Instant },
): Promise<Failure[]> {
  return failuresOf(groups, (some) => sit(db, desk, now, some, { type: "time", mailReadUntil }));
}

/**
 * Counts open cases' clocks again when the periods or the calendar have changed. Returns the
 * failures, which are tried again the next time.
 */
export async function recountIfChanged(db: Db, desk: Desk, policy: Policy, now: Instant) {
  const { name, clocks, calendar, timeZone } = policy;
  const rules = JSON.stringify([clocks, calendar, timeZone]);
  const digest = sha256(rules);
  const last = await loadMemo<{ sha256: string; left: string[] }>(db, `counting ${name}`);
  const isSame = last?.sha256 === digest;
  if (isSame && last.left.length === 0) return [];

  const where = { open: true, policy: name, ...(isSame && { ref: Any(last.left) }) };
  const open = await db.find(Cases, { select: { ref: true }, where });
  const recount = (refs: string[]) => sit(db, desk, now, [refs], { type: "recount" });
  const failures: Failure[] = [];
  for (const groups of inBatches(open.map(({ ref }) => [ref]))) {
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

function sit(db: Db, desk: Desk, now: Instant, groups: Group[], happening: Happening) {
  return db.transaction(async (db) => {
    const draftsFor = async (refs: Group) => {
      const handling = new Handling(db, desk, now);
      await handling.apply(await casesByRef(db, refs), happening);
      return owedNotices(handling);
    };
    const drafts = (await allOf(groups.map(draftsFor))).flat();
    const handling = new Handling(db, desk, now);
    await queueNotices(handling, await withinReminderLimit(handling, drafts));
  });
}

function inBatches<T>(all: T[]): T[][] {
  const count = Math.ceil(all.length / AT_ONCE);
  return Array.from({ length: count }, (_, n) => all.slice(n * AT_ONCE, (n + 1) * AT_ONCE));
}
