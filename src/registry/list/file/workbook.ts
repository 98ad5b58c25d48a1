import { posix } from "node:path";
import type { Archive } from "./archive.js";
import { SharedStrings } from "./shared-strings.js";
import type { ListFile, Row } from "./table.js";
import { decoded, MONTH_FIRST_WITH_DOTS, survey } from "./text.js";
import { readAllXml, readXml, unescaped, type Attributes } from "./xml.js";

const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";

export function isWorkbook({ names }: Archive): boolean {
  return names.includes(WORKBOOK);
}

/** The sheets of an .xlsx file (ECMA-376) that are not hidden. */
export async function openWorkbook(archive: Archive): Promise<ListFile> {
  const relations = await elementsIn(archive, RELATIONS, "Relationship");
  const [properties] = await elementsIn(archive, WORKBOOK, "workbookPr");
  const shown = (await elementsIn(archive, WORKBOOK, "sheet")).filter(
    ({ state = "visible" }) => state === "visible",
  );
  const sheets = shown.map((sheet) => {
    const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
    return { name: sheet.name, path: pathOf(relations.find(({ Id }) => Id === id)) };
  });
  const texts = relations.filter(({ Type }) => Type?.endsWith("/sharedStrings")).map(pathOf);
  const strings = new SharedStrings();
  for (const path of texts) await strings.load(archive.read(path));

  return {
    tables: sheets.map(({ name, path }) => ({
      ...(sheets.length > 1 && { sheet: name }),
      rows: rowsOf(archive.read(path), strings),
    })),
    dotsInDoubt: await hasMonthFirst(archive, [...texts, ...sheets.map(({ path }) => path)]),
    countsFrom1904: /^(1|true)$/.test(properties?.date1904 ?? ""),
  };
}

async function elementsIn(archive: Archive, path: string, name: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await readAllXml(archive.read(path), {
    open: (tag, attributes) => tag === name && found.push(attributes),
  });
  return found;
}

function pathOf({ Target = "" }: Attributes = {}): string {
  return posix.resolve("/xl", Target).slice(1);
}

async function hasMonthFirst(archive: Archive, paths: string[]): Promise<boolean> {
  for (const path of paths) {
    const { found } = await survey(decoded(archive.read(path)), [MONTH_FIRST_WITH_DOTS]);
    if (found.size > 0) return true;
  }
  return false;
}

async function* rowsOf(bytes: AsyncIterable<Buffer>, strings: SharedStrings) {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let cell = { column: 0, isShared: false, value: "" };
  const valueOf = (text: string) =>
    cell.isShared && text !== "" ? (strings.at(Number(text)) ?? "#REF!") : text;
  const pieces = readXml(bytes, {
    open(tag, { r, t }) {
      if (tag === "row") row = { line: Number(r) || row.line + 1, cells: [] };
      if (tag === "c") cell = { column: columnOf(r, row), isShared: t === "s", value: "" };
    },
    close(tag, text) {
      // A formula that was never worked out has no value, and must not pass for an empty cell.
      if (tag === "f") cell.value = `=${text}`;
      else if (tag === "v") cell.value = valueOf(text);
      else if (tag === "t") cell.value += unescaped(text);
      else if (tag === "c") row.cells[cell.column] = cell.value;
      else if (tag === "row") rows.push({ ...row, cells: Array.from(row.cells, (it) => it ?? "") });
    },
  });
  try {
    while (!(await pieces.next()).done) yield rows.splice(0);
  } finally {
    await pieces.return();
  }
}

/** From a reference like AB12. A cell with none follows the last. */
function columnOf(reference = "", { cells }: Row): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  if (!letters) return cells.length;
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
