import type { Case } from "../case/case.js";
import type { Notifier, Particulars } from "../case/particulars.js";
import type { Instant } from "../time/time.js";

/** What the mail that carries a record says of it. */
export type RecordFacts = { signed: boolean; decided: boolean; confidential: boolean };

/** The fields of .IN's record form, which templates/documents/record.hbs lays out. */
export interface CaseRecord {
  ref: string;
  noticeNumber: string | null;
  receivedAt: Instant;
  /** The registrant's copy, which lacks `notifier`, `sought`, `links` and the finding's `action`. */
  withoutNotifier: boolean;
  notifier?: Notifier;
  sought?: string;
  links?: string[];
  abuse: string | null;
  domain: string | null;
  registrantName: string | undefined;
  registrar: string | undefined;
  registrarEmail: string | null;
  referredAt: Instant | null | undefined;
  finding: { compromised: boolean; action?: string } | undefined;
  removalAskedAt: Instant | undefined;
  ruling: Particulars["ruling"] | undefined;
  conveyed: boolean;
  nodalContact: string | undefined;
  ordered: Case["ordered"];
  warnedAt: Instant | null | undefined;
  noticeOwed: boolean;
  signatures: Particulars["signatures"] | undefined;
}
