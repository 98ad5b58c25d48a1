import type { Holder, MailRef, Restriction } from "../case/case.js";
import type { Instant } from "../time/time.js";

/** One thing to tell staff, worded in templates/phrases under `headline` and `news`. */
export type News =
  | { news: "assigned"; to: string; by: string }
  | { news: "listed" | "still-unlisted" | "media-authority" | "media-blocked" }
  | { news: "recounted"; clock: string; announced: Instant; due: Instant }
  | { news: "unanswered" | "arbitrator-late"; clock: string; due: Instant }
  /** `later` is the fair end of the time to cure, where that is not the announced one. */
  | {
      news: "cure-expired" | "media-cure-expired";
      due: Instant;
      later: Instant | false | undefined;
    }
  | { news: "review-lapsed" | "appeal-lapsed" | "appeal-incomplete"; due: Instant }
  | { news: "fee-expired" | "late-expired"; due: Instant }
  | { news: "closed-over-mail"; mails: MailRef[] }
  | { news: "holder-changed" | "holder-replaced" | "registered-anew"; was: Holder; is: Holder }
  | { news: "registry-differs" | "registry-agrees" | "unrecorded-hold" | "restricted-unlisted" }
  | { news: "registry-still-differs"; stale: boolean }
  | { news: "expires"; date: Instant }
  | { news: "told-too-late"; clock: string; due: Instant; extendable: boolean }
  | EnforcementNews;

/** What became of a change that the registry was asked for. */
export type EnforcementNews = {
  news: "enforcement-failing" | "enforcement-overtaken" | "enforcement-astray" | "auto-blocked";
  to: Restriction;
  /** Why the last attempt failed. */
  reason: string | null;
  /** Who asked for it. */
  notifier: string;
};
