import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { Attempt, CommandLine } from "../reading.js";
import { withoutTags } from "./button.js";
import { commandIn, commandLine, commandOf } from "./command-lines.js";
import { isCourtesy, withoutCourtesy } from "./courtesy.js";

const SEARCHED = 2000;
const CLAUSE = /[^\n,;.!?–—]+(?:\.\S[^\n,;.!?]*)*[,;.!?]*/g;
const LATIN_KEYS = "qwertyuiopasdfghjklzxcvbnm";
const RUSSIAN_KEYS = "йцукенгшщзфывапролдячсмить";
const MOST_WORDS_WITH_A_NAME = 5;

/** "Looks bad to me, #block." */
export function attemptInSentence(text: string, words: Words): Attempt | null {
  const lines = text.split("\n");
  for (const [at, line] of lines.entries()) {
    const found = commandIn(line, words);
    if (!found) continue;
    const above = [...lines.slice(0, at), found.before].join("\n");
    const message = reasonAround(above, lines.slice(at + 1).join("\n"), words);
    return { form: "in-sentence", commands: [found.command], message };
  }
  return null;
}

/** "Block it", or a command without its sign. */
export function attemptInWords(text: string, words: Words): Attempt | null {
  if (isCourtesy(text, words)) {
    const agrees = words.markers.agreement.isIn(text);
    return agrees
      ? { form: "bare-name", commands: [{ name: "confirm", argument: "" }], message: "" }
      : null;
  }
  const mistyped = inOtherLayout(text, words);
  if (mistyped) return mistyped;
  for (const { 0: clause, index } of text.slice(0, SEARCHED).matchAll(CLAUSE)) {
    const found = commandAskedFor(clause, words);
    if (!found) continue;
    const message = reasonAround(text.slice(0, index), text.slice(index + clause.length), words);
    return { form: found.form, commands: [found.command], message };
  }
  return null;
}

/** "№идщсл" is "#block" typed on the Russian layout. */
function inOtherLayout(text: string, { commands }: Words): Attempt | null {
  const [, typed = "", message = ""] = /^№([а-я]+) *(\n[^]*|$)/.exec(text) ?? [];
  const name = [...typed].map((letter) => LATIN_KEYS[RUSSIAN_KEYS.indexOf(letter)] ?? "?").join("");
  if (!commands.names.has(name)) return null;
  return { form: "no-hash", commands: [{ name, argument: "" }], message: message.trim() };
}

/** With nothing else typed, the caret may have been inside the quote, or below one with no marks. */
export function attemptInQuote(earlier: string, words: Words): Attempt | null {
  const lines = earlier.split("\n").filter((line) => line.trim() !== "");
  const opening = lines.slice(0, 3);
  const code = lines.findLastIndex((line) => /\bdk[a-z\d]{26}\b/.test(line));
  const typed = [...opening, ...(code < 0 ? [] : lines.slice(code + 1))];
  const attribution = opening.slice(0, opening.findIndex((line) => /:\s*$/.test(line)) + 1);
  const commands = [
    ...typed.flatMap((line) => commandOf(line, words) ?? []),
    ...attribution
      .flatMap((line) => commandIn(line, words)?.command ?? [])
      .map(({ name }) => ({ name, argument: "" })),
  ];
  return commands[0] ? { form: "quoted", commands: [commands[0]], message: "" } : null;
}

/** Somebody typed it there, or a button did and the draft has lost its text. */
export function attemptInSubject(subject: string, text: string, words: Words): Attempt | null {
  const [opening = ""] = withoutTags(subject).split(/:| \[| \(/, 1);
  const command =
    /^[#＃]/.test(opening) && commandIn(opening.replace(/ [A-Z]{3,}.*/, ""), words)?.command;
  return command ? { form: "subject", commands: [command], message: text } : null;
}

function commandAskedFor(
  clause: string,
  words: Words,
): { form: Attempt["form"]; command: CommandLine } | null {
  const { commands, markers } = words;
  const asked = withoutCourtesy(clause, words, [markers.wish]).replace(
    /^[^\p{L}]{1,3}|[,;.!?]+$/gu,
    "",
  );
  const tokens = tokenize(asked, 8);
  const [first] = tokens;
  const phrase = commands.phrases.find(tokens).find((match) => match.first === 0);
  if (!first || (!phrase && !commands.names.has(first.word))) return null;
  const isNamed = commands.names.has(first.word) && !phrase?.last;
  const rest = asked.slice(tokens[phrase?.last ?? 0]?.end);
  const command = commandLine(isNamed ? first.word : (phrase?.meaning ?? ""), rest, words);
  if (phrase) return { form: "no-hash", command };
  return rest.split(" ").length <= MOST_WORDS_WITH_A_NAME ? { form: "bare-name", command } : null;
}

/** The text below, or else the whole sentences above. Half a sentence is no reason. */
function reasonAround(above: string, below: string, words: Words): string {
  const sentences = /^[\s\S]*([.!]|\n)(?=\s|$)/.exec(above)?.[0] ?? "";
  return (
    [below, sentences].map((text) => text.trim()).find((text) => !isCourtesy(text, words)) ?? ""
  );
}
