import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createDeflate } from "node:zlib";
import PDFDocument from "pdfkit";

/** A PDF with one text on each page, and a link on the last. */
export function pdfOf(pages: string[], link?: string): Promise<Buffer> {
  const document = new PDFDocument({ autoFirstPage: false });
  for (const text of pages) document.addPage().text(text);
  if (link) document.link(0, 0, 50, 50, link);
  document.end();
  return buffer(document);
}

/** A small PDF whose one page unpacks to so many megabytes of the given text. */
export async function explodingPdf(megabytes: number, filling = " "): Promise<Buffer> {
  const blocks = Array<Buffer>(megabytes).fill(Buffer.alloc(2 ** 20, filling));
  const stream = await buffer(Readable.from(blocks).pipe(createDeflate({ level: 1 })));
  const head = [
    "%PDF-1.4",
    "1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj",
    "2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj",
    "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R>>endobj",
    `4 0 obj<</Filter/FlateDecode/Length ${stream.length}>>stream\n`,
  ];
  const tail = "\nendstream endobj\ntrailer<</Root 1 0 R>>\n%%EOF\n";
  return Buffer.concat([Buffer.from(head.join("\n")), stream, Buffer.from(tail)]);
}
