import { after, DAY, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { longestFailingNotice } from "../../store/queries/outbox.js";
import type { Desk } from "../desk.js";
import { withHandling } from "../handling.js";
import { alertStaff } from "../notices/draft.js";

export interface Outage {
  kind: "mailbox" | "sending";
  /** Which mailbox. */
  name: string;
  /** Null when all is well. */
  since: Instant | null;
  reason: string;
}

/** Staff hear of an outage once it has lasted, then daily, and when it ends. */
export async function reportOutage(
  db: Db,
  desk: Desk,
  outage: Outage,
  now: Instant,
): Promise<void> {
  const memo = `trouble ${outage.kind} ${outage.name}`;
  const lasted =
    outage.since !== null && outage.since <= after(now, -desk.alertAfterMinutes * MINUTE);
  await withLock(db, memo, async (db) => {
    const { toldAt, since } =
      (await loadMemo<{ toldAt?: Instant; since?: Instant }>(db, memo)) ?? {};
    const ended = outage.since === null && toldAt !== undefined;
    if (!ended && !(lasted && (!toldAt || toldAt <= after(now, -DAY)))) return;
    await withHandling(db, desk, now, async (handling) => {
      const told = ended ? {} : { toldAt: now, since: outage.since };
      await handling.work.withStore((db) => saveMemo(db, memo, told));
      const facts = { ...outage, since: outage.since ?? since, ended };
      await alertStaff(handling, { template: "trouble", facts });
    });
  });
}

/** If all mail is failing, the word of it waits in the outbox too, and explains the delay later. */
export async function sendingOutage(db: Db): Promise<Outage> {
  const oldest = await longestFailingNotice(db);
  const reason = oldest ? `${oldest.recipient}: ${oldest.problem}` : "";
  return { kind: "sending", name: "", since: oldest?.failingSince?.toISOString() ?? null, reason };
}
