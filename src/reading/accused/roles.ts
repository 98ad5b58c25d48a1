import type { Match } from "../language/phrases.js";
import type { Clause } from "../language/sentences.js";
import type { Cue } from "../language/words.js";

/** The part that the words around a name give it. */
export type Role =
  "offender" | "field" | "label" | "origin" | "genuine" | "target" | "reference" | "infrastructure";

/** How many words may stand between a cue and the name it speaks of. */
const REACH: Partial<Record<Cue, number>> = {
  offender: 8,
  demand: 8,
  assault: 3,
  genuine: 7,
  about: 3,
  own: 3,
  target: 6,
  reference: 12,
  referenceLabel: 3,
  infrastructure: 3,
};
const ABUSE_WORD_REACH = 4;
const FIRM_REACH = 3;
const OPENING_WORDS = 3;
const POINTER_REACH = 3;
const PROPER_NAME_REACH = 6;

export function isBystander(role: Role | null): boolean {
  return ["genuine", "target", "reference", "infrastructure"].includes(role ?? "");
}

export function endsInColon(clause: Clause): boolean {
  return /[:：][\s*_<"«[(]{0,8}$/.test(clause.text.slice(-10));
}

/** As in "my site X", which leaves no doubt whose name follows. */
export function endsInOwner(clause: Clause): boolean {
  return !endsInColon(clause) && endsIn(clause, "own");
}

export function endsIn(clause: Clause, cue: Cue): boolean {
  return lastCue(clause, cue)?.last === clause.tokens.length - 1;
}

/** The words for abuse, less those such as "trademark" that the victim uses of what is its own. */
function accusations({ kinds, cues }: Clause): Clause["kinds"] {
  if (kinds.length === 0) return kinds;
  const rights = new Set(
    cues.filter(({ meaning }) => meaning === "rights").map(({ first }) => first),
  );
  return kinds.filter(({ first }) => !rights.has(first));
}

export function allegesAbuse(clause: Clause): boolean {
  return accusations(clause).length > 0;
}

/** It ends in a colon, or in a word such as "at", "from" or "site". */
export function leadsUpToName(clause: Clause): boolean {
  const end = clause.tokens.length - 1;
  const leads = ({ meaning, last }: Match<Cue>) =>
    last === end && ["place", "origin", "label", "offender", "demand"].includes(meaning);
  return endsInColon(clause) || clause.cues.some(leads);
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
  if (cue?.meaning === "assault") return "target";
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

/** The role that a clause gives to the name that precedes it. */
export function roleAfter(clause: Clause): Role | null {
  const opens = (cue: Cue, within: number) =>
    clause.cues.some(({ meaning, first }) => meaning === cue && first <= within);
  if (opens("genuineAfter", 1)) return "genuine";
  if (opens("negation", 2) || opens("conjunction", 0)) return null;
  const isCalledAbuse = accusations(clause).some(({ first }) => first < FIRM_REACH);
  return opens("offenderAfter", 2) || isCalledAbuse ? "offender" : null;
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

/** In "the original works that must be removed:", the demand has the last word on what follows. */
function endsInDemand(clause: Clause): boolean {
  const nearest = nearestCue(clause, clause.tokens.length - 1);
  return nearest?.meaning === "demand" && !lastCue(clause, "negation");
}

function accusingCue(clause: Clause): Match<Cue> | undefined {
  return lastCue(clause, "offender") ?? lastCue(clause, "demand");
}

function lastCue(clause: Clause, cue: Cue): Match<Cue> | undefined {
  return clause.cues.findLast(({ meaning }) => meaning === cue);
}

/** Of the cues in reach of a token, the one that ends last, and of those the longest. */
function nearestCue(clause: Clause, token: number): Match<Cue> | undefined {
  const ownReach = endsInProperName(clause) ? PROPER_NAME_REACH : REACH.own;
  let nearest: Match<Cue> | undefined;
  for (const cue of clause.cues) {
    const reach = cue.meaning === "own" ? ownReach : REACH[cue.meaning];
    const isInReach = cue.last <= token && token - cue.last <= (reach ?? -1);
    if (isInReach && cue.last > (nearest?.last ?? -1)) nearest = cue;
  }
  return nearest;
}

/** As in "our client, Quill Bank (", where the bracket gives that party's own site. */
function endsInProperName({ text }: Clause): boolean {
  return /\p{Lu}[\p{L}.]*["”»]? ?\($/u.test(text.slice(-30));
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

/** A comma or a bracket, and then other words, stand between a token and the end of its clause. */
function isCutOff({ text, tokens }: Clause, token: number): boolean {
  return /[,(;]/.test(text.slice(tokens[token]?.end, tokens.at(-1)?.start));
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
  return isNear("origin") ? "origin" : null;
}
