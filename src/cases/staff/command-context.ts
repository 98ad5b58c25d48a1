import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import type { Paper } from "../../rules/input.js";
import type { DoneExtras } from "../../rules/notices/staff-facts.js";
import type { Policy } from "../../rules/policy.js";
import type { EnclosureLink, Notice } from "../../store/rows.js";
import type { Handling } from "../handling.js";
import type { Draft } from "../notices/draft.js";
import type { StaffMember } from "../rota.js";

/** What a member of staff asks for in one mail. */
export interface Request {
  commands: CommandLine[];
  message: string;
  enclosures: EnclosureLink[];
  /** The enclosures as reading found them. */
  papers?: Paper[];
  /** What stood above the commands, and is no part of the message. */
  above?: string;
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
  /** The names of those that were carried out on some case, whatever waits for `#confirm` on others. */
  carriedOut: Set<string>;
  /** What the answer should also show. */
  extras: DoneExtras;
  /** The outsider's mail that the answer shows, with its files. */
  showing: Pick<Draft, "correspondent" | "enclosures"> | null;
  /** The notices that a command has queued by itself. */
  told: Draft[];
  /** A step to offer for `#confirm`, with those that wait for it. */
  proposal: { commands: CommandLine[]; message: string; refs: string[]; final: boolean } | null;
}

/** A command that reaches beyond one case, and so is not among the rules' own. */
export interface DeskCommand {
  /** Each form of it, worded in templates/phrases under `command`. */
  usage: string[];
  /** Its `only` and `except` choose among something other than the mail's cases. */
  ownSelection?: boolean;
  run(context: CommandContext, words: string[], cases: Case[]): Promise<void> | void;
}
