import { parse } from "csv-parse/sync";
import { readMentions, type Mention } from "../accused/mentions.js";
import { isBystander, namesParty, roleBelow } from "../accused/roles.js";
import { readSentences, type Reader, type Sentence } from "../language/sentences.js";
import { refang } from "../links/defang.js";
import type { Link } from "../links/links.js";

/** What a text attachment holds: names given as a list, and any prose around them. */
export interface AttachedText {
  listed: Link[];
  sentences: Sentence[];
}

/** A table with more columns is a log of events, whose names need a heading to be accused. */
const WIDEST_LIST = 12;
const DELIMITERS = [",", ";", "\t", "|"];

export function readAttachedText(text: string, isTable: boolean, reader: Reader): AttachedText {
  const rows = isTable ? parseRows(text) : null;
  if (rows) return readTable(rows, reader);
  const sentences = readSentences(text, reader);
  return {
    listed: readMentions(sentences)
      .filter(isListed)
      .map(({ link }) => link),
    sentences,
  };
}

export function isListed({ alone, role, link, setting }: Mention): boolean {
  return (
    alone && setting === "text" && !isBystander(role) && !["address", "file"].includes(link.form)
  );
}

function parseRows(text: string): string[][] | null {
  const [first = ""] = text.trimStart().split("\n", 1);
  const delimiter = DELIMITERS.reduce((best, next) =>
    first.split(next).length > first.split(best).length ? next : best,
  );
  try {
    return parse(text, {
      delimiter,
      relax_quotes: true,
      relax_column_count: true,
      skip_empty_lines: true,
    });
  } catch {
    return null;
  }
}

/** Takes the columns headed as domains or links; failing those, the first that holds names. */
function readTable(rows: string[][], reader: Reader): AttachedText {
  const linksIn = (text: string) =>
    reader.finder.scan(refang(text)).links.filter(({ form }) => form !== "address");
  const [top = []] = rows;
  const hasHeadings = linksIn(top.join(" ")).length === 0;
  const columns = top.slice(0, 100).map((heading, at) => {
    const clause = hasHeadings
      ? readSentences(`${spaced(heading)}:`, reader)[0]?.clauses[0]
      : undefined;
    const isParty = clause !== undefined && namesParty(clause);
    return {
      role: clause ? roleBelow(clause) : null,
      isParty,
      cells: rows.map((row) => row[at] ?? ""),
    };
  });
  const sites = columns.filter(({ role }) => role === "field" || role === "offender");
  const headed = sites.every(({ isParty }) => isParty)
    ? sites
    : sites.filter(({ isParty }) => !isParty);
  const unheaded = columns.filter(({ role }) => role === null);
  const listed = headed.flatMap(({ cells }) => linksIn(cells.join("\n")));
  if (listed.length > 0) return { listed, sentences: remarks(unheaded, reader) };
  if (columns.length > WIDEST_LIST) return { listed: [], sentences: remarks(unheaded, reader) };
  const first = unheaded
    .map(({ cells }) => linksIn(cells.join("\n")))
    .find((links) => links.length > 0);
  return { listed: first ?? [], sentences: remarks(unheaded, reader) };
}

function spaced(heading: string): string {
  return heading.replace(/([a-z])([A-Z])/g, "$1 $2");
}

/** The other columns often give the kind of abuse, in a word that they repeat on every row. */
function remarks(columns: { cells: string[] }[], reader: Reader): Sentence[] {
  const words = columns
    .flatMap(({ cells }) => cells.slice(1, 50))
    .filter((cell) => !cell.includes("."));
  return readSentences([...new Set(words)].join("\n\n"), reader);
}
