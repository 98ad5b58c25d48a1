import { gunzipSync, unzipSync } from "fflate";
import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { domainToASCII } from "node:url";

/** A host of a list of names to protect. `rank` is its place among popular sites. */
export type Entry = { host: string; rank?: number } | { bad: string; line: number };

const HOST = /^([a-z\d_-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/;
const CELL_END = /[\s,;|]+/;

/** Plain names, a ranked CSV such as Tranco's, or a MISP warning list. Each may be zipped. */
export async function entriesOf(path: string): Promise<Iterable<Entry>> {
  const text = decoded(unpacked(await readFile(path)));
  return /^\s*[{[]/.test(text) ? warningList(text) : lines(text);
}

function unpacked(bytes: Buffer): Buffer {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return Buffer.from(gunzipSync(bytes));
  if (bytes.toString("latin1", 0, 4) !== "PK\x03\x04") return bytes;
  const filter = ({ name }: { name: string }) => /^(?!__MACOSX).*\.(csv|txt|json)$/i.test(name);
  const [file, another] = Object.values(unzipSync(bytes, { filter }));
  if (!file || another) throw new Error("the archive must hold one .csv, .txt or .json file");
  return Buffer.from(file.buffer, file.byteOffset, file.length);
}

function decoded(bytes: Buffer): string {
  if (bytes.subarray(0, 200).includes(0)) return iconv.decode(bytes, "utf-16");
  return iconv.decode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1251");
}

function* warningList(text: string): Iterable<Entry> {
  const given = parsed(text);
  const { list, type } = Array.isArray(given) ? { list: given, type: undefined } : given;
  if (!Array.isArray(list)) throw new Error('it is JSON, but has no "list" as a warning list does');
  if (type === "regex" || type === "cidr")
    throw new Error(`it is a warning list of the type ${type}, which holds no names`);
  for (const [index, entry] of list.entries()) {
    const host = hostIn(String(entry));
    yield host ? { host } : { bad: String(entry), line: index + 1 };
  }
}

function parsed(text: string): unknown[] | { list?: unknown; type?: unknown } {
  try {
    return JSON.parse(text) as unknown[];
  } catch (error) {
    throw new Error(`it is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
}

/** The first line may be a heading. Every name on a line counts, and other words are a remark. */
function* lines(text: string): Iterable<Entry> {
  let line = 0;
  for (const [written = ""] of text.matchAll(/[^\r\n]*(?:\r\n|\r|\n|$)/g)) {
    line += 1;
    const cells = written
      .replace(/(^|\s)#.*/s, "")
      .split(CELL_END)
      .filter(Boolean);
    const hosts = cells.flatMap((cell) => hostIn(cell) ?? []);
    const rank = /^"?\d+"?$/.test(cells[0] ?? "")
      ? Number(cells[0]?.replaceAll('"', ""))
      : undefined;
    for (const host of hosts) yield { host, rank };
    if (cells.length > 0 && hosts.length === 0 && line > 1) yield { bad: written.trim(), line };
  }
}

function hostIn(cell: string): string | null {
  if (HOST.test(cell)) return cell;
  if (!cell.includes(".")) return null;
  const bare = cell
    .replace(/[\p{Cf}"'«»“”]|[[\]]/gu, "")
    .replace(/^\s*(\w+:\/\/)?[*.]*|\.?(:\d+)?(\/.*)?\s*$/g, "");
  const host = domainToASCII(bare);
  return HOST.test(host) ? host : null;
}
