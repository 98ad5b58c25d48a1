import { isUtf8 } from "node:buffer";
import { constants, gunzipSync, inflateRawSync } from "node:zlib";
import { decodeText } from "../../mime/charset.js";
import type { Allowance } from "../allowance.js";
import { Unopened } from "../contents.js";
import { HEAD_BYTES } from "../formats.js";

// The zip libraries trust an entry's stated size, and do not tell which entries have a password.
// So the directory is read here (PKWARE's APPNOTE, section 4.3), and zlib unpacks within a limit.

export interface Entry {
  name: string;
  /** Its first bytes alone. */
  head(): Buffer;
  unpack(allowance: Allowance): Buffer;
}

const DIRECTORY_END = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_END_64 = Buffer.from("PK\x06\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;

/** The files of a zip archive, without its folders. It unpacks none. */
export function* zipEntries(zip: Buffer): Generator<Entry> {
  let at = zip.readUInt32LE(endOf(zip, DIRECTORY_END) + 16);
  if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(endOf(zip, DIRECTORY_END_64) + 48));
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const name = nameOf(zip.subarray(at + 46, nameEnd));
    if (!name.endsWith("/")) yield entryOf(zip, at, name, zip.subarray(nameEnd, extraEnd));
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  if (zip.toString("latin1", at, at + 2) !== "PK") throw new Unopened("damaged");
}

export function gzipEntry(gzip: Buffer, archiveName: string): Entry {
  return {
    name: archiveName.replace(/^.*\//, "").replace(/\.gz(ip)?$/i, ""),
    head: () => headOf(gzip, gunzipSync),
    unpack: (allowance) => unpacked(gzip, gunzipSync, allowance),
  };
}

function endOf(zip: Buffer, mark: Buffer): number {
  const at = zip.lastIndexOf(mark);
  if (at < 0) throw new Unopened("damaged");
  return at;
}

function entryOf(zip: Buffer, at: number, name: string, extra: Buffer): Entry {
  const method = zip.readUInt16LE(at + 10);
  const packed = () => {
    if (zip.readUInt16LE(at + 8) & ENCRYPTED) throw new Unopened("password");
    if (method !== STORED && method !== DEFLATED) throw new Unopened("format");
    const stated = [24, 20, 42].map((offset) => zip.readUInt32LE(at + offset));
    const [, length = 0, header = 0] = widened(stated, extra);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    return zip.subarray(start, start + length);
  };
  const isStored = method === STORED;
  return {
    name,
    head: () => (isStored ? packed() : headOf(packed(), inflateRawSync)),
    unpack: (allowance) =>
      unpacked(packed(), isStored ? (same) => same : inflateRawSync, allowance),
  };
}

/** Section 4.5.3: the size, packed size and offset may each stand in an extra field instead. */
function widened(stated: number[], extra: Buffer): number[] {
  if (!stated.includes(IN_ZIP64)) return stated;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return stated.map((value) =>
    value === IN_ZIP64 ? Number(extra.readBigUInt64LE((at += 8))) : value,
  );
}

/** Windows writes names in its DOS code page, which is 866 in Russia. */
function nameOf(bytes: Buffer): string {
  const isCyrillic = /[\x80-\xaf\xe0-\xf1]{2}/.test(bytes.toString("latin1"));
  const charset = isUtf8(bytes) ? "utf-8" : isCyrillic ? "cp866" : "cp437";
  return decodeText(bytes, charset).replaceAll("\\", "/");
}

type Unpacker = (packed: Buffer, options: Parameters<typeof gunzipSync>[1]) => Buffer;

function headOf(packed: Buffer, unpack: Unpacker): Buffer {
  return unpack(packed.subarray(0, HEAD_BYTES), { finishFlush: constants.Z_SYNC_FLUSH });
}

function unpacked(packed: Buffer, unpack: Unpacker, allowance: Allowance): Buffer {
  const most = Math.min(allowance.bytes, allowance.largestFile);
  try {
    const content = unpack(packed, { maxOutputLength: Math.max(most, 1) });
    allowance.spend("bytes", content.length);
    return content;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") throw error;
    // The work is done all the same, and an archive may hold many such files.
    allowance.spend("bytes", most);
    throw new Unopened("limit");
  }
}
