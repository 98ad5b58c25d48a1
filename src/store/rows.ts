import type { Case } from "../rules/case/case.js";
import type { Paper } from "../rules/input.js";
import type { CaseHeading, Correspondent, Facts } from "../rules/notices/notice.js";
import type { Role } from "../rules/parties/roles.js";

/** Whether typed text could be the id of a row. PostgreSQL refuses any other as a bigint. */
export function isId(text: string): boolean {
  return /^\d{1,18}$/.test(text);
}

/** The outcomes of an officer's mail, which needs no case. */
export const COMMAND_OUTCOMES = ["command", "mistake", "unconfirmed"];

/** A mail as it came, and what became of it. */
export interface Mail {
  id: string;
  fingerprint: Buffer;
  raw: Buffer;
  sha256: string;
  receivedAt: Date;
  source: string;
  /** The address that its mailbox receives for, where the settings say. */
  address: string | null;
  /** Our addresses to which a mail server delivered it, which its headers need not show. */
  envelopeTo: string[];
  /** Further addresses to which a copy of it has come, until placing has weighed them. */
  copiedTo: string[];
  state: "pending" | "handled" | "aside" | "quarantined" | "purged";
  attempts: number;
  /** Its place in a long queue: the lowest goes first, and the highest is yet to be read. */
  rank: number;
  /** The domains and cases that it concerns, from its reading until it is handled. */
  topics: string[] | null;
  /** What reading found. Its shape is that of `readingVersion`. */
  reading: object | null;
  readingVersion: number | null;
  messageId: string | null;
  /** What it was taken for, or why it is in quarantine. */
  outcome: string | null;
  /** Why it was placed where it is: a row of the placing table, or a step that staff took. */
  reason: string | null;
  /** Its From header as it stands, until the mail is read. Then its author's address. */
  sender: string | null;
  subject: string | null;
  /** The start of what it newly says, for searching. */
  text: string | null;
  refs: string[];
}

export interface Cursor {
  mailbox: string;
  uidValidity: string;
  lastUid: number;
  /** Mail with a lower UID was there at the first look, and is taken only if newer than `since`. */
  firstNewUid: number;
  since: Date;
  /** All mail received before this has been stored. */
  checkedAt: Date | null;
}

/** A mail that an IMAP server lists and will not hand over. The cursor has passed it. */
export interface UnfetchedMail {
  id: string;
  mailbox: string;
  uidValidity: string;
  uid: number;
  /** As far as the server tells them. */
  sender: string;
  subject: string;
  receivedAt: Date | null;
  problem: string;
  failingSince: Date;
  attempts: number;
  nextTryAt: Date;
  /** When staff last heard of it. */
  toldAt: Date | null;
  /** The row stays until staff have heard of this too. */
  ending: "fetched" | "gone" | null;
}

/** A case's present state, with the columns that it is looked up by. */
export interface CaseRow {
  id: string;
  ref: string;
  policy: string;
  domain: string | null;
  open: boolean;
  /** Open, or closed with its restriction still in force. A domain has at most one such case. */
  active: boolean;
  /** Those whose mail is about this case even if it names none: its registrant, expert and so on. */
  personalAddresses: string[];
  /** The arbitrator's own number for it. */
  appealNumber: string | null;
  unlisted: boolean;
  wakeAt: Date | null;
  /** Its next deadline, whoever owes it, and the next that the registry owes. */
  dueAt: Date | null;
  dutyAt: Date | null;
  abuse: string | null;
  assignee: string | null;
  /** What the board's search looks in, in lower case. */
  names: string;
  closedAt: Date | null;
  /** The hash of its last event. */
  chain: string;
  /** The mail that opened it. Cases that came together are reminded of together. */
  mailId: string | null;
  state: Case;
}

export interface EventRow {
  id: string;
  ref: string;
  version: number;
  type: string;
  at: Date;
  recordedAt: Date;
  /** The address of whoever caused it. Null for the desk itself. */
  actor: string | null;
  mailId: string | null;
  fields: object;
  hash: string;
}

/** A browser that has signed in. Its key is the mail with the link, which so works only once. */
export interface Session {
  noticeId: string;
  /** A keyed hash of the cookie. */
  seal: string;
  expiresAt: Date;
}

/** A member of staff asked to see what a case withholds. */
export interface Release {
  id: string;
  ref: string;
  email: string;
  at: Date;
}

/** An arbitral decision as staff approved it for the public. It outlives its case. */
export interface Publication {
  ref: string;
  policy: string;
  title: string;
  text: string;
  ending: string;
  decidedAt: Date;
  approvedBy: string;
  approvedAt: Date;
}

/** One complaint's part in one case. */
export interface Complaint {
  number: string;
  ref: string;
  policy: string;
  mailId: string;
  returnAddress: string | null;
  receivedAt: Date;
  numberOwed: boolean;
  /** DMARC shows that its return address asked for our answers. */
  vouched: boolean;
}

export interface EnclosureLink {
  sha256: string;
  filename: string;
  contentType: string;
}

/** What `#confirm` in answer to a notice would do. */
export interface Offer {
  commands: { name: string; argument: string }[];
  message: string;
  enclosures: EnclosureLink[];
  /** The enclosures as reading found them. Absent from an offer of release 0.1.0. */
  papers?: Paper[];
  /** The cases that it is for, each with its turn when the offer was made. */
  turns: Record<string, number>;
  /** The desk asked whether staff are sure, rather than whether it was they who wrote. */
  final: boolean;
  /** The address that the command came from, if that was not the one on file. */
  askedFrom?: string | null;
  used?: boolean;
}

/** One mail to one person: first owed, then the proof that it was sent. */
export interface Notice {
  id: string;
  token: string;
  policy: string;
  role: Role;
  recipient: string;
  language: string | null;
  template: string;
  facts: Facts;
  cases: (CaseHeading & Facts)[];
  refs: string[];
  enclosures: EnclosureLink[];
  offer: Offer | null;
  /** The outsider whose mail it shows to staff. */
  correspondent: Correspondent | null;
  thread: string;
  inReplyTo: string | null;
  /** It answers a mail with nobody's decision. */
  automatic: boolean;
  /** The limit that it counts against, and since when. The time is null while it is held. */
  countedAs: string | null;
  countedAt: Date | null;
  createdAt: Date;
  /**
   * Past a limit a notice is "held", and then "gathered" into one mail with others.
   * In shadow mode it is "withheld", and is then never sent. So is a probe that nobody waits for.
   */
  state: "waiting" | "sent" | "failed" | "returned" | "held" | "gathered" | "withheld";
  /** The lowest goes first. */
  priority: number;
  /** Its token has left the desk in an export, and proves nothing any more. */
  revoked: boolean;
  failingSince: Date | null;
  attempts: number;
  /** For a held notice, the latest that it may go. */
  nextTryAt: Date | null;
  problem: string | null;
  /** It has failed, and staff have yet to hear of it. */
  unreported: boolean;
  raw: Buffer | null;
  sha256: string | null;
  sentAt: Date | null;
}

/** A policy's notices that have yet to be tried, or those that have failed before. */
export interface Lane {
  policy: string;
  repeats: boolean;
}

/** A lane whose last notice was held up. */
export interface RefusedLane extends Lane {
  /** How many in a row, and since when. */
  refusals: number;
  since: string;
  pausedUntil: string;
  /** False if it was the connection or the sign-in that failed. */
  serverAnswers: boolean;
  /** The newest notice that there was at its last refusal. */
  lastNoticeId: string;
}
