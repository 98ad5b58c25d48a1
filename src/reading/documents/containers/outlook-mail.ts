import { decompressRTF } from "@kenjiuno/decompressrtf";
import { escapeUTF8 } from "entities/lib/escape.js";
import { DOCUMENT_LIMITS } from "../../limits.js";
import { Unopened, type PackedFile } from "../contents.js";
import { readRtf } from "../office/rtf.js";

/** A mail in one of Outlook's own formats. */
export interface OutlookMail {
  /** Its header lines. */
  head: string;
  text: string;
  html: string;
  files: (PackedFile & { contentId?: string })[];
  /** Something in it could not be read. */
  isPartial: boolean;
}

/** The library takes eight bytes for each that it unpacks. */
const LARGEST_PACKED_RTF = 2 ** 20;
const MIME_FIELD = /^(content-[\w-]+|mime-version):.*(\n[ \t].*)*\n?/gim;
const BOUNDARY = "=_outlook";

/** Its headers and its body as MIME, without its files. */
export function asMime({ head, text, html }: OutlookMail): Buffer {
  const fields = head
    .replaceAll("\r", "")
    .replace(/^Microsoft Mail Internet Headers.*\n/, "")
    .trim()
    .split("\n\n", 1)[0]!
    .replace(MIME_FIELD, "");
  const alternatives = Object.entries({ plain: text, html }).map(([type, body]) => [
    `--${BOUNDARY}`,
    `Content-Type: text/${type}; charset=utf-8`,
    "Content-Transfer-Encoding: base64\n",
    Buffer.from(body).toString("base64"),
  ]);
  const type = `Content-Type: multipart/alternative; boundary="${BOUNDARY}"\n`;
  return Buffer.from([fields.trim(), type, ...alternatives.flat(), `--${BOUNDARY}--\n`].join("\n"));
}

export function headOf(fields: Record<string, string | undefined>): string {
  return Object.entries(fields)
    .filter(([, value]) => value)
    .map(([name, value = ""]) => `${name}: ${value.replace(/\s+/g, " ")}`)
    .join("\n");
}

/** Where there is no HTML, only the compressed RTF (MS-OXRTFCP) has the targets of the links. */
export function withRtfBody(mail: OutlookMail, packed: Uint8Array | undefined): OutlookMail {
  if (mail.html || !packed) return mail;
  try {
    const { text, aside, gap } = readRtf(
      unpackRtf(Buffer.from(packed)),
      DOCUMENT_LIMITS.characters,
    );
    const html = `<pre>${escapeUTF8(text)}</pre><!-- ${escapeUTF8(aside)} -->`;
    return { ...mail, html, isPartial: mail.isPartial || gap !== null };
  } catch {
    return { ...mail, isPartial: true };
  }
}

function unpackRtf(packed: Buffer): Buffer {
  // The library reads on to the stated length, even past the end.
  if (packed.length > LARGEST_PACKED_RTF || packed.readUInt32LE(0) > packed.length) {
    throw new Unopened("limit");
  }
  return Buffer.from(decompressRTF([...packed]));
}
