import { linkTarget } from "../office/text-writer.js";
import type { Page } from "./pdf.js";

/** Words on one baseline with no wide gap among them: a line of prose, or of one cell. */
export interface Run {
  text: string;
  left: number;
  right: number;
  /** It grows down the page. */
  baseline: number;
  size: number;
  /** The links that lie over it, each with the place in the text where its words end. */
  links: { target: string; end: number }[];
}

type Item = { str: string; transform: number[]; width: number };
type Place = (x: number, y: number) => { along: number; down: number };

interface Annotation {
  rect: [number, number, number, number];
  unsafeUrl?: string;
  fieldValue?: unknown;
  contentsObj?: { str: string };
  file?: unknown;
}

/** In font sizes. */
const GAP = { word: 0.15, cell: 0.7 };
const USUAL_SIZE = 10;
const MOST_ANNOTATIONS = 1000;

/** A page's text with its links, filled-in fields and notes. `aside` has every link's target. */
export async function runsOf(page: Page) {
  const items = (await page.getTextContent()).items.filter((item) => "str" in item);
  const annotations = (await page.getAnnotations()) as Annotation[];
  const place = placing(items);
  const runs = merged(items, place);
  const hasText = runs.length > 0;
  for (const annotation of annotations.slice(0, MOST_ANNOTATIONS))
    annotate(runs, annotation, place);
  return {
    runs,
    hasText,
    aside: annotations.flatMap(({ unsafeUrl }) => unsafeUrl ?? []).join("\n"),
    isPartial: annotations.length > MOST_ANNOTATIONS || annotations.some(({ file }) => file),
  };
}

/** Its text, with each link's target after the link's words. */
export function withTargets({ text, links }: Run): string {
  // A link that wraps has an annotation on each line.
  const ends = new Map(links.map(({ target, end }) => [target, end]));
  const lastFirst = [...ends].sort(([, one], [, other]) => other - one);
  return lastFirst.reduce(
    (whole, [target, end]) => whole.slice(0, end) + linkTarget(text, target) + whole.slice(end),
    text,
  );
}

/** A wide table is often turned on its side, so places are measured along the text. */
function placing(items: Item[]): Place {
  const longest = items.reduce((best, next) => (next.str.length > best.str.length ? next : best), {
    str: "",
    transform: [1, 0],
  });
  const angle = Math.atan2(longest.transform[1] ?? 0, longest.transform[0] ?? 1);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (x, y) => ({ along: x * cos + y * sin, down: x * sin - y * cos });
}

function merged(items: Item[], place: Place): Run[] {
  const runs: Run[] = [];
  let isSpaced = false;
  for (const { str: text, transform, width } of items) {
    const [, , skew = 0, height = 0, x = 0, y = 0] = transform;
    const { along: left, down: baseline } = place(x, y);
    const size = Math.hypot(skew, height) || USUAL_SIZE;
    const last = runs.at(-1);
    const gap =
      last && Math.abs(last.baseline - baseline) < size / 2 ? (left - last.right) / size : NaN;
    if (text.trim() !== "" && last && gap > -1 && gap < GAP.cell) {
      last.text += (isSpaced || gap > GAP.word ? " " : "") + text;
      last.right = left + width;
    } else if (text.trim() !== "")
      runs.push({ text, left, right: left + width, baseline, size, links: [] });
    isSpaced = text === "" ? isSpaced : text.trim() === "";
  }
  return runs;
}

function annotate(runs: Run[], annotation: Annotation, place: Place): void {
  const { rect, unsafeUrl: target, fieldValue, contentsObj } = annotation;
  const [one, other] = [place(rect[0], rect[1]), place(rect[2], rect[3])];
  const [left, right] = [Math.min(one.along, other.along), Math.max(one.along, other.along)];
  const [top, bottom] = [Math.min(one.down, other.down), Math.max(one.down, other.down)];
  const isBelow = (run: Run) =>
    run.baseline > top &&
    run.baseline <= bottom + run.size / 3 &&
    run.left < right &&
    run.right > left;
  const linked = target ? runs.findLast(isBelow) : undefined;
  if (linked && target) addLink(linked, target, right);
  const written = typeof fieldValue === "string" ? fieldValue : (contentsObj?.str ?? "");
  const text = target ? linkTarget("", target).trim() : written.trim();
  if (!linked && text)
    runs.push({ text, left, right, baseline: bottom - 2, size: USUAL_SIZE, links: [] });
}

/** The widths of single letters are unknown, so the link is taken to end with the nearest word. */
function addLink(run: Run, target: string, right: number): void {
  const guess = (run.text.length * (right - run.left)) / (run.right - run.left);
  const ends = [...run.text.matchAll(/[^\s.,;](?=[.,;]?(\s|$))/g)].map(({ index }) => index + 1);
  const end = ends.reduce(
    (best, next) => (Math.abs(next - guess) < Math.abs(best - guess) ? next : best),
    run.text.length,
  );
  run.links.push({ target, end });
}
