import { parse, type CsvError, type Options } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import iconv from "iconv-lite";
import type { Bytes, ListFile, Row } from "./table.js";
import { decoded, firstBytes, MONTH_FIRST_WITH_DOTS, survey, unicodeFormOf } from "./text.js";

const DELIMITERS = [",", ";", "\t", "|"];
const LINE_BREAK = /\r\n|\n|\r/g;
const HEADER_WITHIN = 200;
const LONGEST_ROW = 1 << 20;
/** What psql and mysql draw under the headings. They quote nothing. */
const RULE = /^[\s+|:]*--[-\s+|:]*$/;
/** MySQL writes \" where RFC 4180 has "". */
const BACKSLASHED_QUOTE = /\\"[\p{L}\d\uFFFD]/u;

export interface TextOptions {
  /** For text that is not Unicode. */
  encoding?: string;
  /** How much these cells look like the list's first row. Infinity ends the search. */
  score: (cells: string[]) => number;
}

export async function openDelimited(bytes: Bytes, options: TextOptions): Promise<ListFile> {
  const { encoding: legacy = "windows-1251", score } = options;
  if (!iconv.encodingExists(legacy)) throw new Error("directory.encoding: unknown encoding");
  const start = await firstBytes(bytes);
  const unicode = unicodeFormOf(start);
  const patterns = [MONTH_FIRST_WITH_DOTS, BACKSLASHED_QUOTE];
  const { found, isUnicode } = await survey(decoded(bytes(), unicode), patterns);
  const encoding = isUnicode ? unicode : legacy;

  const lines = iconv.decode(start, encoding).split(/(?<=\n|\r(?!\n))/, HEADER_WITHIN);
  const { index, delimiter } = firstRowIn(lines, score);
  const isDrawn = delimiter === "|" && RULE.test(lines[index + 1] ?? "");
  const escape = found.has(BACKSLASHED_QUOTE) ? "\\" : '"';
  const text = after(lines.slice(0, index).join("").length, decoded(bytes(), encoding));
  const dialect = { delimiter, escape, quote: isDrawn ? null : '"' };
  const rows = rowsOf(text, index + 1, dialect);
  const isFramed = isDrawn && lines[index]?.startsWith("|");
  const table = { delimiter, rows: isFramed ? withoutFrame(rows) : rows };
  return { tables: [table], dotsInDoubt: found.has(MONTH_FIRST_WITH_DOTS) };
}

/** Exports often have a title above the header, and Excel's may name the delimiter there. */
function firstRowIn(lines: string[], score: TextOptions["score"]) {
  const named = /^"?sep=(.)/i.exec(lines[0] ?? "")?.slice(1) ?? [];
  let best = { index: 0, delimiter: ",", score: 0 };
  for (const [index, line] of lines.entries()) {
    for (const delimiter of [...named, ...DELIMITERS].filter((each) => line.includes(each))) {
      const plain = line.replaceAll('"', "").split(delimiter);
      const quoted = line.includes('"') ? quotedRow(lines.slice(index, index + 20), delimiter) : [];
      const each = { index, delimiter, score: Math.max(score(plain), score(quoted)) };
      if (each.score > best.score) best = each;
    }
    if (best.score === Infinity) break;
  }
  return best;
}

/** A heading in quotes may hold the delimiter, or a line break. */
function quotedRow(lines: string[], delimiter: string): string[] {
  try {
    return parseAll(lines.join(""), { delimiter, to: 1, ltrim: true })[0] ?? [];
  } catch {
    return [];
  }
}

async function* after(length: number, text: AsyncIterable<string>): AsyncIterable<string> {
  let left = length;
  for await (const piece of text) {
    if (piece.length > left) yield piece.slice(left);
    left = Math.max(0, left - piece.length);
  }
}

/** The parser is fed by hand, since a stream that fails drops the rows before the fault. */
async function* rowsOf(text: AsyncIterable<string>, firstLine: number, dialect: Options) {
  const rows: Row[] = [];
  let line = firstLine;
  const keep = (cells: string[]) => {
    rows.push({ line, cells });
    line += cells.reduce((count, cell) => count + (cell.match(LINE_BREAK)?.length ?? 0), 1);
    return null;
  };
  const parser = parse({
    ...dialect,
    record_delimiter: ["\r\n", "\n", "\r"],
    ltrim: true,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: LONGEST_ROW,
    on_record: keep,
  }).on("error", () => undefined);

  let failure: unknown;
  let isEnded = true;
  for await (const piece of text) {
    isEnded = /[\r\n]/.test(piece.slice(-1));
    failure = await new Promise((done) => parser.write(piece, done));
    yield rows.splice(0);
    if (failure) break;
  }
  failure ??= await new Promise((done) => parser.end(done as () => void));
  yield rows.map((row) => ({ ...row, isUnended: !isEnded && row === rows.at(-1) }));
  if (failure) throw new Error(`line ${line}: ${reasonFor(failure as CsvError)}`);
}

/** mysql draws a bar at each end of a row. */
async function* withoutFrame(batches: AsyncIterable<Row[]>): AsyncIterable<Row[]> {
  const inner = (cells: string[]) => cells.slice(1, cells.at(-1) === "" ? -1 : undefined);
  for await (const rows of batches) yield rows.map((row) => ({ ...row, cells: inner(row.cells) }));
}

function reasonFor({ code, message }: CsvError): string {
  if (code === "CSV_QUOTE_NOT_CLOSED") return "a quote opens here and is never closed";
  if (code === "CSV_MAX_RECORD_SIZE") return "the row has no end. Look for an unclosed quote";
  return message;
}
