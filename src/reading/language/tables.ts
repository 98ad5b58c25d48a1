import { tokenize } from "./phrases.js";
import type { Words } from "./words.js";

interface Table {
  delimiter: string | RegExp;
  headings: string[];
}

/** Columns that are lined up with spaces. */
const GAP = / {2,}/;
const LONGEST_HEADING = 30;
const MOST_COLUMNS = 40;
/** A label and its value in two columns, or with a row of dots between them. */
const PAIR =
  /^ {0,8}(\p{L}[\p{L}()/-]{0,20}(?: [\p{L}()/-]{1,20}){0,3})(?: ?\t[\t ]*| {3,}| ?\.{3,40}[: ] {0,8})(?=\S)/u;

/** Rewrites the rows of a table in a mail's text as "Heading: cell" lines, which say what each cell is. */
export function withTablesAsFields(text: string, words: Words): string {
  let table: Table | null = null;
  const lines = text.split("\n").map((line) => {
    if (/^[\s|+=:-]*$/.test(line)) return line;
    const cells = table ? cellsOf(line, table.delimiter) : [];
    if (table && cells.length === table.headings.length) return asFields(cells, table.headings);
    const headed = tableHeadedBy(line, words);
    table = headed ?? (table && outlasts(table, line) ? table : null);
    return headed ? "" : asField(line);
  });
  return lines.join("\n");
}

function asField(line: string): string {
  const [label = "", name] = PAIR.exec(line) ?? [];
  const value = line.slice(label.length).trimEnd();
  return name && !/\t| {3}/.test(value) ? `${name}: ${value}` : line;
}

/** A page number or a cell's second line does not end a table, but a new heading does. */
function outlasts({ delimiter }: Table, line: string): boolean {
  return delimiter !== "," && delimiter !== ";" && !/[:.]\s*$/.test(line);
}

function asFields(cells: string[], headings: string[]): string {
  return `${cells.map((cell, at) => `${headings[at]}: ${cell}`).join("\n")}\n`;
}

function tableHeadedBy(line: string, { cues }: Words): Table | null {
  const delimiter = delimiterOf(line.trim());
  if (!delimiter || /[:@]|\.\p{L}{2}\p{L}|\.\p{Ll}{2}|\]/u.test(line)) return null;
  const headings = cellsOf(line, delimiter);
  const isShort = headings.every((heading) => heading !== "" && heading.length <= LONGEST_HEADING);
  const fewest = delimiter === "," || delimiter === ";" ? 3 : 2;
  if (!isShort || headings.length < fewest || headings.length > MOST_COLUMNS) return null;
  const namesSites = cues.find(tokenize(line)).some(({ meaning }) => meaning === "label");
  return namesSites ? { delimiter, headings } : null;
}

function delimiterOf(line: string): Table["delimiter"] | null {
  const drawn = ["\t", "|"].find((one) => line.includes(one));
  if (drawn ?? line.includes("  ")) return drawn ?? GAP;
  // Commas with spaces after them are prose.
  return [";", ","].find((one) => line.includes(one) && !line.includes(`${one} `)) ?? null;
}

function cellsOf(line: string, delimiter: Table["delimiter"]): string[] {
  const row = line.trim().replace(/^\||\|$/g, "");
  return row.split(delimiter).map((cell) => cell.trim().replace(/^"|"$/g, ""));
}
