import { PICTURE_LIMITS } from "../../limits.js";
import { withPdf, type Page } from "./pdf.js";

type Matrix = number[];

/** As pdf.js unpacks it: one bit, three bytes or four for each pixel. A stencil has no kind. */
interface Bitmap {
  width: number;
  height: number;
  kind?: number;
  data: Uint8Array | string;
}

interface Placed {
  bitmap: Bitmap & { data: Uint8Array };
  /** From the unit square to the page as it is shown. */
  matrix: Matrix;
}

const [RGB, RGBA] = [2, 3];
const WHITE = 255;
/** A black and white A4 page at 600 dpi. */
const MOST_PACKED_PIXELS = 36_000_000;
const MOST_LAYERS = 200;
/** Pixels to a point: 300 dpi. */
const FINEST = 300 / 72;

/**
 * The pictures on one page as a grey PGM file, or null if none can be unpacked. Scanners turn a
 * page, cut it into strips or part it into layers, so each picture is put where the page shows it.
 */
export function pictureOfPage(content: Buffer, number: number): Promise<Buffer | null> {
  return withPdf(content, MOST_PACKED_PIXELS, async (document) => {
    const page = await document.getPage(number);
    const { width, height, transform } = page.getViewport({ scale: 1 });
    const layers = await layersOf(page, transform);
    if (layers.length === 0) return null;
    const fitting = Math.sqrt((PICTURE_LIMITS.megapixels * 1e6) / (width * height));
    const scale = Math.min(Math.max(...layers.map(resolutionOf)), FINEST, fitting);
    const [columns, rows] = [Math.floor(width * scale), Math.floor(height * scale)];
    const pixels = Buffer.alloc(columns * rows, WHITE);
    for (const { bitmap, matrix } of layers) {
      paint(pixels, columns, { bitmap, matrix: matrix.map((value) => value * scale) });
    }
    return Buffer.concat([Buffer.from(`P5\n${columns} ${rows}\n255\n`), pixels]);
  });
}

async function layersOf(page: Page, shown: Matrix): Promise<Placed[]> {
  const { OPS, Util } = await (await import("unpdf")).getResolvedPDFJS();
  const { fnArray: steps, argsArray } = await page.getOperatorList();
  const painting = [OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.paintInlineImageXObject];
  const [layers, saved] = [[] as Placed[], [] as Matrix[]];
  let matrix = shown;
  for (const [at, step] of steps.entries()) {
    const values = argsArray[at] as unknown[];
    if (step === OPS.save || step === OPS.paintFormXObjectBegin) saved.push(matrix);
    if (step === OPS.restore || step === OPS.paintFormXObjectEnd) matrix = saved.pop() ?? shown;
    else if (step === OPS.transform) matrix = Util.transform(matrix, values) as Matrix;
    else if (step === OPS.paintFormXObjectBegin && values[0])
      matrix = Util.transform(matrix, values[0]) as Matrix;
    else if (painting.includes(step) && layers.length < MOST_LAYERS) {
      const bitmap = await bitmapOf(page, values[0] as Bitmap | string);
      if (bitmap) layers.push({ bitmap, matrix });
    }
  }
  return layers;
}

/** A large one is given by its id, and comes when it has been unpacked. */
async function bitmapOf(page: Page, given: Bitmap | string): Promise<Placed["bitmap"] | null> {
  const id = typeof given === "string" ? given : given.data;
  if (typeof id !== "string") return given as Placed["bitmap"];
  const objects = id.startsWith("g_") ? page.commonObjs : page.objs;
  const bitmap = await new Promise<Placed["bitmap"] | null>(
    (resolve) => void objects.get(id, resolve),
  );
  return bitmap?.data ? bitmap : null;
}

function resolutionOf({ bitmap, matrix: [a = 0, b = 0] }: Placed): number {
  return bitmap.width / Math.hypot(a, b);
}

function paint(pixels: Buffer, columns: number, { bitmap, matrix }: Placed): void {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = matrix;
  const area = a * d - b * c;
  const [left, right] = span([e, e + a, e + c, e + a + c], columns);
  const [top, bottom] = span([f, f + b, f + d, f + b + d], pixels.length / columns);
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const across = (d * (x + 0.5 - e) - c * (y + 0.5 - f)) / area;
      const down = 1 - (a * (y + 0.5 - f) - b * (x + 0.5 - e)) / area;
      if (!(across >= 0 && across < 1 && down >= 0 && down < 1)) continue;
      const grey = greyAt(
        bitmap,
        Math.floor(across * bitmap.width),
        Math.floor(down * bitmap.height),
      );
      if (grey !== null) pixels[y * columns + x] = grey;
    }
  }
}

function span(corners: number[], length: number): [number, number] {
  return [
    Math.max(Math.floor(Math.min(...corners)), 0),
    Math.min(Math.ceil(Math.max(...corners)), length),
  ];
}

/** Null where the picture lets what is below it show. */
function greyAt({ data, width, kind }: Placed["bitmap"], x: number, y: number): number | null {
  if (kind !== RGB && kind !== RGBA) {
    const isSet = data[y * Math.ceil(width / 8) + (x >> 3)]! & (0x80 >> (x & 7));
    return !isSet ? 0 : kind ? WHITE : null;
  }
  const at = (y * width + x) * (kind === RGB ? 3 : 4);
  if (kind === RGBA && data[at + 3]! < 128) return null;
  return (data[at]! + 2 * data[at + 1]! + data[at + 2]!) >> 2;
}
