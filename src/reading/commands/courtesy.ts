import { tokenize, type PhraseBook } from "../language/phrases.js";
import type { Words } from "../language/words.js";

const LONGEST_OPENING = 200;
/** Between courteous words. A question mark or a digit says something of its own. */
const GAP = /^[\s,.:;!–—-]*/;
/** "Hi Sam," */
const GREETED = /^ (\p{Lu}[\p{L}-]* ?){1,2}[,!]/u;

/** The text from its first word that is no greeting, "please", "OK" or the like. */
export function withoutCourtesy(text: string, words: Words, more: PhraseBook[] = []): string {
  const { courtesy, agreement, greeting, casualGreeting } = words.markers;
  const books = [courtesy, agreement, greeting, casualGreeting, ...more];
  let rest = text.trim();
  for (let end; (end = openingEnd(rest, books)) > 0;) {
    const greets = greeting.opens(rest) || casualGreeting.opens(rest);
    rest = rest.slice(end);
    rest = (greets ? rest.replace(GREETED, "") : rest).replace(GAP, "");
  }
  return rest;
}

export function isCourtesy(text: string, words: Words): boolean {
  return text.length < LONGEST_OPENING && withoutCourtesy(text, words) === "";
}

/** Where the longest phrase ends that the text begins with, or 0. */
function openingEnd(text: string, books: PhraseBook[]): number {
  const [opening = ""] = text.slice(0, LONGEST_OPENING).split(/[#＃?\d]/, 1);
  const tokens = tokenize(opening, 6);
  if (tokens[0]?.start !== 0) return 0;
  const matches = books.flatMap((book) => book.find(tokens)).filter(({ first }) => first === 0);
  return Math.max(0, ...matches.map(({ last }) => tokens[last]?.end ?? 0));
}
