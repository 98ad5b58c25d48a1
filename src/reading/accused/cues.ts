import type { Match } from "../language/phrases.js";
import type { Clause } from "../language/sentences.js";
import type { Cue } from "../language/words.js";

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
const PROPER_NAME_REACH = 6;

export function endsInColon(clause: Clause): boolean {
  return /[:：][\s*_<"«[(]{0,8}$/.test(clause.text.slice(-10));
}

export function endsIn(clause: Clause, cue: Cue): boolean {
  return lastCue(clause, cue)?.last === clause.tokens.length - 1;
}

/** As in "my site X", which leaves no doubt whose name follows. */
export function endsInOwner(clause: Clause): boolean {
  return !endsInColon(clause) && endsIn(clause, "own");
}

/** As in "our client, Quill Bank (", where the bracket gives that party's own site. */
export function endsInProperName({ text }: Clause): boolean {
  return /\p{Lu}[\p{L}.]*["”»]? ?\($/u.test(text.slice(-30));
}

/** It ends in a colon, or in a word such as "at", "from" or "site". */
export function leadsUpToName(clause: Clause): boolean {
  const end = clause.tokens.length - 1;
  const leads = ({ meaning, last }: Match<Cue>) =>
    last === end && ["place", "origin", "label", "offender", "demand"].includes(meaning);
  return endsInColon(clause) || clause.cues.some(leads);
}

/** In "the original works that must be removed:", the demand has the last word on what follows. */
export function endsInDemand(clause: Clause): boolean {
  if (endsIn(clause, "wronged")) return true;
  const nearest = nearestCue(clause, clause.tokens.length - 1);
  // "Block these sites that rob our clients:" ends with a party, and not with the party's site.
  const endsInParty = endsIn(clause, "party") && lastCue(clause, "demand") !== undefined;
  return endsInParty || (nearest?.meaning === "demand" && !lastCue(clause, "negation"));
}

/** The words for abuse, less those such as "trademark" that the victim uses of what is its own. */
export function accusations({ kinds, cues }: Clause): Clause["kinds"] {
  if (kinds.length === 0) return kinds;
  const rights = new Set(
    cues.filter(({ meaning }) => meaning === "rights").map(({ first }) => first),
  );
  return kinds.filter(({ first }) => !rights.has(first));
}

export function allegesAbuse(clause: Clause): boolean {
  return accusations(clause).length > 0;
}

export function accusingCue(clause: Clause): Match<Cue> | undefined {
  return lastCue(clause, "offender") ?? lastCue(clause, "demand");
}

export function lastCue(clause: Clause, cue: Cue): Match<Cue> | undefined {
  return clause.cues.findLast(({ meaning }) => meaning === cue);
}

/** Of the cues in reach of a token, the one that ends last, and of those the longest. */
export function nearestCue(clause: Clause, token: number): Match<Cue> | undefined {
  const ownReach = endsInProperName(clause) ? PROPER_NAME_REACH : REACH.own;
  let nearest: Match<Cue> | undefined;
  for (const cue of clause.cues) {
    const reach = cue.meaning === "own" ? ownReach : REACH[cue.meaning];
    const isInReach = cue.last <= token && token - cue.last <= (reach ?? -1);
    if (isInReach && cue.last > (nearest?.last ?? -1)) nearest = cue;
  }
  return nearest;
}

/** A comma or a bracket, and then other words, stand between a token and the end of its clause. */
export function isCutOff(clause: Clause, token: number): boolean {
  return hasBreak(clause, token, clause.tokens.length - 1);
}

export function hasBreak({ text, tokens }: Clause, from: number, to: number): boolean {
  return /[,(;]/.test(text.slice(tokens[from]?.end, tokens[to]?.start));
}
