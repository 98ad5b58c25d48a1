/** So many words in a row show that a text repeats another, however it has been wrapped. */
const RUN = 3;
const WORD = /[\p{L}\p{N}]+/gu;
/** Mail programs and gateways add these to a quoted link, and rewrite them. */
const LINK_TARGET = /<(?:https?:|mailto:)[^<>]{0,2000}>/g;
const WORDS_OF_CONTEXT = 8;

/** The lines of a text that say anything which the known texts do not, and each gap marked. */
export function linesNotIn(text: string, known: string[]): string {
  const lines = text.split("\n");
  const isNew = newLines(lines, known);
  return lines
    .flatMap((line, at) => {
      const previous = lines.findLastIndex(
        (each, n) => n < at && n >= at - 3 && each.trim() !== "",
      );
      if (!isNew[at]) return line.trim() === "" && isNew[at - 1] ? [""] : [];
      return previous < 0 || isNew[previous] ? [line] : [contextOf(lines[previous] ?? ""), line];
    })
    .join("\n")
    .trim();
}

export function withoutLinkTargets(text: string): string {
  return text.replace(LINK_TARGET, "");
}

function newLines(lines: string[], known: string[]): boolean[] {
  const runs = new Set(known.flatMap((text) => runsOf(wordsOf(text))));
  const wholeLines = new Set(
    known.flatMap((text) => text.split("\n")).map((line) => wordsOf(line).join(" ")),
  );
  const byLine = lines.map(wordsOf);
  const isRepeated: boolean[] = [];
  for (const [at, run] of runsOf(byLine.flat()).entries()) {
    for (let n = 0; n < RUN && runs.has(run); n++) isRepeated[at + n] = true;
  }
  let next = 0;
  return byLine.map((words) => {
    const first = next;
    next += words.length;
    return !wholeLines.has(words.join(" ")) && words.some((_, n) => !isRepeated[first + n]);
  });
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

function runsOf(words: string[]): string[] {
  return words.slice(RUN - 1).map((_, at) => words.slice(at, at + RUN).join(" "));
}

/** An answer typed into a quote makes sense only after its question. */
function contextOf(line: string): string {
  const words = line
    .replace(/^[\s|*=]+/, "")
    .trim()
    .split(/\s+/);
  return `[… ${words.slice(-WORDS_OF_CONTEXT).join(" ")}]`;
}
