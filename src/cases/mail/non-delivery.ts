import type { Incoming } from "../../placing/incoming.js";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import {
  markReported,
  markReturned,
  unreportedNotices,
} from "../../store/queries/answered-notices.js";
import type { Notice } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import { withHandling, type Handling } from "../handling.js";
import { alertStaff, queueNotices } from "../notices/draft.js";
import { originalNotice } from "../notices/gathered.js";
import { owedNotices } from "../notices/owed-notices.js";
import type { Outcome } from "../unit-of-work/mail-set.js";
import { withCasesLock } from "../unit-of-work/unit-of-work.js";

const REPORTS = ["undelivered", "unsent"];
const MOST_LISTED = 20;
/** RFC 5321 section 4.5.3.1.9, RFC 3463's X.2.3 and X.3.4, and the words for them. */
const TOO_LARGE =
  /\b552\b|\b5\.(2\.3|3\.4)\b|\b(size|length|bytes|[km]b)\b|too (large|big)|размер|больш/i;

export async function takeDeliveryReport(
  handling: Handling,
  { delivery }: Incoming,
  notice: Notice,
): Promise<Outcome> {
  const { id, refs } = notice;
  if (!delivery?.failed) return { outcome: "delivery report", refs };
  const problem = delivery.diagnostic.slice(0, 500).toWellFormed();
  if (await handling.work.withStore((db) => markReturned(db, id, problem))) {
    handling.actor = null;
    await reportNonDelivery(handling, { ...notice, problem });
  }
  return { outcome: "bounce", refs };
}

/** Tells staff of the notices that the mailer has given up on. Returns whether there were any. */
export async function reportFailedNotices(db: Db, desk: Desk, now: Instant): Promise<boolean> {
  if ((await unreportedNotices(db)).length === 0) return false;
  await withCasesLock(db, async (db) => {
    for (const notice of await unreportedNotices(db)) {
      await withHandling(db, desk, now, async (handling) => {
        await handling.work.withStore((db) => markReported(db, notice.id));
        await reportNonDelivery(handling, notice);
      });
    }
  });
  return true;
}

async function reportNonDelivery(handling: Handling, notice: Notice): Promise<void> {
  const { id, role, recipient: address, template, refs } = notice;
  const reason = notice.problem ?? "";
  // A report of a failed report would never end.
  if (REPORTS.includes(template)) return;
  const isResent = await resendWithoutFiles(handling, notice);
  if (isResent && TOO_LARGE.test(reason)) return;
  if (role === "staff" || refs.length === 0) {
    const facts = { id, address, reason, refs: refs.slice(0, MOST_LISTED) };
    return alertStaff(handling, { template: "unsent", facts });
  }
  const cases = await handling.work.cases.byRef(refs);
  await handling.apply(cases, { type: "non-delivery", role, address, reason, template });
  await queueNotices(handling, await owedNotices(handling));
}

/** A server may refuse a brief for its size or for a file in it, and the case must still be decided. */
async function resendWithoutFiles(handling: Handling, notice: Notice): Promise<boolean> {
  const member = handling.desk.staff.find(({ email }) => email === notice.recipient);
  if (notice.role !== "staff" || !member || notice.enclosures.length === 0) return false;
  await handling.work.cases.byRef(notice.refs);
  const facts = { ...notice.facts, stripped: notice.enclosures.map(({ filename }) => filename) };
  const draft = originalNotice(handling, member, { ...notice, facts, enclosures: [] });
  await queueNotices(handling, [{ ...draft, unlimited: true }]);
  return true;
}
