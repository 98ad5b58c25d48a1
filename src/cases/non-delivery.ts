import { In, MoreThan } from "typeorm";
import { after, DAY } from "../rules/time/time.js";
import { Notices, type Notice } from "../store/entities.js";
import { casesByRef } from "../store/queries/cases.js";
import type { Incoming, Outcome } from "./incoming.js";
import { alertStaff, queueNotices } from "./notices/draft.js";
import { owedNotices } from "./notices/owed-notices.js";
import type { Handling } from "./handling.js";

/** RFC 5321 section 4.5.4.1: servers give up after about five days. */
const BOUNCES_WITHIN = 7 * DAY;
const REPORTS = ["undelivered", "unsent"];

export async function handleBounce(handling: Handling, mail: Incoming): Promise<Outcome> {
  const notice = mail.answered ?? (await lastNoticeTo(handling, mail.delivery?.recipients ?? []));
  const refs = notice?.refs ?? [];
  if (!mail.delivery?.failed) return { outcome: "delivery report", refs };
  if (notice?.state === "sent") {
    const problem = mail.delivery.diagnostic.slice(0, 500).toWellFormed();
    await handling.db.update(Notices, notice.id, { state: "returned", problem });
    handling.actor = null;
    await reportNonDelivery(handling, { ...notice, problem });
  }
  return { outcome: "bounce", refs };
}

export async function reportNonDelivery(handling: Handling, notice: Notice): Promise<void> {
  const { role, recipient: address, template, refs } = notice;
  const reason = notice.problem ?? "";
  // A report of a failed report would never end.
  if (REPORTS.includes(template)) return;
  if (role === "staff" || refs.length === 0) {
    return alertStaff(handling, "unsent", {
      id: notice.id,
      address,
      reason,
      refs: refs.slice(0, 20),
    });
  }
  const cases = await casesByRef(handling.db, refs);
  await handling.apply(cases, { type: "non-delivery", role, address, reason, template });
  await queueNotices(handling, await owedNotices(handling));
}

/** RFC 3464 section 2: a report need not return the original, and then has no token. */
function lastNoticeTo({ db, now }: Handling, recipients: string[]): Promise<Notice | null> {
  const createdAt = MoreThan(new Date(after(now, -BOUNCES_WITHIN)));
  const where = { recipient: In(recipients), createdAt };
  return db.findOne(Notices, { where, order: { id: "DESC" } });
}
