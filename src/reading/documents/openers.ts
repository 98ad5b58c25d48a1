import type { Message, Part } from "../mime/mime.js";
import { Allowance } from "./allowance.js";
import { gzipEntry, zipEntries, type Entry } from "./containers/zip.js";
import { gapOf, Unopened, unread, type Contents, type Guard } from "./contents.js";
import { formatOf, type Format } from "./formats.js";
import { partOfFile } from "./unpacked-part.js";

/** A part to open, in the mail to which any files within it are added. */
export interface Opening {
  part: Part;
  message: Message;
  allowance: Allowance;
  guard: Guard;
}

/** What marks a zip as a docx, xlsx, odt or ods file. */
const OFFICE_ENTRY =
  /^(\[Content_Types\]\.xml|content\.xml|word\/document\.xml|xl\/workbook\.xml)$/;
/** What macOS and Windows leave in a folder. */
const LITTER = /^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db)$/;
const MOST_ENTRIES = 5000;
const NOTHING = Buffer.alloc(0);

/** Each loads its libraries only when it is first needed, since most mail has no document. */
export const OPENERS: Record<Format, (opening: Opening) => Promise<Contents> | Contents> = {
  pdf: openPdf,
  zip: openZip,
  gzip: (opening) => addEntries([gzipEntry(opening.part.content, opening.part.filename)], opening),
  picture: ({ part }) => pictureIn(() => part.content),
  async rtf({ part: { content }, allowance, guard }) {
    const { readRtf } = await import("./office/rtf.js");
    return guard("text", content, () => readRtf(content, allowance.longestText));
  },
  compound: async (opening) => (await import("./wrapped-mail.js")).openMsg(opening),
  tnef: async (opening) => (await import("./wrapped-mail.js")).openTnef(opening),
  cms: async (opening) => (await import("./wrapped-mail.js")).openSigned(opening),
};

async function openPdf({ part, allowance, guard }: Opening): Promise<Contents> {
  const { content } = part;
  // So that the officer is sent the letter itself.
  if (/\.pdf$/i.test(part.filename)) part.contentType = "application/pdf";
  if (allowance.mostPages === 0) throw new Unopened("limit");
  const { readPdfText } = await import("./pdf/pdf-text.js");
  return guard("text", content, () => readPdfText(content, allowance));
}

async function openZip(opening: Opening): Promise<Contents> {
  const { part, allowance, guard } = opening;
  const entries: Entry[] = [];
  for (const entry of zipEntries(part.content)) if (entries.push(entry) > MOST_ENTRIES) break;
  if (!entries.some(({ name }) => OFFICE_ENTRY.test(name))) return addEntries(entries, opening);
  if (entries.length > MOST_ENTRIES) throw new Unopened("limit");
  const { readOfficeFile } = await import("./office/office.js");
  return guard("text", part.content, () => readOfficeFile(entries, allowance));
}

function addEntries(entries: Entry[], { part, message, allowance }: Opening): Contents {
  const wanted = entries.filter(({ name }) => !LITTER.test(name));
  const taken = wanted.slice(0, allowance.mostFiles);
  allowance.spend("files", taken.length);
  const files = taken.map((entry) => fileOf(entry, part, allowance));
  const isLocked = ({ contents }: Part) => contents?.gap === "password";
  const aside = wanted.map(({ name }) => name).join("\n");
  if (files.length > 0 && files.every(isLocked)) return { text: "", aside, gap: "password" };
  message.parts.push(...files);
  return { text: "", aside, gap: taken.length < wanted.length ? "partly" : null };
}

function fileOf(entry: Entry, archive: Part, allowance: Allowance): Part {
  const packed = partOfFile(entry.name, NOTHING, archive);
  try {
    if (formatOf(entry.head()) !== "picture")
      return { ...packed, content: entry.unpack(allowance) };
    return { ...packed, contents: pictureIn(() => entry.unpack(new Allowance())) };
  } catch (error) {
    return { ...packed, contents: unread(gapOf(error)) };
  }
}

function pictureIn(unpack: () => Buffer): Contents {
  return { ...unread("image"), pictures: [{ unpack }] };
}
