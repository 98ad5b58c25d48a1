import type { Words } from "../language/words.js";
import { fieldName, isQuoted, quoteHeaderAt, RULE } from "./quote-headers.js";
import { isSentFrom } from "./signature.js";
import { withTypingApart } from "./typed-into.js";

/** A mail's text, parted into what its sender wrote and what they only passed on. */
export interface PartedText {
  written: string;
  /** The same, cut at each quote. The first is above any quote, and the last is below them all. */
  stretches: string[];
  /** Quoted, forwarded or pasted mail with the lines that introduce it, without its ">" marks. */
  earlier: string;
  /** The earlier mail is introduced as forwarded or pasted, not as answered. */
  forwarded: boolean;
}

const WRAPPED_AT = 70;
/** GroupWise introduces a quote with this line, and leaves the quote itself unmarked. */
const GROUPWISE = /^>>> .{1,200}\d:\d\d.{0,10} >>>\s*$/;

export function separateText(text: string, isReply: boolean, words: Words): PartedText {
  const all = withoutTicketBanner(withoutArmour(text).split("\n"), words);
  const lines = isReply ? withTypingApart(all, words) : all;
  const written: string[] = [];
  const cuts = [0];
  const earlier: string[] = [];
  let at = 0;
  while (at < lines.length) {
    const quoted = quotedLength(lines, at, words);
    if (quoted === "rest" || (isReply && isForeignHeaderBlock(lines, at))) break;
    (quoted > 0 ? earlier : written).push(...lines.slice(at, at + Math.max(quoted, 1)));
    if (quoted > 0 && (cuts.length === 1 || cuts.at(-1) !== written.length))
      cuts.push(written.length);
    at += Math.max(quoted, 1);
    // Some phones mark the quote by nothing but their own line above it.
    if (isReply && quoted === 0 && endsTyping(written, words)) break;
  }
  if (at < lines.length) dropTrailingRules(written);
  const unmarked = earlier.concat(lines.slice(at)).map((line) => line.replace(/^[ >]*> ?/, ""));
  return {
    written: tidy(written),
    stretches: cuts.map((start, n) => tidy(written.slice(start, cuts[n + 1]))),
    earlier: unmarked.join("\n").trim(),
    forwarded: opensAsForward(unmarked, words),
  };
}

/** A ticket system opens its own mail with "reply above this line", and writes below it. */
function withoutTicketBanner(lines: string[], { markers }: Words): string[] {
  const first = lines.findIndex((line) => /\p{L}/u.test(line));
  const line = lines[first] ?? "";
  return !isQuoted(line) && markers.replyAbove.isAllOf(line) ? lines.slice(first + 1) : lines;
}

/** How many lines from here on are not the sender's own. */
function quotedLength(lines: string[], at: number, words: Words): number | "rest" {
  if (GROUPWISE.test(lines[at] ?? "")) return "rest";
  if (isQuoted(lines[at]) || isWrappedQuote(lines, at)) return 1;
  const header = quoteHeaderAt(lines, at, words);
  if (!header) return 0;
  const end = at + header.length;
  const next = lines.slice(end, end + 4).find((line) => line.trim() !== "");
  // Only a quote marked line by line can have the answer below it.
  return header.style === "attribution" && isQuoted(next) ? header.length : "rest";
}

function endsTyping(written: string[], { markers }: Words): boolean {
  const hasTyped = () => written.slice(-10, -1).some((line) => line.trim() !== "");
  return isSentFrom(written.at(-1) ?? "", markers) && hasTyped();
}

/** The tail of a quoted line, which a mail program wrapped without marking it. */
function isWrappedQuote(lines: string[], at: number): boolean {
  const above = lines[at - 1] ?? "";
  const isBetweenQuotes = isQuoted(above) && isQuoted(lines[at + 1]);
  return (
    isBetweenQuotes && lines[at] !== "" && above.length + (lines[at]?.length ?? 0) > WRAPPED_AT
  );
}

/** Outlook's four headers, in a language that the word lists lack. */
function isForeignHeaderBlock(lines: string[], at: number): boolean {
  const line = lines[at] ?? "";
  const isRuled = /^(_{20,}|-{32})$/.test(line);
  if (!isRuled && !(line.endsWith(">") && line.includes("@") && !lines[at - 1])) return false;
  const first = isRuled ? at + 1 : at;
  const block = lines
    .slice(first, first + 6)
    .filter(Boolean)
    .slice(0, 4);
  return block.length === 4 && block.every(fieldName) && /\d[:.]\d\d/.test(block[1] ?? "");
}

function opensAsForward(earlier: string[], words: Words): boolean {
  const style = quoteHeaderAt(
    earlier,
    earlier.findIndex((line) => line.trim() !== ""),
    words,
  )?.style;
  return style === "forward" || style === "transport";
}

function dropTrailingRules(lines: string[]): void {
  while (lines.length > 0 && (lines.at(-1)?.trim() === "" || RULE.test(lines.at(-1) ?? "")))
    lines.pop();
}

function tidy(lines: string[]): string {
  return lines
    .map((line) => line.trimEnd())
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}

/** Undoes an OpenPGP cleartext signature (RFC 9580 section 7). */
function withoutArmour(text: string): string {
  const opening = /^-----BEGIN PGP SIGNED MESSAGE----- ?\n(?:Hash:.*\n){0,5}\n?/m.exec(text);
  if (!opening) return text;
  const rest = text.slice(opening.index + opening[0].length);
  const [signed = "", signature = ""] = rest.split(/^-----BEGIN PGP SIGNATURE----- ?$/m, 2);
  const after = signature.split("-----END PGP SIGNATURE-----", 2)[1] ?? "";
  return text.slice(0, opening.index) + signed.replace(/^- /gm, "") + after;
}
