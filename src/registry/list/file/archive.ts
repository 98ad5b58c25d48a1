import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";

/** A zip on disk, whose files are streamed in any order. */
export interface Archive {
  names: string[];
  read: (name: string) => AsyncIterable<Buffer>;
  close: () => void;
}

export async function openArchive(path: string): Promise<Archive> {
  const zip = await yauzl.openPromise(path, { autoClose: false }).catch(refuse);
  const entries = new Map<string, Entry>();
  try {
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
  } catch (error) {
    zip.close();
    refuse(error);
  }
  return {
    names: [...entries.keys()],
    read: (name) => contentOf(zip, name, entries.get(name)),
    close: () => zip.close(),
  };
}

async function* contentOf(zip: ZipFile, name: string, entry?: Entry): AsyncIterable<Buffer> {
  if (entry?.isEncrypted()) throw new Error("it is locked with a password");
  try {
    if (!entry) throw new Error(`it lacks ${name}`);
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error(`${name} fails its checksum`);
  } catch (error) {
    refuse(error);
  }
}

function refuse(error: unknown): never {
  const [reason] = (error as Error).message.split(". ");
  throw new Error(`its zip is damaged or cut off (${reason})`, { cause: error });
}
