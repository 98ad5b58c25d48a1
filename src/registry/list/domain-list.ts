import { parse } from "csv-parse";
import { pipeline } from "node:stream";
import { domainToASCII } from "node:url";
import { parse as parseHost } from "tldts";
import type { Domain } from "../../store/registry-rows.js";
import { delimiterOf, openCsv } from "./csv-text.js";
import type { DateOrder } from "../cells/dates.js";
import { readHolder } from "../cells/holder.js";
import { REGISTRATION_KEYS } from "../cells/registration.js";
import { rowOf } from "./stored-holder.js";

const REQUIRED = ["domain", "registrant_email", "registrar_email"];
const COLUMNS = [...REQUIRED, "registrant_name", "registrar", "media"];
const NAME = /^([a-z\d_-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/;
const MONTH_FIRST_WITH_DOTS = /(?<![\d.])(0?[1-9]|1[0-2])\.(1[3-9]|2\d|3[01])\.(19|20)\d\d\b/;

export interface ListSource {
  csv: string;
  encoding?: string;
  dateOrder?: DateOrder;
  /** Hears of what counts as unknown, with its line. The list is still good. */
  onWarning?: (warning: string) => void;
  onProgress?: (rows: number) => void;
}

export type ListedDomain = Domain & { line: number };

type Row = { record: string[]; info: { lines: number } };

/** The rows of the domain list. Throws at the first bad one, naming its line. */
export async function* readDomainList(source: ListSource): AsyncIterable<ListedDomain> {
  const { text, opening, contains } = await openCsv(source.csv, source.encoding);
  const { line, delimiter, columns } = findHeader(opening);
  const warnAt = (at: number) => (problem: string) => source.onWarning?.(`line ${at}: ${problem}`);
  const optional = optionalColumns(columns, warnAt(line));
  const dotsInDoubt = optional.length > 0 && (await contains(MONTH_FIRST_WITH_DOTS));
  const habits = { order: source.dateOrder, dotsInDoubt };
  const parser = parse({
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    from_line: line + 1,
    info: true,
    relax_quotes: true,
    relax_column_count: true,
  });
  // A failure of either stream surfaces in the loop below.
  pipeline(text, parser, () => undefined);
  for await (const { record, info } of parser as AsyncIterable<Row>) {
    const cells = record.map(clean);
    if (cells.every((cell) => cell === "")) continue;
    const given = Object.fromEntries(columns.map((key, at) => [key, cells[at] ?? ""]));
    for (const key of REGISTRATION_KEYS) if (!optional.some(([it]) => it === key)) given[key] = "";
    const holder = readHolder(given, habits, (key, it) => warnAt(info.lines)(`${key} ${it}`));
    try {
      yield { ...rowOf(readDomain(cells, columns), holder), line: info.lines };
    } catch (error) {
      throw new Error(`line ${info.lines}: ${(error as Error).message}`, { cause: error });
    }
  }
}

/** Exports often have a title or a date above the header. */
function findHeader(lines: string[]) {
  for (const [index, line] of lines.entries()) {
    const delimiter = delimiterOf(line);
    const columns = line.split(delimiter).map(columnName);
    if (!columns.includes("domain")) continue;
    const missing = REQUIRED.filter((name) => !columns.includes(name));
    const twice = COLUMNS.find((name) => columns.indexOf(name) !== columns.lastIndexOf(name));
    if (missing.length > 0) throw new Error(`line ${index + 1}: no column ${missing.join(", ")}`);
    if (twice) throw new Error(`line ${index + 1}: two columns are named ${twice}`);
    return { line: index + 1, delimiter, columns };
  }
  throw new Error(`there is no header row. It needs the columns ${REQUIRED.join(", ")}`);
}

/** Each with its place. These never make a list bad, since any column could once have their names. */
function optionalColumns(columns: string[], warn: (problem: string) => void): [string, number][] {
  return REGISTRATION_KEYS.flatMap((key): [string, number][] => {
    const at = columns.indexOf(key);
    if (at === columns.lastIndexOf(key)) return at < 0 ? [] : [[key, at]];
    warn(`two columns are named ${key}`);
    return [];
  });
}

function columnName(cell: string): string {
  const plain = clean(cell.replaceAll('"', "")).toLowerCase();
  const letters = (name: string) => name.replace(/[\s_-]/g, "");
  return (
    [...COLUMNS, ...REGISTRATION_KEYS].find((name) => letters(name) === letters(plain)) ?? plain
  );
}

function clean(cell: string): string {
  const visible = cell.replace(/[\u200B\uFEFF]/g, "").replace(/[\s\p{Cc}]+/gu, " ");
  return visible.trim().normalize();
}

function readDomain(cells: string[], columns: string[]) {
  if (cells.slice(columns.length).some(Boolean)) {
    throw new Error("it has more cells than the header. Put quotes around a name with a comma");
  }
  const cell = (column: string) => cells[columns.indexOf(column)] ?? "";
  const name = domainToASCII(cell("domain").replace(/\.$/, ""));
  if (!NAME.test(name) || /[/?#]/.test(cell("domain"))) {
    throw new Error(`"${cell("domain")}" is not a domain name`);
  }
  // Text in the wrong code page still makes names, but not with a top-level domain that exists.
  if (!isTopLevel(name))
    throw new Error(`"${cell("domain")}" is in no known zone. Check the encoding`);
  return name;
}

function isTopLevel(name: string): boolean {
  const last = name.slice(name.lastIndexOf(".") + 1);
  return !last.startsWith("xn--") || parseHost(name, { extractHostname: false }).isIcann === true;
}
