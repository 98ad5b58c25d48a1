import { tokenize } from "./phrases.js";
import type { Words } from "./words.js";

interface Table {
  delimiter: string;
  headings: string[];
}

const DELIMITERS = ["\t", "|", ";", ","];
const LONGEST_HEADING = 30;
const MOST_COLUMNS = 40;

/** Rewrites the rows of a table in a mail's text as "Heading: cell" lines, which say what each cell is. */
export function withTablesAsFields(text: string, words: Words): string {
  let table: Table | null = null;
  const lines = text.split("\n").map((line) => {
    if (/^[\s|+=:-]*$/.test(line)) return line;
    const cells = table ? cellsOf(line, table.delimiter) : [];
    if (table && cells.length === table.headings.length) return asFields(cells, table.headings);
    table = tableHeadedBy(line, words);
    return table ? "" : line.replace(/^([\p{L} ()/-]{1,40})\t+(?=\S)/u, "$1: ");
  });
  return lines.join("\n");
}

function asFields(cells: string[], headings: string[]): string {
  return `${cells.map((cell, at) => `${headings[at]}: ${cell}`).join("\n")}\n`;
}

function tableHeadedBy(line: string, { cues }: Words): Table | null {
  if (/[.:@]/.test(line)) return null;
  const delimiter = DELIMITERS.find((one) => line.trim().includes(one));
  // Commas with spaces after them are prose.
  if (!delimiter || (",;".includes(delimiter) && line.includes(`${delimiter} `))) return null;
  const headings = cellsOf(line, delimiter);
  const isShort = headings.every((heading) => heading !== "" && heading.length <= LONGEST_HEADING);
  if (!isShort || headings.length < 3 || headings.length > MOST_COLUMNS) return null;
  const namesSites = cues.find(tokenize(line)).some(({ meaning }) => meaning === "label");
  return namesSites ? { delimiter, headings } : null;
}

function cellsOf(line: string, delimiter: string): string[] {
  const row = line.trim().replace(/^\||\|$/g, "");
  return row.split(delimiter).map((cell) => cell.trim().replace(/^"|"$/g, ""));
}
