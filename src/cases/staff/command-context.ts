import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import type { Facts } from "../../rules/notices/notice.js";
import type { Policy } from "../../rules/policy.js";
import type { EnclosureLink, Notice } from "../../store/entities.js";
import type { StaffMember } from "../rota.js";
import type { Handling } from "../handling.js";

/** What a member of staff asks for in one mail. */
export interface Request {
  commands: CommandLine[];
  message: string;
  enclosures: EnclosureLink[];
  /** It is the answer to the desk's "are you sure?". */
  final?: boolean;
}

/** A request while it is being carried out. */
export interface CommandContext {
  handling: Handling;
  member: StaffMember;
  policy: Policy;
  /** Their own notice that they answer, if any. */
  answered: Notice | null;
  request: Request;
  /** The cases that the next command is for. */
  scope: Case[];
  done: CommandLine[];
  /** What the answer should also show. */
  extras: Facts;
  /** A step to offer for `#confirm`. */
  proposal: { command: CommandLine; message: string; refs: string[]; final: boolean } | null;
}

/** A command that reaches beyond one case, and so is not among the rules' own. */
export interface DeskCommand {
  /** Each form of it, worded in templates/phrases under `command`. */
  usage: string[];
  run(context: CommandContext, words: string[], cases: Case[]): Promise<void> | void;
}
