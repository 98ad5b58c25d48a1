import { simpleParser, type Attachment, type ParsedMail, type StructuredHeader } from "mailparser";
import { isUtf8 } from "node:buffer";
import { Transform, type TransformCallback } from "node:stream";
import type { Contents } from "../documents/contents.js";
import { formatOf } from "../documents/formats.js";
import { checkLimit } from "../limits.js";
import { decodeText, plainText } from "./charset.js";
import { htmlText } from "./html-text.js";

/** A mail, or a mail enclosed in one, with its MIME undone. */
export interface Message {
  /** Unfolded values by lower-case name, topmost first. */
  headers: Map<string, string[]>;
  subject: string;
  /** The plain text, or else the HTML as text. */
  text: string;
  /** The HTML, when the text came from a plain alternative. */
  html: string;
  /** The HTML, wherever the text came from. */
  htmlSource: string;
  parts: Part[];
  enclosed: Message[];
}

export interface Part {
  filename: string;
  contentType: string;
  charset: string;
  /** It is shown within the HTML, as a logo or a pasted picture is. */
  embedded: boolean;
  /** Without its angle brackets. */
  contentId: string | null;
  /** Its Content-Disposition, in lower case and without parameters. */
  disposition: string;
  content: Buffer;
  /** It came out of another part, and so is no attachment itself. */
  isPacked?: boolean;
  /** It only wrapped the mail's own text or files, which now stand in its place. */
  isReplaced?: boolean;
  /** Set once it has been opened as a document. */
  contents?: Contents;
}

/** What a mail and those within it have used of the limits. */
interface Totals {
  enclosed: number;
  characters: number;
  lines: number;
}

/** Stands where mailparser expects node-iconv, so that we see the bytes behind each label. */
class Recoder extends Transform {
  private readonly chunks: Buffer[] = [];

  constructor(private readonly label: string) {
    super();
  }

  convert(bytes: Buffer): Buffer {
    return Buffer.from(decodeText(bytes, this.label));
  }

  override _transform(chunk: Buffer, _encoding: string, done: TransformCallback): void {
    this.chunks.push(chunk);
    done();
  }

  override _flush(done: TransformCallback): void {
    done(null, this.convert(Buffer.concat(this.chunks)));
  }
}

const UNKNOWN_CHARSET = "unknown-8bit";
const OPTIONS = {
  skipHtmlToText: true,
  skipTextToHtml: true,
  skipTextLinks: true,
  keepCidLinks: true,
  keepDeliveryStatus: true,
  ignoreEmbedded: true,
  checksumAlgo: false as const,
  Iconv: Recoder,
};
const ENCLOSED_MAIL = /^(message\/(rfc822|global)|text\/rfc822)(-headers?)?$/;

const TEXT_TYPE = /^text\/|^application\/(.*\+)?(json|xml|x-yaml|yaml|csv)$/;
const REPORT_TYPE = /^message\/.*(status|report|notification)$/;
const TEXT_NAME = /\.(txt|csv|tsv|json|xml|ya?ml|log|lst)$/i;
const NOT_PROSE = /(vcard|calendar|rtf)$/;
const LARGEST_TEXT_ATTACHMENT = 5 * 2 ** 20;

export function parseMessage(raw: Buffer): Promise<Message> {
  return parseNested(raw, 0, { enclosed: 0, characters: 0, lines: 0 });
}

/** Its plain text with every character as it was sent, which a signature needs. */
export async function untidiedText(raw: Buffer): Promise<string> {
  const utf8 = withUtf8Head(raw);
  const { text, html } = await bodyOf(await parse(utf8), utf8);
  return text.trim() === "" ? htmlText(html) : text;
}

export function header(message: Message, name: string): string {
  return message.headers.get(name)?.[0] ?? "";
}

export function partText(part: Part): string {
  const text = plainText(decodeText(part.content, part.charset));
  return part.contentType === "text/html" ? htmlText(text) : text;
}

export function isEnclosedMail(part: Part): boolean {
  return ENCLOSED_MAIL.test(part.contentType);
}

/** A text attachment that is small enough to read. A larger one is left to staff. */
export function isText({ contentType, filename, content, contents }: Part): boolean {
  if (contents || NOT_PROSE.test(contentType) || ENCLOSED_MAIL.test(contentType)) return false;
  const isTextual = TEXT_TYPE.test(contentType) || TEXT_NAME.test(filename);
  return isTextual && content.length <= LARGEST_TEXT_ATTACHMENT;
}

/** Text of any sort that is small enough to search: also a card, or a report's fields. */
export function isSmallText({ contentType, filename, content }: Part): boolean {
  const isTextual =
    TEXT_TYPE.test(contentType) || REPORT_TYPE.test(contentType) || TEXT_NAME.test(filename);
  return isTextual && !contentType.endsWith("rtf") && content.length <= LARGEST_TEXT_ATTACHMENT;
}

async function parseNested(raw: Buffer, depth: number, totals: Totals): Promise<Message> {
  checkLimit("nestedMessages", depth);
  const message = await parseOne(withUtf8Head(raw), totals);
  for (const part of message.parts.filter(isEnclosedMail)) {
    checkLimit("enclosedMessages", ++totals.enclosed);
    message.enclosed.push(await parseNested(part.content, depth + 1, totals));
  }
  return message;
}

async function parseOne(raw: Buffer, totals: Totals): Promise<Message> {
  const mail = await parse(raw);
  const { text, html } = await bodyOf(mail, raw);
  const parts = mail.attachments.map(partOf);
  for (const content of [text, html, ...parts.filter(isText).map((part) => part.content)]) {
    countText(content, totals);
  }
  const hasPlain = text.trim() !== "";
  return {
    headers: headersOf(mail),
    subject: plainText(mail.subject ?? "")
      .replace(/\s+/g, " ")
      .trim(),
    text: hasPlain || !html ? plainText(text) : htmlText(html),
    html: hasPlain ? html : "",
    htmlSource: html,
    parts,
    enclosed: [],
  };
}

function countText(text: string | Buffer, totals: Totals): void {
  totals.characters += text.length;
  checkLimit("textMegabytes", totals.characters / 2 ** 20);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    checkLimit("textLines", ++totals.lines);
  }
}

async function parse(raw: Buffer, defaultTextCharset?: string): Promise<ParsedMail> {
  try {
    return await simpleParser(raw, { ...OPTIONS, defaultTextCharset });
  } catch (error) {
    const reason = (error as Error).message;
    throw new Error(`The mail's MIME structure is past a limit or broken: ${reason}.`, {
      cause: error,
    });
  }
}

async function bodyOf(mail: ParsedMail, raw: Buffer): Promise<{ text: string; html: string }> {
  const body = { text: mail.text ?? "", html: mail.html || "" };
  const isEmpty = !body.text && !body.html && mail.attachments.length === 0;
  // A multipart whose boundary never appears still has words in it.
  if (isEmpty) return { text: unsplitBody(mail, raw), html: "" };
  const isGarbled = [body.text, body.html].some((text) => /\ufffd|\p{Cc}\$B/u.test(text));
  if (!isGarbled) return body;
  // mailparser takes ASCII and UTF-8 labels on trust and never shows those bytes to the Recoder.
  const relabelled = raw
    .toString("latin1")
    .replace(/charset ?= ?("?)(utf-?8|(us-?)?ascii)/gi, `charset=$1${UNKNOWN_CHARSET}`);
  const again = await parse(Buffer.from(relabelled, "latin1"), UNKNOWN_CHARSET);
  return { text: again.text ?? "", html: again.html || "" };
}

function unsplitBody(mail: ParsedMail, raw: Buffer): string {
  const type = mail.headers.get("content-type") as StructuredHeader | undefined;
  const isUnsplit =
    /^multipart/i.test(type?.value ?? "") && !raw.includes(`--${type?.params.boundary}`);
  return isUnsplit ? decodeText(raw.subarray(headLength(raw))) : "";
}

function headLength(raw: Buffer): number {
  const ends = [raw.indexOf("\n\n"), raw.indexOf("\n\r\n")].filter((end) => end >= 0);
  return Math.min(raw.length, ...ends);
}

/** Raw 8-bit headers are read as UTF-8 (RFC 6532), so any other charset is converted first. */
function withUtf8Head(original: Buffer): Buffer {
  const lead = /^(\xef\xbb\xbf)?[\r\n]*/.exec(original.toString("latin1", 0, 20))?.[0] ?? "";
  const raw = original.subarray(lead.length);
  const head = raw.subarray(0, headLength(raw));
  if (isUtf8(head)) return raw;
  const label = /charset="?([\w-]+)/i.exec(raw.toString("latin1", 0, head.length + 1000))?.[1];
  return Buffer.concat([Buffer.from(decodeText(head, label)), raw.subarray(head.length)]);
}

function headersOf(mail: ParsedMail): Map<string, string[]> {
  const headers = new Map<string, string[]>();
  for (const { key, line } of mail.headerLines) {
    if (!/^[!-~]+$/.test(key)) continue;
    const value = Buffer.from(line.slice(line.indexOf(":") + 1), "latin1").toString();
    const values = headers.get(key) ?? [];
    values.push(plainText(value).replace(/\s+/g, " ").trim());
    headers.set(key, values);
  }
  return headers;
}

function partOf(attachment: Attachment): Part {
  const type = attachment.headers.get("content-type") as StructuredHeader | undefined;
  const disposition = attachment.headers.get("content-disposition") as StructuredHeader | undefined;
  const filename = plainText(attachment.filename ?? "");
  const declared = plainText(attachment.contentType || "application/octet-stream").toLowerCase();
  const isMail = /\.eml$/i.test(filename) || ENCLOSED_MAIL.test(declared);
  const mailType = ENCLOSED_MAIL.test(declared) ? declared : "message/rfc822";
  const isMisnamed = isMail && formatOf(attachment.content) !== null;
  return {
    filename,
    contentType: isMisnamed ? "application/octet-stream" : isMail ? mailType : declared,
    charset: type?.params.charset ?? "",
    embedded: Boolean(
      attachment.related ?? (attachment.cid && attachment.contentDisposition !== "attachment"),
    ),
    contentId: attachment.cid ?? null,
    disposition: disposition?.value.toLowerCase() ?? "",
    content: attachment.content,
  };
}
