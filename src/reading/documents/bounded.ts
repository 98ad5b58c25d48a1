import { DOCUMENT_LIMITS } from "../limits.js";
import { plainText } from "../mime/charset.js";
import type { Allowance } from "./allowance.js";
import type { Contents } from "./contents.js";
import { withNamesJoined } from "./office/text-writer.js";

/** A word with a dot inside, which may be a name. */
const DOTTED = /(?<![\p{L}\d-])[\p{L}\d-]{1,63}(\[?\.\]?[\p{L}\d-]{1,63}){0,9}\[?\.\]?\p{L}{2,}/gu;

/** Cuts the text to the limits, so that no document takes the mail past its own. */
export function bounded(contents: Contents, allowance: Allowance): Contents {
  const longest = allowance.longestText;
  const cut = (text: string) => withFewNames(withNamesJoined(plainText(start(text, longest))));
  const [text, recognized] = [cut(contents.text), cut(contents.recognized ?? "")];
  const aside = plainText(contents.aside.slice(0, 2 * longest));
  const isCut =
    text.isCut ||
    recognized.isCut ||
    contents.text.length > longest ||
    contents.aside.length > 2 * longest;
  allowance.characters -= Math.min(
    longest,
    Math.max(text.kept.length + recognized.kept.length, Math.floor(aside.length / 2)),
  );
  const gap = isCut ? (longest === 0 ? "limit" : "partly") : contents.gap;
  return { ...contents, text: text.kept, recognized: recognized.kept, aside, gap };
}

export function withFewNames(text: string): { kept: string; isCut: boolean } {
  const seen = new Set<string>();
  for (const { 0: word, index } of text.matchAll(DOTTED)) {
    if (seen.add(word).size > DOCUMENT_LIMITS.names)
      return { kept: start(text, index), isCut: true };
  }
  return { kept: text, isCut: false };
}

function start(text: string, length: number): string {
  return text.length > length ? withoutLastWord(text.slice(0, length)) : text;
}

/** A name that is cut short may be another name. */
export function withoutLastWord(text: string): string {
  return text.slice(0, Math.max(...[" ", "\n", "\t"].map((space) => text.lastIndexOf(space)), 0));
}
