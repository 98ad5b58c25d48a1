import { nameOfHost, hostOfLink } from "../../links/domain-name.js";
import type { Run } from "./runs.js";

/** In font sizes: the distance from a line to the next, and the room that a full line may leave. */
const [NEXT_LINE, SLACK] = [1.7, 1];
const MOST_LINES = 8;
/** Every pair of runs on a page is compared. */
const MOST_RUNS = 3000;
/** A shorter word above a name is its label, unless it has a hyphen or a dot. */
const SHORTEST_PIECE = 9;
const SCHEME = /^(h[tx]{2}ps?:|www\.)/i;

/**
 * Joins each name or link that a narrow cell wraps over several lines. Its second half is often a
 * name too, and somebody else's.
 */
export function withWrappedNamesJoined(runs: Run[]): Run[] {
  if (runs.length > MOST_RUNS) return runs;
  const taken = new Set<Run>();
  const ordered = runs.toSorted((one, other) => one.baseline - other.baseline);
  return ordered.flatMap((run) => {
    if (taken.has(run)) return [];
    const rest = continuation(run, ordered);
    rest.forEach((piece) => taken.add(piece));
    return rest.reduce(joined, run);
  });
}

function joined(first: Run, next: Run): Run {
  const start = first.text.trimEnd();
  const moved = next.links.map(({ target, end }) => ({ target, end: start.length + end }));
  return { ...first, text: start + next.text.trimStart(), links: [...first.links, ...moved] };
}

/** The most lines below that make a name with this one's last word. */
function continuation(first: Run, runs: Run[]): Run[] {
  const pieces: Run[] = [];
  let [last, word, whole] = [first, first.text.trim().split(" ").at(-1)!, 0];
  while (pieces.length < MOST_LINES) {
    const next = below(last, runs);
    const [start = "", more] = next?.text.trim().split(" ") ?? [];
    if (!next || !goesOn(word, start) || !breaksWithinWord(last, next, runs)) break;
    pieces.push(next);
    [last, word] = [next, word + start];
    if (isName(word)) whole = pieces.length;
    if (more !== undefined) break;
  }
  return pieces.slice(0, whole);
}

function below(run: Run, runs: Run[]): Run | undefined {
  return runs.find((other) => {
    const drop = (other.baseline - run.baseline) / run.size;
    return drop > 0.5 && drop < NEXT_LINE && overlaps(run, other);
  });
}

function goesOn(word: string, start: string): boolean {
  if (SCHEME.test(start) && !/[/=]$/.test(word)) return false;
  if (!isName(word)) {
    const isWord = /^\p{Lu}\p{L}*[.:]?$/u.test(word) && word !== word.toUpperCase();
    const isLabel = isWord || /^[\d.]+$|[,;)]$|[^ps]:$/.test(word);
    return (
      !isLabel && (/[-.:]/.test(word) || word.length >= SHORTEST_PIECE) && sameCase(word, start)
    );
  }
  if (isName(start) && !start.startsWith(".")) return /-$/.test(word);
  return /[^/]\/(?!\/)/.test(word)
    ? /^[^\p{Lu}\d]|[/=&%]/u.test(start)
    : /^[\p{Ll}./]/u.test(start);
}

function sameCase(word: string, start: string): boolean {
  return word === word.toUpperCase() ? start === start.toUpperCase() : !/^\p{Lu}/u.test(start);
}

/** A line breaks after a hyphen or a slash, or anywhere in a word that fills it alone. */
function breaksWithinWord(run: Run, next: Run, runs: Run[]): boolean {
  const text = run.text.trim();
  if (/[\p{L}\d]-$|:\/\/$/u.test(text)) return true;
  if (text.includes(" ")) return false;
  const widthOf = ({ left, right }: Run) => right - left;
  const isInColumn = (other: Run) => overlaps(run, other) && !other.text.trim().includes(" ");
  const widest = Math.max(widthOf(next), ...runs.filter(isInColumn).map(widthOf));
  return text.endsWith("/") || widthOf(run) >= widest - SLACK * run.size;
}

function overlaps(one: Run, other: Run): boolean {
  return one.left < other.right && other.left < one.right;
}

function isName(word: string): boolean {
  const link = word.replace(/[[(]([.:])[\])]/g, "$1").replace(/^[(<«"]+|[)>»",;]+$/g, "");
  return !link.endsWith(".") && nameOfHost(hostOfLink(link), []) !== null;
}
