import { PICTURE_LIMITS } from "../limits.js";
import { formatOf } from "./formats.js";

/** One picture, or one page of a fax. */
export interface Frame {
  content: Buffer;
  page: number;
  /** A whole page, where a screenshot has words strewn about. */
  isPage: boolean;
}

/** In pixels. Anything narrower is an icon, or within the text a logo. */
const NARROWEST = { attached: 120, embedded: 400 };

/** None for a logo, and null for a file that is too large or is no picture. */
export async function framesOf(content: Buffer, isEmbedded: boolean): Promise<Frame[] | null> {
  // Tesseract would take any other file for a list of files and links to open.
  if (formatOf(content) !== "picture") return null;
  const { imageSize } = await import("image-size");
  const { width, height, type } = imageSize(content);
  if (width * height > PICTURE_LIMITS.megapixels * 1e6) return null;
  if (width < NARROWEST[isEmbedded ? "embedded" : "attached"]) return [];
  const isFax = type === "tiff";
  return Array.from({ length: isFax ? pagesOfTiff(content) : 1 }, (_, page) => ({
    content,
    page,
    isPage: isFax,
  }));
}

/** TIFF 6.0 section 2: each page's directory ends with the place of the next. It counts one past the limit. */
function pagesOfTiff(tiff: Buffer): number {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff[0] === 0x49;
  let pages = 0;
  for (
    let at = view.getUint32(4, isLittleEndian);
    at > 0 && pages <= PICTURE_LIMITS.pictures;
    pages++
  ) {
    at = view.getUint32(at + 2 + 12 * view.getUint16(at, isLittleEndian), isLittleEndian);
  }
  return pages;
}
