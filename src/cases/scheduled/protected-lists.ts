import { isDeepStrictEqual } from "node:util";
import {
  readProtectedList,
  unreadWords,
  versionOf,
} from "../../registry/protected/protected-lists.js";
import type { Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { replaceListings } from "../../store/queries/protected-names.js";
import type { Desk } from "../desk.js";
import { withHandling, type Handling } from "../handling.js";
import { alertStaff } from "../notices/draft.js";

const MEMO = "protected lists";

/** By path: the saving of each file that was last looked at, and how many entries are in force. */
type Taken = Record<string, { version: string; total: number }>;

/** Takes in the lists that have changed. Staff hear once of each bad one, whose earlier names stay protected. */
export async function refreshProtectedLists(
  db: Db,
  desk: Desk,
  paths: string[],
  now: Instant,
): Promise<void> {
  const zones = desk.policies.flatMap((policy) => policy.zones);
  const versions: Record<string, string> = {};
  for (const path of paths) versions[path] = [await versionOf(path), ...zones].join(" ");
  const known = Object.entries((await loadMemo<Taken>(db, MEMO)) ?? {}).map(
    ([path, { version }]) => [path, version],
  );
  if (isDeepStrictEqual(Object.fromEntries(known), versions)) return;

  await withLock(db, MEMO, (db) =>
    withHandling(db, desk, now, async (handling) => {
      const { work } = handling;
      const before = (await work.withStore((db) => loadMemo<Taken>(db, MEMO))) ?? {};
      const taken: Taken = {};
      for (const [path, version] of Object.entries(versions)) {
        const had = before[path];
        const total =
          had?.version === version ? had.total : await takeList(handling, path, zones, had?.total);
        taken[path] = { version, total };
      }
      for (const path of Object.keys(before).filter((each) => !(each in taken)))
        await work.withStore((db) => replaceListings(db, path, new Map()));
      await work.withStore((db) => saveMemo(db, MEMO, taken));
    }),
  );
}

/** Returns how many entries are then in force. A list that has never been read is a fault of the settings. */
async function takeList(
  handling: Handling,
  path: string,
  zones: string[],
  had: number | undefined,
) {
  const tell = (reason: string, isKept: boolean) =>
    alertStaff(handling, { template: "bad-protected-list", facts: { reason, isKept } });
  const list = await readProtectedList(path, zones).catch((error: Error) => error);
  if (list instanceof Error && had === undefined) throw list;
  if (list instanceof Error || (had && list.total === 0)) {
    await tell(list instanceof Error ? list.message : `protected: ${path} lists no names.`, true);
    return had ?? 0;
  }
  await handling.work.withStore((db) => replaceListings(db, path, list.names));
  if (list.unread.count > 0 && had !== list.total)
    await tell(`protected: ${path}: ${unreadWords(list)}.`, false);
  return list.total;
}
