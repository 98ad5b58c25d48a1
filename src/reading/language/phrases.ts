/** A word of a text, folded, and where it stands. */
export interface Token {
  word: string;
  start: number;
  end: number;
}

/** A phrase found in a text, from its first token to its last. */
export interface Match<Meaning> {
  meaning: Meaning;
  first: number;
  last: number;
}

interface Step {
  words: string[];
  stems: string[];
  /** How many other words may stand before this one. */
  gap: number;
}

interface Phrase<Meaning> {
  meaning: Meaning;
  steps: Step[];
}

const GAP = "...";
const GAP_WORDS = 4;
const SHORTEST_STEM = 3;
const REMEMBERED_WORDS = 5000;
/** Chinese and Japanese have no spaces, so each of their characters is a word. */
const WORD =
  /[\u3040-\u9fff]|(?![\u3040-\u9fff])\p{L}(?:(?![\u3040-\u9fff])[\p{L}\p{M}\d]){0,60}/gu;
const ASCII_WORD = /[a-zA-Z][a-zA-Z\d]{0,60}/g;
const BEYOND_ASCII = /[\u00aa-\udfff\uf900-\uffff]/;
const MAY_HAVE_MARK = /[^a-z\dа-ик-я]/;
/** Only so much of a line is looked at to see how it opens. */
const OPENING = 200;

export function tokenize(text: string, most = Infinity): Token[] {
  const isAscii = !BEYOND_ASCII.test(text);
  const pattern = isAscii ? ASCII_WORD : WORD;
  const tokens: Token[] = [];
  pattern.lastIndex = 0;
  while (tokens.length < most) {
    const found = pattern.exec(text);
    if (!found) break;
    const word = isAscii ? found[0].toLowerCase() : fold(found[0]);
    tokens.push({ word, start: found.index, end: pattern.lastIndex });
  }
  return tokens;
}

let lastOpening = { text: "", word: "" };

/** Several books are asked about the same line in turn, so the last answer is kept. */
function firstWord(text: string): string {
  if (text !== lastOpening.text) lastOpening = { text, word: tokenize(text, 1)[0]?.word ?? "" };
  return lastOpening.word;
}

/** People leave out accents, the dots of ё and the Devanagari nukta. */
function fold(word: string): string {
  const lower = word.toLowerCase();
  if (!MAY_HAVE_MARK.test(lower)) return lower;
  return lower.normalize("NFD").replace(/[\u0300-\u036f]|\u093c/g, "");
}

/** Why a phrase cannot be used, or null if it can. */
export function phraseFault(phrase: string): string | null {
  const steps = parseSteps(phrase);
  if (steps.length === 0) return "has no letters";
  if (phrase.startsWith(GAP) || phrase.endsWith(GAP)) return `begins or ends with "${GAP}"`;
  if (/\*[^\s|]|(^|[\s|])\*/.test(phrase)) return 'has a "*" that does not end a word';
  if (phrase.split(/\s+/).some(hasBadChoice)) return 'has a "|" that is not between single words';
  const hasShortStem = steps[0]?.stems.some((stem) => stem.length < SHORTEST_STEM);
  return hasShortStem ? `begins with fewer than ${SHORTEST_STEM} letters before "*"` : null;
}

function hasBadChoice(written: string): boolean {
  return written.includes("|") && written.split("|").some((word) => tokenize(word).length !== 1);
}

function parseSteps(phrase: string): Step[] {
  const written = phrase.split(/\s+/);
  return written.flatMap((piece, index) => {
    const steps = piece.includes("|") ? [choice(piece.split("|"))] : sequence(piece);
    if (steps[0] && written[index - 1] === GAP) steps[0].gap = GAP_WORDS;
    return steps;
  });
}

/** A piece such as "sign-in*" is several words, of which only the last is a stem. */
function sequence(piece: string): Step[] {
  return tokenize(piece).map(({ word, end }) =>
    piece[end] === "*"
      ? { words: [], stems: [word], gap: 0 }
      : { words: [word], stems: [], gap: 0 },
  );
}

function choice(pieces: string[]): Step {
  const steps = pieces.flatMap(sequence);
  return {
    words: steps.flatMap((step) => step.words),
    stems: steps.flatMap((step) => step.stems),
    gap: 0,
  };
}

function fits(step: Step, word: string | undefined): boolean {
  if (word === undefined) return false;
  if (step.words.includes(word)) return true;
  for (const stem of step.stems) if (word.startsWith(stem)) return true;
  return false;
}

/** The last token of the phrase whose first word is the given token, or -1. */
function lastToken(steps: Step[], tokens: Token[], first: number): number {
  let at = first;
  for (let next = 1; next < steps.length; next++) {
    const step = steps[next]!;
    const farthest = ++at + step.gap;
    while (at <= farthest && !fits(step, tokens[at]?.word)) at++;
    if (at > farthest) return -1;
  }
  return at;
}

/** Finds many phrases in one pass over a text, whatever their number. */
export class PhraseBook<Meaning = true> {
  private readonly byOpening = new Map<string, Phrase<Meaning>[]>();
  private readonly byWord = new Map<string, Phrase<Meaning>[]>();

  add(phrase: string, meaning: Meaning): void {
    this.byWord.clear();
    const steps = parseSteps(phrase);
    const openings = [...(steps[0]?.words ?? []), ...(steps[0]?.stems ?? [])];
    for (const key of new Set(openings.map((word) => word.slice(0, SHORTEST_STEM)))) {
      const phrases = this.byOpening.get(key) ?? [];
      phrases.push({ meaning, steps });
      this.byOpening.set(key, phrases);
    }
  }

  /** Every match, in the order of their first tokens. */
  find(tokens: Token[]): Match<Meaning>[] {
    const matches: Match<Meaning>[] = [];
    for (let first = 0; first < tokens.length; first++) {
      for (const { meaning, steps } of this.openedBy(tokens[first]!.word)) {
        const last = lastToken(steps, tokens, first);
        if (last >= 0) matches.push({ meaning, first, last });
      }
    }
    return matches;
  }

  isIn(text: string): boolean {
    return this.find(tokenize(text)).length > 0;
  }

  opens(text: string): boolean {
    return this.openings(text).length > 0;
  }

  isAllOf(text: string): boolean {
    return this.openings(text).some(({ wordsLeft }) => wordsLeft === 0);
  }

  private openedBy(word: string): Phrase<Meaning>[] {
    const known = this.byWord.get(word);
    if (known) return known;
    const alike = this.byOpening.get(word.slice(0, SHORTEST_STEM)) ?? [];
    const phrases = alike.filter(({ steps }) => fits(steps[0]!, word));
    if (this.byWord.size >= REMEMBERED_WORDS) this.byWord.clear();
    // A copy, since a slice of a string would keep the whole mail in memory.
    this.byWord.set([...word].join(""), phrases);
    return phrases;
  }

  /** The phrases that open a text. This runs on every line, so it gives up on the first word. */
  private openings(text: string): { wordsLeft: number }[] {
    const opening = text.slice(0, OPENING);
    const phrases = this.openedBy(firstWord(opening));
    if (phrases.length === 0) return [];
    const tokens = tokenize(opening);
    const ends = phrases.map(({ steps }) => lastToken(steps, tokens, 0));
    return ends
      .filter((last) => last >= 0)
      .map((last) => ({ wordsLeft: tokens.length - 1 - last }));
  }
}
