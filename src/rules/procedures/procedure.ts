import type { Case } from "../case/case.js";
import type { Command } from "../commands/command.js";
import type { Hooks } from "../decision.js";
import type { Flag } from "../notices/notice.js";
import type { NoticeList } from "../notices/outsider-facts.js";
import type { Policy } from "../policy.js";

/** What one policy's text adds to the steps that all policies share. */
export interface Procedure extends Hooks {
  /** The clocks that its policy file must define, besides those of any case. */
  clocks: string[];
  commands: Record<string, Command>;
  /** `docket policy` prints them. */
  notices: NoticeList;
  /** A mail from the arbitrator that matches no case opens one. */
  opensForArbitrator?: boolean;

  /** A name for where an open case stands, worded in templates/phrases under `stage`. */
  stage(state: Case): string;
  /** The commands that an open case invites, the likeliest first. */
  nextSteps(state: Case, policy: Policy): string[];
  flags?(state: Case): Flag[];
}
