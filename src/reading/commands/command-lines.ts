import { distance } from "fastest-levenshtein";
import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { CommandLine } from "../reading.js";
import { isCourtesy, withoutCourtesy } from "./courtesy.js";

/** Mail programs write bold text between asterisks in the plain alternative. */
const COMMAND =
  /^[*_`"«]{0,2}[#＃](\p{L}[\p{L}\d-]*)[*_`"»]{0,2}(?:[.,:;!]?$|(?:[.,:;!]?\s|[.,:;!](?=\p{Lu}))(.*))/u;
const ANYWHERE = /[#＃](\p{L}[\p{L}\d-]*)/gu;
/** A slip at the very top, as in "# block". A Markdown heading would have a capital. */
const SPACED = /^# (?=[a-z])/;
const LONGEST_NAME = 20;

/** A command among other words. */
export interface InSentence {
  before: string;
  command: CommandLine;
}

/** Some word in it begins as a command does. */
export function mayHoldCommand(text: string): boolean {
  return /(^|\s)[#＃]\p{L}/u.test(text);
}

export function withoutSlip(text: string): string {
  return text.replace(SPACED, "#");
}

/** The command that the line is, apart from any courtesy. */
export function commandOf(line: string, words: Words): CommandLine | null {
  if (!/[#＃]/.test(line)) return null;
  const [, name, rest = ""] = COMMAND.exec(withoutCourtesy(line, words)) ?? [];
  return name ? commandLine(name, rest, words) : null;
}

/** The first of our commands that stands within the line, and not within a link. */
export function commandIn(line: string, words: Words): InSentence | null {
  for (const { 0: written, 1: name = "", index } of line.matchAll(ANYWHERE)) {
    const before = line.slice(0, index);
    const isInLink = /[/=&]\S*$/.test(before.slice(-200)) && !/[.!]$/.test(before);
    if (isInLink || !isCommandName(name, words)) continue;
    const rest = line.slice(index + written.length).replace(/^[*_`"»]*[.,:;!?]*/, "");
    return { before, command: inOurWords(commandLine(name, rest, words), words) };
  }
  return null;
}

/** It is the name of a command, or that with a slip of the finger, or a word that asks for one. */
export function isCommandName(typed: string, { commands }: Words): boolean {
  const name = typed.toLowerCase();
  if (commands.names.has(name) || commands.phrases.isAllOf(name)) return true;
  const slips = name.length > LONGEST_NAME ? -1 : Math.floor(name.length / 3);
  return [...commands.names].some((known) => distance(name, known) <= Math.min(slips, 2));
}

export function commandLine(name: string, rest: string, words: Words): CommandLine {
  // A name that the mail program made into a link is followed by the link's target.
  const plain = rest.replace(/<(https?:|mailto:)[^<>\s]*>/g, "").replace(/\s+/g, " ");
  const command = { name: name.toLowerCase(), argument: plain.trim() };
  const isPolite = command.name !== "note" && isCourtesy(command.argument, words);
  return isPolite ? { ...command, argument: "" } : command;
}

/** "#takedown" or "#блок" as the command that it asks for. Any other line stays as it is. */
export function inOurWords(line: CommandLine, { commands }: Words): CommandLine {
  const [match] = commands.names.has(line.name) ? [] : commands.phrases.find(tokenize(line.name));
  return match ? { ...line, name: match.meaning } : line;
}
