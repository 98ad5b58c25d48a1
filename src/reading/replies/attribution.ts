import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";

export const LONGEST_LINE = 300;
const LONGEST_NAME = 8;
const ADDRESS = /[^\s@]@[^\s@]+\.\p{L}/u;
const DATE = /\d[:.]\d\d|\b(19|20)\d\d\b|\d\/\d/;
const FULL_DATE = /\b(19|20)\d\d\b|\d[./-]\d\d?[./-]\d\d|\d:\d\d/;
const DATE_FIRST = /^[\s>]*(\p{L}{2,12}\.?,? ){0,2}\d{1,4}[ ./:年-]/u;
const CLOCK_TIME = /\d:\d\d|\s\d\d?[.h]\d\d[ ,]/;

export function isQuoted(line: string | undefined): boolean {
  return /^\s{0,4}>/.test(line ?? "") && !/^>From /.test(line ?? "");
}

/** How many lines from here on say who wrote the quote below them. */
export function attributionAt(lines: string[], at: number, words: Words): number {
  return attributionLength(lines, at, words) || datedNameLength(lines, at, words);
}

/** How many lines an "On Monday, Ann wrote:" takes, which programs wrap over up to three. */
function attributionLength(lines: string[], at: number, words: Words): number {
  let joined = "";
  for (let length = 1; length <= 3; length++) {
    const line = lines[at + length - 1]?.trim() ?? "";
    if (line === "" || line.length > LONGEST_LINE || (isQuoted(line) && line !== ">:")) return 0;
    if (length === 2 && !opensAttribution(joined)) return 0;
    if (length > 1 && opensAttribution(line) && DATE_FIRST.test(line)) return 0;
    joined = `${joined} ${line}`.trim();
    if (isAttribution(joined, lines.slice(at + length, at + length + 4), words)) return length;
  }
  return 0;
}

/** The same for one that gives only a date and a name, in any order, right above a marked quote. */
function datedNameLength(lines: string[], at: number, words: Words): number {
  if (isQuoted(lines[at]) || lines[at]!.trimStart().startsWith("#")) return 0;
  const near = lines.slice(at, at + 5);
  const length = near.findIndex(
    (line) => line.trim() === "" || (isQuoted(line) && !/^>.{0,12}:$/.test(line)),
  );
  if (length < 1 || !isQuoted(lines.slice(at + length, at + length + 3).find(Boolean))) return 0;
  // What is typed just above an attribution is no part of it.
  const rest = near.slice(1, length).join(" ");
  if (rest.length > LONGEST_LINE) return 0;
  const hasAuthor =
    namesIn(rest, words).length > 0 || (ADDRESS.test(rest) && !rest.startsWith("<"));
  if (hasAuthor && attributionAt(lines, at + 1, words) > 0) return 0;
  const text = near.slice(0, length).join(" ").trim();
  return text.length <= LONGEST_LINE && isDatedName(text, words) ? length : 0;
}

function isDatedName(text: string, words: Words): boolean {
  const isClosed = /[:：>]$/.test(text);
  if (!FULL_DATE.test(text) || !(isClosed || (isStamped(text) && !/[.!?]$/.test(text))))
    return false;
  const name = namesIn(text, words);
  if (name.length > LONGEST_NAME || !name.every((word) => /^[\p{Lu}\p{Lo}]/u.test(word)))
    return false;
  // "Deleted on 3 May 2026:" has one capitalized word too.
  const mayBeVerb = !isClosed || text.startsWith(name[0] ?? "");
  return name.length > (mayBeVerb ? 1 : 0) || ADDRESS.test(text);
}

/** The words of an attribution that are not its date, its address or its verb. */
export function namesIn(text: string, { markers }: Words): string[] {
  const bare = text.replace(/<[^<>]*>?|\S+@\S+/g, " ");
  const tokens = tokenize(bare);
  const known = [markers.dateWords, markers.wrote].flatMap((book) => book.find(tokens));
  return tokens
    .filter((_, at) => !known.some(({ first, last }) => first <= at && at <= last))
    .map(({ start, end }) => bare.slice(start, end));
}

function opensAttribution(line: string): boolean {
  return (DATE_FIRST.test(line) || /^\p{L}{1,5} \S+ \S+ \S*\d/u.test(line)) && DATE.test(line);
}

function isAttribution(text: string, following: string[], { markers }: Words): boolean {
  if (!/[:：-]$|@/.test(text)) return false;
  const isDated = DATE.test(text);
  const hasAddress = ADDRESS.test(text);
  const isClosed = /[:：]$|^-{2}.*-{2}$/.test(text);
  if (!isClosed && !(isDated && hasAddress)) return false;
  const quoteFollows = isQuoted(following.find((line) => line.trim() !== ""));
  if (!isClosed) {
    const lastWord = text.slice(text.lastIndexOf(" ") + 1);
    const endsInVerb = opensAttribution(text) && markers.wrote.isAllOf(lastWord);
    return endsInVerb || (quoteFollows && text.endsWith(">"));
  }
  if (markers.wrote.isIn(text)) {
    return quoteFollows || hasAddress || opensAttribution(text.replace(/^[- ]+/, ""));
  }
  if (quoteFollows) return (hasAddress && (isDated || text.endsWith(">:"))) || isStamped(text);
  return hasAddress && isStamped(text) && /[>)] ?:$/.test(text);
}

function isStamped(text: string): boolean {
  return DATE_FIRST.test(text) && CLOCK_TIME.test(text);
}
