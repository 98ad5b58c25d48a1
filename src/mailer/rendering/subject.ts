import type { CaseCard } from "../../rules/notices/notice.js";
import type { Notice } from "../../store/rows.js";
import type { Section } from "./blocks.js";
import { unicode } from "./wording.js";

type Subjected = Pick<Notice, "role" | "cases" | "token">;
type Say = (group: string, key: string, context?: object) => string;

/** A duty that is counted in hours. */
const URGENT_WITHIN = 24 * 3_600_000;

export function outsidersSubject(notice: Subjected, sections: Section[]): string {
  const domains = domainsOf(notice);
  const words = sections.map((section) => section.subject).join(" / ");
  return [notice.cases[0] && `[${tagOf(notice)}]`, domains && `${domains}:`, words]
    .filter(Boolean)
    .join(" ");
}

/**
 * A phone shows some 50 characters, so the urgency, the kind and the domain come first. It ends with
 * the token, which survives there when a provider rewrites headers.
 */
export function staffSubject(notice: Subjected, { lead, subject }: Section, say: Say): string {
  const cards = notice.cases as Partial<CaseCard>[];
  const [first] = cards;
  const opening = [
    lead ?? (first && urgencyOf(cards, say)),
    first?.abuse && say("kind", first.abuse),
    domainsOf(notice),
  ];
  const words = [opening.filter(Boolean).join(", "), subject].filter(Boolean).join(": ");
  return [words, first && `[${tagOf(notice)}]`, `(${notice.token})`].filter(Boolean).join(" ");
}

/** A complainant knows the matter by their complaint's number. */
export function tagOf({ cases: [first] }: Subjected): string {
  return (first?.numbers as string[] | undefined)?.[0] ?? first?.ref ?? "";
}

export function domainsOf({ cases: [first, ...others] }: Subjected): string {
  const more = others.length > 0 ? ` (+${others.length})` : "";
  return first?.domain ? `${unicode(first.domain)}${more}` : "";
}

/** By the first duty of the registry's own in each case. A party's time is nothing for staff to do. */
function urgencyOf(cards: Partial<CaseCard>[], say: Say): string {
  const duties = cards.flatMap(
    ({ clocks }) => clocks?.find(({ owedBy }) => owedBy === "registry") ?? [],
  );
  const [duty] = duties.sort((a, b) => (a.due < b.due ? -1 : 1));
  if (!duty) return say("lead", "none");
  if (duty.state === "missed") return say("lead", "overdue");
  const isUrgent = Date.parse(duty.due) - Date.parse(duty.start) <= URGENT_WITHIN;
  return say("lead", isUrgent ? "urgent" : "due", duty);
}
