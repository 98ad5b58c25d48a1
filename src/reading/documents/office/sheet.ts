import { hyperlinkIn, linkTarget, rowOf } from "./text-writer.js";
import { readXml, type Attributes } from "./xml.js";

/** Cells further right are put in the last of these columns. */
const MOST_COLUMNS = 100;

/** The strings that the cells of an xlsx file refer to by number (ECMA-376 part 1, section 18.4). */
export function sharedStrings(xml: Buffer, longest: number): string[] {
  const strings: string[] = [];
  let length = 0;
  readXml(xml, {
    open: (name) => name === "si" && strings.push(""),
    text(text, element) {
      if (element !== "t" || strings.length === 0) return;
      strings[strings.length - 1] += text;
      length += text.length;
    },
    isFull: () => length + strings.length > longest,
  });
  return strings;
}

export function readSheet(
  xml: Buffer,
  strings: string[],
  links: Map<string, string>,
  longest: number,
) {
  const rows = new Map<string, string[]>();
  let [row, length, isCut] = [[] as string[], 0, false];
  let cell = { attributes: {} as Attributes, value: "", formula: "" };
  function put(cells: string[], column: number, text: string) {
    length += text.length + Math.max(column - cells.length, 1);
    while (cells.length <= column) cells.push("");
    cells[column] = `${cells[column]} ${text}`.trim();
  }
  function addLink({ ref = "", "r:id": id = "" }: Attributes) {
    const cells = rows.get(/\d+/.exec(ref)?.[0] ?? "") ?? [];
    put(cells, columnOf(ref), linkTarget(cells[columnOf(ref)] ?? "", links.get(id)));
  }
  readXml(xml, {
    open(name, attributes) {
      if (name === "row") row = [];
      if (name === "row") rows.set(attributes.r ?? String(rows.size + 1), row);
      else if (name === "c") cell = { attributes, value: "", formula: "" };
      else if (name === "hyperlink") addLink(attributes);
    },
    text(text, element) {
      if (element === "v" || element === "t") cell.value += text;
      else if (element === "f") cell.formula += text;
    },
    close(name) {
      if (name !== "c" || cell.value + cell.formula === "") return;
      const { r: place, t: type } = cell.attributes;
      const text = type === "s" ? strings[Number(cell.value)] : cell.value;
      isCut ||= text === undefined || length > longest;
      if (text === undefined || length > longest) return;
      const column = place ? columnOf(place) : Math.min(row.length, MOST_COLUMNS);
      put(row, column, text + linkTarget(text, hyperlinkIn(cell.formula)));
    },
    isFull: () => (isCut ||= length > longest || rows.size > longest),
  });
  const filled = [...rows.values()].filter((cells) => cells.length > 0);
  const width = filled.reduce((most, cells) => Math.max(most, cells.length), 0);
  const padded = filled.map((cells) => (cells.length < 2 && width > 1 ? [...cells, ""] : cells));
  return { text: padded.map(rowOf).join("\n"), aside: "", isCut };
}

/** Of a place such as "AB12", counted from 0. */
function columnOf(place: string): number {
  const letters = /^[A-Z]{1,3}/.exec(place)?.[0] ?? "A";
  const number = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return Math.min(number - 1, MOST_COLUMNS);
}
