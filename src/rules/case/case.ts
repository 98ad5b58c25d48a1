import type { Debtor } from "../policy.js";
import { earliest, justAfter, type Instant } from "../time/time.js";
import type { Appeal, LedgerEntry, Review } from "./appeal.js";
import type { Particulars } from "./particulars.js";
import type { Difference, RegistryEntry } from "./registry-entry.js";

/** The fold of a case's events. */
export interface Case {
  ref: string;
  policy: string;
  /**
   * "appeal" is a request for review of a suspension that the desk has no record of, and "mail" is
   * one mail that waits for a person to place it.
   */
  origin: "complaint" | "inspection" | "appeal" | "mail";
  /** When its first complaint was received, or the inspection made its finding. */
  receivedAt: Instant;
  /** Counts the changes that make an earlier proposal out of date. */
  turn: number;
  /** Null while the case is open. */
  outcome: Outcome | null;
  closedAt: Instant | null;
  /** It is not purged while this lasts. */
  legalHold: boolean;
  /** The case that it was merged into. */
  mergedInto: string | null;

  /** In ASCII. Null when the complaint named none. */
  domain: string | null;
  holder: Holder | null;
  /** Whom the directory names now, if that is somebody else. They have been told nothing. */
  successor?: Holder | null;
  /** The name has been registered anew, so the case is about a registration that is gone. */
  superseded?: boolean;
  /** Addresses that staff gave, which replace the directory's. */
  contacts: Partial<Record<Contact, string>>;
  /** The further addresses of the "former" registrant, where they had several. */
  formerOthers?: string[];
  /** Those who know of the case. */
  told: Party[];
  /** Nothing goes to the registrant until staff say so. */
  confidential: boolean;
  /** Parties whose mail has come back. */
  unreached: Contact[];
  /** What staff said of the domain's being a media outlet's, which replaces the directory's word. */
  media: boolean | null;

  complaints: number;
  firstNumber: string | null;
  lastComplaintAt: Instant;
  abuse: string | null;
  certainty: Certainty;
  links: string[];
  /** It may concern child abuse, so no link, attachment or complaint text is sent on. */
  withheld: boolean;
  /** What the desk could not read or judge in the complaints. */
  doubts: Doubt[];
  /** An investigator has issued a decision on the domain. */
  authority: boolean;
  refusal: ProposedRefusal | null;
  /** Somebody has stepped in, so nothing goes out by itself. */
  held: boolean;

  restriction: Restriction;
  restrictedAt: Instant | null;
  /** The change that the registry has been asked for, and has not yet confirmed. */
  awaited: Restriction | null;
  /** The registry was last found to differ so from the restriction of that time. See `differenceOf`. */
  difference?: (Difference & { restrictedAt: Instant | null }) | null;
  blockedAt: Instant | null;
  gravestMeasure: Restriction;
  /** The body that ordered it, which puts it beyond the registry's review. */
  ordered: "court" | "authority" | "police" | null;
  /** The registry has ordered content removed, and left the name alone. */
  contentOrdered: boolean;
  /** The reason that the registrant was given for it. */
  reason: string;
  /** When the registrant's oldest undecided answer came. */
  answeredAt: Instant | null;
  /** The mails in which the registrant has answered. */
  explanations: string[];
  /** The latest mail from someone whom the desk cannot identify, while staff have not judged it. */
  unverified: MailRef | null;
  /** The latest mail that may be the registrant's. */
  lastLetter: MailRef | null;
  /**
   * Mail that may be the holder's, and that staff have yet to judge; and the undecided answers.
   * Both are absent until there is one, so that an older case is still the fold of its events.
   */
  undealt?: MailRef[];
  /** The mail on whose account the representative is one. */
  appointedOn?: string | null;
  answers?: (Omit<MailRef, "mailId"> & { mailId: string | null })[];
  expertReview: ExpertReview | null;
  review: Review | null;
  appeal: Appeal | null;
  ledger: LedgerEntry[];
  particulars: Partial<Particulars>;

  assignee: string | null;
  clocks: Clock[];
}

export interface MailRef {
  mailId: string;
  from: string | null;
  /** When it was received. */
  at: Instant;
}

export type Restriction = "none" | "locked" | "blocked" | "cancelled";
export type Outcome = "refused" | "lifted" | "cancelled" | "closed" | "merged";
export type Party = "registrant" | "registrar" | "host";
/** A "former" registrant held the name when the case began, and keeps their standing in it. */
export type Contact = Party | "representative" | "former";
export type Certainty = "unsure" | "sure" | "decided";
export type Doubt =
  "unread-attachment" | "doubtful-name" | "stale-directory" | "judgement" | "provider" | "held";

export interface Holder extends RegistryEntry {
  registrantName: string;
  registrantEmail: string | null;
  registrar: string;
  registrarEmail: string | null;
  /** Where the directory gives a party several addresses, those after the first. */
  otherRegistrantEmails?: string[];
  otherRegistrarEmails?: string[];
  /** Null where the directory does not know. */
  media: boolean | null;
  /** What the directory has in place of a yes or a no. It may mean a media outlet. */
  mediaDoubt?: string;
  /** When the name was registered, and when that ends. Each is absent where the directory has none. */
  created?: Instant;
  expires?: Instant;
}

export interface ProposedRefusal {
  ground: string;
  doubts: Doubt[];
  /** When it goes out by itself. Null while there is any doubt. */
  automaticAt: Instant | null;
}

export interface ExpertReview {
  mode: "internal" | "external";
  address: string | null;
  /** When the expert wrote back. */
  receivedAt: Instant | null;
  opinion: "abuse" | "none" | null;
}

export interface Clock {
  id: string;
  clause: string | null;
  owedBy: Debtor;
  lapses: boolean;
  start: Instant;
  /** As announced. It stays so when the policy file or the calendar changes. */
  due: Instant;
  /** The earlier date of a stricter reading, where there is one. */
  advised: Instant | null;
  /** Somebody set the date, so it does not follow from the period. */
  fixed: boolean;
  provisional: boolean;
  /** The date that the present policy file and calendar give, where it differs. */
  recounted: Instant | null;
  state: ClockState;
  alarms: Alarm[];
}

/** A `missed` duty is still owed; it becomes `late` once done. A party's period is `expired`. */
export type ClockState = "running" | "missed" | "met" | "late" | "expired" | "withdrawn" | "paused";

export interface Alarm {
  at: Instant;
  kind: "reminder" | "escalation" | "overdue";
}

export function isOpen(state: Case): boolean {
  return state.outcome === null;
}

export function isWaitingMail({ origin }: Pick<Case, "origin">): boolean {
  return origin === "mail";
}

export function isRestricted(state: Case): boolean {
  return state.restriction === "locked" || state.restriction === "blocked";
}

/** A measure is in force that can be reviewed or lifted. */
export function isSanctioned(state: Case): boolean {
  return isRestricted(state) || state.contentOrdered;
}

/** A domain has one such case at most, and every complaint about it joins that one. */
export function isActive(state: Case): boolean {
  return !state.superseded && (isOpen(state) || isRestricted(state));
}

/** A later change of restriction makes an earlier difference void. */
export function differenceOf({ difference, restrictedAt }: Case): Difference | null {
  return difference?.restrictedAt === restrictedAt ? difference : null;
}

export function isMedia(state: Case): boolean {
  return state.media ?? state.holder?.media ?? false;
}

/** Until staff have said which it is. */
export function mediaDoubtOf(state: Case): string | undefined {
  return state.media === null && !isMedia(state) ? state.holder?.mediaDoubt : undefined;
}

export function isWithExpert({ expertReview }: Case): boolean {
  return expertReview !== null && expertReview.opinion === null;
}

export function addressOf(state: Case, party: Contact): string | null {
  const listed =
    party === "registrant" || party === "registrar" ? state.holder?.[`${party}Email`] : null;
  return state.contacts[party] ?? listed ?? null;
}

/** The directory may give a party several. One that staff gave replaces them all. */
export function allAddressesOf(state: Case, party: Contact): string[] {
  const { holder, contacts } = state;
  const given = contacts[party];
  if (given) return [given, ...((party === "former" && state.formerOthers) || [])];
  return party === "registrant" || party === "registrar" ? listedAddressesOf(holder, party) : [];
}

export function listedAddressesOf(holder: Holder | null, party: "registrant" | "registrar") {
  const others =
    party === "registrant" ? holder?.otherRegistrantEmails : holder?.otherRegistrarEmails;
  const first = holder?.[`${party}Email`];
  return first ? [first, ...(others ?? [])] : [];
}

export function isLive(clock: Clock): boolean {
  return clock.state === "running" || clock.state === "missed";
}

export function lastClock(state: Case, id: string): Clock | undefined {
  return state.clocks.findLast((clock) => clock.id === id);
}

export function liveClock(state: Case, id: string): Clock | undefined {
  return state.clocks.find((clock) => clock.id === id && isLive(clock));
}

/** The next moment at which time alone changes the case. */
export function wakeAt(state: Case): Instant | null {
  const live = state.clocks.filter(isLive);
  return earliest(
    state.refusal?.automaticAt,
    ...live.map((clock) => clock.alarms[0]?.at),
    ...live.map((clock) => (clock.state === "running" ? justAfter(clock.due) : null)),
  );
}
