import type { Attachment, ParsedMail, StructuredHeader } from "mailparser";
import { unread, type Contents } from "../documents/contents.js";
import { formatOf } from "../documents/formats.js";
import { checkLimit, JUDGED } from "../limits.js";
import { abridged } from "./abridged.js";
import { bodyOf, parse, withUtf8Head } from "./body.js";
import { decodeText, plainText } from "./charset.js";
import { htmlText } from "./html-text.js";
import { Totals } from "./totals.js";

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
  /** The plain text and the HTML as they came, where those above are abridged. */
  whole?: { text: string; html: string; isCut: boolean };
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
  /** How many characters of a text may be judged. */
  room?: number;
  /** Set once it has been opened as a document. */
  contents?: Contents;
}

const ENCLOSED_MAIL = /^(message\/(rfc822|global)|text\/rfc822)(-headers?)?$/;

const TEXT_TYPE = /^text\/|^application\/(.*\+)?(json|xml|x-yaml|yaml|csv)$/;
const REPORT_TYPE = /^message\/.*(status|report|notification)$/;
const TEXT_NAME = /\.(txt|csv|tsv|json|xml|ya?ml|log|lst)$/i;
const NOT_PROSE = /(vcard|calendar|rtf)$/;
const LARGEST_TEXT_ATTACHMENT = 5 * 2 ** 20;

export function parseMessage(raw: Buffer, totals = new Totals()): Promise<Message> {
  return parseNested(raw, 0, totals);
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
  const { text } = abridgedPart(part);
  return part.contentType === "text/html" ? htmlText(text) : text;
}

/** Whether `partText` leaves words out. */
export function isAbridged(part: Part): boolean {
  return part.content.length > (part.room ?? JUDGED.each) && abridgedPart(part).isCut;
}

function abridgedPart({ content, charset, contentType, room = JUDGED.each }: Part) {
  return abridged(
    plainText(decodeText(content, charset)),
    room,
    contentType === "text/html" ? "html" : "text",
  );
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
    if (totals.addMail(part.content))
      message.enclosed.push(await parseNested(part.content, depth + 1, totals));
    else
      Object.assign(part, { contentType: "application/octet-stream", contents: unread("limit") });
  }
  return message;
}

async function parseOne(raw: Buffer, totals: Totals): Promise<Message> {
  const mail = await parse(raw);
  const whole = await bodyOf(mail, raw);
  const plain = abridged(whole.text, totals.addText(whole.text), "text");
  const rich = abridged(whole.html, totals.addText(whole.html), "html");
  const [text, html] = [plain.text, rich.text];
  const isWhole = text === whole.text && html === whole.html;
  const parts = mail.attachments.map(partOf);
  for (const part of parts.filter(isText)) part.room = totals.addText(part.content);
  const hasPlain = text.trim() !== "";
  return {
    headers: headersOf(mail),
    subject: plainText(mail.subject ?? "")
      .replace(/\s+/g, " ")
      .trim(),
    text: hasPlain || !html ? plainText(text) : htmlText(html),
    html: hasPlain ? html : "",
    htmlSource: html,
    ...(!isWhole && { whole: { ...whole, isCut: plain.isCut || rich.isCut } }),
    parts,
    enclosed: [],
  };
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
