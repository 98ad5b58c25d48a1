import { gapOf, UNGUARDED, Unopened, type Guard } from "../contents.js";

/** The first pages of a PDF. */
export interface Pdf {
  count: number;
  texts: string[];
  /** Each page's link targets. */
  links: string[][];
}

export type Document = Awaited<ReturnType<(typeof import("unpdf"))["getDocumentProxy"]>>;
export type Page = Awaited<ReturnType<Document["getPage"]>>;

const MOST_LINKS = 200;

export function isPdf(content: Buffer): boolean {
  return content.subarray(0, 1024).includes("%PDF-");
}

/**
 * A PDF from outside can be built to loop or to swell, so this belongs in a worker. The library is
 * slow to load, and most mail has no PDF. Pictures of more pixels than given stay packed.
 */
export async function withPdf<T>(
  content: Buffer,
  mostPixels: number,
  work: (document: Document) => Promise<T>,
): Promise<T> {
  const { getDocumentProxy } = await import("unpdf");
  supplyTransfer();
  const options = { verbosity: 0, isEvalSupported: false, maxImageSize: mostPixels };
  const document = await getDocumentProxy(new Uint8Array(content), options).catch(
    (error: Error) => {
      throw error.name === "PasswordException" ? new Unopened("password") : error;
    },
  );
  try {
    return await work(document);
  } finally {
    await document.loadingTask.destroy();
  }
}

/** Node 20 lacks this, and without it pdf.js silently stops at a page's first font when asked what is drawn. */
function supplyTransfer(): void {
  if ("transferToFixedLength" in ArrayBuffer.prototype) return;
  Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
    value(this: ArrayBuffer, length: number) {
      return this.slice(0, length);
    },
  });
}

/** Null for a file that is damaged, or past a limit. */
export function readPdf(
  content: Buffer,
  mostPages: number,
  longestPage: number,
  guard: Guard = UNGUARDED,
): Promise<Pdf | null> {
  const read = () => withPdf(content, 0, (document) => readPages(document, mostPages, longestPage));
  return guard("text", content, read).catch((error: unknown) => gapOf(error) && null);
}

async function readPages(document: Document, most: number, longest: number): Promise<Pdf> {
  const pdf: Pdf = { count: document.numPages, texts: [], links: [] };
  for (let number = 1; number <= Math.min(pdf.count, most); number++) {
    const page = await document.getPage(number);
    const { items } = await page.getTextContent();
    const pieces = items.map((item) => ("str" in item ? item.str + (item.hasEOL ? "\n" : "") : ""));
    pdf.texts.push(pieces.join("").slice(0, longest));
    const notes = (await page.getAnnotations().catch(() => [])) as { unsafeUrl?: string }[];
    const links = notes.flatMap(({ unsafeUrl }) => unsafeUrl?.slice(0, longest) ?? []);
    pdf.links.push(links.slice(0, MOST_LINKS));
  }
  return pdf;
}
