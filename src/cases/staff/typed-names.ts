import { registrableName } from "../../reading/links/domain-name.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { CommandContext } from "./command-context.js";

export function readName({ handling }: CommandContext, command: string, typed = ""): string {
  const name = registrableName(typed, handling.desk.zones);
  if (!name) throw new Mistake("bad-name", { command, word: typed });
  return name;
}

/**
 * The words of a command that takes a list of names, and the text that is left. A mail client wraps
 * a long list, so the lines below count too, as long as they hold only names and these words.
 */
export function withWrappedList(
  { handling, request }: CommandContext,
  words: string[],
  others: string[] = [],
) {
  const wordsOf = (line: string) => line.split(/[\s,;]+/).filter((word) => !/^[-*•]?$/.test(word));
  const belongs = (word: string) =>
    others.includes(word.toLowerCase()) ||
    (!word.includes("/") && registrableName(word, handling.desk.zones));
  const lines = request.message.split("\n");
  const end = lines.findIndex((line) => line.trim() === "" || !wordsOf(line).every(belongs));
  const listed = lines.splice(0, end < 0 ? lines.length : end);
  return { words: [words.join(" "), ...listed].flatMap(wordsOf), text: lines.join("\n").trim() };
}
