import { strToU8, zipSync } from "fflate";
import { DomainList } from "../../src/registry/list/domain-list.js";
import { Registry } from "./registry.js";

/** Each row's name and holder, and what the log would say. */
export async function readList(content, settings = {}) {
  const list = new DomainList({ csv: new Registry().write("list", content), ...settings });
  const rows = [];
  for await (const { name, holder } of list.domains()) rows.push({ name, ...holder });
  return { rows, warnings: list.faults.lines };
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** An .xlsx file, from each sheet's rows by its name. */
export function workbook(sheets, { from1904 = false, inline = false, hidden = [] } = {}) {
  const strings = new Map();
  const shared = (text) => strings.get(text) ?? strings.set(text, strings.size).get(text);
  function cellOf(value, reference) {
    if (value === "") return "";
    if (value.formula) return `<c r="${reference}"><f>${value.formula}</f></c>`;
    if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
    if (typeof value === "boolean") return `<c r="${reference}" t="b"><v>${+value}</v></c>`;
    if (inline) return `<c r="${reference}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
    return `<c r="${reference}" t="s"><v>${shared(value)}</v></c>`;
  }
  function rowOf(cells, n) {
    const all = cells.map((value, at) => cellOf(value, `${String.fromCharCode(65 + at)}${n + 1}`));
    return `<row r="${n + 1}">${all.join("")}</row>`;
  }
  const files = {};
  let [listed, relations] = ["", ""];
  for (const [n, [name, rows]] of Object.entries(sheets).entries()) {
    const data = rows.map(rowOf).join("");
    files[`xl/worksheets/sheet${n}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
    const state = hidden.includes(name) ? "hidden" : "visible";
    listed += `<sheet name="${name}" state="${state}" r:id="r${n}"/>`;
    relations += `<Relationship Id="r${n}" Type="x/worksheet" Target="worksheets/sheet${n}.xml"/>`;
  }
  const items = [...strings.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`);
  relations += `<Relationship Id="s" Type="x/sharedStrings" Target="/xl/sharedStrings.xml"/>`;
  files["xl/sharedStrings.xml"] = `<sst>${items.join("")}</sst>`;
  files["xl/_rels/workbook.xml.rels"] = `<Relationships>${relations}</Relationships>`;
  files["xl/workbook.xml"] =
    `<workbook><workbookPr date1904="${+from1904}"/><sheets>${listed}</sheets></workbook>`;
  return zip(files);
}

export function zip(files) {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}
