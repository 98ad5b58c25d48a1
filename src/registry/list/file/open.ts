import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { openArchive, type Archive } from "./archive.js";
import { openDelimited, type TextOptions } from "./delimited.js";
import type { Bytes, ListFile } from "./table.js";
import { firstBytes } from "./text.js";
import { isWorkbook, openWorkbook } from "./workbook.js";

/** By their first bytes, in hexadecimal. */
const NOT_READ: [RegExp, string][] = [
  [/^d0cf11e0/, "it is an old or password-protected Excel workbook. Save it as .xlsx or CSV"],
  [
    /^(425a683\d|fd377a58|28b52ffd|377abcaf|52617221|1f8b|504b0304|.{514}7573746172(00|20))/,
    "it is packed in a way that is not read. Pack the list alone, once, with gzip or zip",
  ],
];
const ADDED_BY_THE_SYSTEM = /\/$|^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db)$/;

/** The kind of file is told by its content, whatever its name. */
export async function openListFile(path: string, options: TextOptions): Promise<ListFile> {
  const bytes: Bytes = () => createReadStream(path);
  const start = (await firstBytes(bytes)).toString("hex", 0, 4);
  if (start.startsWith("1f8b")) return openText(() => gunzipped(path), options);
  if (start !== "504b0304") return openText(bytes, options);

  const archive = await openArchive(path);
  try {
    const opening = isWorkbook(archive) ? openWorkbook(archive) : openOnlyFile(archive, options);
    return { ...(await opening), close: archive.close };
  } catch (error) {
    archive.close();
    throw error;
  }
}

async function openText(bytes: Bytes, options: TextOptions): Promise<ListFile> {
  const start = (await firstBytes(bytes)).toString("hex", 0, 300);
  const refusal = NOT_READ.find(([signature]) => signature.test(start));
  if (refusal) throw new Error(refusal[1]);
  return openDelimited(bytes, options);
}

function openOnlyFile(archive: Archive, options: TextOptions): Promise<ListFile> {
  const [name, ...others] = archive.names.filter((each) => !ADDED_BY_THE_SYSTEM.test(each));
  if (name && others.length === 0) return openText(() => archive.read(name), options);
  throw new Error("it is neither an .xlsx workbook nor a zip of one file. Save it as .xlsx or CSV");
}

async function* gunzipped(path: string): AsyncIterable<Buffer> {
  try {
    // A failure of either stream surfaces in the last.
    yield* pipeline(createReadStream(path), createGunzip(), () => undefined);
  } catch (error) {
    throw new Error(`its gzip is damaged or cut off (${(error as Error).message})`, {
      cause: error,
    });
  }
}
