// Judging a text takes about a hundred times its size in memory, so a very long one is shortened first.

const GAP = "[…]";
/** The shares of the room for its start and its end. The rest is for lines with further names. */
const [HEAD, TAIL] = [0.5, 0.1];
const LONGEST_LINE = 2000;
const ENCODED = /([A-Za-z\d+/]{40})[A-Za-z\d+/]{1000,100000}/g;
const HOST = /(?<![\p{L}\d-])[\p{L}\d-]{1,63}(?:\[?\.\]?[\p{L}\d-]{1,63}){0,9}\[?\.\]?\p{L}{2,}/gu;
const BREAKS = { text: /\n/g, html: /<(?:tr|p|div|li|br|h\d)\b/gi };
const NO_LINK = /<(?!\/?a\b)[^<>]*>?/gi;

export interface Abridged {
  text: string;
  /** Words were left out, and not just encoded data. */
  isCut: boolean;
}

/** Its start, its end, and each line between them that gives a new name, as far as there is room. */
export function abridged(whole: string, room: number, form: keyof typeof BREAKS): Abridged {
  if (whole.length <= room) return { text: whole, isCut: false };
  const text = withoutEncodedData(whole);
  if (text.length <= room) return { text, isCut: false };
  const [from, to] = [
    cutNear(text, room * HEAD, form),
    cutNear(text, text.length - room * TAIL, form),
  ];
  const lines = linesWithNewNames(linesOf(text.slice(from, to), form), room * (1 - HEAD - TAIL));
  const middle = [
    GAP,
    ...(form === "html" ? lines.map((line) => line.replace(NO_LINK, " ")) : lines),
    GAP,
  ];
  return {
    text: [text.slice(0, from), ...middle, text.slice(to)].join(form === "html" ? "<br>" : "\n"),
    isCut: true,
  };
}

/** A long text in pieces that end between words. Each repeats the end of the one before. */
export function* piecesOf(text: string, length: number): Generator<string> {
  let from = 0;
  while (text.length - from > length) {
    const to = cutNear(text, from + length, "text");
    yield text.slice(from, to);
    from = cutNear(text, to - LONGEST_LINE, "text");
  }
  yield text.slice(from);
}

/** Pasted pictures are most of what makes HTML long. */
function withoutEncodedData(text: string): string {
  return text.replace(ENCODED, "$1");
}

/** Before a tag, or else at a line's end or a space, so that no name is cut in two. */
function cutNear(text: string, place: number, form: keyof typeof BREAKS): number {
  const start = Math.max(Math.floor(place) - LONGEST_LINE, 0);
  const before = text.slice(start, place);
  const marks = form === "html" ? ["<", " "] : ["\n", " ", "<"];
  return (
    start + (marks.map((mark) => before.lastIndexOf(mark)).find((at) => at >= 0) ?? before.length)
  );
}

function* linesOf(text: string, form: keyof typeof BREAKS): Generator<string> {
  let from = 0;
  for (const { index } of text.matchAll(BREAKS[form])) {
    yield text.slice(from, index).trim();
    from = index;
  }
  yield text.slice(from).trim();
}

function linesWithNewNames(lines: Iterable<string>, room: number): string[] {
  const [seen, kept] = [new Set<string>(), [] as string[]];
  for (const whole of lines) {
    const line =
      whole.length > LONGEST_LINE ? whole.slice(0, cutNear(whole, LONGEST_LINE, "text")) : whole;
    const before = seen.size;
    for (const host of line.includes(".") ? (line.match(HOST) ?? []) : []) seen.add(host);
    if (seen.size === before) continue;
    if ((room -= line.length + 1) < 0) break;
    kept.push(line);
  }
  return kept;
}
