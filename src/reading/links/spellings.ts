import { refang, withoutMarks } from "./defang.js";

const INVISIBLE = /\p{Default_Ignorable_Code_Point}|\0/gu;
const BEYOND_ASCII = /[^\t\n -~]/;
const PERCENT_RUN = /(?:%[\da-f]{2}){1,800}/gi;
const QUOTED_RUN = /(?:=[\dA-F]{2}){1,800}/g;
const SOFT_BREAK = /=[ \t]{0,5}\n(?:> ?){0,5}/g;
const BACKSLASHED = /\\(?:u([\da-f]{4})|x([\da-f]{2})|[nrt])/gi;
const PROOFPOINT = /\/v2\/url\?u=[\w.-]+/g;
/** A link in base 64, as click trackers carry it, begins with these letters for "http". */
const BASE64_LINK = /aHR0c[\w+/-]{10,2000}/g;
/** Translators and caches put a whole host in one label of theirs, with hyphens for its dots. */
const PROXIED = /\/\/([a-z\d-]{3,63})\.(?:translate\.goog|[a-z-]{1,20}\.ampproject\.org)\b/gi;
const MOST_LAYERS = 5;

/** A line break, unless a link or a sentence begins after it. */
const BREAK = /[ \t]?\n(?:> ?){0,5}[ \t]{0,8}(?!https?:|www\.)(?=[\p{Ll}\p{Lo}\d.-])/gu;
const OPEN_HOST = /(?:[\p{L}\d][.-]|:\/\/[\p{L}\d-]*|[\p{L}\d]\.[\p{L}\d-]+)$/u;
const LONGEST_TAIL = 80;
/** A word that fills a line was cut by its width. */
const FULL_LINE = /\S{60}$/;

/**
 * The text with its disguises undone. Where a decoding may be mistaken, as "=2F" may be, the text
 * is given both with and without it.
 */
export function* spellingsOf(original: string, isWhole: (tail: string) => boolean) {
  const text = visible(original);
  for (const decoded of new Set([text, withoutEscapes(text)])) {
    const plain = refanged(withoutPercents(decoded));
    yield plain;
    const joined = unwrapped(plain, isWhole);
    if (joined.length < plain.length) yield refanged(joined);
    for (const [, label = ""] of plain.matchAll(PROXIED)) {
      yield label.replace(/--?/g, (dashes) => (dashes === "-" ? "." : "-"));
    }
    for (const [link] of plain.matchAll(BASE64_LINK)) {
      yield withoutPercents(Buffer.from(link, "base64").toString());
    }
  }
}

function visible(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text;
  return text.replace(/\r\n?/g, "\n").replace(INVISIBLE, "").normalize("NFKC");
}

function refanged(text: string): string {
  const plain = withoutMarks(refang(text));
  // RFC 3490 section 3.1: the ideographic full stop parts labels too.
  return plain.includes("。") ? plain.replaceAll("。", ".") : plain;
}

/** Quoted-printable in pasted mail (RFC 2045 section 6.7), and the escapes of JSON and scripts. */
function withoutEscapes(text: string): string {
  const plain = text
    .replace(SOFT_BREAK, "")
    .replace(QUOTED_RUN, fromHex)
    .replace(BACKSLASHED, (_, wide?: string, narrow?: string) =>
      String.fromCharCode(parseInt(wide ?? narrow ?? "20", 16)),
    );
  return plain === text ? text : visible(plain);
}

/** Each link filter that a mail passes encodes the link once more. */
function withoutPercents(text: string): string {
  let plain = text;
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    const next = plain.replace(PROOFPOINT, fromProofpoint).replace(PERCENT_RUN, fromHex);
    if (next === plain) break;
    plain = next;
  }
  return plain === text ? text : visible(plain);
}

function fromProofpoint(link: string): string {
  return link.replace("?u=", " ").replaceAll("-", "%").replaceAll("_", "/");
}

/** Bytes that are not UTF-8 were no escapes, as in "100%bad.example", and stay as written. */
function fromHex(run: string): string {
  const text = Buffer.from(run.replace(/[%=]/g, ""), "hex").toString();
  if (!text.includes("\ufffd")) return text;
  return run.replace(/[%=]([0-7].)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function unwrapped(text: string, isWhole: (tail: string) => boolean): string {
  return text.replace(BREAK, (lineBreak, at: number) => {
    const tail = text.slice(Math.max(0, at - LONGEST_TAIL), at);
    const word = tail.slice(Math.max(tail.lastIndexOf(" "), tail.lastIndexOf("\n")) + 1);
    if (word === "") return lineBreak;
    if (/^\.[\p{L}\d]/u.test(text.slice(at + lineBreak.length, at + lineBreak.length + 2)))
      return "";
    return !isWhole(word) && (OPEN_HOST.test(word) || FULL_LINE.test(word)) ? "" : lineBreak;
  });
}
