import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import { isProse, isSentFrom, isSignOff, SEPARATOR } from "../replies/signature.js";
import { isDisclaimer, ownWords, personalDetailsIn, spelling, type Writer } from "./personal.js";

/** Roundcube and some gateways draw these, but so may someone who sets out a reason. */
const RULE = /^\s*([-_=*~—–•·] ?){2,}\s*$/;
const LONGEST_NAME_LINE = 120;
const LONGEST_SIGNATURE = 25;

/** What an officer typed, without whatever plainly closes the mail. The rest is for `personal`. */
export function withoutClosing(text: string, writer: Writer, words: Words): string {
  let lines = text.split("\n");
  const footer = lines.findIndex((_, at) => opensFooter(lines, at, words));
  if (footer >= 0) lines = lines.slice(0, footer);
  const earliest = Math.max(0, lines.length - LONGEST_SIGNATURE);
  const signature = lines.findIndex(
    (_, at) => at >= earliest && opensSignature(lines, at, writer, words),
  );
  return (signature < 0 ? lines : lines.slice(0, signature)).join("\n").trim();
}

/** Whatever follows such a line, none of it was typed. */
function opensFooter(lines: string[], at: number, words: Words): boolean {
  const line = lines[at] ?? "";
  if (SEPARATOR.test(line)) return !setsOffText(lines, at);
  if (isSentFrom(line, words.markers)) return true;
  // "This message asks for confidential data" is a reason.
  return words.markers.footer.opens(line) && isDisclaimer(paragraphAt(lines, at), words);
}

/** Dashes right below a colon open a list, and the next such line closes it. */
function setsOffText(lines: string[], at: number): boolean {
  const above = lines.slice(0, at);
  const previous = above.findLastIndex((line) => SEPARATOR.test(line));
  const isAnnounced = (place: number) => lines[place - 1]?.endsWith(":") === true;
  return isAnnounced(at) || (isAnnounced(previous) && !above.slice(previous).includes(""));
}

/** A rule as long as the line above it underlines a heading. */
function underlines(lines: string[], at: number): boolean {
  const [heading = "", rule = ""] = [lines[at - 1], lines[at]];
  return /[\p{L}:]$/u.test(heading) && Math.abs(heading.length - rule.trim().length) <= 2;
}

function opensSignature(lines: string[], at: number, writer: Writer, words: Words): boolean {
  const line = lines[at] ?? "";
  const below = lines.slice(at + 1).join("\n");
  const isFirst = lines.slice(0, at).every((each) => each.trim() === "");
  if (RULE.test(line) && (underlines(lines, at) || setsOffText(lines, at))) return false;
  const [closing = "", name = ""] = line.split(",", 2);
  const isSignedOff = isSignOff(closing, words) && isNameLine(name, writer, words);
  const signsOff = isSignedOff || (isSignOff(line, words) && (!isFirst || line.includes(",")));
  if (!signsOff && !RULE.test(line) && !isNameLine(line, writer, words)) return false;
  if (!saysMore(below, words)) return true;
  // A signature may carry a slogan, but then it opens with the name.
  const [next = ""] = below.trim().split("\n");
  const isSigned = isNameLine(next, writer, words) && !isNameLine(line, writer, words);
  return isSigned || (RULE.test(line) && personalDetailsIn(next, writer, words).length > 0);
}

/** It has a sentence that is no part of a disclaimer. */
function saysMore(text: string, words: Words): boolean {
  const paragraphs = text.split(/\n\s*\n/).filter((each) => !isDisclaimer(each, words));
  return paragraphs.some((paragraph) => paragraph.split("\n").some(isProse));
}

/** "Dana", "-D. Reyes", "DR" or "*Dana Reyes* | Abuse Desk". */
function isNameLine(line: string, writer: Writer, words: Words): boolean {
  if (line.length > LONGEST_NAME_LINE || isProse(line)) return false;
  const bare = line.replace(/^[^\p{L}]{0,4}/u, "");
  const [opening = ""] = bare.split(/[|,(<•·/]|\s[-–—]\s/, 1);
  const written = tokenize(opening).map(({ word }) => word);
  return (
    isWholeName(bare, writer) ||
    isWholeName(opening, writer) ||
    isOwn(written, opening, writer, words)
  );
}

function isWholeName(text: string, { names }: Writer): boolean {
  const sorted = (name: string) =>
    tokenize(name)
      .map(({ word }) => word)
      .sort()
      .join(" ");
  return sorted(text) !== "" && names.some((name) => sorted(name) === sorted(text));
}

/** A title or a patronymic may stand beside the name, but no word in lower case. */
function isOwn(written: string[], text: string, writer: Writer, words: Words): boolean {
  const own = ownWords(writer, words);
  const initials = writer.names.map((name) =>
    tokenize(name)
      .map(({ word }) => word[0])
      .join(""),
  );
  if (written.length === 0 || /\d/.test(text)) return false;
  if (/^[\p{Lu}. ]+$/u.test(text) && initials.includes(written.join(""))) return true;
  const others = written.filter((word) => !own.includes(spelling(word)));
  const isCapitalized = others.length === 0 || !/(^|\s)\p{Ll}/u.test(text);
  return others.length < written.length && others.length <= 2 && isCapitalized;
}

function paragraphAt(lines: string[], at: number): string {
  return (
    lines
      .slice(at, at + 12)
      .join("\n")
      .split(/\n\s*\n/, 1)[0] ?? ""
  );
}
