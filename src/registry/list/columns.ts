import { excerpt, tidy } from "../cells/text.js";
import {
  COLUMN_KEYS,
  namesTheRegistrant,
  squeezed,
  suggestsMedia,
  usualHeadings,
  withoutAside,
  type ColumnKey,
} from "./headings.js";

export const REQUIRED: ColumnKey[] = ["domain", "registrant_email", "registrar_email"];
const ONE_COLUMN: ColumnKey[] = ["domain", "created", "expires", "contact_role"];

/** `directory.columns`: headings, or places counted from 1. None says that the list has no such column. */
export type GivenColumns = Partial<Record<ColumnKey, (string | number)[]>>;

export interface Columns {
  headings: string[];
  /** Counted from 0. */
  places: Map<ColumnKey, number[]>;
  /** Required or given, and not there. */
  missing: ColumnKey[];
  /** Two columns have the same heading, so neither is read. */
  twice: ColumnKey[];
  ignored: number[];
  /** Ignored, though the heading suggests media status. */
  maybeMedia: number[];
}

export function columnsOf(cells: string[], given: GivenColumns = {}): Columns {
  const headings = cells.map(tidy);
  const places = new Map(COLUMN_KEYS.map((key) => [key, placesGiven(headings, given[key])]));
  const isFree = (at: number) => ![...places.values()].some((taken) => taken.includes(at));
  const plain = headings.map((heading) => squeezed(withoutAside(heading)));
  const twice: ColumnKey[] = [];
  for (const key of COLUMN_KEYS.filter((each) => !given[each])) {
    const found = usualPlaces(key, plain, isFree);
    const isRepeated = new Set(found.map((at) => plain[at])).size < found.length;
    if (isRepeated && [...REQUIRED, ...ONE_COLUMN].includes(key)) twice.push(key);
    else places.set(key, ONE_COLUMN.includes(key) ? found.slice(0, 1) : found);
  }
  const addresses = places.get("registrant_email")?.map((at) => headings[at] ?? "") ?? [];
  if (!given.contact_role && addresses.some(namesTheRegistrant)) places.delete("contact_role");

  const wanted = COLUMN_KEYS.filter((key) => given[key]?.length ?? REQUIRED.includes(key));
  const ignored = [...headings.keys()].filter((at) => headings[at] && isFree(at));
  return {
    headings,
    places: new Map([...places].filter(([, found]) => found.length > 0)),
    missing: wanted.filter((key) => (places.get(key)?.length ?? 0) < (given[key]?.length ?? 1)),
    twice,
    ignored,
    maybeMedia: given.media ? [] : ignored.filter((at) => suggestsMedia(headings[at] ?? "")),
  };
}

function placesGiven(headings: string[], given: (string | number)[] = []): number[] {
  const placeOf = (column: string | number) =>
    typeof column === "number"
      ? column - 1
      : headings.findIndex((heading) => heading && squeezed(heading) === squeezed(column));
  return given.map(placeOf).filter((at) => at >= 0 && at < headings.length);
}

/** The desk's own heading comes first among its equals. */
function usualPlaces(key: ColumnKey, plain: string[], isFree: (at: number) => boolean): number[] {
  const isOwn = (at: number) => Number(plain[at] === squeezed(key));
  const tiers = usualHeadings(key).map((pattern) =>
    [...plain.keys()].filter((at) => pattern.test(plain[at] ?? "") && isFree(at)),
  );
  return (tiers.find((found) => found.length > 0) ?? []).sort((a, b) => isOwn(b) - isOwn(a));
}

/** Why the list cannot be read by these columns, if it cannot. */
export function problemWith({ twice, missing, ignored, headings }: Columns): string | null {
  const repeated = twice.find((key) => REQUIRED.includes(key));
  if (repeated) return `two columns are named ${repeated}. Give its number in directory.columns`;
  if (missing.length === 0) return null;
  const unknown = ignored.slice(0, 30).map((at) => `"${excerpt(headings[at] ?? "")}"`);
  const among = unknown.length > 0 ? `. These headings are not known: ${unknown.join(", ")}` : "";
  return `no column ${missing.join(", ")}${among}. Give its heading in directory.columns, or false if there is none`;
}

/** For `docket doctor`. */
export function describeColumns({ headings, places, ignored }: Columns): string {
  const quoted = (at: number) => `"${excerpt(headings[at] ?? "")}"`;
  const used = [...places].map(([key, found]) => {
    const isOwn = found.length === 1 && headings[found[0] ?? 0] === key;
    return isOwn ? key : `${found.map(quoted).join(" and ")} as ${key}`;
  });
  return `Columns used: ${used.join(", ")}. Ignored: ${ignored.map(quoted).join(", ") || "none"}.`;
}
