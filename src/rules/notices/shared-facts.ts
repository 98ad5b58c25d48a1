import type { Case, Clock } from "../case/case.js";
import type { Instant } from "../time/time.js";

export type NoFacts = Record<string, never>;

/** What a notice says of a deadline. */
export type Term = Pick<Clock, "due" | "advised" | "provisional" | "clause">;

/** The time to cure, which is stated only while some of it is left. */
export type CureTerm = { due?: Instant; provisional?: boolean };

/** What every notice of a restriction says of its grounds. */
export type Grounds = {
  abuse: string | null;
  abuseClause: string | null | undefined;
  origin: Case["origin"];
  authority: boolean;
  reason: string;
  since: Instant | null;
  /** The registrant's mail cannot arrive, so the registrar is asked to pass the notice on. */
  relay: boolean;
};

/** What a receipt tells the registrant: by when we will decide, and as `term`, by when to ask us to. */
export type ReceiptDates = Partial<Term> & {
  term: Term | null;
  appealTerm: Term | null;
  providerTerm?: Term | null;
};
