import { importedList } from "../../registry/list/import-list.js";
import type { Case } from "../../rules/case/case.js";
import { outcomeOf, type Outcome } from "../../rules/comparison/outcome.js";
import type { Comparison } from "../../rules/input.js";
import { after, MINUTE, type Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { casesByRef } from "../../store/queries/cases.js";
import * as store from "../../store/queries/measure-checks.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import type { MeasureCheck } from "../../store/registry-rows.js";
import type { Desk } from "../desk.js";
import { withHandling, type Handling } from "../handling.js";
import { queueNotices } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { withCasesLock } from "../unit-of-work/unit-of-work.js";
import { countsFrom, expectationsFor } from "./checks.js";
import { sightingsOf, type Seen } from "./sightings.js";

const AT_ONCE = 500;
const MEMO = "compared list";

/** Compares the next few measures with the registry's data, and returns whether there were any. */
export async function compareMeasures(
  db: Db,
  desk: Desk,
  now: Instant,
  warn: (message: string) => void,
) {
  if (!desk.comparison) return false;
  await followNewList(db, desk.comparison.graceMinutes, now);
  const due = await store.dueChecks(db, new Date(now), AT_ONCE);
  if (due.length === 0) return false;
  const refs = due.map(({ ref }) => ref);
  const names = (await casesByRef(db, refs)).flatMap(({ domain }) => domain ?? []);
  // Servers are asked before the lock is taken, so that no mail waits for them.
  const seenOf = await sightingsOf(db, desk, [...new Set(names)], now, warn);
  await withCasesLock(db, (db) =>
    withHandling(db, desk, now, (handling) => compare(handling, refs, seenOf)),
  );
  return true;
}

async function followNewList(db: Db, graceMinutes: number, now: Instant): Promise<void> {
  const list = await importedList(db);
  const last = await loadMemo<{ version: string }>(db, MEMO);
  if (!list || list.modified > now || list.version === last?.version) return;
  await withCasesLock(db, async (db) => {
    await store.bringChecksForward(
      db,
      new Date(after(list.modified, -graceMinutes * MINUTE)),
      new Date(now),
    );
    await store.wakeCasesPutOnHold(db);
    await saveMemo(db, MEMO, { version: list.version });
  });
}

async function compare(handling: Handling, refs: string[], seenOf: (name: string) => Seen) {
  const { work, desk, now } = handling;
  const checks = await work.withStore((db) => store.checksOn(db, refs));
  // A command may have changed a case while the servers were being asked.
  const due = [...checks.values()].filter(({ nextAt }) => nextAt <= new Date(now));
  const cases = await work.cases.byRef(due.map(({ ref }) => ref));
  const expectedOf = await work.withStore((db) => expectationsFor(db, cases));
  const outcomes = new Map<string, Outcome>();
  for (const state of cases) {
    const check = checks.get(state.ref) as MeasureCheck;
    const told = {
      toldAt: check.toldAt?.toISOString() ?? null,
      chased: check.chased,
      unlisted: check.unlisted,
    };
    const look = {
      ...seenOf(state.domain ?? ""),
      ...told,
      now,
      countsFrom: countsFrom(desk, check),
    };
    const isServed = desk.policies.some(({ name }) => name === state.policy);
    outcomes.set(
      state.ref,
      isServed ? outcomeOf(state, { ...look, expected: expectedOf(state, check) }) : {},
    );
  }
  await work.withStore((db) => saveOutcomes(db, due, outcomes, now));
  const comparisonOf = ({ ref }: Case) => outcomes.get(ref)?.comparison as Comparison;
  await handling.apply(cases.filter(comparisonOf), comparisonOf);
  await queueNotices(handling, await owedNotices(handling));
}

async function saveOutcomes(
  db: Db,
  checks: MeasureCheck[],
  outcomes: Map<string, Outcome>,
  now: Instant,
) {
  const kept = checks.flatMap((check) => {
    const { nextAt, comparison, unlisted = false } = outcomes.get(check.ref) ?? {};
    const told = comparison?.difference
      ? { toldAt: new Date(now), chased: comparison.chased }
      : comparison && { toldAt: null, chased: false };
    return nextAt ? { ...check, ...told, unlisted, nextAt: new Date(nextAt) } : [];
  });
  await store.saveChecks(db, kept);
  await store.endChecks(
    db,
    checks.map(({ ref }) => ref).filter((ref) => !outcomes.get(ref)?.nextAt),
  );
}
