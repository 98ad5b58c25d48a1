export type Format = "pdf" | "zip" | "gzip" | "rtf" | "compound" | "tnef" | "cms" | "picture";

/** This much of a file tells its format. */
export const HEAD_BYTES = 1024;

/** The object identifiers of RFC 5652's content types, such as signed and enveloped data. */
const CMS_TYPE = "06092a864886f70d0107|060b2a864886f70d01091001";
/** The first bytes, in hexadecimal. */
const OPENINGS: [Format, RegExp][] = [
  ["zip", /^504b(0304|0506|0708)/],
  ["gzip", /^1f8b08/],
  ["rtf", /^7b5c727466/],
  ["compound", /^d0cf11e0a1b11ae1/],
  ["tnef", /^789f3e22/],
  ["cms", new RegExp(`^30(..){1,5}(${CMS_TYPE})`)],
  // PNG, JPEG, GIF, TIFF, WebP and BMP.
  ["picture", /^(89504e470d0a1a0a|ffd8ff|474946383[79]61|49492a00|4d4d002a)/],
  ["picture", /^(52494646.{8}57454250|424d.{8}00000000)/],
];
/** Russian signing programs write CMS in base64, with or without armour. */
const CMS_IN_BASE64 =
  /^(-----BEGIN (CMS|PKCS7)-----|MI[A-Za-z\d+/]{3,6}(JKoZIhvcNAQc|CSqGSIb3DQEH))/;
const MAIL_FIELD = /^(received|return-path|from|to|subject|date|message-id|mime-version):/gim;

/** Senders declare whatever type their program guessed, so only the bytes count. */
export function formatOf(content: Buffer): Format | null {
  const opening = content.toString("hex", 0, 20);
  const known = OPENINGS.find(([, pattern]) => pattern.test(opening));
  if (known) return known[0];
  const head = content.toString("latin1", 0, HEAD_BYTES);
  if (CMS_IN_BASE64.test(head)) return "cms";
  // A tar file or a mail may have a PDF near its start, and is more than that PDF.
  return /^\W*%PDF-/.test(head) ? "pdf" : null;
}

export function looksLikeText(content: Buffer): boolean {
  const head = content.subarray(0, 4 * HEAD_BYTES);
  const isUtf16 = /^(fffe|feff)/.test(head.toString("hex", 0, 2));
  return isUtf16 || !head.some((byte) => byte < 9 || (byte > 13 && byte < 26));
}

export function looksLikeMail(content: Buffer): boolean {
  const [head = ""] = content.toString("latin1", 0, 64 * HEAD_BYTES).split(/\n\r?\n/, 1);
  const fields = new Set(head.match(MAIL_FIELD)?.map((field) => field.toLowerCase()));
  return /^[\w-]+:/.test(head) && fields.has("from:") && fields.size >= 3;
}
