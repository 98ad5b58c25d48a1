import type { Words } from "../language/words.js";
import { attributionAt, isQuoted, LONGEST_LINE } from "./attribution.js";

export { isQuoted };

/** The lines with which a mail program introduces an earlier mail. */
export interface QuoteHeader {
  style: "attribution" | "original" | "forward" | "transport";
  length: number;
}

const FIELD = /^\s{0,8}\*{0,2}([\p{L}][\p{L}\p{M} .-]{0,30}?)\*{0,2} ?[:：]/u;
const TRANSPORT =
  /^\s{0,8}(received: +(from|by) |return-path:|delivered-to:|dkim-signature:|authentication-results:)/i;
export const RULE = /^\s*([-_=*—#~] ?){5}[-_=*—#~\s]*$/;

export function quoteHeaderAt(lines: string[], at: number, words: Words): QuoteHeader | null {
  const line = lines[at] ?? "";
  if (TRANSPORT.test(line)) return { style: "transport", length: 0 };
  if (line.trim() === "" || line.length > LONGEST_LINE) return null;
  const banner = bannerStyle(line, words);
  if (banner) return { style: banner, length: 1 };
  if (isHeaderBlock(lines, at, words) || isYandexBlock(lines, at, words))
    return { style: "original", length: 0 };
  const length = attributionAt(lines, at, words);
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
