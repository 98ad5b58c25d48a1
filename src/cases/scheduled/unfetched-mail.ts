import { withoutTokens } from "../../reading/codes.js";
import type { DeskFacts } from "../../rules/notices/desk-facts.js";
import { after, DAY, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { forgetUnfetched, markUnfetchedTold, unfetchedIn } from "../../store/queries/unfetched.js";
import type { UnfetchedMail } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import { withHandling } from "../handling.js";
import { alertStaff } from "../notices/draft.js";

type News = DeskFacts["unfetched"]["news"];

/** A fault that outlasts this many tries is no hiccup, however short a time they took. */
const TRIES_BEFORE_TELLING = 3;
const NEWS: News[] = ["stuck", "still-stuck", "fetched", "gone"];
const MOST_LISTED = 20;

/** Staff hear of mail that a server will not hand over, then daily, and when that ends. */
export function reportUnfetchedMail(db: Db, desk: Desk, mailbox: string, now: Instant) {
  return withLock(db, `unfetched ${mailbox}`, async (db) => {
    const all = await unfetchedIn(db, mailbox);
    for (const news of NEWS) {
      const mails = all.filter((mail) => newsOf(mail, desk, now) === news);
      if (mails.length === 0) continue;
      const facts = {
        news,
        mailbox,
        total: mails.length,
        mails: mails.slice(0, MOST_LISTED).map(lineOf),
      };
      await withHandling(db, desk, now, async (handling) => {
        await handling.work.withStore((db) => recordTelling(db, news, mails, now));
        await alertStaff(handling, { template: "unfetched", facts });
      });
    }
    const untold = all.filter(({ ending, toldAt }) => ending && !toldAt);
    if (untold.length > 0) await forgetUnfetched(db, idsOf(untold));
  });
}

function newsOf(mail: UnfetchedMail, desk: Desk, now: Instant): News | null {
  const { ending, toldAt, attempts, failingSince } = mail;
  if (ending) return toldAt ? ending : null;
  if (toldAt) return toldAt.toISOString() <= after(now, -DAY) ? "still-stuck" : null;
  const lasted = failingSince.toISOString() <= after(now, -desk.alertAfterMinutes * MINUTE);
  return lasted || attempts >= TRIES_BEFORE_TELLING ? "stuck" : null;
}

function recordTelling(db: Db, news: News, mails: UnfetchedMail[], now: Instant): Promise<void> {
  const isOver = news === "fetched" || news === "gone";
  const ids = idsOf(mails);
  return isOver ? forgetUnfetched(db, ids) : markUnfetchedTold(db, ids, new Date(now));
}

function lineOf({ uid, sender, subject, receivedAt, problem }: UnfetchedMail) {
  return {
    uid,
    sender,
    subject: withoutTokens(subject),
    receivedAt: receivedAt?.toISOString() ?? null,
    reason: problem,
  };
}

function idsOf(mails: UnfetchedMail[]): string[] {
  return mails.map(({ id }) => id);
}
