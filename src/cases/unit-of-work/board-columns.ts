import { domainToUnicode } from "node:url";
import type { Case, Clock } from "../../rules/case/case.js";
import { nextClock } from "../../rules/case/next-clock.js";

/** An index entry must fit in a third of a page. */
const LONGEST_NAMES = 400;

/** What a case's row repeats of its state, so that the board can sort and filter. */
export function boardColumns(state: Case) {
  const { ref, domain, holder, abuse, assignee, appeal } = state;
  const dateOf = (clock?: Clock) => (clock ? new Date(clock.due) : null);
  const parties = [holder?.registrantName, holder?.registrantEmail, holder?.registrar];
  const names = new Set([ref, domainToUnicode(domain ?? ""), domain, appeal?.number, ...parties]);
  return {
    dueAt: dateOf(nextClock(state)),
    dutyAt: dateOf(nextClock(state, "registry")),
    abuse,
    assignee,
    names: [...names]
      .filter(Boolean)
      .join(" ")
      .toLowerCase()
      .slice(0, LONGEST_NAMES)
      .toWellFormed(),
  };
}
