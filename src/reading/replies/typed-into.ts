import type { Words } from "../language/words.js";
import { namesIn } from "./attribution.js";
import { isQuoted, quoteHeaderAt } from "./quote-headers.js";

const WEEKDAY = String.raw`(?:\p{L}{2,10}\.?,? )?`;
const DAY = String.raw`(?:\d{1,4}[./-]\d\d?[./-]\d{2,4}|\d\d?\.? (?:de )?\p{L}{3,10}\.?,? (?:de )?\d{4}|\p{L}{3,10}\.? \d\d?, \d{4})`;
/** "On Tue, 1 Dec 2026" and its like. The capital tells it from the "on DATE" of a command. */
const LEADING = new RegExp(`(?:On|Am|Le|El|Il giorno|Il|Em|Op|Den|W dniu) ${WEEKDAY}${DAY}`, "gu");
/** Russian programs open with the date. */
const DATED = new RegExp(
  String.raw`(?:(?:пн|вт|ср|чт|пт|сб|вс), )?(?<![\d./-])${DAY}.{0,8}\d:\d\d`,
  "gu",
);
/** Where the name comes first, only the missing space shows the seam. */
const SEAM = /(?<=\p{Ll}[.!]|^#[a-z]+)(?=\p{Lu}\p{Ll})/gu;
const DRAWN = /(?<=[\p{L}\d.!]) ?(?=(_{20,}|-{3,}[^-]{5,60}-{3,})\s*$)/u;
const LONGEST_LINE = 1000;

/** People type where the caret is, which may be in the line that introduces the quote. */
export function withTypingApart(lines: string[], words: Words): string[] {
  const quote = lines.findIndex(isQuoted);
  const end = lines.findLastIndex((line, at) => at < quote && line.trim() !== "") + 1;
  const start = Math.max(end - 3, lines.findLastIndex((line, at) => at < end && !line.trim()) + 1);
  const parted = partedAttribution(lines.slice(start, end), lines.slice(end, quote + 1), words);
  const all = parted ? [...lines.slice(0, start), ...parted, ...lines.slice(end)] : lines;
  return all.flatMap((line) =>
    isQuoted(line) || line.length > LONGEST_LINE ? line : partedRule(line),
  );
}

/** The last lines above the quote, with their attribution on a line of its own at the end. */
function partedAttribution(last: string[], following: string[], words: Words): string[] | null {
  const text = last.join("\n");
  if (text.length > LONGEST_LINE) return null;
  const colon = text.search(/[:：](?!\d|\/\/)[^:：]*$/) + 1;
  const [head, after] = [text.slice(0, colon), text.slice(colon).trim()];
  const unwrapped = head.replaceAll("\n", " ");
  const start = startOfAttribution(unwrapped, words) ?? head.lastIndexOf("\n") + 1;
  const attribution = unwrapped.slice(start).replace(/\s+/g, " ");
  const before = head.slice(0, start);
  const isApart = (before === "" || before.endsWith("\n")) && after === "";
  const isAttribution =
    quoteHeaderAt([attribution, ...following], 0, words)?.style === "attribution";
  if (isApart || !isAttribution) return null;
  return [...before.trimEnd().split("\n"), ...after.split("\n"), "", attribution];
}

function startOfAttribution(text: string, words: Words): number | undefined {
  const last = (pattern: RegExp) => [...text.matchAll(pattern)].at(-1)?.index;
  const dated = last(DATED);
  const fromDate = text.slice(dated);
  const endsWithDate = !fromDate.includes("@") && namesIn(fromDate, words).length === 0;
  const isNameFirst =
    dated !== undefined &&
    (endsWithDate || words.markers.wrote.isIn(text.slice(Math.max(0, dated - 15), dated)));
  return last(LEADING) ?? (isNameFirst ? last(SEAM) : dated);
}

function partedRule(line: string): string[] {
  const at = /^\s*[-_]/.test(line) ? -1 : line.search(DRAWN);
  return at < 0 ? [line] : [line.slice(0, at), line.slice(at).trim()];
}
