import type { Sentence } from "../language/sentences.js";
import type { AbuseReading } from "../reading.js";
import { allegationsIn, GRAVEST, type Allegation } from "./allegations.js";

interface Tally {
  kind: string;
  score: number;
  affirmed: boolean;
  particular: boolean;
  words: string[];
}

/** The kinds that people use loosely for a more exact one: phishing is also fraud, sent as spam. */
const COVERS: Record<string, string[]> = {
  phishing: ["fraud", "spam", "trademark", "copyright", "attack", "illegal-content", "other"],
  pharming: ["phishing", "fraud", "attack", "malware"],
  malware: ["fraud", "spam", "attack", "illegal-content", "other"],
  botnet: ["malware", "spam", "other"],
  fraud: ["spam", "trademark"],
  trademark: ["illegal-content"],
  copyright: ["illegal-content"],
};
/** A trademark claim is refused, so it must not hide any of these. */
const DECEPTIONS = ["phishing", "fraud", "malware", "pharming"];
const COVERED_SHARE = 0.3;
const CLOSE_RIVAL = 0.7;

export const UNCLEAR: AbuseReading = { kind: null, words: [], sure: false, alternatives: [] };

/** Decides which abuse is alleged. */
export function readAbuse(
  subject: Sentence[],
  text: Sentence[],
  accused: Set<string>,
): AbuseReading {
  const [best, ...others] = rank(tally(allegationsIn(subject, text, accused)));
  if (!best) return UNCLEAR;
  return {
    kind: best.kind,
    words: best.words,
    sure: isSure(best, others),
    alternatives: others
      .filter((other) => other.affirmed || other.kind === GRAVEST)
      .map(({ kind }) => kind),
  };
}

function isSure(best: Tally, others: Tally[]): boolean {
  const rival = others.find(({ affirmed }) => affirmed);
  if (best.kind === GRAVEST) return best.affirmed && best.particular;
  if (best.kind === "trademark" && others.some(({ kind }) => DECEPTIONS.includes(kind)))
    return false;
  return best.affirmed && (rival?.score ?? 0) < best.score * CLOSE_RIVAL;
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
      particular: own.some(({ particular }) => particular),
      words: [...new Set(counted.map(({ words }) => words.toLowerCase()))],
    };
  });
}

function rank(tallies: Tally[]): Tally[] {
  const adjusted = (one: Tally) => {
    if (one.kind === GRAVEST && (one.affirmed || one.particular)) return Infinity;
    const covering = tallies.filter(
      ({ affirmed, score }) => affirmed || (!one.affirmed && score >= 1.5),
    );
    const isCovered = covering.some(({ kind }) => COVERS[kind]?.includes(one.kind));
    return one.score * (isCovered ? COVERED_SHARE : 1) * (one.affirmed ? 1 : 0.5);
  };
  const ranked = tallies
    .map((one) => ({ ...one, score: adjusted(one) }))
    .sort((a, b) => b.score - a.score);
  const deception = ranked.find(({ kind, affirmed }) => affirmed && DECEPTIONS.includes(kind));
  if (ranked[0]?.kind !== "trademark" || !deception) return ranked;
  return [deception, ...ranked.filter((one) => one !== deception)];
}
