import { domainToUnicode } from "node:url";
import { isServed } from "../links/domain-name.js";
import { ACCUSED, isArguable, isInDoubt, weight, type Evidence, type Suspect } from "./evidence.js";
import { checkLimit } from "../limits.js";
import type { Reading, ReportedDomain } from "../reading.js";

export interface Findings {
  /** Names from what the complainant says. A name may come more than once. */
  stated: Suspect[];
  /** Names from the abusive mail that they pass on. */
  lured: Suspect[];
  allegesAbuse: boolean;
  /** False when the mail may well be about no domain at all, so that weak evidence is not enough. */
  mayGuess: boolean;
  /** The text gives an IP address, which may be all that is complained about. */
  givesAddress: boolean;
  /** An IP address is said to attack, so a name that is not singled out is its target. */
  isAttackByAddress?: boolean;
  /** A structured report has named the source, be it only an IP address. */
  hasReportedSource: boolean;
  zones: string[];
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
  const all = merge([...stated, ...findings.lured]);
  const accused = new Set(accuse(stated, findings).map(({ name }) => name));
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

function asTarget(suspect: Suspect): Suspect {
  const { evidence } = suspect;
  if (weight(evidence) < 0 || evidence.some((key) => OUTRIGHT.includes(key))) return suspect;
  return { ...suspect, evidence: [...evidence, "under-attack"] };
}

/** The complainant's own word comes first, then the mail they pass on, then the best guess. */
function accuse(stated: Suspect[], findings: Findings): Suspect[] {
  const needed = findings.hasReportedSource ? ACCUSED_BESIDE_A_REPORT : ACCUSED;
  const named = stated.filter(({ evidence }) => weight(evidence) >= needed);
  if (named.length > 0) return named;
  const cleared = new Set(
    stated.filter(({ evidence }) => weight(evidence) < -2).map(({ name }) => name),
  );
  const lured = findings.lured
    .filter((suspect) => isAccused(suspect) && !cleared.has(suspect.name))
    .filter(({ name }) => findings.mayGuess || isServed(name, findings.zones));
  if (lured.length > 0) return lured;
  return findings.mayGuess ? guess(stated, findings) : [];
}

function guess(stated: Suspect[], { allegesAbuse, givesAddress, zones }: Findings): Suspect[] {
  const listed = stated.filter(
    ({ evidence }) => weight(evidence) >= 2 && evidence.includes("on-its-own-line"),
  );
  if (listed.length > 0 || !allegesAbuse) return listed;
  const open = stated.filter(({ evidence }) => weight(evidence) >= 0);
  if (open.length === 0) {
    return lastResort(stated.filter(({ name }) => !givesAddress || isServed(name, zones)));
  }
  const best = Math.max(...open.map(({ evidence }) => weight(evidence)));
  const preferences: ((suspect: Suspect) => boolean)[] = [
    ({ evidence }) => weight(evidence) >= best - 2,
    ({ name }) => isServed(name, zones),
    ({ evidence }) => weight(evidence) === best,
    ({ links }) => links.size > 0,
    ({ evidence }) => evidence.includes("in-a-series"),
    // Names made up for abuse are strung together from words, and seldom short and clean.
    ({ name }) => /[-\d]/.test(domainToUnicode(name)),
  ];
  const left = preferences.reduce(
    (group, prefers) => (group.some(prefers) ? group.filter(prefers) : group),
    open,
  );
  if (left.length > 1 && !left.every(({ evidence }) => evidence.includes("in-a-series"))) return [];
  for (const { evidence } of left) evidence.push("likeliest-name");
  return left;
}

/** A complaint is about some name, so if all seem cleared, the words for one were misread. */
function lastResort(stated: Suspect[]): Suspect[] {
  const arguable = stated.filter(isArguable);
  if (arguable.length !== 1) return [];
  arguable[0]!.evidence.push("likeliest-name");
  return arguable;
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
  const bare = [name, domainToUnicode(name)];
  const fuller = [...links].filter((link) => !bare.includes(link.toLowerCase()));
  return {
    name,
    links: fuller.slice(0, MOST_LINKS).map((link) => link.toWellFormed()),
    evidence: [...new Set(evidence)],
  };
}
