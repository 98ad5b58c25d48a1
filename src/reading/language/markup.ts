import { htmlText, isShallow } from "../mime/html-text.js";

const OPENS_WITH_MARKUP = /^\s*<(!doctype html|html|body|div|p|br|table|font|span|pre|h\d)[\s/>]/i;
const LINE_END = /<br\s?\/?>|<\/(p|div|tr|li)>/gi;
/** Plain text puts links and addresses in angle brackets, which an HTML parser takes for tags. */
const BRACKETED = /<(?=[a-z]+:\/\/|[\w.+-]{1,64}@)/gi;
const FOOTNOTE = /^ {0,4}\[(\d{1,3})\]:? +(\S+[:.]\S+) *$/gm;
const MARK = /\[(\d{1,3})\](\S{0,2000})/g;

/** Some senders label HTML as plain text. A page's source that is quoted in a letter stays as it is. */
export function withoutMarkup(text: string): string {
  const lineEnds = text.includes("<") ? (text.match(LINE_END)?.length ?? 0) : 0;
  if (lineEnds === 0) return text;
  const isMarkup = OPENS_WITH_MARKUP.test(text);
  if (!isMarkup && lineEnds < text.trim().split("\n").length / 2) return text;
  const html = text.replace(BRACKETED, "&lt;");
  if (!isShallow(html)) return text;
  return htmlText(isMarkup ? html : html.replace(/(?<!>)\n/g, "<br>"));
}

/** Ticket systems move each link to a numbered note at the foot, away from the words about it. */
export function withFootnotesInPlace(text: string): string {
  if (!text.includes("[1]")) return text;
  const notes = new Map([...text.matchAll(FOOTNOTE)].map(([, mark, link]) => [mark, link]));
  const placed = new Set<string>();
  const lines = text.split("\n").map((line) => {
    const [note] = line.matchAll(FOOTNOTE);
    if (note) return placed.has(note[1]!) ? "" : line;
    return line.replace(MARK, (whole, mark: string, next: string) => {
      const link = notes.get(mark);
      // Each is placed once, so that the text cannot grow.
      if (!link || placed.has(mark)) return whole;
      placed.add(mark);
      return next.length > 3 && link.includes(next) ? link : ` ${link} ${next}`;
    });
  });
  return lines.join("\n");
}
