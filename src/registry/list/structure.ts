import type { Columns } from "./columns.js";
import type { Row } from "./file/table.js";
import { readDomainName } from "./names.js";

const LINE_BREAK = /[\r\n]+/;
const COMMENT = /^(#|--|\/\/)/;
/** A rule, a count such as "(3 rows)", a total, or a sentence. */
const NOT_DATA = /^\P{L}*$|^((sub|grand)?totals?|count|sum|итого?|всего)(?![\p{L}-])|^[^.]* /iu;

/** A row's cells may then belong to other rows or columns, so the whole list is refused. */
export function structuralFault(row: Row, columns: Columns, delimiter: string): string | null {
  const { cells, isUnended } = row;
  if (cells.some((cell, at) => hasSwallowedRows(cell, at, columns, delimiter)))
    return "a quote opens here and runs on into the next row. Close it, or double it";
  if (cells.slice(columns.headings.length).some((cell) => cell.trim()))
    return "it has more cells than the header. Put quotes around a name with a comma";
  const addresses = (["registrant_email", "registrar_email"] as const).flatMap(
    (key) => columns.places.get(key)?.slice(0, 1) ?? [],
  );
  const isCutOff = isUnended && addresses.some((at) => at >= cells.length);
  return isCutOff && !isNoData(cells) ? "the file ends in the middle of this row" : null;
}

/**
 * RFC 4180 2.6 lets a quoted cell hold line breaks, so a quote that is left open is closed by some
 * later row's. Such a cell has a row's worth of delimiters, and that row's domain or addresses.
 */
function hasSwallowedRows(cell: string, at: number, columns: Columns, delimiter: string): boolean {
  if (!LINE_BREAK.test(cell) || !cell.includes(delimiter)) return false;
  const domainAt = columns.places.get("domain")?.[0] ?? 0;
  if (at === domainAt) return true;
  const lines = cell.split(LINE_BREAK).map((line) => line.replaceAll('"', "").split(delimiter));
  const isName = (text = "") => readDomainName(text.trim()) !== null;
  const delimiters = lines.flat().length - lines.length;
  if (delimiters >= columns.headings.length - 1 && lines.flat().some(isName)) return true;
  return lines.slice(1).some((line) => line.length > Math.max(at, 1) && isName(line[domainAt]));
}

/** What an export puts between and below its rows. */
export function isNoData(cells: string[]): boolean {
  const first = cells.find((cell) => cell.trim())?.trim() ?? "";
  if (COMMENT.test(first)) return true;
  const isData = (cell: string) => cell.includes("@") || readDomainName(cell.trim());
  return NOT_DATA.test(first) && !cells.some(isData);
}
