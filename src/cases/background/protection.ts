import { basename } from "node:path";
import { sharedSuffix } from "../../registry/protected/shared-suffix.js";
import type { Protection } from "../../rules/steps/protection.js";
import type { Db } from "../../store/database.js";
import { listingsOf, marksOn } from "../../store/queries/protected-names.js";
import type { Desk } from "../desk.js";

export interface Reported {
  domain: string | null;
  links?: string[];
}

export type ProtectionOf = (reported: Reported) => Protection | undefined;

/** The answer says why a name is protected, and is good for these cases alone. */
export async function protectionsFor(db: Db, desk: Desk, cases: Reported[]): Promise<ProtectionOf> {
  const names = cases.flatMap(({ domain }) => domain ?? []);
  const marks = byName(names.length > 0 ? await marksOn(db, names) : []);
  const listings = byName(names.length > 0 ? await listingsOf(db, names) : []);
  return ({ domain, links = [] }) => {
    if (!domain) return undefined;
    const [mark, listing, suffix] = [
      marks.get(domain),
      listings.get(domain),
      sharedSuffix(domain, links),
    ];
    if (mark) return { why: "marked", by: mark.markedBy, reason: mark.reason };
    if (suffix) return { why: "shared", suffix };
    if (listing)
      return { why: "listed", list: basename(listing.list), rank: listing.rank ?? undefined };
    const isKnown = suffixesOf(domain).some((each) => desk.wellKnown.hosts.has(each));
    return isKnown ? { why: "well-known" } : undefined;
  };
}

function byName<Row extends { name: string }>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.name, row]));
}

/** An entry such as gov.in covers all its names. */
function suffixesOf(domain: string): string[] {
  return domain.split(".").map((_, n, labels) => labels.slice(n).join("."));
}
