import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { eastAsianCharset } from "./east-asian.js";

const CYRILLIC = ["windows-1251", "koi8-r", "cp866"];
/** The labels that mail programs put on text without looking at it. */
const DISTRUSTED = /^(|.*ascii|utf-?8|.*unknown.*|(iso.?8859.?|latin.?)1|.*125[12]|koi8-?r)$/;
/** The Russian letters, the commonest first. */
const BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
const SAMPLE_BYTES = 20_000;

/** Decodes text whose charset label may be missing or wrong. */
export function decodeText(bytes: Buffer, label = ""): string {
  const charset = label.trim().toLowerCase();
  if (hasUtf16Mark(bytes)) return iconv.decode(bytes, "utf-16");
  const labelled = DISTRUSTED.test(charset) ? null : decodeAs(bytes, charset);
  if (labelled !== null) return labelled;
  if (isAscii(bytes) && bytes.includes("\x1b$B")) return decodeAs(bytes, "iso-2022-jp") ?? "";
  return iconv.decode(bytes, guessCharset(bytes, charset));
}

/** Makes a string safe to store, with its line ends and spaces plain. */
export function plainText(text: string): string {
  return text
    .toWellFormed()
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "");
}

function hasUtf16Mark(bytes: Buffer): boolean {
  return bytes.length >= 2 && [0xfffe, 0xfeff].includes(bytes.readUInt16BE(0));
}

function decodeAs(bytes: Buffer, charset: string): string | null {
  if (/^(base64|hex)$/.test(charset)) return null;
  if (iconv.encodingExists(charset)) return iconv.decode(bytes, charset);
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return null;
  }
}

function guessCharset(bytes: Buffer, label: string): string {
  if (isUtf8(bytes)) return "utf-8";
  const start = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, start - 1), start + SAMPLE_BYTES);
  if (isMostlyUtf8(sample)) return "utf-8";
  const saysCyrillic = /1251|koi8/.test(label);
  const cyrillic =
    saysCyrillic || hasWordsOfHighBytes(sample) ? likeliestCyrillic(sample, label) : null;
  if (cyrillic && (saysCyrillic || isSpeltAsRussian(iconv.decode(sample, cyrillic))))
    return cyrillic;
  return eastAsianCharset(sample) ?? cyrillic ?? "windows-1252";
}

function likeliestCyrillic(sample: Buffer, label: string): string {
  const scored = CYRILLIC.map((charset) => ({
    charset,
    score:
      russianness(iconv.decode(sample, charset)) + (label.endsWith(charset.slice(-4)) ? 60 : 0),
  }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).charset;
}

function isMostlyUtf8(sample: Buffer): boolean {
  const text = sample.toString("utf8");
  return count(text, /[\u0080-\ufffc]/g) > 2 * count(text, /\ufffd/g);
}

/** Cyrillic words are runs of high bytes, whereas Western accents stand among ASCII letters. */
function hasWordsOfHighBytes(sample: Buffer): boolean {
  const text = sample.toString("latin1");
  const inRuns = text.match(/[\x80-\xff]{3,}/g)?.join("").length ?? 0;
  return inRuns * 2 > count(text, /[\x80-\xff]/g);
}

/** Chinese or Japanese read as Cyrillic has capitals and symbols in the middle of its words. */
function isSpeltAsRussian(text: string): boolean {
  const words = text.match(/[^\0-\x7f«»„“”–—…№\u00a0]+/g) ?? [];
  const spelt = words.filter((word) => /^([А-ЯЁ]?[а-яё]{1,24}|[А-ЯЁ]{1,24})$/.test(word));
  return spelt.join("").length >= 0.8 * words.join("").length;
}

function russianness(text: string): number {
  let score = 0;
  for (const letter of text.toLowerCase()) {
    const rank = BY_FREQUENCY.indexOf(letter);
    if (rank >= 0) score += BY_FREQUENCY.length - rank;
  }
  // Reading windows-1251 as KOI8-R, or the reverse, swaps the case of every letter.
  return score + 4 * count(text, /[а-я]/g) - 40 * count(text, /[а-я][А-Я]/g);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
