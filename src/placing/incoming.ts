import type { Summary } from "../reading/summary.js";
import type { Case } from "../rules/case/case.js";
import type { Role } from "../rules/parties/roles.js";
import type { Policy } from "../rules/policy.js";
import type { Instant } from "../rules/time/time.js";
import type { Notice } from "../store/rows.js";

export type Form = "complaint" | "review";

/** A mail that has been read, as its author's. */
export interface Incoming extends Summary {
  id: string;
  receivedAt: Instant;
  sha256: string;
  /** The address of its mailbox, and its own recipients. */
  addressedTo: (string | null)[];
  /** The policy that speaks for the desk where no case or domain settles that. */
  policy: Policy;
  /** Whether it passed DMARC at our own mail server. Null where nobody checked. */
  authenticated: boolean | null;
  /** That server found its From address to be forged, rather than found nothing. */
  failedDmarc: boolean;
  /** Its From address is the desk's own, and so `from` is null. */
  fromUs: boolean;
  /** It is from a listed notifier, and has passed DMARC or has their good signature. */
  trusted: boolean;
  /** The notice whose token it carries. */
  answered: Notice | null;
  /** The web form that wrote it, if one did. */
  form: Form | null;
  /** The member of staff who passed it on, and what they wrote above it. */
  forwardedBy: { address: string; remark: string } | null;
  /** Staff have said that it is a person's mail, whatever it looks like. */
  takenUp: boolean;
}

/** What the desk knows that bears on a mail. Each list of cases is oldest first. */
export interface Known {
  policies: Policy[];
  staff: string[];
  /** The cases of the notice that it answers. Here and below, a merged case gives way to its heir. */
  answered: Case[];
  /** The cases whose reference or complaint number it quotes. */
  quoted: Case[];
  /** The cases whose arbitrator's number it quotes. */
  arbitrated: Case[];
  /** The cases of the earlier mail that it follows or recalls. */
  followed: Case[];
  /** The active cases that have its sender's address as a registrant's, expert's or panelist's. */
  own: Case[];
  /** The active cases on any name in it, or on a domain of those above, and those appealed with them. */
  active: Case[];
  /** The references of those cases on which its sender has complained. */
  complainedOn: string[];
  /** The names in it that the directory lists under its sender's address. */
  sendersDomains: string[];
  /** For a delivery report with no token: our last notice to the address that it is about. */
  bounced: Notice | null;
  /** Where its sender has had all the answers that one topic gets: the cases of the last. */
  exhausted: { role: Role; cases: Case[] } | null;
}
