import { BadList, importedList, importList, versionOf } from "../registry/import-list.js";
import type { ListSource } from "../registry/domain-list.js";
import { after, earliest, HOUR, MINUTE, type Instant } from "../rules/time/time.js";
import { withLock, type Db } from "../store/database.js";
import { Notices } from "../store/entities.js";
import { pendingSpan } from "../store/queries/mails.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";
import { dueCases, recountIfChanged, runClocks, type Failure } from "./scheduled/clocks.js";
import type { Desk } from "./desk.js";
import { reportNonDelivery } from "./non-delivery.js";
import { sendOwedNumbers } from "./scheduled/owed-numbers.js";
import { handlePending } from "./line/pending-mail.js";
import { alertStaff } from "./notices/draft.js";
import { sendOwedDigests } from "./notices/reminder-limit.js";
import { flagReservedNames } from "./scheduled/reserved-names.js";
import { Handling } from "./handling.js";
import { triage } from "./line/triage.js";

const LOOK_AGAIN_AFTER = 5 * MINUTE;

/** One process at a time works on cases, which keeps the work on each case serial. */
export function withCasesLock<T>(db: Db, work: (db: Db) => Promise<T>): Promise<T> {
  return withLock(db, "cases", work);
}

/** Handles the mail that is waiting now, and yields as each few commit. */
export async function* mailRound(db: Db, desk: Desk): AsyncIterable<string[]> {
  const { lastId } = await pendingSpan(db);
  while (lastId) {
    const ids = await withCasesLock(db, (db) => handlePending(db, desk, { upTo: lastId }));
    if (ids.length === 0) return;
    yield ids;
  }
}

/** Handles the next few mails, the urgent first, and returns their ids. */
export function sortedMailRound(db: Db, desk: Desk): Promise<string[]> {
  return withCasesLock(db, async (db) =>
    handlePending(db, desk, { known: await triage(db, desk) }),
  );
}

/** Does what time has made due. All mail received before `storedUntil` is in the database. */
export async function runDueClocks(db: Db, desk: Desk, now: Instant, storedUntil: Instant) {
  const { since: waitingSince } = await pendingSpan(db);
  const mailReadUntil = earliest(now, storedUntil, waitingSince?.toISOString()) ?? now;
  const failures: Failure[] = [];
  await withCasesLock(db, async (db) => {
    for (const policy of desk.policies)
      failures.push(...(await recountIfChanged(db, desk, policy, now)));
  });
  // Staff commands get their turn between the batches.
  for (const groups of await dueCases(db, now)) {
    const times = { now, mailReadUntil };
    failures.push(...(await withCasesLock(db, (db) => runClocks(db, desk, groups, times))));
  }
  await withCasesLock(db, (db) =>
    db.transaction(async (db) => {
      await sendOwedNumbers(new Handling(db, desk, now));
      await sendOwedDigests(new Handling(db, desk, now));
    }),
  );
  const lines = failures.map(({ ref, reason }) => `The clocks of ${ref} did not run: ${reason}`);
  if (lines.length > 0) throw new Error(lines.slice(0, 5).join("\n"));
}

/** Tells staff of the notices that the mailer has given up on. Returns whether there were any. */
export async function reportFailedNotices(db: Db, desk: Desk, now: Instant): Promise<boolean> {
  if (!(await db.existsBy(Notices, { unreported: true }))) return false;
  await withCasesLock(db, async (db) => {
    for (const notice of await db.findBy(Notices, { unreported: true })) {
      await db.transaction(async (db) => {
        await db.update(Notices, notice.id, { unreported: false });
        await reportNonDelivery(new Handling(db, desk, now), notice);
      });
    }
  });
  return true;
}

/** Takes in a changed domain list. Staff hear once of each bad one, and the error is thrown. */
export async function refreshDomainList(db: Db, desk: Desk, source: ListSource, now: Instant) {
  const version = await versionOf(source).then(
    (file) => file.version,
    () => "missing",
  );
  const rejected = await loadMemo<{ version: string; reason: string }>(db, "rejected list");
  if (rejected?.version === version) throw new BadList(rejected.reason);
  try {
    const imported = await importList(db, source);
    if (rejected?.version) await saveMemo(db, "rejected list", {});
    for (const policy of desk.policies.filter(({ reserved }) => reserved.size > 0)) {
      await withLock(db, "domain list", (db) =>
        db.transaction((db) => flagReservedNames(new Handling(db, desk, now), policy)),
      );
    }
    return imported;
  } catch (error) {
    const reason = (error as Error).message;
    if (!(error instanceof BadList) || !(await importedList(db))) throw error;
    await db.transaction(async (db) => {
      await saveMemo(db, "rejected list", { version, reason });
      await alertStaff(new Handling(db, desk, now), "bad-list", { reason });
    });
    throw error;
  }
}

/**
 * Cases whose domain a server did not know, or could not be asked about, look again: often in their
 * first hour, and then hourly, since anyone can invent a name.
 */
export async function recheckUnlisted(db: Db, now: Instant): Promise<void> {
  const last = await loadMemo<{ at: Instant }>(db, "looked again");
  if (last && last.at > after(now, -LOOK_AGAIN_AFTER) && last.at <= now) return;
  await saveMemo(db, "looked again", { at: now });
  const hourOf = (instant = "") => instant.slice(0, 13);
  const receivedSince = hourOf(last?.at) === hourOf(now) ? after(now, -HOUR) : "";
  const sql = `UPDATE cases SET wake_at = 'epoch'
    WHERE open AND unlisted AND state->>'receivedAt' > $1`;
  await withCasesLock(db, (db) => db.query(sql, [receivedSince]));
}
