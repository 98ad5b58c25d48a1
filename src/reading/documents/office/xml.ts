import { StringDecoder } from "node:string_decoder";
import { Parser } from "htmlparser2";

export type Attributes = Record<string, string>;

/** Elements are named without their prefix, which each program chooses for itself. */
export interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string, element: string): void;
  isFull?(): boolean;
}

const CHUNK = 1 << 16;

/** Builds no tree, and expands no entity that the file itself declares. */
export function readXml(xml: Buffer, reader: XmlReader): void {
  const path: string[] = [];
  const parser = new Parser(
    {
      onopentag: (tag, attributes) => {
        path.push(tag.slice(tag.indexOf(":") + 1));
        reader.open?.(path.at(-1)!, attributes);
      },
      onclosetag: () => {
        const name = path.pop() ?? "";
        reader.close?.(name);
      },
      ontext: (text) => reader.text?.(text, path.at(-1) ?? ""),
    },
    { xmlMode: true },
  );
  const decoder = new StringDecoder(xml[0] === 0xff ? "utf16le" : "utf8");
  for (let at = 0; at < xml.length && !reader.isFull?.(); at += CHUNK) {
    parser.write(decoder.write(xml.subarray(at, at + CHUNK)));
  }
  parser.end();
}

/** The addresses outside the file that a part links to, by their ids (ECMA-376 part 2). */
export function outsideLinks(relationships: Buffer): Map<string, string> {
  const links = new Map<string, string>();
  readXml(relationships, {
    open(_name, { Id, Target, TargetMode }) {
      if (Id && Target && TargetMode === "External") links.set(Id, Target);
    },
  });
  return links;
}
