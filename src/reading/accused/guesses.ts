import { firstLabel, isServed, unicodeName } from "../links/domain-name.js";
import { hasPath } from "../links/links.js";
import { ACCUSED, isArguable, weight, type Evidence, type Suspect } from "./evidence.js";

/** What is known of a mail as a whole. */
export interface Circumstances {
  allegesAbuse: boolean;
  /** False when the mail may well be about no domain at all, so that weak evidence is not enough. */
  mayGuess: boolean;
  /** The text gives an IP address, which may be all that is complained about. */
  givesAddress: boolean;
  zones: string[];
}

const SETTLED: Evidence[] = [
  "defanged",
  "report-field",
  "attached-list",
  "also-in-subject",
  "on-its-own-line",
  "in-field",
];

const NO_PARTY: Evidence[] = ["own-domain", "well-known", "shared-service"];
const LONGEST_COMMON_WORD = 10;
/** Words of this sort often stand by the offender too, as in "false WHOIS: NAME". */
const LOOSELY_CLEARED: Evidence[] = [
  "infrastructure",
  "reference",
  "cited-elsewhere",
  "in-copy",
  "like-the-sender",
  "beside-plainer",
];

/**
 * Whoever writes to a registry about abuse means a name in its zones. If all that seem accused lie
 * outside them, and only by the words nearby, the one served name that is not firmly cleared is accused.
 * A platform or a mere guess then gives way to it.
 */
export function withOverlooked(
  stated: Suspect[],
  named: Suspect[],
  findings: Circumstances,
): Suspect[] {
  const isSettled = ({ name, evidence }: Suspect) =>
    isServed(name, findings.zones) || evidence.some((key) => SETTLED.includes(key));
  if (!findings.mayGuess || !findings.allegesAbuse || named.some(isSettled)) return named;
  const open = stated.filter(
    (one) =>
      isServed(one.name, findings.zones) &&
      isOpenToBlame(one, one === firstNamed(stated), named, findings),
  );
  const meant = firstParty(open, stated, findings.zones);
  const isWeak = ({ evidence }: Suspect) =>
    weight(evidence) < ACCUSED || evidence.includes("shared-service");
  return meant.length > 0 ? [...named.filter((one) => !isWeak(one)), ...asLikeliest(meant)] : named;
}

/** Beside an IP address or a plain offender, it takes some word against the name. */
function isOpenToBlame(
  suspect: Suspect,
  comesFirst: boolean,
  named: Suspect[],
  { givesAddress }: Circumstances,
) {
  const { name, evidence } = suspect;
  const isExplained = givesAddress || named.some((one) => weight(one.evidence) >= ACCUSED);
  if (isExplained) return weight(evidence.filter((key) => key !== "beside-plainer")) > 0;
  // A complaint comes to its offender before it cites anything.
  const isCited = evidence.includes("reference") || evidence.includes("infrastructure");
  if (isCited && !comesFirst) return false;
  const isLoose = (key: Evidence) =>
    LOOSELY_CLEARED.includes(key) ||
    (key === "maybe-words" && firstLabel(name).length > LONGEST_COMMON_WORD);
  return weight(evidence.filter((key) => !isLoose(key))) >= 0;
}

/** People name the offender before whatever else they cite, apart from themselves and the big sites. */
function firstNamed(stated: Suspect[]): Suspect | undefined {
  return stated.find(({ evidence }) => !evidence.some((key) => NO_PARTY.includes(key)));
}

/**
 * The only one of these, or a series, or else the one with which the mail begins, in each of its
 * zones. Order alone does not decide against a served name, which staff are shown in its place.
 */
function firstParty(group: Suspect[], stated: Suspect[], zones: string[]): Suspect[] {
  if (group.length === 1 || group.every(({ evidence }) => evidence.includes("in-a-series")))
    return group;
  const first = group.find((one) => one === firstNamed(stated));
  if (!first) return [];
  const own = group.filter(({ name }) => firstLabel(name) === firstLabel(first.name));
  const isRival = (one: Suspect) =>
    !own.includes(one) &&
    isServed(one.name, zones) &&
    weight(one.evidence) >= weight(first.evidence);
  return group.some(isRival) ? [] : own;
}

function asLikeliest(suspects: Suspect[]): Suspect[] {
  for (const { evidence } of suspects) evidence.push("likeliest-name");
  return suspects;
}

/** In a language that the lists lack, a mail about one site in a served zone is still about that site. */
function soleSite(stated: Suspect[], zones: string[]): Suspect[] {
  const isPage = (link: string) => hasPath({ text: link });
  const open = stated.filter(
    ({ evidence, links }) => weight(evidence) >= ([...links].some(isPage) ? 0 : 2),
  );
  return open.length === 1 && isServed(open[0]!.name, zones) ? asLikeliest(open) : [];
}

/** The likeliest names, where none is accused outright. */
export function guess(
  stated: Suspect[],
  { allegesAbuse, givesAddress, zones }: Circumstances,
): Suspect[] {
  const listed = stated.filter(
    ({ evidence }) => weight(evidence) >= 2 && evidence.includes("on-its-own-line"),
  );
  if (listed.length > 0) return listed;
  if (!allegesAbuse) return soleSite(stated, zones);
  // Beside an IP address, a name that is only mentioned is more often a bystander.
  const least = (name: string) => (givesAddress && !isServed(name, zones) ? 1 : 0);
  const open = stated.filter(({ name, evidence }) => weight(evidence) >= least(name));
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
  ];
  const narrowed = (group: Suspect[], prefers: (suspect: Suspect) => boolean) =>
    group.some(prefers) ? group.filter(prefers) : group;
  const alike = preferences.reduce(narrowed, open);
  if (alike.every(({ evidence }) => evidence.includes("in-a-series"))) return asLikeliest(alike);
  // Names made up for abuse are strung together from words, and seldom short and clean.
  const left = narrowed(alike, ({ name }) => /[-\d]/.test(unicodeName(name)));
  return asLikeliest(firstParty(left, stated, zones));
}

/** A complaint is about some name, so if all seem cleared, the words for one were misread. */
function lastResort(stated: Suspect[]): Suspect[] {
  const arguable = stated.filter(isArguable);
  return arguable.length === 1 ? asLikeliest(arguable) : [];
}
