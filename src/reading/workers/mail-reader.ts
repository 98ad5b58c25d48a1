import iconv from "iconv-lite";
import { readFileSync } from "node:fs";
import type { Paper } from "../../rules/input.js";
import { sizeFault, WORKER_LIMITS } from "../limits.js";
import type { Attachment, Officer, Reading } from "../reading.js";
import type { Summarized } from "../summary.js";
import { run, workers } from "./pool.js";
import type { Findings, Task, Tasks, WorkerLimits, WorkerSettings } from "./protocol.js";
import { Unreadable } from "./protocol.js";

export { Unreadable };

export interface ReaderSettings {
  /** The served zones, in ASCII. */
  zones: string[];
  /** The operator's own word files, already checked. */
  wordFiles: string[];
  staff: Officer[];
  /** Each is an address, or an @domain. */
  arbitrators: string[];
  /** Those of them that are URS providers. */
  providers?: string[];
  /** The files of OpenPGP keys, and the time by which a key has expired. */
  keyring?: { files: string[]; now: () => Date };
  ownAddresses: string[];
}

/** Small mails travel together, so that a worker does not wait for a busy desk after each one. */
const CHUNK = { mails: 25, bytes: 1 << 20 };

/** Starts one worker now, so that it is ready by the time that there is mail. */
export function warmUpWorkers(): void {
  workers();
}

/** Reads mail and documents in worker processes, which limit the time and memory of each. */
export class MailReader {
  private wordTexts: string[] | undefined;

  constructor(
    private readonly settings: ReaderSettings,
    private readonly limits: WorkerLimits = WORKER_LIMITS,
  ) {}

  /** In order. It rejects only for a fault of the desk's own. */
  async summarizeAll(raws: Buffer[]): Promise<(Summarized | Unreadable)[]> {
    const chunks = chunksOf(raws).map(async (chunk) => {
      const fault = sizeFault(chunk[0]!);
      return fault ? [new Unreadable(fault)] : this.all("summarize", chunk);
    });
    return (await Promise.all(chunks)).flat();
  }

  /** What the desk makes of a mail, before that is cut to be stored. */
  async read(raw: Buffer): Promise<Findings> {
    return this.one("read", withinSize(raw));
  }

  async readWhole(raw: Buffer): Promise<Reading> {
    return this.one("readWhole", withinSize(raw));
  }

  async readPapers(files: Attachment[]): Promise<Paper[]> {
    return files.length === 0 ? [] : this.one("readPapers", files);
  }

  /** The text of its first pages, or null for a damaged file. */
  readPdf(content: Buffer, mostPages: number, longestPage: number) {
    return this.one("readPdf", { content, mostPages, longestPage });
  }

  private async one<T extends Task>(task: T, input: Tasks[T]["input"]) {
    const [result] = await this.all(task, [input]);
    if (result instanceof Unreadable) throw result;
    return result as Tasks[T]["output"];
  }

  private all<T extends Task>(task: T, inputs: Tasks[T]["input"][]) {
    return run({ task, inputs, settings: this.workerSettings() });
  }

  /** The word files are read once, so a later worker has the same words as the first. */
  private workerSettings(): WorkerSettings {
    const { wordFiles, keyring: given, ...settings } = this.settings;
    const wordTexts = (this.wordTexts ??= wordFiles.map(textOf));
    const keyring = given && { files: given.files, at: given.now() };
    return { ...settings, wordTexts, keyring, limits: this.limits };
  }
}

function withinSize(raw: Buffer): Buffer {
  const fault = sizeFault(raw);
  if (fault) throw new Unreadable(fault);
  return raw;
}

function textOf(path: string): string {
  const bytes = readFileSync(path);
  return iconv.decode(bytes, bytes.subarray(0, 200).includes(0) ? "utf-16" : "utf-8");
}

/** A large mail makes a chunk by itself. */
function chunksOf(raws: Buffer[]): Buffer[][] {
  const chunks: Buffer[][] = [];
  let bytes = 0;
  for (const raw of raws) {
    const last = chunks.at(-1);
    bytes += raw.length;
    if (last && last.length < CHUNK.mails && bytes <= CHUNK.bytes) last.push(raw);
    else {
      chunks.push([raw]);
      bytes = raw.length;
    }
  }
  return chunks;
}
