import type { Words } from "../language/words.js";

/** The lines with which a mail program introduces an earlier mail. */
export interface QuoteHeader {
  style: "attribution" | "original" | "forward" | "transport";
  length: number;
}

const LONGEST_LINE = 300;
const FIELD = /^\s{0,8}\*{0,2}([\p{L}][\p{L}\p{M} .-]{0,30}?)\*{0,2} ?[:：]/u;
const TRANSPORT =
  /^\s{0,8}(received: +(from|by) |return-path:|delivered-to:|dkim-signature:|authentication-results:)/i;
const ADDRESS = /[^\s@]@[^\s@]+\.\p{L}/u;
const DATE = /\d[:.]\d\d|\b(19|20)\d\d\b|\d\/\d/;
const DATE_FIRST = /^[\s>]*(\p{L}{2,12}\.?,? ){0,2}\d{1,4}[ ./:年-]/u;
const CLOCK_TIME = /\d:\d\d|\s\d\d?[.h]\d\d[ ,]/;
export const RULE = /^\s*([-_=*—#~] ?){5}[-_=*—#~\s]*$/;

export function isQuoted(line: string | undefined): boolean {
  return /^\s{0,4}>/.test(line ?? "") && !/^>From /.test(line ?? "");
}

export function quoteHeaderAt(lines: string[], at: number, words: Words): QuoteHeader | null {
  const line = lines[at] ?? "";
  if (TRANSPORT.test(line)) return { style: "transport", length: 0 };
  if (line.trim() === "" || line.length > LONGEST_LINE) return null;
  const banner = bannerStyle(line, words);
  if (banner) return { style: banner, length: 1 };
  if (isHeaderBlock(lines, at, words) || isYandexBlock(lines, at, words))
    return { style: "original", length: 0 };
  const length = attributionLength(lines, at, words);
  return length > 0 ? { style: "attribution", length } : null;
}

/** The label of a line such as "Sent: Monday". */
export function fieldName(line: string): string | null {
  return FIELD.exec(line)?.[1] ?? null;
}

function bannerStyle(line: string, { markers }: Words): QuoteHeader["style"] | null {
  const isDrawn = /^\s*([-_=*—#]{2}|\[)/.test(line);
  if (!isDrawn && line.length > 45) return null;
  const test = isDrawn ? "opens" : "isAllOf";
  if (markers.forwardedMessage[test](line)) return "forward";
  return markers.originalMessage[test](line) || markers.replyAbove[test](line) ? "original" : null;
}

/** "From:" among other headers, in any order and language. */
function isHeaderBlock(lines: string[], at: number, { markers }: Words): boolean {
  const isFrom = (name: string) => markers.fromHeader.isAllOf(name);
  const isOther = (name: string) =>
    [markers.toHeader, markers.subjectHeader, markers.dateHeader].some((book) =>
      book.isAllOf(name),
    );
  const opening = fieldName(lines[at] ?? "");
  if (opening === null || !(isFrom(opening) || isOther(opening))) return false;
  const near = lines.slice(at, at + 8);
  const end = isFrom(opening) ? -1 : near.findIndex((line) => fieldName(line) === null);
  const names = near.slice(0, end < 0 ? undefined : end).flatMap((line) => fieldName(line) ?? []);
  return names.some(isFrom) && names.some(isOther);
}

/** Yandex draws a rule and gives only To and Subject, ending each in a semicolon. */
function isYandexBlock(lines: string[], at: number, { markers }: Words): boolean {
  const line = lines[at] ?? "";
  const isRuled = line.trimEnd().endsWith(";") && RULE.test(lines[at - 1] ?? "");
  return isRuled && markers.toHeader.isAllOf(fieldName(line) ?? "");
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
