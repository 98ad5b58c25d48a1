import { sharedSuffix } from "../../registry/protected/shared-suffix.js";
import type { Protection } from "../../rules/steps/protection.js";
import type { Db } from "../../store/database.js";
import { marksOn } from "../../store/queries/protected-names.js";
import type { Desk } from "../desk.js";

export interface Reported {
  domain: string | null;
  links?: string[];
}

export type ProtectionOf = (reported: Reported) => Protection | undefined;

/** The answer says why a name is protected, and is good for these cases alone. */
export async function protectionsFor(db: Db, desk: Desk, cases: Reported[]): Promise<ProtectionOf> {
  const names = cases.flatMap(({ domain }) => domain ?? []);
  const marks = new Map(
    (names.length > 0 ? await marksOn(db, names) : []).map((mark) => [mark.name, mark]),
  );
  await desk.protectedLists.refresh();
  return ({ domain, links = [] }) => {
    const mark = marks.get(domain ?? "");
    if (mark) return { why: "marked", by: mark.markedBy, reason: mark.reason };
    return domain ? unmarkedProtection(desk, domain, links) : undefined;
  };
}

/** What protects a name whatever staff say. */
export function unmarkedProtection(
  desk: Desk,
  domain: string,
  links: string[],
): Protection | undefined {
  const suffix = sharedSuffix(domain, links);
  if (suffix) return { why: "shared", suffix };
  const isKnown = suffixesOf(domain).some((each) => desk.wellKnown.hosts.has(each));
  return desk.protectedLists.protectionOf(domain) ?? (isKnown ? { why: "well-known" } : undefined);
}

/** An entry such as gov.in covers all its names. */
function suffixesOf(domain: string): string[] {
  return domain.split(".").map((_, n, labels) => labels.slice(n).join("."));
}
