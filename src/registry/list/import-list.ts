import { stat } from "node:fs/promises";
import { domainToUnicode } from "node:url";
import { isDatabaseError, withLock, type Db } from "../../store/database.js";
import {
  forgetDisputedRegistrations,
  replaceDomainsWithStaged,
  stagedContradiction,
  stageDomains,
  startStaging,
  wakeChangedCases,
} from "../../store/queries/domain-import.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { readDomainList, type ListedDomain, type ListSource } from "./domain-list.js";
import { ListWarnings } from "./list-warnings.js";

/** Raise it when more is read from a row, and a list that is in force is read again. */
const READING = 3;
const ROWS_AT_ONCE = 2000;
const PROGRESS_EVERY = 100_000;
const SMALL_LIST = 20;

/** The fault is in the file. */
export class BadList extends Error {}

export interface ImportedList {
  /** Tells one saving of the file from another. */
  version: string;
  modified: string;
  rows: number;
  /** It has lost half its rows, so a name that it lacks may well be registered. */
  doubtful: boolean;
}

export function importedList(db: Db): Promise<ImportedList | undefined> {
  return loadMemo<ImportedList>(db, "domain list");
}

export async function versionOf({ csv, encoding, dateOrder }: ListSource) {
  const { size, mtime, mtimeMs } = await stat(csv).catch(() => {
    throw new BadList(`The domain list ${csv} cannot be found (directory.csv).`);
  });
  const version = [READING, csv, encoding, dateOrder, size, mtimeMs].join(" ");
  return { version, modified: mtime.toISOString() };
}

/** Replaces the list if its file has changed, and says so. A bad file leaves the old in force. */
export function importList(db: Db, source: ListSource): Promise<ImportedList | null> {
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
  source: ListSource,
  file: Pick<ImportedList, "version" | "modified">,
) {
  await startStaging(db);
  const warnings = new ListWarnings();
  let rows = 0;
  let batch: ListedDomain[] = [];
  for await (const row of readDomainList({ ...source, onWarning: warnings.add })) {
    rows += 1;
    batch.push(row);
    if (batch.length < ROWS_AT_ONCE) continue;
    await stageDomains(db, batch);
    if (rows % PROGRESS_EVERY === 0) source.onProgress?.(rows);
    batch = [];
  }
  await stageDomains(db, batch);
  await rejectContradictions(db);
  if ((await versionOf(source)).version !== file.version) throw new Error("it is being written");

  const before = await importedList(db);
  if (rows === 0 && before?.rows) throw new Error("it lists no domains");

  await replaceDomainsWithStaged(db);
  for (const { first, last } of await forgetDisputedRegistrations(db))
    warnings.add(`line ${last}: its dates, statuses or name servers differ on line ${first}`);
  await wakeChangedCases(db);
  const imported = { ...file, rows, doubtful: isDoubtful(rows, file.modified, before) };
  await saveMemo(db, "domain list", imported);
  for (const warning of warnings.lines) source.onWarning?.(warning);
  return imported;
}

/** The same file, read again, is as doubtful as it was. */
function isDoubtful(rows: number, modified: string, before?: ImportedList): boolean {
  if (!before) return false;
  if (before.modified === modified && before.rows === rows) return before.doubtful;
  return rows < before.rows / 2 && before.rows > SMALL_LIST;
}

async function rejectContradictions(db: Db): Promise<void> {
  const twice = await stagedContradiction(db);
  if (!twice) return;
  const name = domainToUnicode(twice.name);
  throw new Error(`line ${twice.last}: ${name} is also on line ${twice.first}, with other details`);
}
