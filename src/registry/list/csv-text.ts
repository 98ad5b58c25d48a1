import { createReadStream } from "node:fs";
import { open } from "node:fs/promises";
import iconv from "iconv-lite";

const DELIMITERS = [",", ";", "\t", "|"];

export interface CsvText {
  text: AsyncIterable<string>;
  /** Its first lines. */
  opening: string[];
  /** Searches all of it, in a pass of its own. */
  contains: (pattern: RegExp) => Promise<boolean>;
}

/** UTF-16 shows by its zero bytes. Text that is not UTF-8 is read in the `legacy` code page. */
export async function openCsv(path: string, legacy = "windows-1251"): Promise<CsvText> {
  if (!iconv.encodingExists(legacy)) throw new Error(`directory.encoding: unknown encoding`);
  const start = await firstBytes(path);
  if (start.toString("latin1", 0, 4) === "PK\x03\x04") {
    throw new Error("it is a workbook or an archive. Save it as CSV");
  }
  const isUtf16 = start.filter((byte) => byte === 0).length > start.length / 20;
  const encoding = isUtf16 ? "utf-16" : (await isUtf8(path)) ? "utf-8" : legacy;
  const opening = iconv.decode(start, encoding).split(/\r\n|\n|\r/);
  const contains = (pattern: RegExp) => isFound(pattern, decoded(path, encoding));
  return { text: decoded(path, encoding), opening, contains };
}

/** The delimiter that parts a line into the most cells. */
export function delimiterOf(line: string): string {
  const cells = (delimiter: string) => line.split(delimiter).length;
  return DELIMITERS.reduce((best, each) => (cells(each) > cells(best) ? each : best));
}

async function isFound(pattern: RegExp, pieces: AsyncIterable<string>): Promise<boolean> {
  let tail = "";
  for await (const piece of pieces) {
    if (pattern.test(tail + piece)) return true;
    tail = piece.slice(-100);
  }
  return false;
}

async function firstBytes(path: string): Promise<Buffer> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read().finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}

/** A few bad bytes in UTF-8 are damage. Read in another code page, every name would be wrong. */
async function isUtf8(path: string): Promise<boolean> {
  let good = 0;
  let bad = 0;
  let line = 1;
  for await (const text of decoded(path, "utf-8")) {
    if (bad === 0) line += text.split("\uFFFD", 1).join().split("\n").length - 1;
    bad += text.split("\uFFFD").length - 1;
    good += text.match(/[\u0080-\uFFFC]/g)?.length ?? 0;
  }
  if (bad > 0 && good >= bad)
    throw new Error(`line ${line}: the text is UTF-8, but is damaged here`);
  return bad === 0;
}

async function* decoded(path: string, encoding: string): AsyncIterable<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of createReadStream(path)) yield decoder.write(chunk as Buffer);
  yield decoder.end() ?? "";
}
