import { after, DAY, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { longestFailingNotice, policiesFailingSince } from "../../store/queries/outbox.js";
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
  /** The desk's addresses whose mail is held up. */
  senders?: string[];
}

interface Told {
  toldAt?: Instant;
  since?: Instant;
  senders?: string[];
}

/** Staff hear of an outage once it has lasted, when it spreads, daily, and when it ends. */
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
    const { toldAt, since, senders = [] } = (await loadMemo<Told>(db, memo)) ?? {};
    const spread = outage.senders?.filter((sender) => !senders.includes(sender)) ?? [];
    const isNews = !toldAt || toldAt <= after(now, -DAY) || spread.length > 0;
    const ended = outage.since === null && toldAt !== undefined;
    if (!ended && !(lasted && isNews)) return;
    await withHandling(db, desk, now, async (handling) => {
      const told = ended
        ? {}
        : { toldAt: now, since: outage.since, senders: [...senders, ...spread] };
      await handling.work.withStore((db) => saveMemo(db, memo, told));
      const facts = { ...outage, since: outage.since ?? since, ended };
      await alertStaff(handling, { template: "trouble", facts });
    });
  });
}

/** If all mail is failing, the word of it waits in the outbox too, and explains the delay later. */
export async function reportSendingOutage(db: Db, desk: Desk, now: Instant): Promise<void> {
  const oldest = await longestFailingNotice(db);
  const lasted = new Date(after(now, -desk.alertAfterMinutes * MINUTE));
  const failing = oldest ? await policiesFailingSince(db, lasted) : [];
  const policies = desk.policies.filter(({ name }) => failing.includes(name));
  const outage: Outage = {
    kind: "sending",
    name: "",
    since: oldest?.failingSince?.toISOString() ?? null,
    reason: oldest ? `${oldest.recipient}: ${oldest.problem}` : "",
    senders: [...new Set(policies.flatMap(({ addresses }) => addresses.complaints ?? []))],
  };
  await reportOutage(db, desk, outage, now);
}
