import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { Envelope } from "../mime/envelope.js";
import { fieldName, isQuoted, quoteHeaderAt, RULE } from "../replies/quote-headers.js";
import { subjectPrefix } from "../replies/subject.js";

/** A mail that stands in the text of another. Its headers go by their lower-case English names. */
export interface InlineMail {
  headers: Map<string, string>;
  text: string;
}

const LONGEST_HEAD = 400;
const LONGEST_SIGNATURE = 20;
const RAW_FIELD = /^([\w-]{1,60}):(?!\/\/)/;

/** The mail forwarded in a text, or null if the text forwards none, or only quotes one. */
export function inlineForward(text: string, outer: Envelope, words: Words): InlineMail | null {
  const all = text.split("\n");
  const start = startOfForward(all, outer, words);
  if (start < 0) return null;
  const lines = unquoted(all.slice(start));
  const intro = quoteHeaderAt(lines, 0, words);
  const banner = lines.slice(0, intro?.length ?? 0).join(" ");
  const { headers, rest } = splitHead(unquoted(lines.slice(intro?.length ?? 0)), words);
  // An attribution names the author, and so does mutt's banner. Notes' names who forwards.
  const namesAuthor = banner.includes("@") && !/forwarded by/i.test(banner);
  if (!headers.has("from") && namesAuthor) headers.set("from", banner);
  const body = withoutClosing(unquoted(rest), outer, words);
  return { headers, text: body.join("\n").trim() };
}

/** A banner says that a mail is forwarded. Any other quote is a forward only by the subject. */
function startOfForward(lines: string[], outer: Envelope, words: Words): number {
  const prefix = subjectPrefix(outer.subject, words);
  const isFresh = prefix === null && outer.inReplyTo === null && outer.references.length === 0;
  for (let at = 0; at < lines.length; at++) {
    const quoted = isQuoted(lines[at]);
    const near = quoted ? lines.slice(at, at + 12).map(unquote) : lines;
    const style = quoteHeaderAt(near, quoted ? 0 : at, words)?.style;
    if (!style && (!quoted || near[0]?.trim() === "")) continue;
    const isPasted = isFresh && (style === "original" || style === "transport");
    return style === "forward" || prefix === "forward" || isPasted ? at : -1;
  }
  return -1;
}

function unquote(line: string): string {
  return line.replace(/^\s{0,4}> ?/, "");
}

/** From the first line with text. If that is quoted, then the quote alone, less one level of ">". */
function unquoted(lines: string[]): string[] {
  const rest = withoutLeadingBlanks(lines);
  if (!isQuoted(rest[0])) return rest;
  return withoutLeadingBlanks(rest.slice(0, rest.findLastIndex(isQuoted) + 1).map(unquote));
}

function withoutLeadingBlanks(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim() !== "" && !RULE.test(line));
  return first < 0 ? [] : lines.slice(first);
}

function splitHead(lines: string[], words: Words) {
  const headers = new Map<string, string>();
  // Yandex gives the author in an attribution, and the other headers below it.
  const attribution = /^\d.{5,40}\d:\d\d, (.*@.*):$/.exec(lines[0]?.trim() ?? "")?.[1];
  if (attribution) headers.set("from", attribution);
  let name: string | null = null;
  let at = attribution ? 1 : 0;
  for (; at < Math.min(lines.length, LONGEST_HEAD); at++) {
    const line = lines[at] ?? "";
    const known = knownName(line, words);
    if (line.trim() === "") name = null;
    else if (known ?? (name !== null && isOtherField(line))) {
      // A second From after a gap is the head of an earlier mail.
      if (name === null && headers.has(known ?? "")) break;
      name = known !== null && !headers.has(known) ? known : "";
      if (name) headers.set(name, line.replace(/^[^:：]*[:：]\**/, "").trim());
    } else if (name !== null && continuesField(lines, at, words)) {
      if (name) headers.set(name, `${headers.get(name)} ${line.trim()}`);
    } else break;
    if (name === null && headers.has("from") && headers.has("subject")) break;
  }
  return { headers, rest: lines.slice(at) };
}

function knownName(line: string, { markers }: Words): string | null {
  const label = fieldName(line) ?? "";
  if (markers.fromHeader.isAllOf(label)) return "from";
  if (markers.subjectHeader.isAllOf(label)) return "subject";
  if (markers.dateHeader.isAllOf(label)) return "date";
  if (markers.replyToHeader.isAllOf(label)) return "reply-to";
  if (markers.toHeader.isAllOf(label)) return /^(cc|копия)$/i.test(label) ? "cc" : "to";
  return /^(received|return-path|dkim-signature|authentication-results)$/i.test(label) ? "" : null;
}

function isOtherField(line: string): boolean {
  return (RAW_FIELD.test(line) || fieldName(line) !== null) && !/:\/\/|[:：]\s*$/.test(line);
}

/** A folded header is indented. A wrapped one is known by the header or the gap that follows. */
function continuesField(lines: string[], at: number, words: Words): boolean {
  const next = lines[at + 1] ?? "";
  const isWrapped =
    (lines[at - 1]?.length ?? 0) > 60 && at + 2 < lines.length && next.trim() === "";
  return /^\s/.test(lines[at] ?? "") || knownName(next, words) !== null || isWrapped;
}

/** Some programs close the forward with a line, and some put the forwarder's signature below it. */
function withoutClosing(lines: string[], outer: Envelope, { markers }: Words): string[] {
  const end = lines.findLastIndex(
    (line) => /^\s*-{2}/.test(line) && markers.forwardEnd.opens(line),
  );
  if (end >= 0) return lines.slice(0, end);
  const separator = lines.findLastIndex((line) => /^--\s*$/.test(line));
  if (separator < 0 || separator < lines.length - LONGEST_SIGNATURE) return lines;
  const signature = lines.slice(separator).join("\n").toLowerCase();
  const signed = new Set(tokenize(signature).map(({ word }) => word));
  const name = tokenize(outer.fromName);
  const isTheirs =
    signature.includes(outer.from ?? "\0") ||
    (name.length > 0 && name.every(({ word }) => signed.has(word)));
  return isTheirs ? lines.slice(0, separator) : lines;
}
