import type { Case, Clock } from "../case/case.js";
import type { Command } from "../commands/command.js";
import type { Decision } from "../decision.js";
import type { Complaint, Letter } from "../input.js";
import type { Audience, Flag } from "../notices/notice.js";
import type { Policy } from "../policy.js";
import type { Instant } from "../time/time.js";

/** What one policy's text adds to the steps that all policies share. */
export interface Procedure {
  /** The clocks that its policy file must define, besides `refusal` and `next-step`. */
  clocks: string[];
  commands: Record<string, Command>;
  /** Its notices to outsiders: to whom, and when. `docket policy` prints them. */
  notices: Record<string, string>;
  review?: ReviewTerms;
  /** A locked domain can be cancelled, as a blocked one can. */
  cancelsLocked?: boolean;
  /** A mail from the arbitrator that matches no case opens one. */
  opensForArbitrator?: boolean;

  /** Starts and withdraws clocks to fit what is now known of the complaint, counting from `from`. */
  setClocks(decision: Decision, from: Instant): void;
  /** Runs once a complaint is registered, and before it is screened for a refusal. */
  receiveComplaint?(decision: Decision, complaint: Complaint): void;
  /** A ground for refusal of the policy's own. */
  groundFor?(state: Case): string | null;
  receiveLetter(decision: Decision, letter: Letter): void;
  /** A clock has run out: a party's period has expired, or a duty has been missed. */
  runOut(decision: Decision, clock: Clock): void;
  /** Sends the notice of the restriction in force. */
  announce(decision: Decision, parties: Audience[]): void;

  /** A name for where an open case stands, worded in templates/phrases under `stage`. */
  stage(state: Case): string;
  /** The commands that an open case invites, the likeliest first. */
  nextSteps(state: Case, policy: Policy): string[];
  flags?(state: Case): Flag[];
}

/** How the review before an appeal differs between policies. */
export interface ReviewTerms {
  /** The clock within which the registrant must ask for it. */
  request: string;
  /** The registry must answer, rather than may. */
  answerOwed: boolean;
  /** The time to appeal counts from the end of the review period, even after an earlier refusal. */
  appealsFromLapse: boolean;
  /** An appeal needs a notice to the registry as well as the filing. */
  needsNotice: boolean;
}
