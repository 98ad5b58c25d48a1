import type { Role } from "../parties/roles.js";
import type { Instant } from "../time/time.js";
import type {
  AppealEnding,
  Extension,
  LedgerEntry,
  Milestone,
  Review,
  Standing,
} from "./appeal.js";
import type {
  Alarm,
  Case,
  Certainty,
  Clock,
  ClockState,
  Contact,
  Doubt,
  ExpertReview,
  Holder,
  Outcome,
  Party,
  ProposedRefusal,
  Restriction,
} from "./case.js";
import type { Particulars } from "./particulars.js";
import type { Difference, Ending } from "./registry-entry.js";

/** Stored with each event. Changing the shape of one needs a new version and a way to read the old. */
export const EVENT_VERSION = 1;

export interface EventFields extends AppealEventFields {
  opened: { ref: string; policy: string; origin: Case["origin"]; domain: string | null };
  "complaint-registered": {
    numbers: string[];
    links: string[];
    withheld: boolean;
    doubts: Doubt[];
  };
  classified: { abuse: string | null; certainty: Certainty };
  "domain-corrected": { domain: string };
  "holder-listed": { holder: Holder };
  /** With `mailId`, it rests on staff's word that this mail was the registrant's. */
  "contact-set": { party: Contact; address: string; mailId?: string };
  "representative-dropped": object;
  "mail-undelivered": { party: Role; address: string; reason: string };
  "media-set": { media: boolean };
  "authority-decided": { reason: string };
  "refusal-proposed": { refusal: ProposedRefusal };
  "refusal-dropped": object;
  held: object;
  ordered: { by: NonNullable<Case["ordered"]> };
  restricted: {
    from: Restriction;
    to: Restriction;
    reason: string;
    /** It is an order to remove content. */
    content?: boolean;
    /** It is the registrar's own measure, which changes nothing in the registry. */
    byRegistrar?: boolean;
  };
  "content-withheld": object;
  "enforcement-awaited": { awaited: Restriction | null };
  "registry-differs": { difference: Difference };
  "difference-ended": { ending: Ending };
  "protection-marked": { marked: boolean; reason: string };
  "legal-hold-set": { held: boolean; reason: string };
  exported: { released: boolean };
  "party-told": { party: Party };
  "confidence-set": { confidential: boolean; reason: string };
  "particulars-recorded": { particulars: Partial<Particulars> };
  "letter-received": { mailId: string; role: Role; from: string | null };
  "mail-offered": { mailId: string; from: string | null };
  "mail-dealt-with": { mailId: string };
  "mail-moved": { mailId: string; to: string };
  "complainant-set": { address: string };
  /** Release 0.1.0 gave no `from`. */
  "answer-received": { mailId: string | null; from?: string | null };
  "answer-withdrawn": { mailId: string };
  "answer-decided": { accepted: boolean; reason: string };
  "expert-engaged": Pick<ExpertReview, "mode" | "address">;
  "expert-replied": object;
  "opinion-awaited": object;
  "opinion-recorded": { opinion: "abuse" | "none"; reason: string };
  "note-added": { text: string };
  replied: { party: Role; text: string };
  assigned: { to: string | null };
  closed: { outcome: Outcome; reason: string; ground?: string; into?: string };
  reopened: object;
  /** The events after it, from the same mail, are a step of staff's that `#undo` can take back. */
  commanded: { name: string; told: Told[] };
  /** `step` is the place in the history where that began, and `restored` what it had changed. */
  undone: { step: number; commands: string[]; restored: Partial<Case> };
  /** The directory names another holder. `anew` when the case's own registration is gone. */
  "holder-changed": { holder: Holder; anew: boolean };
  /** Staff have said whose the name is, or the directory has gone back on its word. */
  "holder-settled": { former: string | null; formerOthers?: string[] };
  "clock-started": { clock: Clock };
  "clock-stopped": { id: string; state: ClockState };
  "clock-moved": { id: string; due: Instant; alarms: Alarm[] };
  "clock-missed": { id: string; alarms: Alarm[] };
  "alarm-rang": { id: string; kind: Alarm["kind"]; alarms: Alarm[] };
  "clock-recounted": { id: string; due: Instant | null };
}

export interface AppealEventFields {
  "review-requested": {
    request: Pick<Review, "mailId" | "from" | "verified" | "late" | "lacks" | "replaced">;
  };
  /** Staff have said that it was none. */
  "request-withdrawn": { earlier: Review | null };
  "additions-set": Required<Pick<Review, "additions">>;
  "review-verified": { late: boolean };
  "review-ended": { ending: NonNullable<Review["ending"]>; reason: string };
  "review-resumed": object;
  "review-dropped": object;
  "upheld-after-lapse": { reason: string };
  "appeal-noticed": object;
  "appeal-opened": { consolidated: string[] };
  "appeal-judged": { standing: Standing };
  "appeal-numbered": { number: string };
  "appeal-advanced": { step: Milestone };
  "panelist-named": { address: string };
  "extension-granted": { extension: Extension };
  "appeal-ended": { ending: AppealEnding; reason: string };
  "money-owed": { entry: Omit<LedgerEntry, "paidAt"> };
  /** The appeal ended before its fee was paid, so nothing is owed on it. */
  "fees-lapsed": object;
  /** The appellant had been recorded as the winner by mistake. */
  "refund-lapsed": object;
  "money-paid": Pick<LedgerEntry, "item" | "payer">;
}

export type EventType = keyof EventFields;
export type EventOf<T extends EventType> = { type: T; at: Instant } & EventFields[T];
export type CaseEvent = { [T in EventType]: EventOf<T> }[EventType];

/** What each of these events changes in a case. */
export type Changes<Types extends EventType> = {
  [T in Types]: (event: EventOf<T>, state: Case) => Partial<Case>;
};

/** A notice that an outsider got. With no address, it went to all who had the role. */
export interface Told {
  to: Role;
  template: string;
  address?: string;
}
