import iconv from "iconv-lite";
import type { Bytes } from "./table.js";

const OPENING_BYTES = 64 << 10;

export const MONTH_FIRST_WITH_DOTS =
  /(?<![\d.])(0?[1-9]|1[0-2])\.(1[3-9]|2\d|3[01])\.(19|20)\d\d\b/;

export async function firstBytes(bytes: Bytes): Promise<Buffer> {
  let start = Buffer.alloc(0);
  for await (const chunk of bytes()) {
    start = Buffer.concat([start, chunk]);
    if (start.length >= OPENING_BYTES) break;
  }
  return start;
}

export async function* decoded(
  bytes: AsyncIterable<Buffer>,
  encoding = "utf-8",
): AsyncIterable<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of bytes) yield decoder.write(chunk);
  yield decoder.end() ?? "";
}

/** UTF-16 shows by its zero bytes. */
export function unicodeFormOf(start: Buffer): "utf-16" | "utf-8" {
  return start.filter((byte) => byte === 0).length > start.length / 20 ? "utf-16" : "utf-8";
}

/**
 * One pass over the whole text, which says which of the patterns it has. A few bad bytes among good
 * UTF-8 are damage: read in another code page, every name would be wrong.
 */
export async function survey(text: AsyncIterable<string>, patterns: RegExp[]) {
  const found = new Set<RegExp>();
  let [good, bad, tail] = [0, 0, ""];
  for await (const piece of text) {
    bad += piece.split("\uFFFD").length - 1;
    good += piece.replace(/[^\u0080-\uFFFC]+/g, "").length;
    for (const pattern of patterns) if (pattern.test(tail + piece)) found.add(pattern);
    tail = piece.slice(-100);
  }
  return { found, isUnicode: good >= bad };
}
