import type { Match } from "../language/phrases.js";
import type { AbuseReading } from "../reading.js";
import type { Clause, Sentence } from "../language/sentences.js";
import type { Cue, KindWord } from "../language/words.js";

interface Allegation {
  kind: string;
  words: string;
  weight: number;
  /** It is said outright: not hinted, supposed, or one of a string of kinds. */
  affirmed: boolean;
}

interface Tally {
  kind: string;
  score: number;
  affirmed: boolean;
  words: string[];
}

/** The kinds that people use loosely for a more exact one: phishing is also fraud, sent as spam. */
const COVERS: Record<string, string[]> = {
  phishing: ["fraud", "spam", "trademark", "copyright", "attack", "illegal-content", "other"],
  pharming: ["phishing", "fraud", "attack", "malware"],
  malware: ["fraud", "spam", "attack", "illegal-content", "other"],
  botnet: ["malware", "spam", "other"],
  fraud: ["spam"],
  trademark: ["illegal-content"],
  copyright: ["illegal-content"],
};
const GRAVEST = "csam";
const COVERED_SHARE = 0.3;
const CLOSE_RIVAL = 0.7;
const NEGATION_REACH = 3;
const HEDGE_REACH = 8;
/** A sentence that names this many kinds is reciting a policy, or a vendor's services. */
const RECITAL = 3;

export const UNCLEAR: AbuseReading = { kind: null, words: [], sure: false, alternatives: [] };

/** Decides which abuse is alleged. Words in the subject or beside an accused name count most. */
export function readAbuse(
  subject: Sentence[],
  text: Sentence[],
  accused: Set<string>,
): AbuseReading {
  const namesAccused = (sentence?: Sentence) =>
    sentence?.links.some(({ name }) => accused.has(name));
  const allegations = [
    ...subject.flatMap((sentence) => allegationsIn(sentence, 2)),
    ...text.flatMap((sentence, at) =>
      allegationsIn(sentence, namesAccused(sentence) || namesAccused(text[at + 1]) ? 1.5 : 1),
    ),
  ];
  const [best, ...others] = rank(tally(allegations));
  if (!best) return UNCLEAR;
  const rival = others.find(({ affirmed }) => affirmed);
  return {
    kind: best.kind,
    words: best.words,
    sure:
      best.affirmed && (best.kind === GRAVEST || (rival?.score ?? 0) < best.score * CLOSE_RIVAL),
    alternatives: others
      .filter((other) => other.affirmed || other.kind === GRAVEST)
      .map(({ kind }) => kind),
  };
}

function allegationsIn(sentence: Sentence, emphasis: number): Allegation[] {
  if (sentence.clauses.every(({ kinds }) => kinds.length === 0)) return [];
  const strongest = new Map<string, Allegation>();
  for (const one of sentence.clauses.flatMap(allegationsOf)) {
    if (one.weight > (strongest.get(one.kind)?.weight ?? 0)) strongest.set(one.kind, one);
  }
  const said = [...strongest.values()];
  const faint = (one: Allegation) => ({ ...one, weight: 0.5, affirmed: false });
  const isGravest = ({ kind }: Allegation) => kind === GRAVEST;
  const citesRule = sentence.clauses.some(({ cues }) =>
    cues.some(({ meaning }) => meaning === "rule"),
  );
  if (citesRule && said.length >= RECITAL) return said.filter((one) => !isGravest(one)).map(faint);
  if (sentence.setting === "signature") return said.filter(isGravest).map(faint);
  const isBlurb =
    sentence.links.length === 0 && said.filter(({ affirmed }) => affirmed).length >= RECITAL;
  return said.map((one) =>
    isBlurb && !isGravest(one) ? faint(one) : { ...one, weight: one.weight * emphasis },
  );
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
      return { kind: match.meaning.kind, words: wordsOf(clause, match), weight, affirmed };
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

/** Each repetition of a kind counts for less than the one before. */
function tally(allegations: Allegation[]): Tally[] {
  const kinds = [...new Set(allegations.map(({ kind }) => kind))];
  return kinds.map((kind) => {
    const own = allegations.filter((one) => one.kind === kind).sort((a, b) => b.weight - a.weight);
    const counted = own.slice(0, 5);
    return {
      kind,
      score: counted.reduce((sum, { weight }, rank) => sum + weight / (rank + 1), 0),
      affirmed: own.some(({ affirmed }) => affirmed),
      words: [...new Set(counted.map(({ words }) => words.toLowerCase()))],
    };
  });
}

function rank(tallies: Tally[]): Tally[] {
  const adjusted = (one: Tally) => {
    if (one.kind === GRAVEST && one.affirmed) return Infinity;
    const covering = tallies.filter(
      ({ affirmed, score }) => affirmed || (!one.affirmed && score >= 1.5),
    );
    const isCovered = covering.some(({ kind }) => COVERS[kind]?.includes(one.kind));
    return one.score * (isCovered ? COVERED_SHARE : 1) * (one.affirmed ? 1 : 0.5);
  };
  return tallies.map((one) => ({ ...one, score: adjusted(one) })).sort((a, b) => b.score - a.score);
}
