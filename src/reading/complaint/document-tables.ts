import { readMentions, type Mention } from "../accused/mentions.js";
import { isBystander, namesParty, roleBelow, type Role } from "../accused/roles.js";
import { readSentences, type Reader } from "../language/sentences.js";
import { refang } from "../links/defang.js";
import type { Link } from "../links/links.js";

type Rows = string[][];
/** A "party" is the victim, unless no other column has names. */
type Heading = Role | "party";

const LONGEST_HEADING = 80;
const HEADING_ROWS = 3;
const MOST_REMARKS = 50;
const INTRODUCTION = 200;

/** The names that a document's tables list, and its text without those tables. */
export function readTables(text: string, reader: Reader): { listed: Link[]; prose: string } {
  const found = { listed: [] as Link[], prose: "" };
  let roles: (Heading | null)[] = [];
  for (const block of text.split(/((?:^.*\t.*\n?)+)/m)) {
    const rows = block
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => line.split("\t"));
    // A table that goes on after a break keeps its headings.
    if (block.includes("\t") && roles.length !== rows[0]!.length) roles = [];
    const columns = block.includes("\t") ? columnsOf(rows, roles, reader) : [];
    const listed = listedIn(columns, reader);
    const isList =
      listed.length > 0 || columns.some(({ role }) => role !== "party" && isBystander(role));
    const clears = isList && isBystander(introducedAs(found.prose.slice(-INTRODUCTION), reader));
    const isAccusing = columns.some(({ role }) => role === "offender");
    if (!clears || isAccusing) found.listed = found.listed.concat(listed);
    found.prose += isList ? `\n${remarksIn(rows)}\n\n` : block;
  }
  return found;
}

interface Column {
  role: Heading | null;
  cells: string[];
}

/** The cells with names, by the heading above them. It brings `roles` up to date. */
function columnsOf(rows: Rows, roles: (Heading | null)[], reader: Reader): Column[] {
  const columns = new Map<string, Column>();
  const hasName = (cell: string) =>
    reader.finder.scan(refang(cell)).links.some(({ form }) => form !== "address");
  let above: Rows = [];
  roles.length = rows[0]!.length;
  for (const row of rows) {
    const named = row.flatMap((cell, at) => (hasName(cell) ? at : []));
    if (named.length === 0) above = [...above, row].slice(-HEADING_ROWS);
    for (const at of named) {
      roles[at] =
        headedAs(
          above.map((cells) => cells[at] ?? ""),
          reader,
        ) ??
        roles[at] ??
        null;
      const role = labelledAs(row, at, reader) ?? roles[at];
      const column = columns.get(`${at} ${role}`) ?? { role, cells: [] };
      columns.set(`${at} ${role}`, column);
      column.cells.push(row[at]!);
    }
    if (named.length > 0) above = [];
  }
  return [...columns.values()];
}

/** In a form, each row has a label of its own beside its value. */
function labelledAs(row: string[], at: number, reader: Reader): Heading | null {
  const [label = "", value, more] = row.filter((cell) => /\p{L}/u.test(cell));
  return value === row[at] && more === undefined ? headedAs([label], reader) : null;
}

function headedAs(pieces: string[], reader: Reader): Heading | null {
  const heading = pieces.join(" ").trim().replace(/:$/, "");
  if (heading === "" || heading.length > LONGEST_HEADING) return null;
  const sentence = readSentences(`${heading.replace(/([a-z])([A-Z])/g, "$1 $2")}:`, reader).at(-1);
  const clause = sentence?.links.length === 0 ? sentence.clauses[0] : undefined;
  const role = clause ? roleBelow(clause) : null;
  return clause && !isBystander(role) && namesParty(clause) ? "party" : role;
}

function introducedAs(prose: string, reader: Reader): Role | null {
  const line = prose.trimEnd().split("\n").at(-1) ?? "";
  const clause = /\.$/.test(line) ? undefined : readSentences(line, reader).at(-1)?.clauses.at(-1);
  return clause ? roleBelow(clause) : null;
}

/** The columns headed as offenders, or else as sites, or else the first that is a list of names. */
function listedIn(columns: Column[], reader: Reader): Link[] {
  const mentionsIn = ({ cells }: Column) =>
    readMentions(readSentences(cells.join("\n\n"), reader)).filter(isNamed);
  const isList = (mentions: Mention[]) =>
    new Set(mentions.filter(({ alone }) => alone).map(({ link }) => link.name)).size > 1;
  const headed = (wanted: (Heading | null)[]) =>
    columns.filter(({ role }) => wanted.includes(role)).map(mentionsIn);
  const choices = [
    headed(["offender"]).flat(),
    headed(["field", "label"]).flat(),
    headed([null]).find(isList) ?? [],
    columns.length === 1 ? headed(["party"]).flat() : [],
  ];
  return (choices.find((mentions) => mentions.length > 0) ?? []).map(({ link }) => link);
}

function isNamed({ link, role, shown }: Mention): boolean {
  return link.form !== "address" && link.form !== "file" && !isBystander(role) && !shown;
}

/** The headings and the other columns often give the kind of abuse. */
function remarksIn(rows: Rows): string {
  const cells = rows.slice(0, MOST_REMARKS).flat();
  const words = cells.map((cell) => cell.replace(/\S*[\p{L}\d\]]\.[\p{L}\]]\S*/gu, "").trim());
  return [...new Set(words)].map((cell) => `${cell}.`).join("\n\n");
}
