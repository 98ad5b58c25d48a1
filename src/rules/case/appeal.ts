import type { Instant } from "../time/time.js";

/** The registrant's request that the registry think again, which must come before an appeal. */
export interface Review {
  receivedAt: Instant;
  /** Null when it came by post. */
  mailId: string | null;
  from: string | null;
  /** It came from the registrant or their representative, or staff have said so. */
  verified: boolean;
  late: boolean;
  /** What it seems to lack of the two parts that it must have. */
  lacks: ("request" | "reasons")[];
  ending: "upheld" | "lapsed" | "excluded" | null;
  endedAt: Instant | null;
  /** When the registry refused, which may be after the review had lapsed. */
  upheldAt: Instant | null;
  /** When the registrant told the registry that they appeal. */
  noticedAt: Instant | null;
  /** When staff made it count, if that was after its receipt. */
  countedAt?: Instant;
  /** The later pleas that only added to it. Should it prove no plea, the first takes its place. */
  additions?: (Pick<Review, "from" | "verified" | "lacks"> & { mailId: string; at: Instant })[];
  /** The request that it took the place of, with the clock then running, should it prove no plea. */
  replaced?: { review: Review; clock: { id: string; start: Instant; due: Instant } | null };
}

export type Side = "appellant" | "registry";

/** How a filing stands against its bar. It is "unknown" until staff give its date. */
export type Standing =
  "in-time" | "early" | "late" | "arguable" | "no-request" | "excluded" | "unknown";

export type Milestone =
  | "filed"
  | "paid"
  | "notified"
  | "responded"
  | "forwarded"
  | "replied"
  | "appointed"
  | "struck"
  | "removed"
  | "challenged"
  | "disqualified"
  | "submitted"
  | "requested"
  | "decided"
  | "corrected"
  | "stayed"
  | "resumed";

export type AppealEnding = Side | "dismissed" | "withdrawn" | "settled";

/** A proceeding before the arbitrator. Each case of a consolidated appeal carries the same one. */
export interface Appeal {
  number: string | null;
  /** Every case in it, this one included. */
  consolidated: string[];
  standing: Standing;
  steps: { step: Milestone; at: Instant }[];
  /** Addresses that the registry must not write to. */
  panelists: string[];
  extensions: Extension[];
  /** The side that won, or how else it ended. */
  ending: AppealEnding | null;
}

export interface Extension {
  side: Side;
  clock: string;
  agreed: boolean;
  due: Instant;
}

export interface LedgerEntry {
  item: "filing" | "extension" | "late" | "refund";
  payer: Side;
  amount: number;
  currency: string;
  paidAt: Instant | null;
}

export function isPending(appeal: Appeal | null): appeal is Appeal & { ending: null } {
  return appeal !== null && appeal.ending === null;
}

export function whenReached(appeal: Appeal | null, step: Milestone): Instant | null {
  return appeal?.steps.findLast((each) => each.step === step)?.at ?? null;
}

export function timesReached(appeal: Appeal | null, step: Milestone): number {
  return appeal?.steps.filter((each) => each.step === step).length ?? 0;
}

/** Whichever of these came last. */
export function latestOf(appeal: Appeal | null, ...steps: Milestone[]): Milestone | null {
  return appeal?.steps.findLast(({ step }) => steps.includes(step))?.step ?? null;
}

export function isStayed(appeal: Appeal | null): boolean {
  return latestOf(appeal, "stayed", "resumed") === "stayed";
}

export function hasPanelist(appeal: Appeal | null): boolean {
  return latestOf(appeal, "appointed", "struck", "removed", "disqualified") === "appointed";
}

/** Only the registrant's own complete request uses up their time to make one. */
export function isFinal({ verified, lacks }: Pick<Review, "verified" | "lacks">): boolean {
  return verified && lacks.length === 0;
}
