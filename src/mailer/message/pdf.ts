import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import type { Block, Section } from "../rendering/blocks.js";

const { resolve } = createRequire(import.meta.url);
const FONTS = {
  plain: resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"),
  devanagari: resolve(
    "@expo-google-fonts/noto-sans-devanagari/400Regular/NotoSansDevanagari_400Regular.ttf",
  ),
};
const DEVANAGARI =
  /(\p{Script=Devanagari}(?:[\p{Script=Devanagari}\u0964\u0965\u200C\u200D]| (?=\p{Script=Devanagari}))*)/u;
const MARGIN = 50;
const LABEL_WIDTH = 175;
const INK = "#1f2933";
const FAINT = "#52606d";

type Pdf = PDFKit.PDFDocument;

/** Sets sections as a document, each on a page of its own. */
export function toPdf(title: string, sections: Section[], date: Date): Promise<Buffer> {
  const info = { Title: title, CreationDate: date };
  const pdf = new PDFDocument({ size: "A4", margin: MARGIN, autoFirstPage: false, info });
  for (const [name, path] of Object.entries(FONTS)) pdf.registerFont(name, path);
  for (const { blocks } of sections) {
    pdf.addPage();
    for (const block of blocks) setBlock(pdf, block);
  }
  pdf.end();
  return buffer(pdf);
}

function setBlock(pdf: Pdf, { title, heading, paragraph, small, rows = [] }: Block): void {
  const width = pdf.page.width - 2 * MARGIN;
  const line = (text: string | undefined, size: number, colour: string, above: number) => {
    if (text) write(pdf.fontSize(size).fillColor(colour), text, MARGIN, pdf.y + above, width);
  };
  line(title, 16, "#17324d", 0);
  line(heading, 11, "#17324d", 12);
  line(paragraph, 9.5, INK, 4);
  line(small, 8, FAINT, 8);

  for (const { label, value } of rows) {
    if (pdf.y > pdf.page.height - 2 * MARGIN) pdf.addPage();
    const top = pdf.y + 4;
    const { page } = pdf;
    pdf
      .moveTo(MARGIN, top)
      .lineTo(MARGIN + width, top)
      .lineWidth(0.5)
      .stroke("#cbd2d9");
    write(pdf.fontSize(9).fillColor(FAINT), label, MARGIN, top + 4, LABEL_WIDTH - 10);
    const labelEnd = pdf.y;
    write(pdf.fillColor(INK), value, MARGIN + LABEL_WIDTH, top + 4, width - LABEL_WIDTH);
    if (pdf.page === page) pdf.y = Math.max(pdf.y, labelEnd);
  }
}

/** No one font has both scripts, so the text is set in runs on a shared baseline. */
function write(pdf: Pdf, text: string, x: number, y: number, width: number): void {
  const runs = text.split(DEVANAGARI).filter(Boolean);
  const baseline = -pdf.font("plain").currentLineHeight() * 0.8;
  Object.assign(pdf, { x, y });
  runs.forEach((run, n) => {
    pdf.font(DEVANAGARI.test(run) ? "devanagari" : "plain");
    pdf.text(run, { width, baseline, lineGap: 1.5, continued: n < runs.length - 1 });
  });
}
