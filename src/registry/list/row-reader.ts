import type { Holder } from "../../rules/case/case.js";
import type { DateHabits } from "../cells/dates.js";
import { readHolder, type Cells, type HolderKey } from "../cells/holder.js";
import { readMedia } from "../cells/media.js";
import { excerpt, isBlank, tidy } from "../cells/text.js";
import type { Columns } from "./columns.js";
import type { Fault, Place } from "./faults.js";
import type { Row, Table } from "./file/table.js";
import type { ColumnKey } from "./headings.js";
import { isInKnownZone, readDomainName } from "./names.js";
import { isNoData, structuralFault } from "./structure.js";

/** How a spreadsheet is told that a cell is text, and SQL's quotes. */
const WRAPPED = /^="(.*)"$|^'(.*)'$|^'([^']*)$/;
const OTHER_CONTACT = /^(admin|tech|bill|abuse|reseller|административ|техн|финанс|плат)/i;
const JOINED = /_email$|^(statuses|nameservers|ds)$/;

export interface ListedDomain extends Place {
  name: string;
  holder: Holder;
}

type CellFault = Pick<Fault, "kind" | "column" | "cell" | "problem">;

/** Reads the rows under one header. */
export class RowReader {
  constructor(
    private readonly table: Table,
    private readonly columns: Columns,
    private readonly habits: DateHabits,
    private readonly report: (fault: Fault) => void,
  ) {}

  /** Null for a row that names no domain. It throws where the structure is broken. */
  read(row: Row): ListedDomain | null {
    const { sheet, delimiter } = this.table;
    const broken = delimiter && structuralFault(row, this.columns, delimiter);
    if (broken) throw new Error(`line ${row.line}: ${broken}`);
    const place = { line: row.line, ...(sheet && { sheet }) };
    const name = this.nameIn(row, place);
    if (!name) return null;

    const { holder, faults } = this.holderIn(row);
    for (const fault of faults) this.report({ ...place, domain: name, ...fault });
    return { ...place, name, holder };
  }

  private nameIn(row: Row, place: Place): string | null {
    const cell = this.cellOf(row, "domain");
    const name = readDomainName(cell);
    if (name && isInKnownZone(name)) return name;
    if (isNoData(row.cells) || cell === this.headingOf("domain")) return null;
    const why = name ? "is in no known zone. Check the encoding" : "is not a domain name";
    const shown = excerpt(cell);
    this.report({ ...place, kind: "domain", cell: shown, problem: `"${shown}" ${why}` });
    return null;
  }

  private holderIn(row: Row): { holder: Holder; faults: CellFault[] } {
    const faults: CellFault[] = [];
    const cells: Cells = {};
    const note = (kind: Fault["kind"], key: HolderKey, problem: string) => {
      const column = this.headingOf(key);
      const cell = excerpt(cells[key] ?? "");
      faults.push({ kind, column, cell, problem: `${column} ${problem}` });
    };
    for (const key of this.columns.places.keys()) {
      if (key === "domain" || key === "contact_role") continue;
      cells[key] = this.cellOf(row, key);
      if (key === "media" || !cells[key].includes("\uFFFD")) continue;
      note("damaged", key, "has damaged characters");
      cells[key] = "";
    }
    if (OTHER_CONTACT.test(this.cellOf(row, "contact_role")))
      cells.registrant_name = cells.registrant_email = "";

    const holder = readHolder(cells, this.habits, (key, problem) =>
      note(kindOf(key), key, problem),
    );
    if (this.hasSlipped(row, holder, faults)) return this.slipped(row);
    return { holder: cells.media === undefined ? this.withHint(row, holder) : holder, faults };
  }

  /** A short row may just leave out empty cells at its end. If any cell is out of place, it does not. */
  private hasSlipped({ cells }: Row, holder: Holder, faults: CellFault[]): boolean {
    if (!this.table.delimiter || cells.length >= this.columns.headings.length) return false;
    return faults.length > 0 || `${holder.registrantName}${holder.registrar}`.includes("@");
  }

  private slipped({ cells }: Row) {
    const { places, maybeMedia, headings } = this.columns;
    const mayBeMedia = places.has("media") || maybeMedia.length > 0;
    const problem = `it has ${cells.length} cells for ${headings.length} headings, and some are out of place`;
    return {
      holder: readHolder(mayBeMedia ? { media: "?" } : {}, {}),
      faults: [{ kind: "short-row" as const, problem }],
    };
  }

  /** An ignored column may hold the media status, and then nobody is blocked unasked on its account. */
  private withHint(row: Row, holder: Holder): Holder {
    const { maybeMedia, headings } = this.columns;
    const at = maybeMedia.find((each) => mayMeanMedia(this.cellAt(row, each)));
    if (at === undefined) return holder;
    return { ...holder, mediaDoubt: excerpt(`${headings[at]}: ${this.cellAt(row, at)}`) };
  }

  /** Several columns may feed one field, as ns1 and ns2 do. */
  private cellOf(row: Row, key: ColumnKey): string {
    const cells = this.columns.places.get(key)?.map((at) => this.cellAt(row, at)) ?? [];
    if (cells.length < 2) return cells[0] ?? "";
    if (JOINED.test(key)) return cells.filter(Boolean).join("; ");
    return cells.find(key === "media" ? mayMeanMedia : (cell) => !isBlank(cell)) ?? "";
  }

  private cellAt({ cells }: Row, at: number): string {
    const cell = cells[at] ?? "";
    // PostgreSQL's COPY and MySQL write a line break or a tab with a backslash.
    const spaced = this.table.delimiter === "\t" ? cell.replace(/\\[nrt]/g, " ") : cell;
    return tidy(spaced).replace(WRAPPED, "$1$2$3");
  }

  private headingOf(key: ColumnKey): string {
    return this.columns.headings[this.columns.places.get(key)?.[0] ?? -1] ?? key;
  }
}

function mayMeanMedia(cell: string): boolean {
  const { media, mediaDoubt } = readMedia(cell);
  return media === true || mediaDoubt !== undefined;
}

function kindOf(key: HolderKey): Fault["kind"] {
  if (key === "media") return "media";
  return key.endsWith("_email") ? "address" : "date";
}
