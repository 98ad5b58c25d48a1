import { Any, In, IsNull, MoreThan, Not } from "typeorm";
import type { Db } from "../database.js";
import { Notices } from "../entities.js";
import type { Notice, RefusedLane } from "../rows.js";
import { updating } from "../writes.js";
import { PIECE_BYTES, withPieces } from "./large-values.js";
import { loadMemo, saveMemo } from "./memos.js";
import type { Page } from "./page.js";

const UNSENT = In(["waiting", "failed", "returned"]);
const FAILING = { state: "waiting" as const, failingSince: Not(IsNull()) };

const REFUSED_LANES = "refused lanes";

const updateBytes = updating(Notices, ["raw", "sha256"]);

export async function saveNoticeBytes(db: Db, rows: { id: string; raw: Buffer; sha256: string }[]) {
  const isLarge = ({ raw }: { raw: Buffer }) => raw.length > PIECE_BYTES;
  await updateBytes(
    db,
    rows.filter((row) => !isLarge(row)),
  );
  for (const { id, raw, sha256 } of rows.filter(isLarge)) {
    await withPieces(db, raw, (db, value) =>
      db.query(`UPDATE notices SET raw = ${value}, sha256 = $2 WHERE id = $1`, [id, sha256]),
    );
  }
}

export const saveSendingFailures = updating(Notices, [
  "state",
  "unreported",
  "attempts",
  "nextTryAt",
  "failingSince",
  "problem",
]);

export async function markSent(db: Db, ids: string[], sentAt: Date): Promise<void> {
  await db.update(Notices, { id: Any(ids) }, { state: "sent", sentAt, problem: null });
}

export function countSentSince(db: Db, since: Date): Promise<number> {
  return db.countBy(Notices, { sentAt: MoreThan(since) });
}

export function hasSentSince(db: Db, policy: string, since: Date, outside: boolean) {
  const role = outside && { role: Not("staff" as const) };
  return db.existsBy(Notices, { policy, sentAt: MoreThan(since), ...role });
}

export async function refusedLanes(db: Db): Promise<RefusedLane[]> {
  return (await loadMemo<{ lanes: RefusedLane[] }>(db, REFUSED_LANES))?.lanes ?? [];
}

export function saveRefusedLanes(db: Db, lanes: RefusedLane[]): Promise<void> {
  return saveMemo(db, REFUSED_LANES, { lanes });
}

/** Has these waiting notices to staff built afresh, as another policy's. */
export async function changeSender(db: Db, templates: string[], from: string[], policy: string) {
  await db.update(
    Notices,
    { state: "waiting", role: "staff", template: Any(templates), policy: Any(from) },
    { policy, raw: null, sha256: null, failingSince: null, nextTryAt: null },
  );
}

export function unsentNotices(db: Db): Promise<Notice[]> {
  return db.find(Notices, { where: { state: UNSENT }, order: { id: "ASC" } });
}

export function unsentNoticesPage(
  db: Db,
  policies: string[],
  { take, skip }: Page,
): Promise<Notice[]> {
  const where = { state: UNSENT, policy: In(policies) };
  return db.find(Notices, { where, order: { id: "DESC" }, take, skip });
}

export function countUnsentNotices(db: Db, policies: string[]): Promise<number> {
  return db.countBy(Notices, { state: UNSENT, policy: In(policies) });
}

/** Of the notices that will be tried again, the one that has been failing for longest. */
export function longestFailingNotice(db: Db): Promise<Notice | null> {
  return db.findOne(Notices, { where: FAILING, order: { failingSince: "ASC" } });
}

export async function policiesFailingSince(db: Db, since: Date): Promise<string[]> {
  const rows = await db.query<{ policy: string }[]>(
    "SELECT DISTINCT policy FROM notices WHERE state = 'waiting' AND failing_since <= $1",
    [since],
  );
  return rows.map(({ policy }) => policy);
}

export function anyFailingNotice(db: Db): Promise<Notice | null> {
  return db.findOneBy(Notices, FAILING);
}

/** Those of these notices that have not gone will never go, and nobody is told. */
export async function withdrawNotices(db: Db, ids: string[]): Promise<void> {
  const where = { id: Any(ids), state: In(["waiting", "failed"]) };
  await db.update(Notices, where, { state: "withheld", unreported: false });
}

/** Makes unsent notices due at once, and returns how many. */
export async function retryNotices(db: Db, ids: string[]): Promise<number> {
  const again = {
    state: "waiting" as const,
    attempts: 0,
    nextTryAt: null,
    failingSince: null,
    unreported: false,
  };
  const { affected } = await db.update(Notices, { id: In(ids), state: UNSENT }, again);
  await saveRefusedLanes(db, []);
  return affected ?? 0;
}
