import type { Words } from "../language/words.js";

const LONGEST_SIGN_OFF = 60;
const LONGEST_SIGNATURE = 15;
const LONGEST_BANNER = 6;
const PERSON = /^\p{Lu}[\p{Ll}.]{1,20}( \p{Lu}[\p{L}.'-]{0,20}){1,2} ?$/u;
const TELEPHONE = /^[\p{L} .:]{0,12}\+?[\d(][\d ().-]{8,20}$/u;

/** RFC 3676 section 4.3, and what people type in its place. */
export const SEPARATOR = /^\s*(--|__|—)\s*$/;

/** The line that opens a signature whatever follows it, or a footer. */
function isSeparator(line: string, { markers }: Words): boolean {
  return SEPARATOR.test(line) || markers.footer.opens(line) || isSentFrom(line, markers);
}

/** The line that a phone or a mail program adds below what was typed. */
export function isSentFrom(line: string, markers: Words["markers"]): boolean {
  return line.length < 100 && !line.includes("@") && markers.sentFrom.opens(line);
}

/** "Regards," alone or before a name. */
export function isSignOff(line: string, { markers }: Words): boolean {
  if (line.length > LONGEST_SIGN_OFF) return false;
  const [closing = "", name = ""] = line.split(",", 2);
  return /^\s*($|\p{Lu}[^.!?]*$)/u.test(name) && markers.signOff.isAllOf(closing);
}

export function withoutSignature(lines: string[], words: Words): string[] {
  const first = lines.findIndex((line) => line.trim() !== "");
  const separator = lines.findIndex((line) => isSeparator(line, words));
  const body = separator < 0 ? lines : lines.slice(0, separator);
  const earliest = Math.max(body.length - LONGEST_SIGNATURE, body.findLastIndex(isProse) + 1);
  const signOff = body.findIndex((line, at) => {
    const mayBeTheMessage = at === first && !line.includes(",");
    return at >= earliest && !mayBeTheMessage && isSignOff(line, words);
  });
  return signOff < 0 ? body : body.slice(0, signOff);
}

export function isProse(line: string): boolean {
  return /\p{Ll}{3}[.!?]$/u.test(line) && line.trim().split(" ").length >= 4;
}

/**
 * Which lines are a signature or footer. Reports often go on below the name, with evidence or a
 * translation, so a heading or a greeting ends it.
 */
export function signatureLines(lines: string[], words: Words): boolean[] {
  let inside = false;
  let hasBegun = false;
  const [bannerEnd, card] = [bannerLength(lines, words), cardStart(lines)];
  return lines.map((line, at) => {
    if (at < bannerEnd) return true;
    if (line.trim() === "") return inside;
    if (hasBegun && (at === card || isSeparator(line, words) || isSignOff(line, words)))
      inside = true;
    else if (inside && resumesLetter(line, words)) inside = false;
    hasBegun ||= !words.markers.greeting.opens(line) || line.length > 40 || isProse(line);
    return inside;
  });
}

/** The lines of the warning that a mail gateway puts on top. */
function bannerLength(lines: string[], { markers }: Words): number {
  if (!markers.bannerOpening.opens(lines[0] ?? "")) return 0;
  const length = lines.slice(0, LONGEST_BANNER).findIndex((line) => line.trim() === "");
  const isAboveLetter = length > 0 && lines.slice(length).some(isProse);
  return isAboveLetter && markers.banner.isIn(lines.slice(0, length).join(" ")) ? length : 0;
}

/** Where a last paragraph begins that is a visiting card: a person's name first, and a telephone. */
function cardStart(lines: string[]): number {
  const end = lines.findLastIndex((line) => line.trim() !== "");
  const start = lines.findLastIndex((line, at) => at < end && line.trim() === "") + 1;
  const card = lines.slice(start, end + 1);
  if (card.length > LONGEST_SIGNATURE || !PERSON.test(card[0] ?? "")) return -1;
  return card.some((line) => TELEPHONE.test(line)) && !card.some(isProse) ? start : -1;
}

function resumesLetter(line: string, { markers }: Words): boolean {
  const isHeading = line.trimEnd().endsWith(":");
  return isHeading || /^\s*p\.? ?s\b/i.test(line) || markers.greeting.opens(line);
}
