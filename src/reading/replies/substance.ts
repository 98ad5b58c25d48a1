import { tokenize, type PhraseBook, type Token } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { Envelope } from "../mime/envelope.js";
import { RULE } from "./quote-headers.js";
import { isSentFrom } from "./signature.js";

const LONGEST_TEXT = 4000;
const OPENING = 300;
const LONGEST_NAME = 4;
const LONGEST_SIGNATURE = 15;
const LONGEST_SIGNATURE_LINE = 10;
/** Addresses, links, and codes with a digit in them, such as ticket numbers. */
const NOT_WORDS = /(?<!\S)\S*(?:[@\d]|:\/\/|www\.)\S*/g;

/**
 * A short text less its greeting, signature and footer, or null if it plainly says more. Mail may be kept
 * from staff on what is left, so this cuts only what plainly says nothing.
 */
export function substanceOf(written: string, envelope: Envelope, words: Words): string | null {
  if (written.length > LONGEST_TEXT || !opensAsFormality(written, words)) return null;
  const lines = withoutFooters(written, words)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !RULE.test(line) && !isPhoneLine(line, words));
  const filled = lines.flatMap((line, at) => (line === "" ? [] : [at])).slice(-LONGEST_SIGNATURE);
  const sender = new Set(tokenize(`${envelope.fromName} ${envelope.from}`).map(({ word }) => word));
  const end = filled.find((at) => isSignature(lines, at, sender, words));
  return withoutGreeting(lines.slice(0, end).join("\n").trim(), words);
}

/** The tokens that none of the books' phrases spans. A gap in a phrase would hide words. */
export function uncovered(tokens: Token[], ...books: PhraseBook[]): Token[] {
  const matches = books.flatMap((book) => book.find(tokens));
  return tokens.filter((_, at) => !matches.some(({ first, last }) => first <= at && at <= last));
}

export function withoutCodes(text: string): string {
  return text.replace(NOT_WORDS, " ");
}

export function isCapitalised(text: string, { start }: Token): boolean {
  return /\p{Lu}/u.test(text.charAt(start));
}

/** It has words of an owner's answer, wherever they stand. */
export function tellsNews(text: string, { markers }: Words): boolean {
  return [markers.personalText, markers.ownerText, markers.newsText].some((book) =>
    book.isIn(text),
  );
}

/** Most mail does not, and is spared the rest. */
function opensAsFormality(written: string, { markers }: Words): boolean {
  if (written.length <= OPENING || /^\p{Extended_Pictographic}/u.test(written)) return true;
  const tokens = tokenize(written.slice(0, OPENING));
  const { stockText, thanks, recallText, reactionText } = markers;
  return [stockText, thanks, recallText, reactionText].some((book) => book.find(tokens).length > 0);
}

function withoutFooters(text: string, { markers }: Words): string {
  const isFooter = (paragraph: string) =>
    markers.footer.opens(paragraph) && !markers.ownerText.isIn(paragraph);
  return text
    .split("\n\n")
    .filter((paragraph) => !isFooter(paragraph))
    .join("\n\n");
}

function isPhoneLine(line: string, words: Words): boolean {
  return isSentFrom(line, words.markers) && !/[,.;!?] /.test(line) && !tellsNews(line, words);
}

function withoutGreeting(text: string, words: Words): string {
  const [opening = ""] = text.split(/[,!:.\n]/, 1);
  const tokens = tokenize(opening);
  if (!words.markers.greeting.opens(opening) || tellsNews(opening, words)) return text;
  const name = uncovered(tokens, words.markers.greeting, words.markers.addressee);
  const isName = name.length <= LONGEST_NAME && name.every((word) => isCapitalised(opening, word));
  return isName ? withoutGreeting(text.slice(opening.length + 1).trim(), words) : text;
}

/** From this line on there is only a closing, the sender's name, and lines as on a visiting card. */
function isSignature(lines: string[], at: number, sender: Set<string>, words: Words): boolean {
  const line = lines[at] ?? "";
  const [closing = "", ...name] = line.split(",");
  const hasTextAbove = lines.slice(0, at).some(Boolean);
  const closes = words.markers.signOff.isAllOf(closing) && !words.markers.thanks.isAllOf(closing);
  const tokens = tokenize(line);
  const isName = tokens.length > 0 && tokens.every(({ word }) => sender.has(word));
  const above = lines.slice(0, at).findLast(Boolean) ?? "";
  const followsThanks = above.endsWith(",") && words.markers.signOff.isAllOf(above);
  if (!hasTextAbove || !(closes || isName || followsThanks || /^(--|__|—)$/.test(line)))
    return false;
  const card = [closes ? name.join(",") : isName ? "" : line, ...lines.slice(at + 1)];
  return card.every((each) => isCardLine(each, sender, words));
}

function isCardLine(line: string, sender: Set<string>, words: Words): boolean {
  const text = withoutCodes(line);
  const tokens = tokenize(text);
  if (tokens.length > LONGEST_SIGNATURE_LINE || /[!?]/.test(text) || tellsNews(text, words)) {
    return false;
  }
  const { addressee, cardWords, signOff } = words.markers;
  const others = uncovered(tokens, addressee, cardWords, signOff).filter(
    ({ word }) => !sender.has(word),
  );
  const isShouted = others.length > 1 && text === text.toUpperCase();
  return !isShouted && others.every((token) => isCapitalised(text, token));
}
