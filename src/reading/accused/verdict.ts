import { checkLimit } from "../limits.js";
import { isServed, unicodeName } from "../links/domain-name.js";
import type { Reading, ReportedDomain } from "../reading.js";
import { ACCUSED, isInDoubt, weight, type Evidence, type Suspect } from "./evidence.js";
import { guess, withOverlooked, type Circumstances } from "./guesses.js";

export interface Findings extends Circumstances {
  /** Names from what the complainant says. A name may come more than once. */
  stated: Suspect[];
  /** Names from the abusive mail that they pass on. */
  lured: Suspect[];
  /** In a complaint of spam, the served names of the addresses that it gives. */
  spammers?: Suspect[];
  /** An IP address is said to attack, so a name that is not singled out is its target. */
  isAttackByAddress?: boolean;
  /** A structured report has named the source, be it only an IP address. */
  hasReportedSource: boolean;
}

const ACCUSED_BESIDE_A_REPORT = 6;
const OUTRIGHT: Evidence[] = ["singled-out", "defanged", "report-field", "attached-list"];
const MOST_LINKS = 100;

export function isAccused({ evidence }: Suspect): boolean {
  return weight(evidence) >= ACCUSED;
}

export function judge(findings: Findings): Pick<Reading, "domains" | "doubtful"> {
  const stated = merge(findings.stated).map((one) =>
    findings.isAttackByAddress ? asTarget(one) : one,
  );
  const found = withSpammers(accuse(stated, findings), findings);
  const all = merge([...stated, ...findings.lured, ...found]);
  const accused = new Set(found.map(({ name }) => name));
  checkLimit("reportedDomains", accused.size);
  const lacksOffender = accused.size === 0 && findings.allegesAbuse && findings.mayGuess;
  const isDoubtful = (suspect: Suspect) =>
    !accused.has(suspect.name) &&
    isServed(suspect.name, findings.zones) &&
    isInDoubt(suspect, lacksOffender);
  return {
    domains: all.filter(({ name }) => accused.has(name)).map(reported),
    doubtful: all.filter(isDoubtful).map(reported),
  };
}

/** They count where nothing else is more than a guess outside the served zones. */
function withSpammers(accused: Suspect[], { spammers = [], mayGuess, zones }: Findings): Suspect[] {
  const isSettled = accused.some((one) => isAccused(one) || isServed(one.name, zones));
  return mayGuess && !isSettled && spammers.length > 0 ? spammers : accused;
}

function asTarget(suspect: Suspect): Suspect {
  const { evidence } = suspect;
  if (weight(evidence) < 0 || evidence.some((key) => OUTRIGHT.includes(key))) return suspect;
  return { ...suspect, evidence: [...evidence, "under-attack"] };
}

/** The complainant's own word comes first, then the mail they pass on, then the best guess. */
function accuse(stated: Suspect[], findings: Findings): Suspect[] {
  const needed = findings.hasReportedSource ? ACCUSED_BESIDE_A_REPORT : ACCUSED;
  const named = stated.filter(({ evidence }) => weight(evidence) >= needed);
  if (named.length > 0) return withOverlooked(stated, named, findings);
  const cleared = new Set(
    stated.filter(({ evidence }) => weight(evidence) < -2).map(({ name }) => name),
  );
  const lured = findings.lured
    .filter((suspect) => isAccused(suspect) && !cleared.has(suspect.name))
    .filter(({ name }) => findings.mayGuess || isServed(name, findings.zones));
  if (lured.length > 0) return lured;
  return findings.mayGuess ? withOverlooked(stated, guess(stated, findings), findings) : [];
}

/** One suspect a name, with the weightiest evidence and all the links. */
function merge(suspects: Suspect[]): Suspect[] {
  const merged = new Map<string, Suspect>();
  for (const { name, links, evidence } of suspects) {
    const known = merged.get(name) ?? { name, links: new Set<string>(), evidence };
    if (weight(evidence) > weight(known.evidence)) known.evidence = evidence;
    links.forEach((link) => known.links.add(link));
    merged.set(name, known);
  }
  return [...merged.values()];
}

function reported({ name, links, evidence }: Suspect): ReportedDomain {
  const bare = [name, unicodeName(name)];
  const fuller = [...links].filter((link) => !bare.includes(link.toLowerCase()));
  return {
    name,
    links: fuller.slice(0, MOST_LINKS).map((link) => link.toWellFormed()),
    evidence: [...new Set(evidence)],
  };
}
