import type { Background } from "../background/background.js";
import type { LedgerEntry } from "../case/appeal.js";
import type { Case, Clock, Holder, MailRef, ProposedRefusal, Restriction } from "../case/case.js";
import type { Audience, Role } from "../parties/roles.js";
import type { Protection } from "../steps/protection.js";
import type { CaseRecord } from "./case-record.js";
import type { OutsiderFacts } from "./outsider-facts.js";
import type { StaffFacts } from "./staff-facts.js";

/** Facts of no known shape, such as those of a notice that is read back from storage. */
export type Facts = Record<string, unknown>;

/** The facts that each template takes. */
export interface NoticeFacts extends OutsiderFacts, StaffFacts {}

export type Template = keyof NoticeFacts;

/** A template with the facts that it takes. */
export type Content<T extends Template = Template> = {
  [K in T]: { template: K; facts: NoticeFacts[K] };
}[T];

/** A notice that a decision owes. The desk finds the addresses, and the mailer the words. */
export type Notice<T extends Template = Template> = {
  [K in T]: { to: Audience; template: K; facts: NoticeFacts[K] } & NoticeOptions<K>;
}[T];

export function contentOf({ template, facts }: Content): Content {
  return { template, facts } as Content;
}

export interface NoticeOptions<T extends Template> {
  /** Facts of this case alone, which do not keep its notice out of a mail about several. */
  each?: T extends "record" | "record-copy" ? { record: CaseRecord } : never;
  /** Enclose this mail as it came. */
  original?: string | null;
  /** Offer this for `#confirm`. */
  proposal?: Proposal | null;
  /** No person decided on it, so it waits while its recipient has had too many such. */
  automatic?: boolean;
  /** One address, in place of all who have the role. */
  address?: string;
  /** The domain that it is about, where the case has another by now. */
  domain?: string | null;
  /** Quote the mail in hand. */
  quotesMail?: boolean;
  /** Pass on the attachments of the mail in hand. */
  passesAttachments?: boolean;
  /** Enclose the complaints, with their senders masked, and these explanations. */
  file?: { complaints: boolean; explanations: string[] };
}

/** The outsider whose mail staff are shown. */
export interface Correspondent {
  role: Role;
  /** Where an answer goes, if one may. */
  address: string | null;
  mail?: MailRef;
}

/** What `#confirm` would do. */
export interface Proposal {
  command: string;
  argument: string;
  message: string;
}

/** Something about a case that staff should keep in mind, worded in templates/phrases under `flag`. */
export type Flag = { code: string } & Facts;

/** What any party may know of a case. */
export interface CaseHeading {
  ref: string;
  domain: string | null;
  /** `domain` gives only the zone, since nothing shows that the recipient wrote the name. */
  masked?: true;
  links?: string[];
  /** The arbitrator's number for its appeal. */
  appealNumber?: string | null;
}

/** What staff see of a case in a mail. */
export interface CaseCard extends CaseHeading {
  stage: string;
  restriction: Restriction;
  abuse: string | null;
  certainty: Case["certainty"];
  holder: Holder | null;
  registrantEmail: string | null;
  registrarEmail: string | null;
  media: boolean;
  complaints: number;
  assignee: string | null;
  refusal: ProposedRefusal | null;
  clocks: Clock[];
  flags: Flag[];
  representative: string | null;
  /** The cases of its appeal, when that is consolidated. */
  consolidated: string[];
  ledger: LedgerEntry[];
  /** Commands, written as their usage. */
  steps: string[];
  /** These two are looked up when the mail is queued, since the case itself does not hold them. */
  protection?: Protection;
  background?: Background;
}
