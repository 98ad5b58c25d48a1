import type { Match } from "../language/phrases.js";
import type { Clause, Sentence } from "../language/sentences.js";
import type { Cue } from "../language/words.js";
import type { Evidence, Suspect } from "./evidence.js";

const MOST_NAMES = 5;
const LONGEST_BRAND = 60;
/** How far a brand may stand from "imitates", as in "imitates the site of our client X". */
const LONGEST_LEAD = 9;
const GENUINE: Evidence[] = ["like-the-offender", "called-genuine", "called-victim"];
/** Capitalized words, and the small ones that join them in "Bank of the North". */
const PROPER_NAME =
  /^[\p{Lu}\d][\p{L}\d&+-]*(?: (?:(?:of|of the|de|do|da|del|du|&) )?\p{Lu}[\p{L}\d&+-]*){0,4}/u;

/** Whom a mail says is imitated or is the genuine party, the likeliest first. */
export function imitatedParties(
  reported: string[],
  sentences: Sentence[],
  suspects: Suspect[],
  accused: Set<string>,
): string[] {
  const clauses = sentences.flatMap((sentence) => sentence.clauses.filter(mayNameBrand));
  const genuine = GENUINE.flatMap((key) =>
    suspects.filter(({ evidence }) => evidence.includes(key)).map(({ name }) => name),
  );
  const all = [...reported, ...clauses.flatMap(labelled), ...genuine, ...clauses.flatMap(worded)];
  const distinct = new Map<string, string>();
  for (const name of all) {
    const key = name.toLowerCase();
    if (distinct.size === MOST_NAMES) break;
    if (!accused.has(key) && !distinct.has(key)) distinct.set(key, name.toWellFormed());
  }
  return [...distinct.values()];
}

function mayNameBrand({ cues }: Clause): boolean {
  return cues.some(({ meaning }) => meaning === "imitates" || meaning === "brandField");
}

/** "Brand: Quill Bank (UK)". */
function labelled({ text, tokens, cues }: Clause): string[] {
  const labels = cues.filter(({ meaning, first }) => meaning === "brandField" && first === 0);
  const values = labels.map(({ last }) => text.slice(tokens[last]!.end));
  const value = values.find((rest) => /^[*_ ]*[:：]/.test(rest)) ?? "";
  const brand = /[\p{L}\d][\p{L}\p{M}\d&+'’ -]*/u.exec(value)?.[0].split(" - ")[0]?.trim() ?? "";
  return /\p{L}{2}/u.test(brand) && brand.length <= LONGEST_BRAND ? [brand] : [];
}

/** "It poses as our client, Quill Bank". */
function worded(clause: Clause): string[] {
  const verbs = clause.cues.filter(({ meaning }) => meaning === "imitates");
  if (verbs.length === 0) return [];
  const leads = new Set(
    clause.cues.filter(({ meaning }) => meaning === "brandLead").map(({ first }) => first),
  );
  return verbs.slice(0, MOST_NAMES).flatMap((verb) => brandAfter(clause, verb, leads) ?? []);
}

function brandAfter({ text, tokens }: Clause, verb: Match<Cue>, leads: Set<number>): string | null {
  for (const [step, { start }] of tokens.slice(verb.last + 1, verb.last + LONGEST_LEAD).entries()) {
    const rest = text.slice(start, start + LONGEST_BRAND).replaceAll("\n", " ");
    const [name = ""] = PROPER_NAME.exec(rest) ?? [];
    // "Bank" leads up to a name, except where it opens one.
    if (!leads.has(verb.last + 1 + step) || name.includes(" of "))
      return name.length > 1 ? name : null;
  }
  return null;
}
