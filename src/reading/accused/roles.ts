import type { Match } from "../language/phrases.js";
import type { Clause } from "../language/sentences.js";
import type { Cue } from "../language/words.js";
import {
  accusations,
  accusingCue,
  allegesAbuse,
  endsIn,
  endsInColon,
  endsInDemand,
  endsInProperName,
  hasBreak,
  isCutOff,
  lastCue,
  leadsUpToName,
  nearestCue,
} from "./cues.js";

/** The part that the words around a name give it. */
export type Role =
  "offender" | "field" | "label" | "origin" | "genuine" | "target" | "reference" | "infrastructure";

const ABUSE_WORD_REACH = 4;
const FIRM_REACH = 3;
const OPENING_WORDS = 3;
const POINTER_REACH = 3;

export function isBystander(role: Role | null): boolean {
  return ["genuine", "target", "reference", "infrastructure"].includes(role ?? "");
}

/** The role that a clause gives to the name that follows it. */
export function roleBefore(clause: Clause): Role | null {
  const labelled = labelledRole(clause);
  if (labelled) return labelled;
  if (endsInColon(clause) && endsInDemand(clause)) return "offender";
  const pointer = endsInColon(clause) ? lastCue(clause, "pointer") : undefined;
  if (pointer) return pointedRole(clause, pointer);
  const end = clause.tokens.length - 1;
  const cue = nearestCue(clause, end);
  if (cue?.meaning === "assault" && isAimedAtName(clause, cue)) return "target";
  // In "a backdoor (X)" the bracket gives a source, and in "a phishing site (X)" the site.
  const isCitation = /\($/.test(clause.text) && !endsIn(clause, "label");
  const reach = leadsUpToName(clause) ? ABUSE_WORD_REACH : isCitation ? -1 : 1;
  const abuse = accusations(clause).findLast(
    ({ last }) => end - last <= reach && !isCutOff(clause, last),
  );
  if (abuse && abuse.first > (cue?.last ?? -1) && cue?.meaning !== "reference") return "offender";
  return (cue && roleOfCue(clause, cue)) ?? plainRole(clause);
}

/** The role that a heading gives to the names listed below it. */
export function roleBelow(clause: Clause): Role | null {
  const pointer = lastCue(clause, "pointer");
  if (endsInDemand(clause) && pointer) return "offender";
  const role = pointer && !endsInColon(clause) ? pointedRole(clause, pointer) : roleBefore(clause);
  if (isBystander(role)) return role;
  // What a heading opens with governs the list, however long the heading goes on.
  const opening = nearestCue(clause, Math.min(OPENING_WORDS, clause.tokens.length - 1));
  const isAccusing = accusingCue(clause) ?? lastCue(clause, "target");
  if (opening?.meaning === "genuine" && !isAccusing && !pointer) return "genuine";
  return allegesAbuse(clause) || accusingCue(clause) ? "offender" : role;
}

/** "Bank website" heads the victims, where another column has the sites that are complained of. */
export function namesParty(heading: Clause): boolean {
  const isParty = heading.cues.some(
    ({ meaning }) => meaning === "party" || meaning === "victimField",
  );
  return (
    isParty &&
    !accusingCue(heading) &&
    !accusations(heading).some(({ meaning }) => meaning.decisive)
  );
}

/** The role that a clause gives to the name that precedes it. */
export function roleAfter(clause: Clause): Role | null {
  const opens = (cue: Cue, within: number) =>
    clause.cues.some(({ meaning, first }) => meaning === cue && first <= within);
  if (opens("genuineAfter", 1)) return "genuine";
  if (opens("negation", 2) || opens("conjunction", 0)) return null;
  // In "X phishing site" it may as well be the site that is imitated.
  const isCompound = (first: number) => first === 0 && /^ \p{L}/u.test(clause.text);
  const isCalledAbuse = accusations(clause).some(
    ({ first, meaning }) =>
      first < FIRM_REACH && !hasBreak(clause, 0, first) && !(isCompound(first) && meaning.decisive),
  );
  // In "at X for a fee, which infringes", the comma has passed on to another subject.
  const isOwnVerb = ({ meaning, first }: Match<Cue>) =>
    meaning === "offenderAfter" && first <= 2 && !hasBreak(clause, 0, first);
  return clause.cues.some(isOwnVerb) || isCalledAbuse ? "offender" : null;
}

/** The role that "Client:", "Screenshot of the fake page:" or a cited title gives outright. */
function labelledRole(clause: Clause): Role | null {
  if (!endsInColon(clause)) return null;
  const opening = clause.cues.filter(({ first }) => first === 0);
  const whole = opening.filter(({ last }) => last === clause.tokens.length - 1);
  if (whole.some(({ meaning }) => meaning === "victimField")) return "target";
  if (whole.some(({ meaning }) => meaning === "hostField")) return "infrastructure";
  if (opening.some(({ meaning }) => meaning === "referenceHeading")) return "reference";
  const endsInTitle = /["”»] ?:\s*$/.test(clause.text.slice(-10));
  return endsInTitle && lastCue(clause, "reference") ? "reference" : null;
}

/** In "the following site copies our own:", it is the words by "following" that count. */
function pointedRole(clause: Clause, pointer: Match<Cue>): Role | null {
  const label = clause.cues.find(
    ({ meaning, first }) =>
      meaning === "label" && first > pointer.last && first <= pointer.last + POINTER_REACH,
  );
  const cue = nearestCue(clause, label?.last ?? pointer.last);
  const role = cue && !["target", "about"].includes(cue.meaning) ? roleOfCue(clause, cue) : null;
  const isAdvice = (lastCue(clause, "reference")?.first ?? -1) > pointer.last;
  if (isAdvice && cue?.meaning !== "demand") return "reference";
  if (role) return role;
  const accuses = allegesAbuse(clause) || accusingCue(clause) || lastCue(clause, "target");
  if (accuses) return "offender";
  if (lastCue(clause, "reference")) return "reference";
  return label ? "field" : null;
}

/** "A flood on X", but not "flooding us from X". */
function isAimedAtName({ cues }: Clause, assault: Match<Cue>): boolean {
  const turnsAway = ({ meaning }: Match<Cue>) => meaning === "origin" || meaning === "place";
  return !cues.some((cue) => cue.first > assault.last && turnsAway(cue));
}

function roleOfCue(clause: Clause, cue: Match<Cue>): Role | null {
  const justBefore = (meaning: Cue, within: number) =>
    clause.cues.some(
      (other) =>
        other.meaning === meaning && other.last < cue.first && cue.first - other.last <= within,
    );
  const isPlaced = (lastCue(clause, "place")?.first ?? -1) > cue.last;
  switch (cue.meaning) {
    case "genuine":
      return justBefore("negation", 2) ? "offender" : "genuine";
    case "own":
      if (justBefore("genuine", 3) || endsInProperName(clause)) return "genuine";
      if (isCutOff(clause, cue.last)) return null;
      // "A copy of our site at X" may give the address of either.
      return isPlaced && justBefore("target", 3) ? null : "genuine";
    case "about":
      return endsInColon(clause) ? "field" : "label";
    case "target":
      return isPlaced || !isObjectOf(clause, cue) ? null : "target";
    case "reference":
      return "reference";
    case "referenceLabel":
      return isCutOff(clause, cue.last) ? null : "reference";
    case "infrastructure":
      return "infrastructure";
    default:
      return isFirm(clause, cue) ? "offender" : null;
  }
}

/** An accusing word counts if it is close to the name, or if the clause leads up to the name. */
function isFirm(clause: Clause, cue: Match<Cue>): boolean {
  const between = clause.tokens.length - 1 - cue.last;
  return leadsUpToName(clause) || (between <= FIRM_REACH && !isCutOff(clause, cue.last));
}

/** "imitates X" and "imitates the bank (X)", but not "a page that imitates the bank: X". */
function isObjectOf(clause: Clause, verb: Match<Cue>): boolean {
  const between = clause.tokens.length - 1 - verb.last;
  if (between === 0 || /\(\s*$/.test(clause.text.slice(-4))) return true;
  return between <= 3 && !endsInColon(clause);
}

function plainRole(clause: Clause): Role | null {
  const end = clause.tokens.length - 1;
  const isNear = (cue: Cue) => end - (lastCue(clause, cue)?.last ?? -Infinity) <= 1;
  if (isNear("label"))
    return endsInColon(clause) || /="?$/.test(clause.text.slice(-2)) ? "field" : "label";
  if (isNear("origin")) return "origin";
  return endsInColon(clause) && endsIn(clause, "place") && end <= FIRM_REACH ? "field" : null;
}
