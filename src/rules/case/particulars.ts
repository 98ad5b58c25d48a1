import type { Instant } from "../time/time.js";
import type { Delegation } from "./registry-entry.js";

/** Facts that some policies want on record, and that move no clock by themselves. */
export interface Particulars {
  /** The case was last referred to the registrar then. */
  referredAt: Instant | null;
  /** The registrant was told beforehand that the registry might act. */
  warnedAt: Instant | null;

  /** The notice of a restriction went to the registrant then, later than the restriction. */
  noticeSentAt: Instant;

  /** Staff have been told that the registration ends then, before a period of the case does. */
  expiryToldOf: Instant;
  /** An official has asked that the registrant be told nothing. */
  silenceAsked: boolean;
  /** An investigator has asked for the registry's records (.РУС 7.1). */
  recordsAsked: boolean;
  /** When the arbitrator sent its last mail, if that announces a decision and not whose. */
  decisionSentAt: Instant | null;

  /** .РУС 5.3.2: the kind of abuse that the expert review was asked about. */
  reviewedKind: string | null;

  /** The fields of .IN's record form (Document 2). */
  notifier: Notifier;
  sought: string;
  nodalContact: string;
  finding: { compromised: boolean; action: string };
  removalAskedAt: Instant;
  ruling: { decision: Ruling; at: Instant; confidential: boolean };
  /** A complaint has come since that ruling. */
  undecided: boolean;
  signatures: Partial<Record<"registry" | "registrar", { name: string; at: Instant }>>;

  /** RU.NET 3.4.2: the complainants who have been asked for their consent, and who gave it. */
  consentAskedOf: string[];
  consentGivenBy: string[];
  /** RU.NET 3.4.5: every complaint so far names the domain only with www. */
  onlyWithWww: boolean;
  /** RU.NET 3.5: the case of an earlier complaint of the same kind. */
  similarTo: string;
  /** RU.NET 3.4: the Competent Organization that a complaint came from. */
  organization: string;
  /** RU.NET 4.3: when the registrar told of its own measure, and whether that is the one in force. */
  registrarReportedAt: Instant;
  byRegistrar: boolean;

  /** The arbitrator's own number, as its mail gives it before staff have recorded any. */
  arbitratorNumber: string | null;

  ursStep: "misdirected" | "served" | "responded" | "upheld" | "dismissed" | "appealed" | null;
  /** The listed provider of the dispute. `writer` is its case manager's address, if another. */
  ursProvider: { name: string | null; email: string; writer: string | null };
  /** Why the notice may be no provider's. */
  ursDoubt: "unlisted" | "unproven" | null;
  /** The notice gave the name only in an attachment. */
  ursAttached: boolean;
  /** Other disputes over the name, which wait for this one to end. */
  ursNext: { provider: Particulars["ursProvider"]; number: string | null }[];
  /** Where a suspension is to lead. It is not `proven` if it came in a mail that anyone could send. */
  ursServers: (Delegation & { proven: boolean }) | null;
}

export type Ruling = "suspend" | "remove-content" | "no-action";

export interface Notifier {
  type: "court" | "police" | "authority" | "other";
  /** The mail reads like an official's, and staff have yet to say. */
  seemsOfficial: boolean;
  name: string;
  email: string | null;
  /** Designation, telephone and the notifier's own reference, as staff typed them. */
  details: string;
  receivedBy: "registry" | "registrar" | "both";
  attachments: string[];
}
