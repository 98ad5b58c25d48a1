import { readFileSync } from "node:fs";
import { burn, type Entry } from "@kenjiuno/msgreader/lib/Burner.js";
import * as asn1 from "asn1js";
import { zipSync } from "fflate";
import { file, multipart, read } from "../sample-mail.js";

export const COVER = "Please see the attachment.";
/** It reads "The site https://parcel-fee.org/pay is a phishing page." */
export const SCREENSHOT = readFileSync(new URL("screenshot.png", import.meta.url));

/** Reads a mail with these files, none of which declares its type. */
export function readWith(files: Record<string, Buffer | string>, body = COVER) {
  return read(mailWith(files, body));
}

export function mailWith(
  files: Record<string, Buffer | string>,
  body = COVER,
  headers = {},
): Buffer {
  const parts = Object.entries(files).map(([name, content]) =>
    file("application/octet-stream", name, content),
  );
  return multipart([["text/plain; charset=utf-8", body], ...parts], headers);
}

export function zipOf(files: Record<string, Buffer | string>): Buffer {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

export const paragraph = (text: string) => `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`;

export function table(rows: string[][]): string {
  const cells = (row: string[]) => row.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join("");
  return `<w:tbl>${rows.map((row) => `<w:tr>${cells(row)}</w:tr>`).join("")}</w:tbl>`;
}

export function docxOf(body: string, more: Record<string, Buffer | string> = {}): Buffer {
  const namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  const document = `<w:document xmlns:w="${namespace}"><w:body>${body}</w:body></w:document>`;
  return zipOf({ "[Content_Types].xml": "<Types/>", "word/document.xml": document, ...more });
}

export const linkTo = (target: string) =>
  `<Relationships><Relationship Id="r1" Target="${target}" TargetMode="External"/></Relationships>`;

/** Signed data with no signer, or a detached signature if there is no content. */
export function cmsOf(content?: Buffer | string, type = "1.2.840.113549.1.7.2"): Buffer {
  const sequence = (...value: asn1.AsnType[]) => new asn1.Sequence({ value });
  const tagged = (inner: asn1.AsnType) =>
    new asn1.Constructed({ idBlock: { tagClass: 3, tagNumber: 0 }, value: [inner] });
  const id = (value: string) => new asn1.ObjectIdentifier({ value });
  const octets = content ? [tagged(new asn1.OctetString({ valueHex: Buffer.from(content) }))] : [];
  const data = sequence(id("1.2.840.113549.1.7.1"), ...octets);
  const signed = sequence(new asn1.Integer({ value: 1 }), new asn1.Set(), data, new asn1.Set());
  return Buffer.from(sequence(id(type), tagged(signed)).toBER());
}

/** An Outlook .msg file with these properties, by their tags. */
export function msgOf(properties: Record<string, Buffer | string>): Buffer {
  const streams = Object.entries(properties).map(([tag, value]): Entry => {
    const bytes = typeof value === "string" ? Buffer.from(value, "utf16le") : value;
    return {
      name: `__substg1.0_${tag}`,
      type: 2,
      length: bytes.length,
      binaryProvider: () => new Uint8Array(bytes),
    };
  });
  const children = streams.map((_, at) => at + 1);
  return Buffer.from(burn([{ name: "Root Entry", type: 5, length: 0, children }, ...streams]));
}

const number = (value: number) => Buffer.from(new Uint32Array([value]).buffer);

/** A winmail.dat with these files, and with a body in RTF if one is given. */
export function tnefOf(files: Record<string, Buffer | string>, rtf?: string): Buffer {
  const attribute = (level: number, id: number, data: Buffer) =>
    Buffer.concat([Buffer.of(level), number(id), number(data.length), data, Buffer.alloc(2)]);
  const attached = Object.entries(files).flatMap(([name, content]) => [
    attribute(2, 0x69002, Buffer.alloc(14)),
    attribute(2, 0x18010, Buffer.from(`${name}\0`)),
    attribute(2, 0x6800f, Buffer.from(content)),
  ]);
  const body = rtf ? [attribute(1, 0x69003, rtfProperty(rtf))] : [];
  return Buffer.concat([Buffer.from("789f3e220100", "hex"), ...body, ...attached]);
}

function rtfProperty(rtf: string): Buffer {
  const text = Buffer.from(rtf.padEnd(Math.ceil(rtf.length / 4) * 4));
  const stored = Buffer.concat([
    number(text.length + 12),
    number(text.length),
    Buffer.from("MELA"),
    number(0),
    text,
  ]);
  return Buffer.concat([number(1), number(0x10090102), number(1), number(stored.length), stored]);
}
