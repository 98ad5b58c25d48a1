import { stat } from "node:fs/promises";
import type { ListSummary } from "../../rules/notices/list-facts.js";
import { isDatabaseError, withLock, type Db } from "../../store/database.js";
import { replaceDomainsWithStaged, wakeChangedCases } from "../../store/queries/domain-import.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { DomainList, type ListSource } from "./domain-list.js";
import type { ListFaults } from "./faults.js";
import { stageList } from "./staging.js";

/** Raise it when more is read from a row, and a list that is in force is read again. */
const READING = 4;
const PROGRESS_EVERY = 100_000;
const SMALL_LIST = 20;

/** The fault is in the file. */
export class BadList extends Error {}

export interface WatchedSource extends ListSource {
  /** Hears of what counts as unknown, with its line. The list is still good. */
  onWarning?: (warning: string) => void;
  onProgress?: (rows: number) => void;
}

export interface ImportedList {
  /** Tells one saving of the file from another. */
  version: string;
  modified: string;
  rows: number;
  /** It has lost half its rows, or some could not be read, so a name that it lacks may be registered. */
  doubtful: boolean;
  hasMedia?: boolean;
}

export function importedList(db: Db): Promise<ImportedList | undefined> {
  return loadMemo<ImportedList>(db, "domain list");
}

export async function versionOf({ csv, encoding, dateOrder, columns }: ListSource) {
  const { size, mtime, mtimeMs } = await stat(csv).catch(() => {
    throw new BadList(`The domain list ${csv} cannot be found (directory.csv).`);
  });
  const version = [READING, csv, encoding, dateOrder, JSON.stringify(columns), size, mtimeMs].join(
    " ",
  );
  return { version, modified: mtime.toISOString() };
}

/** Replaces the list if its file has changed, and says so. A bad file leaves the old in force. */
export function importList(db: Db, source: WatchedSource): Promise<ImportedList | null> {
  return withLock(db, "domain list", async (db) => {
    const file = await versionOf(source);
    if (file.version === (await importedList(db))?.version) return null;
    try {
      return await db.transaction((db) => replaceList(db, source, file));
    } catch (error) {
      if (isDatabaseError(error)) throw error;
      // A file that is still being written is neither good nor bad.
      if ((await versionOf(source)).version !== file.version) return null;
      const reason = (error as Error).message;
      throw new BadList(`The domain list ${source.csv} was not taken: ${reason}.`, {
        cause: error,
      });
    }
  });
}

async function replaceList(
  db: Db,
  source: WatchedSource,
  file: Pick<ImportedList, "version" | "modified">,
) {
  const list = new DomainList(source);
  const rows = await stageList(db, list, (_, count) => {
    if (count % PROGRESS_EVERY === 0) source.onProgress?.(count);
  });
  if ((await versionOf(source)).version !== file.version) throw new Error("it is being written");

  const before = await importedList(db);
  if (rows === 0 && before?.rows) throw new Error("it lists no domains");

  await replaceDomainsWithStaged(db);
  await wakeChangedCases(db);
  const hasMedia = list.headers.some(({ columns }) => columns.places.has("media"));
  if (before?.hasMedia && !hasMedia) {
    const line = list.headers[0]?.line ?? 1;
    list.faults.add({ kind: "media-gone", line, problem: "the media column has gone" });
  }
  const doubtful = list.faults.hasLostRows || isDoubtful(rows, file.modified, before);
  const imported = { ...file, rows, doubtful, hasMedia };
  await saveMemo(db, "domain list", imported);
  await keepSummary(db, list.faults, rows);
  for (const warning of list.faults.lines) source.onWarning?.(warning);
  return imported;
}

/** It commits with the list, and is kept only if the last list lacked one of these faults. */
async function keepSummary(db: Db, { marks, summary }: ListFaults, domains: number) {
  const known = new Set((await loadMemo<{ marks: string[] }>(db, "list faults"))?.marks);
  await saveMemo(db, "list faults", { marks });
  if (marks.every((mark) => known.has(mark))) return;
  await saveMemo(db, "list summary", { untold: { domains, faults: summary } });
}

/** The summary of faults that staff have yet to get. */
export async function untoldSummary(db: Db): Promise<ListSummary | undefined> {
  return (await loadMemo<{ untold?: ListSummary }>(db, "list summary"))?.untold;
}

export function markSummaryTold(db: Db): Promise<void> {
  return saveMemo(db, "list summary", {});
}

/** The same file, read again, is as doubtful as it was. */
function isDoubtful(rows: number, modified: string, before?: ImportedList): boolean {
  if (!before) return false;
  if (before.modified === modified && before.rows === rows) return before.doubtful;
  return rows < before.rows / 2 && before.rows > SMALL_LIST;
}
