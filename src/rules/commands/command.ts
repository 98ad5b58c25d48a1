import { closest } from "fastest-levenshtein";
import type { Decision } from "../decision.js";
import type { Order } from "../input.js";
import { plainAddress } from "../parties/address.js";
import type { Instant } from "../time/time.js";
import { readDate } from "../time/typed-date.js";
import { Mistake } from "./mistake.js";

export interface Command {
  /** Each form of it, worded in templates/phrases under `command`. */
  usage: string[];
  /** The most words that may follow its name. */
  takes: number;
  /** It also works on a closed case. */
  whenClosed?: boolean;
  /** Its date may be before the case began. */
  anyDate?: boolean;
  /** It is a step of an appeal, and so is for every case consolidated in it. */
  wholeAppeal?: boolean;
  /** A step of an appeal that a court's stay does not bar. */
  duringStay?: boolean;
  /** It needs the attachments counted and read. */
  readsPapers?: boolean;
  run(decision: Decision, step: Step): void;
}

/** An order with its words parted and its date read. */
export interface Step extends Order {
  words: string[];
  /** When it happened: the date after `on`, or else the time of the mail. */
  at: Instant;
  dated: boolean;
}

/** The word as one of the choices, or a mistake that offers the nearest. */
export function choose<T extends string>(step: Step, choices: readonly T[], position = 0): T {
  const command = [step.name, ...step.words.slice(0, position)].join(" ");
  return chooseWord(command, step.words[position], choices);
}

export function chooseWord<T extends string>(
  command: string,
  typed: string | undefined,
  choices: readonly T[],
): T {
  const word = typed?.toLowerCase();
  const chosen = choices.find((choice) => choice === word);
  if (chosen) return chosen;
  if (!word) throw new Mistake("missing-word", { command, choices });
  throw new Mistake("unknown-word", { command, word, choices, nearest: closest(word, choices) });
}

/** Mail clients turn a typed address into `a@b<mailto:a@b>`, `<a@b>` and the like. */
export function readAddress(typed: string): string {
  const bare = typed.replace(/<mailto:[^>]*>$/i, "").replace(/^<|>$/g, "");
  const address = plainAddress(bare);
  if (!address) throw new Mistake("bad-address", { word: typed });
  return address;
}

/** The end of a term, from words like "by 31 January 2027". None when there are no words. */
export function readTerm(
  { policy }: Decision,
  step: Step,
  words: string[],
  keyword: "by" | "to",
  after = step.at,
): Instant | undefined {
  const [first, ...rest] = words;
  if (first === undefined) return undefined;
  if (first.toLowerCase() !== keyword) {
    throw new Mistake("extra-words", { command: step.name, word: words.join(" ") });
  }
  const { last } = readDate(rest.join(" "), policy.timeZone);
  if (last <= after) throw new Mistake("early-term", { word: rest.join(" "), date: after });
  return last;
}

/** Offers the step for `#confirm` in place of taking it. Returns false once it is confirmed. */
export function askFirst(decision: Decision, step: Order, warning: string, facts = {}): boolean {
  if (step.confirmed) return false;
  decision.proposal = { command: step.name, argument: step.argument, message: step.message };
  decision.warn(warning, facts);
  return true;
}

/** Ending a case ends it for complainants who joined after the brief that staff are answering. */
export function asksAboutNewcomers(decision: Decision, step: Step): boolean {
  const count = decision.state.complaints;
  const unseen = count > (step.complaintsSeen ?? count);
  return unseen && askFirst(decision, step, "more-complaints", { count });
}
