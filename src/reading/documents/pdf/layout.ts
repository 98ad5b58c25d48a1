import { withTargets, type Run } from "./runs.js";
import { withWrappedNamesJoined } from "./wrapped.js";

/** The runs on one baseline, from left to right. */
type Line = Run[];
type Column = Pick<Run, "left" | "right">;

/** A step down that is so many times the usual one opens a paragraph. */
const PARAGRAPH = 1.3;
/** In font sizes. */
const SINGLE_SPACING = 1.2;
/** The lines at the top and at the foot of a page that may repeat on the others. */
const MARGIN_LINES = 2;
const PAGE_NUMBER = /^\W*((page|стр\p{L}*|лист)\.? ?)?0(\W*(of|из|\/) ?0)?\W*$/iu;
const MOST_COLUMNS = 40;

/** The text of all pages as one, so that a list or a table runs on. Tabs part a table's columns. */
export function textOfPages(pages: Run[][]): string {
  const lines = withoutRunningHeads(pages.map((runs) => linesOf(withWrappedNamesJoined(runs))));
  const opening = paragraphOpenings(lines);
  const text: string[] = [];
  for (let at = 0; at < lines.length;) {
    const { rows, columns } = tableAt(lines, at, opening);
    if (opening[at]) text.push("");
    for (const row of rows) text.push(cellsOf(row, columns).join("\t"));
    at += rows.length;
  }
  return text.join("\n");
}

function linesOf(runs: Run[]): Line[] {
  const lines: Line[] = [];
  for (const run of runs.toSorted((one, other) => one.baseline - other.baseline)) {
    const first = lines.at(-1)?.[0];
    if (first && run.baseline - first.baseline < first.size / 2) lines.at(-1)!.push(run);
    else lines.push([run]);
  }
  return lines.map((line) => line.sort((one, other) => one.left - other.left));
}

/** Page numbers go, and a head or a foot stays only where it first stands. */
function withoutRunningHeads(pages: Line[][]): Line[] {
  const seen = new Set<string>();
  return pages.flatMap((lines) =>
    lines.filter((line, at) => {
      if (at >= MARGIN_LINES && at < lines.length - MARGIN_LINES) return true;
      // The digits of a name are kept, or a list of numbered names would seem to repeat.
      const words = line
        .map(withTargets)
        .join(" ")
        .replace(/(?<![^\s/-])\d+(?![\w.-]*\p{L})/gu, "0");
      const key = `${Math.round(line[0]!.baseline)} ${words}`;
      return !PAGE_NUMBER.test(words) && !seen.has(key) && Boolean(seen.add(key));
    }),
  );
}

/** The lines from here on that keep to the same columns. A line of prose is a table of one cell. */
function tableAt(
  lines: Line[],
  start: number,
  opening: boolean[],
): { rows: Line[]; columns: Column[] } {
  const first = lines[start]!;
  let columns = columnsOf(first);
  let end = start + 1;
  for (; columns.length > 1 && columns.length <= MOST_COLUMNS && end < lines.length; end++) {
    const line = lines[end]!;
    const wider = columnsOf([...columns, ...line]);
    const isHeading = line[0]!.text.endsWith(":") || opening[end];
    if (line.some((run) => spansSeveral(run, columns)) || (line.length === 1 && isHeading)) break;
    columns = wider;
  }
  return { rows: lines.slice(start, end), columns };
}

function columnsOf(spans: Column[]): Column[] {
  const columns: Column[] = [];
  for (const { left, right } of spans.toSorted((one, other) => one.left - other.left)) {
    const last = columns.at(-1);
    if (last && left < last.right) last.right = Math.max(last.right, right);
    else columns.push({ left, right });
  }
  return columns;
}

function spansSeveral(run: Run, columns: Column[]): boolean {
  return columns.filter(({ left, right }) => run.left < right && left < run.right).length > 1;
}

function cellsOf(line: Line, columns: Column[]): string[] {
  const cells = columns.map((): string[] => []);
  for (const run of line) {
    cells[columns.findLastIndex(({ left }) => left <= run.left)]?.push(withTargets(run).trim());
  }
  return cells.map((words) => words.join(" "));
}

/** For each line, whether it opens one. Courts space their lines double. */
function paragraphOpenings(lines: Line[]): boolean[] {
  const steps = lines.map(
    ([run], at) => (run!.baseline - (lines[at - 1]?.[0]?.baseline ?? Infinity)) / run!.size,
  );
  const sorted = steps.filter((step) => step > 1).sort((one, other) => one - other);
  const usual = Math.max(sorted[Math.floor(sorted.length / 3)] ?? 0, SINGLE_SPACING);
  return steps.map((step) => step > PARAGRAPH * usual);
}
