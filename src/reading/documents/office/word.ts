import { hyperlinkIn, TextWriter } from "./text-writer.js";
import { readXml } from "./xml.js";

const CHARACTERS: Record<string, string> = { tab: " ", noBreakHyphen: "-" };
const ODF_CHARACTERS: Record<string, string> = { tab: " ", s: " " };
const MOST_REPEATS = 50;

/** One part of a docx file (ECMA-376 part 1, section 17). */
export function readWordPart(xml: Buffer, links: Map<string, string>, longest: number) {
  const writer = new TextWriter(longest);
  let [aside, field, target] = ["", "", undefined as string | undefined];
  // A text box is written twice, the second time for older programs.
  let fallbacks = 0;
  readXml(xml, {
    open(name, attributes) {
      if (name === "Fallback") fallbacks += 1;
      if (fallbacks > 0) return;
      if (name === "tc") writer.startCell();
      else if (name === "br" || name === "cr") writer.endParagraph();
      else if (name === "hyperlink") target = links.get(attributes["r:id"] ?? "");
      else if (name === "fldSimple") target = hyperlinkIn(attributes["w:instr"] ?? "");
      else if (attributes["w:fldCharType"] === "end") {
        writer.link(hyperlinkIn(field));
        [aside, field] = [`${aside}\n${field}\n`, ""];
      } else writer.write(CHARACTERS[name] ?? "");
    },
    close(name) {
      if (name === "Fallback") fallbacks -= 1;
      if (fallbacks > 0) return;
      if (name === "p") writer.endParagraph();
      else if (name === "tc") writer.endCell();
      else if (name === "tr") writer.endRow();
      else if (name === "hyperlink" || name === "fldSimple") writer.link(target);
    },
    text(text, element) {
      if (fallbacks > 0) return;
      if (element === "t") writer.write(text);
      else if (element === "instrText") field += text;
      else if (element === "delText" || element === "v") aside += text;
    },
    isFull: () => writer.isFull || aside.length > longest,
  });
  return { text: writer.text, aside, isCut: writer.isFull || aside.length > longest };
}

/** The content of an OpenDocument text or spreadsheet. */
export function readOpenDocument(xml: Buffer, longest: number) {
  const writer = new TextWriter(longest);
  let [paragraphs, repeats, target] = [0, 1, undefined as string | undefined];
  const isCell = (name: string) => name.endsWith("table-cell");
  readXml(xml, {
    open(name, attributes) {
      if (name === "p" || name === "h") paragraphs += 1;
      else if (name === "line-break") writer.endParagraph();
      else if (name === "a") target = attributes["xlink:href"];
      else if (isCell(name)) {
        repeats = Math.min(Number(attributes["table:number-columns-repeated"] ?? 1), MOST_REPEATS);
        writer.startCell();
      } else writer.write(ODF_CHARACTERS[name] ?? "");
    },
    close(name) {
      if (name === "p" || name === "h") {
        paragraphs -= 1;
        writer.endParagraph();
      } else if (name === "a") writer.link(target);
      else if (name === "table-row") writer.endRow();
      else if (isCell(name)) for (let n = 0; n < repeats; n++) writer.endCell();
    },
    text: (text) => paragraphs > 0 && writer.write(text),
    isFull: () => writer.isFull,
  });
  return { text: writer.text, aside: "", isCut: writer.isFull };
}
