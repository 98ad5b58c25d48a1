import type { Case, Doubt, Holder, MailRef } from "./case/case.js";
import type { Delegation, Difference, Ending } from "./case/registry-entry.js";
import type { EnforcementNews } from "./notices/news.js";
import type { Correspondent } from "./notices/notice.js";
import type { Role } from "./parties/roles.js";
import type { Protection } from "./steps/protection.js";
import type { Day, Instant } from "./time/time.js";
import type { PastStep } from "./undo/past-step.js";

/** What the directory says of the case's domain. */
export interface Listing {
  holder: Holder | null;
  /** When the directory was last true. Null when it could not be asked. */
  asOf: Instant | null;
  /** A source could not be asked, so the holder may lack what it would have said. */
  partial?: boolean;
}

export interface Opening {
  ref: string;
  policy: string;
  origin: Case["origin"];
  domain: string | null;
}

export interface Complaint {
  type: "complaint";
  numbers: string[];
  /** Null when no automatic mail may go to its sender now. */
  sender: string | null;
  receivedAt: Instant;
  abuse: { kind: string | null; sure: boolean; alternatives: string[] };
  links: string[];
  doubts: Doubt[];
  /** These are absent when it is moved. */
  mailId?: string;
  author?: { name: string; address: string | null; attachments: string[] };
  says?: Statements;
  onlyWithWww?: boolean;
  /** The domain's last closed case. */
  earlier?: Pick<Case, "ref" | "abuse">;
  /** Staff moved it here from another case, so they need no brief. */
  moved?: boolean;
}

export interface Letter {
  type: "letter";
  mailId: string;
  role: Role;
  from: string | null;
  fromName: string;
  /** It carries the sender's own token, rather than only the address on record. */
  verified: boolean;
  /** Our mail server checks senders, and did not find this one genuine. */
  unauthenticated?: boolean;
  /** It counts as the registrant's answer or request, or staff are offered to make it count. */
  plea: "counts" | "offered" | null;
  /** Its headers or subject call it a responder's answer. */
  automatic?: boolean;
  /** It is worded as a stock receipt or absence note. */
  stock?: boolean;
  /** Staff put it here, and said whose it is. */
  moved?: boolean;
  /** When staff placed it, if they did. */
  countedAt?: Instant;
  /** It was sent to the address for reviews, or to the one for notices of appeal. */
  channel: "review" | "appeal" | null;
  sentAt: Instant;
  abuse: Complaint["abuse"];
  says: Statements;
  papers: Paper[];
}

/** What a mail seems to say, of the things that procedures care about. */
export interface Statements {
  asksToLift: boolean;
  /** It reads as the owner's own plea, wherever it was sent. */
  pleads: boolean;
  /** It thanks us, and reports nothing new. */
  thanks: boolean;
  appeals: boolean;
  /** It asks how or whether to appeal, and gives no notice of an appeal. */
  asksAboutAppeal: boolean;
  /** It asks that the registrant be told nothing. */
  asksForSilence: boolean;
  /** It asks for the registry's records, as an investigator does. */
  asksForRecords: boolean;
  /** It asks that a domain be stopped. */
  asksForMeasure?: true;
  givesReasons: boolean;
  /** Consent to process personal data, or a plain yes that may answer our question. */
  consent: "explicit" | "plain" | null;
  individual: boolean;
  /** It reads like a court's, the police's or an authority's. */
  official: boolean;
  compromised: boolean | null;
  /** The sender says that it has itself restricted the domain. `when` is as a person would type it. */
  measure: { restriction: "locked" | "blocked"; when: string | null } | null;
  announcement: Announcement;
  /** Present in a URS provider's mail, and in any that speaks of URS. */
  urs?: UrsStatements;
  /** Its first lines. */
  gist: string;
}

export interface UrsStatements {
  /** It reads as a provider's word to the registry, whoever sent it. */
  isNotice: boolean;
  asksLock: boolean;
  /** The names in dispute: those in its subject and text, and those only in an attachment. */
  names: string[];
  attached: string[];
  /** Its other names, for a person to judge. */
  others: string[];
  /** Where it asks that a suspended domain should lead. */
  servers: Delegation | null;
  /** It passes whatever check the desk has of a listed provider's mail. */
  proven?: boolean;
}

/** What a mail from the arbitrator seems to announce. */
export interface Announcement {
  /** The likeliest first. */
  steps: string[];
  number: string | null;
  winner: "appellant" | "registry" | null;
  /** The last day that it names. */
  lastDate: Day | null;
  panelists: string[];
}

/** An attachment to a filing. */
export interface Paper {
  filename: string;
  annex: boolean;
  /** Up to its own first annex. Null unless it is a PDF that could be read. */
  pages: number | null;
  firstPage: string;
  /** Null when it has too little text to tell. */
  english: boolean | null;
}

/** One command from a member of staff. */
export interface Order {
  type: "order";
  name: string;
  argument: string;
  message: string;
  /** The name of who gave it. */
  by: string;
  /** Every case that it is given for, this one included. */
  together: { ref: string; registrant: string | null }[];
  papers: Paper[];
  /** An earlier command of the same mail has been carried out. */
  follows?: boolean;
  /** How many complaints the case had in the mail that it answers. */
  complaintsSeen?: number;
  /** It has come through `#confirm`. */
  confirmed?: boolean;
  /** Why the case's domain must not be restricted at one word. */
  protection?: Protection;
  /** The outsider whose mail staff were shown in the brief that they answer. */
  correspondent?: Correspondent;
  /** All the mail on this case that it showed. With several senders there is no correspondent. */
  shown?: MailRef[];
  /** For `#undo`: the step that it takes back, if the case has one. */
  last?: PastStep | null;
}

/** How the registry differs from the case, or with null why that is at an end. A `stale` reminder has no newer data. */
export type Comparison = { type: "comparison" } & (
  { difference: Difference; chased: boolean; stale: boolean } | { difference: null; ending: Ending }
);

export type Happening =
  | Complaint
  | Letter
  | Order
  | { type: "finding"; kind: string; reason: string }
  | {
      type: "unplaced";
      mailId: string;
      from: string | null;
      role: Role;
      arbitratorNumber: string | null;
      /** It may have started a duty that ends then, sooner than the time to place it. */
      until?: Instant;
    }
  /** `isAll` when the case has nothing in it but that mail, and `staysPlea` when it is to count here anew. */
  | { type: "mail-moved"; mailId: string; to: string; isAll: boolean; staysPlea: boolean }
  | { type: "note"; text: string }
  | { type: "new-domain"; domain: string }
  | { type: "merger"; into: string }
  /** `by` is null when someone takes a case for themselves. */
  | { type: "assignment"; to: string | null; by: string | null }
  | { type: "non-delivery"; role: Role; address: string; reason: string; template: string }
  /** The registry has been asked for a change, or with null no longer is. `facts` are news for staff. */
  | { type: "enforcement"; awaited: Case["awaited"]; facts?: EnforcementNews }
  /** Staff have marked the domain as protected, or taken their mark off. */
  | { type: "mark"; marked: boolean; reason: string }
  | Comparison
  | { type: "legal-hold"; held: boolean; reason: string }
  | { type: "export"; released: boolean }
  | { type: "end-of-trial" }
  | { type: "recount" }
  /** Nothing but a look at the directory. */
  | { type: "directory" }
  /** Mail received before `mailReadUntil` has all been handled. */
  | { type: "time"; mailReadUntil: Instant };

/** `command` is the name of the staff command behind it, where that is not an order. */
export type Input = Happening & { listing: Listing; command?: string };
