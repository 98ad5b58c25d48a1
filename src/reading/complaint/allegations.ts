import type { Match } from "../language/phrases.js";
import { has, type Clause, type Sentence } from "../language/sentences.js";
import type { Cue, KindWord } from "../language/words.js";
import { stockWording, type Stock } from "./stock-wording.js";

/** One sentence's word for one kind of abuse. */
export interface Allegation {
  kind: string;
  words: string;
  weight: number;
  /** It is said outright: not hinted, supposed, or stock wording. */
  affirmed: boolean;
  /** It is said of this case: in the subject, by an accused name, or of "the site". */
  particular: boolean;
}

export const GRAVEST = "csam";
const NEGATION_REACH = 3;
const HEDGE_REACH = 12;
/** A sentence that names this many kinds is reciting a policy, or a vendor's services. */
const RECITAL = 3;

/** All that a mail alleges. Words in the subject or beside an accused name count most. */
export function allegationsIn(
  subject: Sentence[],
  text: Sentence[],
  accused: Set<string>,
): Allegation[] {
  const namesAccused = (at: number) => text[at]?.links.some(({ name }) => accused.has(name));
  const stock = stockWording(text);
  const inText = text.flatMap((sentence, at) => {
    const said = saidIn(sentence);
    if (said.length === 0) return [];
    const leadsToName = /[:：]\s*$/.test(sentence.clauses.at(-1)!.text.slice(-5));
    const isOfName = namesAccused(at) || (namesAccused(at + 1) && (leadsToName || !stock[at]));
    if (isOfName && stock[at] !== "menu") return emphasized(said, 1.5, true);
    const followsName = namesAccused(at - 1) === true && !sentence.opensParagraph;
    const isOfSite = followsName || has(sentence, "thisSite");
    return discounted(said, sentence, stock[at]!, isOfSite);
  });
  return [...subject.flatMap((sentence) => emphasized(saidIn(sentence), 2, true)), ...inText];
}

function emphasized(said: Allegation[], emphasis: number, particular: boolean): Allegation[] {
  return said.map((one) => ({ ...one, weight: one.weight * emphasis, particular }));
}

/** What a sentence is worth that is not plainly about an accused name. */
function discounted(said: Allegation[], sentence: Sentence, stock: Stock, isOfSite: boolean) {
  const faint = (one: Allegation) => ({ ...one, weight: 0.5, affirmed: false });
  const isGravest = ({ kind }: Allegation) => kind === GRAVEST;
  if (stock === "menu") return [];
  if (sentence.setting === "signature") return said.filter(isGravest).map(faint);
  if (stock === "general" || sentence.setting === "log") return said.map(faint);
  if (has(sentence, "rule") && said.length >= RECITAL) return said.map(faint);
  const isBlurb =
    sentence.links.length === 0 && said.filter(({ affirmed }) => affirmed).length >= RECITAL;
  // It gives the mailbox to which such reports go.
  const routes =
    sentence.links.length > 0 && sentence.links.every(({ form }) => form === "address");
  const isRecited = (one: Allegation) =>
    isGravest(one) ? !isOfSite && (routes || listsCrimes(sentence)) : isBlurb;
  return emphasized(said, 1, isOfSite).map((one) => (isRecited(one) ? faint(one) : one));
}

/** It names child abuse among several other things, as a statute or a firm's mission does. */
function listsCrimes({ clauses }: Sentence): boolean {
  const others = clauses.flatMap(({ kinds }) => {
    const gravest = kinds.find(({ meaning }) => meaning.kind === GRAVEST);
    const isApart = ({ first, last }: Match<KindWord>) =>
      !gravest || last < gravest.first || first > gravest.last;
    return kinds.filter(
      (match) => match.meaning.decisive && match.meaning.kind !== GRAVEST && isApart(match),
    );
  });
  return new Set(others.map(({ first }) => first)).size >= RECITAL - 1;
}

/** The strongest word for each kind. */
function saidIn({ clauses }: Sentence): Allegation[] {
  if (clauses.every(({ kinds }) => kinds.length === 0)) return [];
  const strongest = new Map<string, Allegation>();
  for (const one of clauses.flatMap(allegationsOf)) {
    if (one.weight > (strongest.get(one.kind)?.weight ?? 0)) strongest.set(one.kind, one);
  }
  return [...strongest.values()];
}

function allegationsOf(clause: Clause): Allegation[] {
  const negated = reachOf(clause, "negation", NEGATION_REACH);
  const hedged = reachOf(clause, "hedge", HEDGE_REACH);
  const denials = new Set(
    clause.cues.filter(({ meaning }) => meaning === "negationAfter").map(({ first }) => first),
  );
  return clause.kinds
    .filter(({ first, last }) => !negated.has(first) && !denials.has(last + 1))
    .map((match) => {
      const affirmed = match.meaning.decisive && !hedged.has(match.first);
      const weight = affirmed ? 3 : match.meaning.decisive ? 1.25 : 1;
      const words = wordsOf(clause, match);
      return { kind: match.meaning.kind, words, weight, affirmed, particular: false };
    });
}

/** The tokens that follow a cue, up to a punctuation mark or a word such as "but". */
function reachOf({ cues, tokens, text }: Clause, cue: Cue, reach: number): Set<number> {
  const stops = new Set(
    cues.filter(({ meaning }) => meaning === "contrast").map(({ first }) => first),
  );
  const punctuation = cue === "negation" ? /[,;:!(–—]| - / : /[;:]/;
  const reached = new Set<number>();
  for (const { last } of cues.filter(({ meaning }) => meaning === cue)) {
    for (let at = last + 1; at <= last + reach && at < tokens.length; at++) {
      if (stops.has(at) || punctuation.test(text.slice(tokens[at - 1]?.end, tokens[at]?.start)))
        break;
      reached.add(at);
    }
  }
  return reached;
}

function wordsOf({ text, tokens }: Clause, { first, last }: Match<KindWord>): string {
  const words = text.slice(tokens[first]?.start, tokens[last]?.end);
  return words
    .replace(/[\s\ue000-\ue002¤]+/g, " ")
    .slice(0, 100)
    .toWellFormed();
}
