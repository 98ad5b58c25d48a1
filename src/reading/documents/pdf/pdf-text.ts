import type { Allowance } from "../allowance.js";
import { gapOf, type Contents, type Gap } from "../contents.js";
import { textOfPages } from "./layout.js";
import { pictureOfPage } from "./page-picture.js";
import { withPdf, type Document, type Page } from "./pdf.js";
import { runsOf, type Run } from "./runs.js";

/** A picture's dictionary is never packed (ISO 32000 section 7.5.7), so this unpacks nothing. */
const PICTURE = /\/Subtype\s*\/Image/;
/** A picture within a page's own stream should have at most 4 KB (section 8.9.7). */
const MOST_INLINE_PIXELS = 4_000_000;
/** A rule or a box takes fewer numbers to draw than the outline of a letter. */
const LONGEST_PLAIN_PATH = 60;
const INVISIBLE = 3;
/** What a font yields that does not say which letters it draws. */
const NO_LETTER = /[\p{Cc}\p{Co}\ufffd]/gu;

interface ReadPage {
  runs: Run[];
  aside: string;
  /** It has no text of its own, or only what a scanner recognized and hid behind the picture. */
  isScan: boolean;
  isDrawn: boolean;
  isPartial: boolean;
}

/** Reads a PDF's text and links, and notes which pages are scans. It unpacks no picture. */
export function readPdfText(content: Buffer, allowance: Allowance): Promise<Contents> {
  const hasPictures = declaresPictures(content);
  return withPdf(content, hasPictures ? 0 : MOST_INLINE_PIXELS, async (document) => {
    const pages = await readPages(document, allowance, hasPictures);
    const textOf = (isScan: boolean) =>
      textOfPages(pages.filter((page) => page.isScan === isScan).map(({ runs }) => runs));
    const isPartial = pages.length < document.numPages || (await holdsMore(document));
    const asWritten = pages.flatMap(({ runs, aside }) => [
      runs.map(({ text }) => text).join("\n"),
      aside,
    ]);
    return {
      text: textOf(false),
      aside: asWritten.join("\n"),
      gap: pages.length === 0 ? "limit" : gapIn(pages, isPartial, hasPictures),
      recognized: textOf(true).trim() || undefined,
      pictures: picturedPages(pages, hasPictures).map((number) => ({
        unpack: () => pictureOfPage(content, number),
        isPage: true,
      })),
    };
  });
}

/** The scans, or else every page, since any may show a screenshot. */
function picturedPages(pages: ReadPage[], hasPictures: boolean): number[] {
  const hasScans = pages.some(({ isScan }) => isScan);
  return pages.flatMap(({ isScan }, at) => ((hasScans ? isScan : hasPictures) ? at + 1 : []));
}

async function readPages(document: Document, allowance: Allowance, hasPictures: boolean) {
  const pages: ReadPage[] = [];
  let room = allowance.longestText;
  for (
    let number = 1;
    number <= Math.min(document.numPages, allowance.mostPages) && room > 0;
    number++
  ) {
    const read = async () => readPage(await document.getPage(number), hasPictures);
    const page = await read().catch((error: unknown): ReadPage => {
      return {
        runs: [],
        aside: "",
        isScan: false,
        isDrawn: false,
        isPartial: gapOf(error) !== null,
      };
    });
    room -= page.runs.reduce((sum, { text }) => sum + text.length, 0);
    pages.push(page);
  }
  allowance.pages -= pages.length;
  return pages;
}

async function readPage(page: Page, hasPictures: boolean): Promise<ReadPage> {
  const { runs, aside, hasText, isPartial } = await runsOf(page);
  const { isDrawn, isHidden } = await drawingOf(page);
  page.cleanup();
  const text = runs.map((run) => run.text).join("");
  const isGarbled = (text.match(NO_LETTER)?.length ?? 0) > text.length / 10;
  const isScan = hasText ? isHidden : hasPictures || isDrawn;
  return { runs: isGarbled ? [] : runs, aside, isScan, isDrawn, isPartial: isPartial || isGarbled };
}

async function drawingOf(page: Page) {
  const { OPS } = await (await import("unpdf")).getResolvedPDFJS();
  const { fnArray: steps, argsArray } = await page.getOperatorList();
  const values = argsArray as [number, ArrayLike<number>[]][];
  const painting = Object.entries(OPS).flatMap(([name, step]) =>
    /^paint.*Image/.test(name) ? step : [],
  );
  const isOutline = (at: number) => (values[at]?.[1][0]?.length ?? 0) > LONGEST_PLAIN_PATH;
  return {
    isDrawn: steps.some(
      (step, at) => painting.includes(step) || (step === OPS.constructPath && isOutline(at)),
    ),
    isHidden: steps.some(
      (step, at) => step === OPS.setTextRenderingMode && values[at]?.[0] === INVISIBLE,
    ),
  };
}

/** Other files, or a form in XML. */
async function holdsMore(document: Document): Promise<boolean> {
  const { info } = await document.getMetadata();
  return "IsXFAPresent" in info && Boolean(info.IsXFAPresent || (await document.getAttachments()));
}

function gapIn(pages: ReadPage[], isCut: boolean, hasPictures: boolean): Gap | null {
  if (isCut || pages.some(({ isPartial }) => isPartial)) return "partly";
  if (pages.every(({ isScan }) => isScan)) return "scan";
  if (pages.every(({ runs }) => runs.length === 0)) return "format";
  return hasPictures || pages.some(({ isScan, isDrawn }) => isScan || isDrawn) ? "pictures" : null;
}

function declaresPictures(content: Buffer): boolean {
  for (let at = content.indexOf("/Subtype"); at >= 0; at = content.indexOf("/Subtype", at + 1)) {
    if (PICTURE.test(content.toString("latin1", at, at + 40))) return true;
  }
  return false;
}
