import type { Case } from "../case/case.js";
import { DAY } from "../time/time.js";

/** Advice for the officer. No rule acts on it. Reasons are worded under `hint-reason`. */
export interface Hint {
  verdict: "for-abuse" | "compromised" | "unknown";
  reasons: Reason[];
}

type Reason = (typeof FOR_ABUSE)[number] | (typeof COMPROMISED)[number] | "shared" | "no-date";

export interface Signs {
  resembles: boolean;
  shared: boolean;
  /** How many of the holder's other domains have been restricted. */
  holdersMeasures: number;
  /** How many names were created in its burst. */
  burst: number;
}

const FOR_ABUSE = ["young", "look-alike", "holders-record", "burst"] as const;
const COMPROMISED = ["old", "site-folder"] as const;

/** Most names that are registered for phishing are used within days, and few after 90. */
const YOUNG = 90 * DAY;
/** A name cannot be younger than its case, except by the hours between time zones. */
const SLACK = DAY;
const OLD = 2 * 365 * DAY;
const BURST = 10;
const REPEATED = 2;

/** What an intruder uses a site for. The rest is its owner's own doing, however old the name. */
const INTRUDERS_KINDS = ["phishing", "malware", "botnet", "pharming", "spam", "attack"];

/** Folders of the usual site software, where intruders leave their pages. */
const SITE_FOLDER =
  /^[^?#]*\/(wp-(content|includes|admin)|\.well-known|cgi-bin|bitrix|administrator|sites\/default)\//i;

export function hintFor(state: Case, signs: Signs): Hint {
  if (signs.shared) return { verdict: "unknown", reasons: ["shared"] };
  const holds = reasonsFor(state, signs);
  const against = FOR_ABUSE.filter((reason) => holds[reason]);
  const excuses = COMPROMISED.filter((reason) => holds[reason]);
  if (against.length > 0 && excuses.length === 0) return { verdict: "for-abuse", reasons: against };
  const mayBeIntrusion = INTRUDERS_KINDS.includes(state.abuse ?? "");
  if (excuses.length > 0 && against.length === 0 && mayBeIntrusion)
    return { verdict: "compromised", reasons: excuses };
  const undated = state.holder?.created ? [] : (["no-date"] as const);
  return { verdict: "unknown", reasons: [...against, ...excuses, ...undated] };
}

function reasonsFor({ holder, receivedAt, links }: Case, signs: Signs) {
  const age = Date.parse(receivedAt) - Date.parse(holder?.created ?? "");
  return {
    young: age <= YOUNG && age > -SLACK,
    "look-alike": signs.resembles,
    "holders-record": signs.holdersMeasures >= REPEATED,
    // A registrar's migration of old names looks like a burst too.
    burst: signs.burst >= BURST && age < OLD,
    old: age >= OLD,
    "site-folder": links.some((link) => SITE_FOLDER.test(link)),
  };
}
