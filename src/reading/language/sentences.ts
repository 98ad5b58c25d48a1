import { refang } from "../links/defang.js";
import type { Link, LinkFinder } from "../links/links.js";
import { fieldName } from "../replies/quote-headers.js";
import { signatureLines } from "../replies/signature.js";
import { logLines } from "./logs.js";
import { withFootnotesInPlace, withoutMarkup } from "./markup.js";
import { tokenize, type Match, type Token } from "./phrases.js";
import { kindsIn } from "./statutes.js";
import { withTablesAsFields } from "./tables.js";
import type { Cue, KindWord, Words } from "./words.js";

/** A run of words with no link in it, and the known phrases among them. */
export interface Clause {
  text: string;
  tokens: Token[];
  cues: Match<Cue>[];
  kinds: Match<KindWord>[];
}

/** A sentence, or a line of a list. Clause n stands before link n, and one more ends it. */
export interface Sentence {
  clauses: Clause[];
  links: Link[];
  setting: "text" | "signature" | "log";
  opensParagraph: boolean;
}

/** What is needed to read text, made once for each mail. */
export interface Reader {
  words: Words;
  finder: LinkFinder;
}

interface Span {
  start: number;
  end: number;
  setting: Sentence["setting"];
  opensParagraph: boolean;
}

/** Stands in for each character of a link. It is no letter, and keeps ASCII text one byte wide. */
const MASK = "¤";
const SHORTEST_WRAPPED_LINE = 50;
const BULLET = /^\s*([-*•·–]|\d{1,4}[.)])\s/;
/** Chinese and Japanese put no space before a name. */
const UNSPACED_NAME = /[\u3040-\u9fff](?=[a-z\d][a-z\d-]{0,62}[.\ue000])/gi;
const SENTENCE_END =
  /[.!?।](?<!\b(?:Inc|Ltd|Corp|Pvt|etc)\.)(?<=(?:[\p{L}\p{M}\d]{3}|[¤)\]"»”]).)\s+(?!\s|\()| \| /gu;

export function readSentences(original: string, { words, finder }: Reader): Sentence[] {
  const laidOut = withTablesAsFields(withFootnotesInPlace(withoutMarkup(original)), words);
  const text = refang(laidOut).replace(UNSPACED_NAME, "$& ");
  const { links, spans } = finder.scan(text);
  // Words within a link, as in /login/phishing.html, say nothing about it.
  const masked = mask(text, spans);
  const known = new Map<string, Clause>();
  const clause = (start: number, end: number) => {
    const said = masked.slice(start, end);
    return known.get(said) ?? known.set(said, readClause(said, words)).get(said)!;
  };
  let next = 0;
  return unwrappedLines(masked, words)
    .flatMap((line) => splitSentences(masked, line))
    .map(({ start, end, setting, opensParagraph }) => {
      const first = next;
      while ((links[next]?.start ?? Infinity) < end) next++;
      const own = links.slice(first, next);
      const starts = [start, ...own.map((link) => link.end)];
      const clauses = starts.map((from, index) => clause(from, own[index]?.start ?? end));
      return { clauses, links: own, setting, opensParagraph };
    });
}

export function has({ clauses }: Sentence, cue: Cue): boolean {
  return clauses.some(({ cues }) => cues.some(({ meaning }) => meaning === cue));
}

function mask(text: string, spans: [number, number][]): string {
  let masked = "";
  for (const [start, end] of spans) {
    masked += text.slice(masked.length, start) + MASK.repeat(end - start);
  }
  return masked + text.slice(masked.length);
}

function unwrappedLines(masked: string, words: Words): Span[] {
  const lines = masked.split("\n");
  const inSignature = signatureLines(lines, words);
  const inLog = logLines(lines);
  const spans: Span[] = [];
  let start = 0;
  lines.forEach((line, at) => {
    const above = lines[at - 1]?.trim() ?? "";
    const setting = inSignature[at] ? "signature" : inLog[at] ? "log" : "text";
    const last = spans.at(-1);
    const end = start + line.length;
    if (last?.setting === setting && continues(above, line)) last.end = end;
    else if (line.trim() !== "") spans.push({ start, end, setting, opensParagraph: above === "" });
    start = end + 1;
  });
  return spans;
}

function continues(above: string, line: string): boolean {
  if (above === "" || ".:!?".includes(above.slice(-1))) return false;
  const isLowerCase = /^\s*\p{Ll}/u.test(line);
  const isAwaited =
    line.trimStart().startsWith(MASK) && / (and|also|or|at|и|на)$/.test(above.slice(-5));
  if (!isLowerCase && !isAwaited && !isWrappedProse(above)) return false;
  // A sentence may wrap just before its last word and colon.
  const endsSentence = isLowerCase && isWrappedProse(above) && /:\s*$/.test(line);
  const isField = fieldName(line) !== null && !endsSentence;
  return line.trim() !== "" && !isField && !BULLET.test(line) && !(isRow(above) && isRow(line));
}

function isWrappedProse(line: string): boolean {
  if (line.length < SHORTEST_WRAPPED_LINE || line.endsWith(MASK)) return false;
  return /^(\S+ {1,2}){7}/.test(line) && fieldName(line) === null;
}

/** It opens with a name, or with a number and a name, as the lines of a list do. */
function isRow(line: string): boolean {
  return /^\P{L}{0,12}¤/u.test(line);
}

function splitSentences(masked: string, line: Span): Span[] {
  const text = masked.slice(line.start, line.end);
  if (!/[.!?।|]\s/.test(text)) return [line];
  const sentences: Span[] = [];
  let rest = line;
  for (const { 0: stop, index } of text.matchAll(SENTENCE_END)) {
    const start = line.start + index + stop.length;
    sentences.push({ ...rest, end: line.start + index + 1 });
    rest = { ...rest, start, opensParagraph: false };
  }
  return rest.start < rest.end ? [...sentences, rest] : sentences;
}

function readClause(text: string, words: Words): Clause {
  const tokens = tokenize(text);
  const cues = words.cues.find(tokens);
  const kinds = kindsIn(text, tokens, words);
  if (kinds.length === 0) return { text, tokens, cues, kinds };
  const harmless = new Set(cues.filter(({ meaning }) => meaning === "notAbuse").flatMap(positions));
  return { text, tokens, cues, kinds: kinds.filter(({ first }) => !harmless.has(first)) };
}

function positions({ first, last }: Match<Cue>): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}
