import { Parser } from "htmlparser2";
import { decoded } from "./text.js";

export type Attributes = Record<string, string | undefined>;

export interface XmlReader {
  open?: (tag: string, attributes: Attributes) => void;
  /** With the text since the last tag opened. */
  close?: (tag: string, text: string) => void;
}

/** Yields after each piece, so that the caller can pass on what it has. Tags lose their prefix. */
export async function* readXml(bytes: AsyncIterable<Buffer>, reader: XmlReader) {
  let text = "";
  const local = (tag: string) => tag.slice(tag.indexOf(":") + 1);
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        text = "";
        reader.open?.(local(tag), attributes);
      },
      ontext: (more) => (text += more),
      onclosetag: (tag) => reader.close?.(local(tag), text),
    },
    { xmlMode: true },
  );
  for await (const piece of decoded(bytes)) yield parser.write(piece);
}

export async function readAllXml(bytes: AsyncIterable<Buffer>, reader: XmlReader): Promise<void> {
  const pieces = readXml(bytes, reader);
  while (!(await pieces.next()).done);
}

/** ECMA-376 part 1, 22.9.2.19: a character that XML cannot hold is written like _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
