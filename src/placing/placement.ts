import type { ReportedDomain } from "../reading/reading.js";
import type { Case } from "../rules/case/case.js";
import type { Letter } from "../rules/input.js";
import type { Policy } from "../rules/policy.js";
import type { Notice } from "../store/rows.js";

/** A domain that a request for review is about, and that has no case yet. */
export interface Unrecorded {
  policy: string;
  domain: string | null;
}

/** A case that a mail is about, with what the sender is to it and what the mail counts as. */
export interface Concern<On = Case> extends Pick<Letter, "role" | "verified" | "plea" | "channel"> {
  state: On;
}

/** What one policy is to register. With no domain, it is a complaint that names none. */
export interface Accusation {
  policy: Policy;
  domains: ReportedDomain[];
}

export interface OnCases {
  to: "cases";
  letters: Concern<Case | Unrecorded>[];
  complaints: Accusation[];
}

export type Destination =
  | OnCases
  | { to: "command" }
  | { to: "delivery"; notice: Notice }
  /** It is recorded beside these cases, and nobody is told. */
  | { to: "timeline"; refs: string[] }
  | { to: "waiting"; policy: Policy }
  | { to: "aside" };
