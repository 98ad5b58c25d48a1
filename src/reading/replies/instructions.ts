import type { CommandLine, Instructions } from "../reading.js";
import { withoutNameBlock, withoutSignature } from "./signature.js";
import type { Words } from "../language/words.js";

/** Mail programs write bold text between asterisks in the plain alternative. */
const COMMAND = /^\*?[#＃](\p{L}[\p{L}\d-]*)\*?(?:[.,:;!]?$|[.,:;!]?\s(.*))/u;
/** A slip at the very top, as in "# block". A Markdown heading would have a capital. */
const SPACED = /^# (?=[a-z])/;

/** Reads the commands in what a sender newly wrote. */
export function readInstructions(written: string, sender: string, words: Words): Instructions {
  const lines = written.replace(SPACED, "#").split("\n");
  const firstProse = lines.findIndex((line) => line.trim() !== "" && !commandOf(line));
  const top = firstProse < 0 ? lines.length : firstProse;
  const text = withoutSignature(lines.slice(top), words);
  // In a report, the sender's name may be a heading above the evidence.
  const message = top > 0 ? withoutNameBlock(text, sender) : text;
  return {
    commands: lines.slice(0, top).flatMap((line) => commandOf(line) ?? []),
    message: message.join("\n").trim(),
    misplaced: lines.slice(top).flatMap((line) => commandOf(line) ?? []),
  };
}

function commandOf(line: string): CommandLine | null {
  const [, name, argument = ""] = COMMAND.exec(line.trim()) ?? [];
  if (!name) return null;
  // A name that the mail program made into a link is followed by the link's target.
  const plain = argument.replace(/<(https?:|mailto:)[^<>\s]*>/g, "").replace(/\s+/g, " ");
  return { name: name.toLowerCase(), argument: plain.trim() };
}
