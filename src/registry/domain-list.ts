import { pipeline } from "node:stream";
import { domainToASCII } from "node:url";
import { parse } from "csv-parse";
import { parse as parseHost } from "tldts";
import type { Domain } from "../store/rows.js";
import { delimiterOf, openCsv } from "./csv-text.js";

const REQUIRED = ["domain", "registrant_email", "registrar_email"];
const COLUMNS = [...REQUIRED, "registrant_name", "registrar", "media"];
const YES = /^(yes|y|true|1|да|истина)$/i;
const NO = /^(no|n|false|0|нет|ложь|-|)$/i;
const NAME = /^([a-z\d_-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/;

export interface ListSource {
  csv: string;
  encoding?: string;
  onProgress?: (rows: number) => void;
  /** An address in the form that the desk compares, or null if it is none. */
  readAddress: (text: string) => string | null;
}

export type ListedDomain = Domain & { line: number };

type Row = { record: string[]; info: { lines: number } };

/** The rows of the domain list. Throws at the first bad one, naming its line. */
export async function* readDomainList(source: ListSource): AsyncIterable<ListedDomain> {
  const { text, opening } = await openCsv(source.csv, source.encoding);
  const { line, delimiter, columns } = findHeader(opening);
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
    try {
      yield { ...readRow(cells, columns, source), line: info.lines };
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

function columnName(cell: string): string {
  const plain = clean(cell.replaceAll('"', "")).toLowerCase();
  const letters = (name: string) => name.replace(/[\s_-]/g, "");
  return COLUMNS.find((name) => letters(name) === letters(plain)) ?? plain;
}

function clean(cell: string): string {
  const visible = cell.replace(/[\u200B\uFEFF]/g, "").replace(/[\s\p{Cc}]+/gu, " ");
  return visible.trim().normalize();
}

function readRow(cells: string[], columns: string[], { readAddress }: ListSource): Domain {
  if (cells.slice(columns.length).some(Boolean)) {
    throw new Error("it has more cells than the header. Put quotes around a name with a comma");
  }
  const cell = (column: string) => cells[columns.indexOf(column)] ?? "";
  const address = (column: string) => {
    const plain = readAddress(cell(column));
    if (plain || cell(column) === "") return plain;
    throw new Error(`${column} "${cell(column)}" is not an email address`);
  };
  const name = domainToASCII(cell("domain").replace(/\.$/, ""));
  if (!NAME.test(name) || /[/?#]/.test(cell("domain"))) {
    throw new Error(`"${cell("domain")}" is not a domain name`);
  }
  // Text in the wrong code page still makes names, but not with a top-level domain that exists.
  if (!isTopLevel(name))
    throw new Error(`"${cell("domain")}" is in no known zone. Check the encoding`);
  if (!YES.test(cell("media")) && !NO.test(cell("media"))) {
    throw new Error(`media must be yes or no, not "${cell("media")}"`);
  }
  return {
    name,
    registrantName: cell("registrant_name"),
    registrantEmail: address("registrant_email"),
    registrar: cell("registrar"),
    registrarEmail: address("registrar_email"),
    media: YES.test(cell("media")),
  };
}

function isTopLevel(name: string): boolean {
  const last = name.slice(name.lastIndexOf(".") + 1);
  return !last.startsWith("xn--") || parseHost(name, { extractHostname: false }).isIcann === true;
}
