import { stat } from "node:fs/promises";
import { domainToUnicode } from "node:url";
import { TypeORMError } from "typeorm";
import { withLock, type Db } from "../store/database.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";
import { readDomainList, type ListedDomain, type ListSource } from "./domain-list.js";

const ROWS_AT_ONCE = 2000;
const PROGRESS_EVERY = 100_000;
const SMALL_LIST = 20;
const FIELDS = `name, "registrantName", "registrantEmail", registrar, "registrarEmail", media`;
const TYPED_FIELDS = `name text, "registrantName" text, "registrantEmail" text,
  registrar text, "registrarEmail" text, media boolean, line integer`;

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

export async function versionOf({ csv, encoding }: ListSource) {
  const { size, mtime, mtimeMs } = await stat(csv).catch(() => {
    throw new BadList(`The domain list ${csv} cannot be found (directory.csv).`);
  });
  return { version: [csv, encoding, size, mtimeMs].join(" "), modified: mtime.toISOString() };
}

/** Replaces the list if its file has changed, and says so. A bad file leaves the old in force. */
export function importList(db: Db, source: ListSource): Promise<ImportedList | null> {
  return withLock(db, "domain list", async (db) => {
    const file = await versionOf(source);
    if (file.version === (await importedList(db))?.version) return null;
    try {
      return await db.transaction((db) => replaceList(db, source, file));
    } catch (error) {
      if (error instanceof TypeORMError) throw error;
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
  await db.query(`CREATE TEMPORARY TABLE listed (${TYPED_FIELDS}) ON COMMIT DROP`);
  let rows = 0;
  let batch: ListedDomain[] = [];
  for await (const row of readDomainList(source)) {
    rows += 1;
    batch.push(row);
    if (batch.length < ROWS_AT_ONCE) continue;
    await stage(db, batch);
    if (rows % PROGRESS_EVERY === 0) source.onProgress?.(rows);
    batch = [];
  }
  await stage(db, batch);
  await rejectContradictions(db);
  if ((await versionOf(source)).version !== file.version) throw new Error("it is being written");

  const before = (await importedList(db))?.rows ?? 0;
  if (rows === 0 && before > 0) throw new Error("it lists no domains");

  await db.query("DELETE FROM domains");
  await db.query(`INSERT INTO domains SELECT ${FIELDS} FROM listed ON CONFLICT DO NOTHING`);
  await wakeChangedCases(db);
  const imported = { ...file, rows, doubtful: rows < before / 2 && before > SMALL_LIST };
  await saveMemo(db, "domain list", imported);
  return imported;
}

/** A case looks again if it waits for its domain to appear, or if the domain's row has changed. */
async function wakeChangedCases(db: Db): Promise<void> {
  await db.query(
    `UPDATE cases SET wake_at = 'epoch' WHERE (open AND unlisted) OR (active AND EXISTS (
       SELECT FROM domains WHERE name = cases.domain
       AND (registrant_email, registrar_email, media::text) IS DISTINCT FROM
         (state #>> '{holder,registrantEmail}', state #>> '{holder,registrarEmail}', state #>> '{holder,media}')))`,
  );
}

async function stage(db: Db, rows: ListedDomain[]): Promise<void> {
  const select = `SELECT * FROM json_to_recordset($1) AS given (${TYPED_FIELDS})`;
  await db.query(`INSERT INTO listed ${select}`, [JSON.stringify(rows)]);
}

async function rejectContradictions(db: Db): Promise<void> {
  const [twice] = await db.query<{ name: string; first: number; last: number }[]>(
    `SELECT name, min(line) AS first, max(line) AS last
     FROM (SELECT name, min(line) AS line FROM listed GROUP BY ${FIELDS}) AS versions
     GROUP BY name HAVING count(*) > 1 LIMIT 1`,
  );
  if (!twice) return;
  const name = domainToUnicode(twice.name);
  throw new Error(`line ${twice.last}: ${name} is also on line ${twice.first}, with other details`);
}
