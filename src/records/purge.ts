import { isSanctioned, isWaitingMail, type Case } from "../rules/case/case.js";
import { tallyOf } from "../rules/case/tally.js";
import type { Db } from "../store/database.js";
import { transactionOrDryRun } from "../store/dry-run.js";
import { casesByRef, casesClosedBefore } from "../store/queries/cases.js";
import { addTallies, deleteCases, purgeMail } from "../store/queries/purge.js";

const BATCH = 1000;

export interface Purge {
  expired: Case[];
  /** Past their time, but under a legal hold or a restriction that is still in force. */
  spared: Case[];
  mails: number;
  notices: number;
}

/**
 * Removes the cases closed before that time, with their mail, and other mail as old. Without
 * `really` it does all the same and then undoes it, so that what it shows is exactly what would go.
 */
export function purge(db: Db, closedBefore: Date, really: boolean): Promise<Purge> {
  return transactionOrDryRun(db, really, (db) => remove(db, closedBefore));
}

async function remove(db: Db, before: Date): Promise<Purge> {
  const old = await casesClosedBefore(db, before);
  const kept = new Set(
    old.filter((state) => state.legalHold || isSanctioned(state)).map(({ ref }) => ref),
  );
  const stays = await survivors(db, old, kept);
  const expired = old.filter((state) => !stays(state));

  for (let start = 0; start < expired.length; start += BATCH) {
    const cases = expired.slice(start, start + BATCH);
    await addTallies(
      db,
      cases.filter((state) => !isWaitingMail(state)).map((state) => ({ tally: tallyOf(state) })),
    );
    await deleteCases(
      db,
      cases.map(({ ref }) => ref),
    );
  }
  return { expired, spared: old.filter(stays), ...(await purgeMail(db, before)) };
}

/** A case that was merged away holds the early history of the one that took it over. */
async function survivors(db: Db, old: Case[], kept: Set<string>) {
  const isOld = new Set(old.map(({ ref }) => ref));
  const heirs = new Map(old.map(({ ref, mergedInto }) => [ref, mergedInto]));
  const younger = [...heirs.values()]
    .filter((ref) => ref !== null)
    .filter((ref) => !isOld.has(ref));
  const living = new Set((await casesByRef(db, younger)).map(({ ref }) => ref));
  const stays = (ref?: string | null): boolean =>
    !!ref && (kept.has(ref) || living.has(ref) || stays(heirs.get(ref)));
  return ({ ref }: Case) => stays(ref);
}
