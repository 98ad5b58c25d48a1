import type { Holder, Outcome, Restriction } from "../case/case.js";
import { HOUR, type Instant } from "../time/time.js";
import type { Hint } from "./hint.js";

/** What the registry and the desk's other cases say of a case's domain. None of it goes outside. */
export interface Background {
  entry: Pick<Holder, "created" | "expires" | "statuses" | "nameservers">;
  /** How old the name was when the case began. */
  age: Age | null;
  /** The brand or site that the name looks like. */
  resembles: string | null;
  hint: Hint;
  /** A `former` case was about an earlier registration of the name. */
  earlier: { newest: (OtherCase & { former: boolean })[]; older: number };
  /** The holder's address is a privacy service's or the registrar's, and so relates nothing. */
  hidden: boolean;
  holdersCases: (CaseCounts & { newest: OtherCase[] }) | null;
  /** Present where the mail or page is about this case alone. */
  related?: { holders: Names; burst: Names };
}

export interface Age {
  count: number;
  unit: "hours" | "days" | "months" | "years";
}

export interface OtherCase {
  ref: string;
  domain: string | null;
  abuse: string | null;
  receivedAt: Instant;
  outcome: Outcome | null;
  restriction: Restriction;
  gravestMeasure: Restriction;
  superseded: boolean;
}

/** Only the newest cases are counted, and `more` says that there are older ones. */
export interface CaseCounts {
  total: number;
  more: boolean;
  /** The domain was restricted, whatever came after. The other three are of the rest. */
  measures: number;
  refused: number;
  closed: number;
  open: number;
}

export interface Names {
  shown: string[];
  unshown: number;
  /** The search was cut short, so there are still others. */
  more: boolean;
}

const HOURS_IN = { years: 365.25 * 24, months: 30.44 * 24, days: 24 };

/** In the largest unit that gives two or more. A date with no time is counted in days at least. */
export function ageAt(created: Instant | undefined, at: Instant): Age | null {
  if (!created || created > at) return null;
  const hours = (Date.parse(at) - Date.parse(created)) / HOUR;
  const largest = (["years", "months", "days"] as const).find(
    (unit) => hours >= 2 * HOURS_IN[unit],
  );
  const unit = largest ?? (hasTimeOfDay(created) ? "hours" : "days");
  return { count: Math.floor(unit === "hours" ? hours : hours / HOURS_IN[unit]), unit };
}

/** A list that gives only the day is read as midnight UTC. */
export function hasTimeOfDay(created: Instant): boolean {
  return !created.endsWith("T00:00:00.000Z");
}

export function countsOf(cases: OtherCase[], more: boolean): CaseCounts {
  const spared = cases.filter(({ gravestMeasure }) => gravestMeasure === "none");
  const open = spared.filter(({ outcome }) => outcome === null).length;
  const refused = spared.filter(({ outcome }) => outcome === "refused").length;
  const closed = spared.length - open - refused;
  return {
    total: cases.length,
    more,
    measures: cases.length - spared.length,
    refused,
    closed,
    open,
  };
}
