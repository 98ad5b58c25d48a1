import { simpleParser, type ParsedMail, type StructuredHeader } from "mailparser";
import { isAscii, isUtf8 } from "node:buffer";
import { Readable, Transform, type TransformCallback } from "node:stream";
import { decodeText } from "./charset.js";

const SUBJECT = /^subject:.*(\r?\n[ \t].*)*/im;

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
const PIECE = 1 << 20;

export async function parse(
  raw: Buffer | Readable,
  defaultTextCharset?: string,
): Promise<ParsedMail> {
  try {
    const source = Buffer.isBuffer(raw) && raw.length > PIECE ? Readable.from(piecesOf(raw)) : raw;
    return await simpleParser(source, { ...OPTIONS, defaultTextCharset });
  } catch (error) {
    const reason = (error as Error).message;
    throw new Error(`The mail's MIME structure is past a limit or broken: ${reason}.`, {
      cause: error,
    });
  }
}

export async function bodyOf(
  mail: ParsedMail,
  raw: Buffer,
): Promise<{ text: string; html: string }> {
  const body = { text: mail.text ?? "", html: mail.html || "" };
  const isEmpty = !body.text && !body.html && mail.attachments.length === 0;
  // A multipart whose boundary never appears still has words in it.
  if (isEmpty) return { text: unsplitBody(mail, raw), html: "" };
  const isGarbled = [body.text, body.html].some((text) => /\ufffd|\p{Cc}\$B/u.test(text));
  if (!isGarbled) return body;
  // mailparser takes ASCII and UTF-8 labels on trust and never shows those bytes to the Recoder.
  const again = await parse(Readable.from(relabelled(raw)), UNKNOWN_CHARSET);
  return { text: again.text ?? "", html: again.html || "" };
}

function* relabelled(raw: Buffer): Generator<Buffer> {
  for (const piece of piecesOf(raw)) {
    const text = piece
      .toString("latin1")
      .replace(/charset ?= ?("?)(utf-?8|(us-?)?ascii)/gi, `charset=$1${UNKNOWN_CHARSET}`);
    yield Buffer.from(text, "latin1");
  }
}

/** Given all at once, a large mail would be copied whole at each step of its decoding. */
function* piecesOf(raw: Buffer): Generator<Buffer> {
  for (let from = 0; from < raw.length;) {
    const lineEnd = raw.subarray(from + PIECE, from + 2 * PIECE).indexOf("\n");
    yield raw.subarray(from, (from += PIECE + lineEnd + 1));
  }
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
export function withUtf8Head(original: Buffer): Buffer {
  const lead = /^(\xef\xbb\xbf)?[\r\n]*/.exec(original.toString("latin1", 0, 20))?.[0] ?? "";
  const raw = original.subarray(lead.length);
  const head = raw.subarray(0, headLength(raw));
  if (isAscii(head)) return raw;
  const label = /charset="?([\w-]+)/i.exec(raw.toString("latin1", 0, head.length + 1000))?.[1];
  const text = isUtf8(head) ? head.toString() : decodeText(head, label);
  return Buffer.concat([
    Buffer.from(text.replace(SUBJECT, withLastLetterKept)),
    raw.subarray(head.length),
  ]);
}

/** mailparser trims a header byte by byte, and so takes the end of "Р" or "à" for a no-break space. */
function withLastLetterKept(field: string): string {
  return Buffer.from(field.trimEnd()).at(-1) === 0xa0 ? `${field.trimEnd()}\u200b` : field;
}
