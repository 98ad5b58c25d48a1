import type { DateHabits, DateOrder } from "../cells/dates.js";
import { excerpt } from "../cells/text.js";
import { columnsOf, problemWith, REQUIRED, type Columns, type GivenColumns } from "./columns.js";
import { describeFault, ListFaults, type Place } from "./faults.js";
import { openListFile } from "./file/open.js";
import type { Row, Table } from "./file/table.js";
import { readDomainName } from "./names.js";
import { RowReader, type ListedDomain } from "./row-reader.js";

const HEADER_WITHIN = 200;
const IS_HEADER = Infinity;

export interface ListSource {
  csv: string;
  encoding?: string;
  dateOrder?: DateOrder;
  columns?: GivenColumns;
}

/** One reading of the list. What it has found besides domains is complete when `domains` ends. */
export class DomainList {
  readonly faults = new ListFaults();
  /** One for each sheet that has the list's columns. */
  readonly headers: (Place & { columns: Columns })[] = [];
  /** Rows that would be headers, but for this. */
  private readonly nearHeaders: (Place & { score: number; problem: string })[] = [];

  constructor(private readonly source: ListSource) {}

  /** A domain comes once for each of its rows. It throws where the structure is broken, naming the line. */
  async *domains(): AsyncIterable<ListedDomain> {
    const { csv, encoding, dateOrder: order } = this.source;
    const file = await openListFile(csv, { encoding, score: (cells) => this.score(cells) });
    const habits = { order, dotsInDoubt: file.dotsInDoubt, countsFrom1904: file.countsFrom1904 };
    let count = 0;
    try {
      for (const table of file.tables) {
        for await (const domains of this.domainsIn(table, habits)) {
          count += domains.length;
          yield* domains;
        }
      }
    } finally {
      file.close?.();
    }
    this.checkWhole(count);
  }

  private async *domainsIn(table: Table, habits: DateHabits): AsyncIterable<ListedDomain[]> {
    let reader: RowReader | undefined;
    for await (const rows of table.rows) {
      const domains: ListedDomain[] = [];
      for (const row of rows) {
        if (!reader && row.line > HEADER_WITHIN) return;
        const isData = reader !== undefined || this.isHeadless;
        reader ??= this.readerUnder(row, table, habits);
        const domain = isData && reader?.read(row);
        if (domain) domains.push(domain);
      }
      yield domains;
    }
  }

  /** With every column given by its number, the first row that names a domain starts the list. */
  private get isHeadless(): boolean {
    const { columns = {} } = this.source;
    const given = Object.values(columns).flat();
    return REQUIRED.every((key) => columns[key]) && given.every((it) => typeof it === "number");
  }

  private columnsIn(cells: string[]): Columns {
    const headings = this.isHeadless ? cells.map((_, at) => `column ${at + 1}`) : cells;
    return columnsOf(headings, this.source.columns);
  }

  /** IS_HEADER for a row that will do, and otherwise how many of its headings are known. */
  private score(cells: string[]): number {
    const columns = this.columnsIn(cells);
    const domain = cells[columns.places.get("domain")?.[0] ?? -1]?.trim() ?? "";
    if (this.isHeadless && !readDomainName(domain)) return 0;
    return problemWith(columns) ? columns.places.size + columns.twice.length : IS_HEADER;
  }

  private readerUnder({ line, cells }: Row, table: Table, habits: DateHabits) {
    const place = { line, ...(table.sheet && { sheet: table.sheet }) };
    const [columns, score] = [this.columnsIn(cells), this.score(cells)];
    if (score < IS_HEADER) {
      if (score > 0)
        this.nearHeaders.push({ ...place, score, problem: problemWith(columns) ?? "" });
      return undefined;
    }
    this.headers.push({ ...place, columns });
    for (const column of columns.twice) {
      const problem = `two columns are named ${column}`;
      this.faults.add({ ...place, kind: "column-twice", column, problem });
    }
    for (const column of columns.maybeMedia.map((at) => excerpt(columns.headings[at] ?? ""))) {
      const problem = `"${column}" is ignored, but may give media status. Set directory.columns.media`;
      this.faults.add({ ...place, kind: "media-column", column, problem });
    }
    return new RowReader(table, columns, habits, this.faults.add);
  }

  private checkWhole(domains: number): void {
    const [nearest] = this.nearHeaders.toSorted((one, other) => other.score - one.score);
    if (this.headers.length === 0) {
      const needs = `there is no header row. It needs the columns ${REQUIRED.join(", ")}`;
      throw new Error(nearest ? describeFault(nearest) : `${needs}, or directory.columns`);
    }
    const unread = this.nearHeaders.filter(
      ({ sheet, score }) => score > 1 && !this.headers.some((header) => header.sheet === sheet),
    );
    for (const { line, sheet, problem } of unread)
      this.faults.add({ kind: "sheet", line, sheet, problem });

    // So many bad names mean the wrong column or the wrong code page.
    const { count = 0, examples = [] } = this.faults.of("domain") ?? {};
    if (count > domains && examples[0]) throw new Error(describeFault(examples[0]));
  }
}
