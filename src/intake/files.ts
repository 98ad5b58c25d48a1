import { createReadStream, readFileSync, statSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Db } from "../store/database.js";
import { storeMail, type Arrival } from "../store/queries/mails.js";
import { deliveredTo } from "./envelope.js";
import { splitMbox } from "./mbox.js";

const BATCH_MAILS = 200;
const BATCH_BYTES = 8 << 20;
const SMALL_FILE = 1 << 20;

export interface Taken {
  found: number;
  /** The ids of those that the desk did not have. */
  stored: string[];
}

/** The files that these paths stand for. Each is checked before any is taken in. */
export async function listMailFiles(paths: string[]): Promise<string[]> {
  const lists = await Promise.all(paths.map(filesAt));
  return lists.flat();
}

/** Stores .eml files, mboxes and `-`, the standard input, as received at that time. */
export async function takeInFiles(db: Db, files: string[], receivedAt: Date): Promise<Taken> {
  const taken: Taken = { found: 0, stored: [] };
  let batch: Arrival[] = [];
  let bytes = 0;
  const store = async () => {
    taken.stored.push(...(await storeMail(db, batch)));
    batch = [];
    bytes = 0;
  };
  for (const source of files) {
    for await (const raw of splitMbox(chunksOf(source))) {
      taken.found += 1;
      batch.push({ raw, receivedAt, source, address: null });
      bytes += raw.length;
      if (batch.length >= BATCH_MAILS || bytes >= BATCH_BYTES) await store();
    }
  }
  await store();
  return taken;
}

/** One mail as a mail server pipes it in, which may put an mbox's first line before it. */
export async function takeInPiped(db: Db, to: string[], receivedAt: Date): Promise<Taken> {
  const piped = await buffer(process.stdin);
  const raw =
    piped.toString("latin1", 0, 5) === "From " ? piped.subarray(piped.indexOf("\n") + 1) : piped;
  const arrival = { raw, receivedAt, source: "-", ...deliveredTo(to) };
  return { found: 1, stored: await storeMail(db, [arrival]) };
}

/** A stream costs more than reading the usual small file does. */
function chunksOf(source: string): AsyncIterable<Buffer> | Buffer[] {
  if (source === "-") return process.stdin;
  const file = statSync(source);
  const isSmall = file.isFile() && file.size < SMALL_FILE;
  return isSmall ? [readFileSync(source)] : createReadStream(source);
}

async function filesAt(path: string): Promise<string[]> {
  if (path === "-") return [path];
  const found = await stat(path).catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "ENOENT" ? "there is no such file or folder" : error.message;
    throw new Error(`Cannot read ${path}: ${reason}.`, { cause: error });
  });
  if (!found.isDirectory()) return [path];

  const names = await readdir(path);
  if (names.includes("cur") && names.includes("new")) return maildirFiles(path);
  const mails = (await filesUnder(path)).filter((file) => /\.(eml|mbox)$/i.test(file));
  if (mails.length > 0 || names.length === 0) return mails;
  throw new Error(`${path} is not a Maildir, and holds no .eml or .mbox file.`);
}

/** A Maildir's tmp holds mail that is still being delivered. */
async function maildirFiles(path: string): Promise<string[]> {
  return [...(await filesUnder(join(path, "cur"))), ...(await filesUnder(join(path, "new")))];
}

async function filesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."));
  const byName = new Intl.Collator("en", { numeric: true });
  return files.map((entry) => join(entry.parentPath, entry.name)).sort(byName.compare);
}
