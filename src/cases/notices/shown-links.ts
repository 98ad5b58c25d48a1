import type { Case } from "../../rules/case/case.js";
import type { Role } from "../../rules/parties/roles.js";
import { linksShownToStaff } from "../../store/queries/shown.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

/** One complainant's links would tell another that they exist. */
export function getsLinks(state: Case, role: Role): boolean {
  return !state.withheld && state.links.length > 0 && role !== "complainant" && role !== "stranger";
}

/** A link's path is a stranger's words, so a party is given only those that staff were shown. */
export async function shownLinks(
  work: UnitOfWork,
  cases: Case[],
): Promise<(state: Case) => string[]> {
  const refs = [...new Set(cases.map(({ ref }) => ref))];
  const rows = refs.length > 0 ? await work.withStore((db) => linksShownToStaff(db, refs)) : [];
  const shown = new Set(rows.map(({ ref, link }) => `${ref} ${link}`));
  return ({ ref, links }) => links.filter((link) => shown.has(`${ref} ${link}`));
}

/** A link's query often names the person whom it was sent to. */
export function withoutQueries(links: string[]): string[] {
  const bare = links.map((link) => link.replace(/[?#].*/s, ""));
  return [...new Set(bare.map((link) => link.replace(/[^/]*(@|%40)[^/]*$/, "")))];
}
