/** The first pages of a PDF. */
export interface Pdf {
  count: number;
  texts: string[];
  /** Each page's link targets. */
  links: string[][];
}

type Document = Awaited<ReturnType<(typeof import("unpdf"))["getDocumentProxy"]>>;

const MOST_LINKS = 200;

export function isPdf(content: Buffer): boolean {
  return content.subarray(0, 1024).includes("%PDF-");
}

/**
 * Null for a damaged file. A PDF from outside can be built to loop or to swell, so this belongs in
 * a worker. The library is slow to load, and most mail has no PDF.
 */
export async function readPdf(
  content: Buffer,
  mostPages: number,
  longestPage: number,
): Promise<Pdf | null> {
  const { getDocumentProxy } = await import("unpdf");
  let document: Document | undefined;
  try {
    const options = { verbosity: 0, isEvalSupported: false };
    document = await getDocumentProxy(new Uint8Array(content), options);
    return await readPages(document, mostPages, longestPage);
  } catch {
    return null;
  } finally {
    await document?.loadingTask.destroy();
  }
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
