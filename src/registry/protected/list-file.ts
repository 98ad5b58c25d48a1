import { gunzipSync, unzipSync } from "fflate";
import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { domainToASCII } from "node:url";
import { HOST } from "../cells/registration.js";

/** A host of a list of names to protect. `rank` is its place among popular sites. */
export type Entry = { host: string; rank?: number } | { bad: string; line: number };

/** A spreadsheet's error, such as #N/A, begins no comment. */
const COMMENT = /(^|\s)#(?![A-Z/\d]+[!?]?[,;\t]).*/s;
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

/** Every name on a line counts, and other words are a remark. Lines above the first name are a heading. */
function* lines(text: string): Iterable<Entry> {
  let line = 0;
  let hasBegun = false;
  let heading: Entry | undefined;
  for (const [written = ""] of text.matchAll(/[^\r\n]*(?:\r\n|\r|\n|$)/g)) {
    line += 1;
    const cells = written.replace(COMMENT, "").split(CELL_END).filter(Boolean);
    const hosts = cells.flatMap((cell) => hostIn(cell) ?? []);
    const rank = /^"?(\d+)"?$/.exec(cells[0] ?? "")?.[1];
    for (const host of hosts) yield { host, rank: rank ? Number(rank) : undefined };
    hasBegun ||= hosts.length > 0;
    if (cells.length === 0 || hosts.length > 0) continue;
    if (hasBegun) yield { bad: written.trim(), line };
    else heading ??= { bad: written.trim(), line };
  }
  if (heading && !hasBegun) yield heading;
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
