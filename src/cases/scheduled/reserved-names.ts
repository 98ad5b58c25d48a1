import { importedList } from "../../registry/list/import-list.js";
import { reservedIn, type Policy } from "../../rules/policy.js";
import type { Instant } from "../../rules/time/time.js";
import { sha256 } from "../../store/chain.js";
import type { Db } from "../../store/database.js";
import { domainsWithLabel } from "../../store/queries/domains.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import type { Desk } from "../desk.js";
import { withHandling } from "../handling.js";
import { alertStaff } from "../notices/draft.js";

const MOST_LISTED = 100;

interface Checked {
  lists: string;
  found: string[];
}

/** .IN Document 1: staff hear once of each registered name that holds a reserved one. */
export async function flagReservedNames(db: Db, desk: Desk, policy: Policy, now: Instant) {
  const labels = [...policy.reserved];
  const version = (await importedList(db))?.version;
  const lists = sha256(JSON.stringify([version, labels]));
  const memo = `reserved ${policy.name}`;
  const before = await loadMemo<Checked>(db, memo);
  if (before?.lists === lists) return;

  const candidates = await domainsWithLabel(db, labels);
  const found = candidates.filter((name) => reservedIn(policy, name).length > 0);
  await saveMemo(db, memo, { lists, found } satisfies Checked);
  const known = new Set(before?.found);
  const fresh = found.filter((name) => !known.has(name));
  if (fresh.length === 0) return;
  const facts = { total: fresh.length, names: fresh.slice(0, MOST_LISTED) };
  await withHandling(db, desk, now, (handling) =>
    alertStaff(handling, { template: "reserved", facts }, policy),
  );
}
