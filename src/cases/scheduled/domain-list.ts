import {
  BadList,
  importedList,
  importList,
  markSummaryTold,
  untoldSummary,
  versionOf,
  type WatchedSource,
} from "../../registry/list/import-list.js";
import { after, HOUR, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { wakeUnlistedCases } from "../../store/queries/case-rows.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import type { Desk } from "../desk.js";
import { withHandling } from "../handling.js";
import { alertStaff } from "../notices/draft.js";
import { withCasesLock } from "../unit-of-work/unit-of-work.js";
import { flagReservedNames } from "./reserved-names.js";

const LOOK_AGAIN_AFTER = 5 * MINUTE;

/** Takes in a changed domain list. Staff hear once of each bad one, and the error is thrown. */
export async function refreshDomainList(db: Db, desk: Desk, source: WatchedSource, now: Instant) {
  const version = await versionOf(source).then(
    (file) => file.version,
    () => "missing",
  );
  const rejected = await loadMemo<{ version: string; reason: string }>(db, "rejected list");
  if (rejected?.version === version) throw new BadList(rejected.reason);
  try {
    const imported = await importList(db, source);
    if (rejected?.version) await saveMemo(db, "rejected list", {});
    await tellOfFaults(db, desk, now);
    for (const policy of desk.policies.filter(({ reserved }) => reserved.size > 0)) {
      await withLock(db, "domain list", (db) =>
        db.transaction((db) => flagReservedNames(db, desk, policy, now)),
      );
    }
    return imported;
  } catch (error) {
    const reason = (error as Error).message;
    if (!(error instanceof BadList) || !(await importedList(db))) throw error;
    await withHandling(db, desk, now, async (handling) => {
      await handling.work.withStore((db) => saveMemo(db, "rejected list", { version, reason }));
      await alertStaff(handling, { template: "bad-list", facts: { reason } });
    });
    throw error;
  }
}

/** Under the list's lock, so that neither another process nor a newer list comes between. */
async function tellOfFaults(db: Db, desk: Desk, now: Instant): Promise<void> {
  if (!(await untoldSummary(db))) return;
  await withLock(db, "domain list", async (db) => {
    const facts = await untoldSummary(db);
    if (!facts) return;
    await withHandling(db, desk, now, async (handling) => {
      await handling.work.withStore(markSummaryTold);
      await alertStaff(handling, { template: "list-faults", facts });
    });
  });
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
  await withCasesLock(db, (db) => wakeUnlistedCases(db, receivedSince));
}
