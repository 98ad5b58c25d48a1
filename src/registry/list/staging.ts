import type { Db } from "../../store/database.js";
import {
  stageDomains,
  startStaging,
  takeRepeatedNames,
  type StagedDomain,
} from "../../store/queries/domain-import.js";
import type { DomainList } from "./domain-list.js";
import { MergedRows } from "./duplicates.js";
import type { ListedDomain } from "./row-reader.js";
import { holderOf, rowOf } from "./stored-holder.js";

const ROWS_AT_ONCE = 1000;

/** Gathers the list in the transaction's own table, with one row for each name, and counts them. */
export async function stageList(
  db: Db,
  list: DomainList,
  onRow?: (row: ListedDomain, count: number) => void,
): Promise<number> {
  await startStaging(db);
  let rows = 0;
  const batch: StagedDomain[] = [];
  for await (const row of list.domains()) {
    rows += 1;
    onRow?.(row, rows);
    if (batch.push(staged(row, rows)) >= ROWS_AT_ONCE) await stageDomains(db, batch.splice(0));
  }
  await stageDomains(db, batch);
  return rows - (await mergeRepeatedNames(db, list));
}

/** A name's rows may lie anywhere in the file, so the database finds them. Returns how many went. */
async function mergeRepeatedNames(db: Db, { faults }: DomainList): Promise<number> {
  let absorbed = 0;
  let open: MergedRows | undefined;
  const done: MergedRows[] = [];
  const stageDone = () => {
    const merged = done.splice(0).map(({ first, holder }) => staged({ ...first, holder }, 0));
    return stageDomains(db, merged);
  };
  for await (const rows of takeRepeatedNames(db, ROWS_AT_ONCE)) {
    for (const row of rows.map(listed)) {
      if (open?.first.name === row.name) {
        open.add(row);
        absorbed += 1;
        continue;
      }
      if (open) done.push(open);
      open = new MergedRows(row, faults.add);
    }
    await stageDone();
  }
  if (open) done.push(open);
  await stageDone();
  return absorbed;
}

function staged({ name, holder, line, sheet }: ListedDomain, position: number): StagedDomain {
  return { ...rowOf(name, holder), line, sheet: sheet ?? null, position };
}

function listed(row: StagedDomain): ListedDomain {
  return { name: row.name, holder: holderOf(row), line: row.line, sheet: row.sheet ?? undefined };
}
