import iconv from "iconv-lite";
import { isDetachedSignature } from "../mime/attachments.js";
import { parseMessage, untidiedText, type Message } from "../mime/mime.js";

/** What a signature claims to cover. */
export interface SignedPart {
  /** In armour. */
  signature: string;
  /** The signed bytes. A text may have been signed in either of two charsets. */
  forms: Buffer[];
  /** The same, as a MIME entity. */
  entity: Buffer;
}

const DEEPEST = 3;
const OPENING = /^-----BEGIN PGP SIGNED MESSAGE-----[ \t]*$/m;
const ARMOUR = /^-----BEGIN PGP SIGNATURE-----[^]*?^-----END PGP SIGNATURE-----/m;

export async function signedPartOf(raw: Buffer, message: Message): Promise<SignedPart | null> {
  const detached = message.parts.some(isDetachedSignature) ? await inMime(raw) : null;
  return detached ?? (OPENING.test(message.text) ? inCleartext(raw) : null);
}

/** RFC 9580 section 7. Only these bytes are verified, and only they are then read. */
async function inCleartext(raw: Buffer): Promise<SignedPart> {
  const whole = (await untidiedText(raw)).replaceAll("\r\n", "\n");
  const frame = whole.slice(Math.max(whole.search(OPENING), 0));
  const armour = ARMOUR.exec(frame);
  const lines = frame.slice(0, armour?.index).split("\n").slice(0, -1);
  const text = lines
    .slice(lines.findIndex((line) => line.trim() === "") + 1)
    .map((line) => withoutTrailingBlanks(line.replace(/^- /, "")))
    .join("\r\n");
  const charset = /charset="?([\w-]+)/i.exec(raw.toString("latin1"))?.[1] ?? "";
  return {
    signature: armour?.[0] ?? "",
    forms: [Buffer.from(text), ...inCharset(text, charset)],
    entity: Buffer.from(`Content-Type: text/plain; charset=utf-8\r\n\r\n${text}`),
  };
}

function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end -= 1;
  return line.slice(0, end);
}

/** A letter that the charset lacks would be signed as "?", and so could be any letter. */
function inCharset(text: string, charset: string): Buffer[] {
  const bytes = iconv.encodingExists(charset) ? iconv.encode(text, charset) : null;
  return bytes && iconv.decode(bytes, charset) === text ? [bytes] : [];
}

/** RFC 3156 section 5: the first part as it was sent, with its headers and with CRLF line ends. */
async function inMime(raw: Buffer): Promise<SignedPart | null> {
  const [content, signature] = signedParts(raw.toString("latin1").replace(/\r?\n/g, "\r\n")) ?? [];
  if (content === undefined || signature === undefined) return null;
  const { parts } = await parseMessage(Buffer.from(signature, "latin1"));
  return {
    signature: parts[0]?.content.toString() ?? "",
    forms: [Buffer.from(content, "latin1")],
    entity: Buffer.from(`MIME-Version: 1.0\r\n${content}`, "latin1"),
  };
}

/** A list or a gateway may wrap the signed parts in a multipart of its own, to add a footer. */
function signedParts(entity: string, depth = 0): string[] | undefined {
  const headEnd = `\r\n${entity}`.indexOf("\r\n\r\n");
  const head = entity.slice(0, Math.max(headEnd, 0)).replace(/\r\n[ \t]/g, " ");
  const [, subtype, parameters = ""] = /^content-type:\s*multipart\/(\w+)(.*)/im.exec(head) ?? [];
  const [, quoted, bare] = /\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(parameters) ?? [];
  const boundary = quoted ?? bare;
  if (!boundary || depth > DEEPEST) return undefined;

  const delimiter = new RegExp(
    `\\r\\n--${boundary.replace(/\W/g, "\\$&")}(?:--)?[ \\t]*(?:\\r\\n|$)`,
  );
  const parts = entity.slice(headEnd).split(delimiter).slice(1);
  if (subtype?.toLowerCase() === "signed") return parts;
  return parts.map((part) => signedParts(part, depth + 1)).find(Boolean);
}
