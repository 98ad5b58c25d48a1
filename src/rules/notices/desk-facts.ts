import type { Clock } from "../case/case.js";
import type { Instant } from "../time/time.js";
import type { ListSummary } from "./list-facts.js";

/** Mail about the desk as a whole. */
export interface DeskFacts {
  digest: {
    day: Instant;
    timeZone: string;
    groups: DigestGroup[];
    unpublished: string[];
    aside: { total: number; fresh: number };
  };
  quarantined: {
    mailId: string;
    sender: string;
    reason: string;
    receivedAt: Instant;
    source: string;
  };
  unsent: { id: string; address: string; reason: string; refs: string[] };
  unfetched: {
    news: "stuck" | "still-stuck" | "fetched" | "gone";
    mailbox: string;
    total: number;
    mails: UnfetchedLine[];
  };
  "bad-list": { reason: string };
  /** With `isKept` nothing was taken from the file, and without it only some entries were not. */
  "bad-protected-list": { reason: string; isKept: boolean };
  "list-faults": ListSummary;
  "gone-live": { total: number; open: { ref: string; domain: string | null }[] };
  reserved: { total: number; names: string[] };
  probe: { asksForReply: boolean; link: string };
  "sign-in": { minutes: number };
  trouble: {
    kind: "mailbox" | "sending";
    name: string;
    since: Instant | undefined;
    reason: string;
    senders?: string[];
    ended: boolean;
  };
}

export interface UnfetchedLine {
  uid: number;
  sender: string;
  subject: string;
  receivedAt: Instant | null;
  reason: string;
}

export type CaseLine = { ref: string; domain: string | null; stage: string };

export interface DigestGroup {
  /** Worded in templates/phrases under `urgency`. */
  name: string;
  total: number;
  /** How many have no line. */
  more: number;
  lines: (CaseLine & { awaited: boolean; clock: Pick<Clock, "id" | "due"> | undefined })[];
}
