import { Allowance } from "../allowance.js";
import type { Entry } from "../containers/zip.js";
import type { Contents, Gap } from "../contents.js";
import { readSheet, sharedStrings } from "./sheet.js";
import { readOpenDocument, readWordPart } from "./word.js";
import { outsideLinks } from "./xml.js";

const MAIN = /^(word\/document\d*|xl\/worksheets\/[^/]+|content)\.xml$/;
const ASIDE =
  /\/(header|footer|footnotes|endnotes|(threaded)?comment|chart|data|drawing)s?\d*\.xml$|^styles\.xml$/i;
const PICTURE = /(^|\/)(media|Pictures)\//;
const OTHER_FILE = /\/embeddings\/|^Object \d|\/afchunk/i;

/** A docx, xlsx, odt or ods file, from the entries of its zip. */
export function readOfficeFile(entries: Entry[], allowance: Allowance): Contents {
  const unpack = (wanted: string) =>
    entries.find(({ name }) => name === wanted)?.unpack(allowance) ?? Buffer.alloc(0);
  const named = (pattern: RegExp) => entries.filter(({ name }) => pattern.test(name));
  const strings = sharedStrings(unpack("xl/sharedStrings.xml"), allowance.longestText);
  const found = { text: [] as string[], aside: [] as string[], isCut: false };
  let room = allowance.longestText;
  for (const entry of [...named(MAIN).sort(byName), ...named(ASIDE)]) {
    if (found.isCut) break;
    const links = outsideLinks(unpack(entry.name.replace(/[^/]+$/, "_rels/$&.rels")));
    const { text, aside, isCut } = readPart(
      entry.name,
      entry.unpack(allowance),
      strings,
      links,
      room,
    );
    (MAIN.test(entry.name) ? found.text : found.aside).push(text);
    found.aside.push(aside, [...links.values()].join("\n"));
    found.isCut = isCut;
    room -= text.length;
  }
  if (named(MAIN).length === 0) return { text: "", aside: "", gap: "format" };
  const pictures = named(PICTURE);
  const isPartial = found.isCut || named(OTHER_FILE).length > 0;
  const gap: Gap | null = isPartial ? "partly" : pictures.length > 0 ? "pictures" : null;
  return {
    text: found.text.join("\n\n"),
    aside: found.aside.join("\n"),
    gap,
    pictures: pictures.map((entry) => ({ unpack: () => entry.unpack(new Allowance()) })),
  };
}

function readPart(
  name: string,
  xml: Buffer,
  strings: string[],
  links: Map<string, string>,
  room: number,
) {
  if (name.startsWith("xl/worksheets/")) return readSheet(xml, strings, links, room);
  return name.includes("/") ? readWordPart(xml, links, room) : readOpenDocument(xml, room);
}

function byName(one: Entry, other: Entry): number {
  return one.name.localeCompare(other.name, "en", { numeric: true });
}
