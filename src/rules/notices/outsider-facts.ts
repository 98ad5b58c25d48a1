import type { Review, Standing } from "../case/appeal.js";
import type { Case, Restriction } from "../case/case.js";
import type { Ruling } from "../case/particulars.js";
import type { Delegation } from "../case/registry-entry.js";
import type { Instant } from "../time/time.js";
import type { RecordFacts } from "./case-record.js";
import type { CureTerm, Grounds, NoFacts, ReceiptDates, Term } from "./shared-facts.js";

/**
 * The facts of each template in templates/notices. Operators' own templates read them too, so a fact
 * keeps its name even where no shipped template uses it.
 */
export interface OutsiderFacts
  extends ComplaintFacts, MeasureFacts, ExpertFacts, ReviewFacts, FilingFacts {}

/** `relay` is set on the registrar's copy of a notice that cannot reach the registrant. */
type Relayed = { relay?: true };

/** Where an answer should go, if not to the address for complaints. */
type ReplyTo = { replyTo: string | undefined };

/** What a complainant is told has been done. */
export type Measure = Restriction | Ruling | "pending";

interface ComplaintFacts {
  acknowledged: {
    receivedAt: Instant;
    /** Names that the registry does not operate. */
    outside: string[];
    asks: { basis?: boolean; consent?: boolean };
  };
  numbers: NoFacts;
  received: { receivedAt: Instant } & Partial<ReceiptDates>;
  refused: { ground: string; clause: string | null | undefined; reason: string };
  "media-advice": NoFacts;
  result: { measure: Measure; text: string };
  reply: { text: string };
  closed: { restriction: Restriction; reason?: string; toBeSigned?: true } & Partial<
    Pick<Case, "ordered" | "contentOrdered" | "superseded">
  >;
  /** `standing` is null for someone who may not know how the case stands. */
  correction: { notices: string[]; sentAt: Instant | null; standing: CaseStanding | null };
  record: RecordFacts;
}

interface CaseStanding extends Pick<Case, "restriction" | "contentOrdered"> {
  /** The restriction is not what the withdrawn notice said. */
  changed: boolean;
  open: boolean;
  /** The side for which an appeal was decided. */
  winner?: "appellant" | "registry";
  /** The reader's own clock that is running, and its date. */
  awaited: string | null;
  term: Term | null;
}

interface MeasureFacts {
  referred: Grounds & { confidential: boolean; withheld: boolean; term: Term | null };
  warning: Grounds & { term: Term | null };
  "remove-content": Grounds & { term: Term | null };
  /** .РУС says whether it is a media outlet's, and RU.NET which measure it is and whose. */
  blocked: Grounds &
    CureTerm &
    ({ media: boolean } | { locked: boolean; byRegistrar: boolean | undefined });
  interdicted: Grounds & CureTerm & { media: boolean };
  suspended: Grounds &
    ReplyTo & {
      contentOnly: boolean;
      ordered: Case["ordered"];
      confidential: boolean;
      term: Term | null;
      expired: boolean;
      /** A request that they have made already is still under review. */
      reviewing: boolean;
      /** It has been appealed, or can be until `term`; or the same is so of an `earlier` measure. */
      contested?: { appealed?: true; term?: Term; earlier?: boolean } | null;
    };
  urs: {
    suspended: boolean;
    since: Instant | null;
    reason: string;
    term: Term | null;
    provider: string | undefined;
  };
  "urs-receipt": Partial<Delegation> & {
    step: "received" | "locked" | "suspended" | "restored" | "unlocked";
    at: Instant;
    /** The provider's own number for the dispute. */
    number?: string | null;
  };
  "party-reminder": Relayed & Term & { clock: string; cancellable: boolean; asked: boolean };
  "answer-rejected": Relayed &
    CureTerm & {
      reason: string;
      restriction: Restriction;
      expired: boolean;
      media: boolean;
      cancellable: boolean;
    };
  /** A block says whose it was, and a suspension how its appeal stands. */
  lifted: { was: Restriction; reason: string; superseded?: boolean; dismissed?: boolean } & (
    { byRegistrar: boolean | undefined } | { won: boolean; appealing: boolean }
  );
  /** `term` is the time that is left to answer, or where it is `reviewable`, to ask. */
  "not-a-plea": Relayed &
    ReplyTo & {
      receivedAt: Instant;
      reviewable: boolean;
      term: Term | null;
      appealTerm: Term | null;
    };
  cancelled: { due: Instant | undefined; reason: string };
}

interface ExpertFacts {
  "expert-file": Partial<Term> & { abuse: string | null; withheld: boolean; text: string };
  /** `text` is what staff typed of an answer that came by post. */
  "expert-explanation": { withheld: boolean; text?: string };
  "expert-released": NoFacts;
  "opinion-abuse": {
    media: boolean;
    restriction: Restriction;
    due: Instant | undefined;
    reason: string;
  };
  "opinion-none": { was: Restriction; reason?: string };
}

interface ReviewFacts {
  "request-received": Relayed &
    ReplyTo &
    Pick<Review, "receivedAt" | "verified" | "late" | "lacks"> & {
      unrecorded: boolean;
      term: Term | null;
      /** The registrant's own time to ask. */
      ownTerm: Term | null;
    };
  "no-review": Relayed & ({ ordered: Case["ordered"] } | { reason: string; late?: true });
  "appeal-open": Relayed & {
    upheld: boolean;
    reason: string;
    verified: boolean | undefined;
    unrecorded: boolean;
    term: Term | null;
    ownTerm: Term | null;
  };
  "appeal-noticed": Relayed & {
    verified: boolean;
    late: boolean;
    filed: boolean;
    due: Instant | undefined;
    term: Term | null;
  };
  "appeal-lost": NoFacts;
  "extension-agreed": Relayed & Extended;
  refunded: { amount: number; currency: string; paidAt: Instant };
}

/** What staff wrote for the arbitrator. */
type Filed = { text: string };
type FiledResponse = Filed & { filename: string; pages: number | null; due: Instant | undefined };
type Extended = { clause: string | null; due: Instant; until: Instant };

export interface FilingFacts {
  "forum-response": FiledResponse;
  "forum-late-response": FiledResponse;
  "forum-proof": Filed & {
    standing: Standing;
    suspendedAt: Instant | null;
    requestDue: Instant | undefined;
    receivedAt: Instant | undefined;
    endedAt: Instant | null | undefined;
    due: Instant | undefined;
    filedAt: Instant | null;
    enclosed: boolean;
  };
  "forum-extension": Filed & Extended & { second: boolean; late: boolean };
  "forum-removal": Filed;
  "forum-disqualification": Filed;
  "forum-material": Filed;
  "forum-settlement": Filed;
  "forum-correction": Filed;
}

/** The notices that can ask the registrar to pass them on. */
export type RelayedTemplate = {
  [T in keyof OutsiderFacts]: OutsiderFacts[T] extends NoFacts
    ? never
    : "relay" extends keyof OutsiderFacts[T]
      ? T
      : never;
}[keyof OutsiderFacts];

/** The notices that a procedure sends to outsiders: to whom, and when. */
export type NoticeList = Partial<Record<keyof OutsiderFacts, string>>;
