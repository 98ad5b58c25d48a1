import type { Paper } from "../../rules/input.js";
import { storable } from "../bounds.js";
import type { Attachment } from "../reading.js";
import type { Guard } from "./contents.js";
import { isPdf, readPdf, type Pdf } from "./pdf/pdf.js";

const MOST_PAPERS = 10;
const PAGES_READ = 40;
const LONGEST_PAGE = 20_000;
const FIRST_PAGE = 5000;

const ANNEX_NAME =
  /^[\W\d_]*(annex|exhibit|appendix|attachment|evidence|schedule|translation)|(annex|exhibit)\w*[ _-]*(\w|\d+)\./i;
const ANNEX_PAGE = /^(annex(ure|es)?|exhibits?|appendix)\b[^.]{0,80}$/i;
const COMMON_WORDS = /\b(the|of|and|to|that|is|was|for|with|this|on|by|not|in)\b/gi;

export interface Filing {
  papers: Paper[];
  /** The text and link targets of each page read: every PDF's first page, then every second. */
  pages: string[];
}

/** Counts and reads the attachments of a filing. */
export async function readFiling(attachments: Attachment[], guard?: Guard): Promise<Filing> {
  const papers: Paper[] = [];
  const byNumber: string[][] = [];
  for (const [index, { filename, contentType, content }] of attachments.entries()) {
    const opens = index < MOST_PAPERS && isPdf(content);
    const pdf = opens ? await readPdf(content, PAGES_READ, LONGEST_PAGE, guard) : null;
    papers.push(paperOf(filename, pdf, /^(image|message)\//.test(contentType)));
    pdf?.texts.forEach((text, at) => {
      (byNumber[at] ??= []).push([text, ...(pdf.links[at] ?? [])].join("\n\n"));
    });
  }
  return { papers, pages: byNumber.flat() };
}

export async function readPapers(attachments: Attachment[], guard?: Guard): Promise<Paper[]> {
  return (await readFiling(attachments, guard)).papers;
}

function paperOf(filename: string, pdf: Pdf | null, isEvidence: boolean): Paper {
  const texts = pdf?.texts ?? [];
  const firstAnnex = texts.findIndex(startsAnAnnex);
  const own = firstAnnex > 0 ? texts.slice(0, firstAnnex) : texts;
  return {
    filename,
    annex: isEvidence || ANNEX_NAME.test(filename) || firstAnnex === 0,
    pages: firstAnnex > 0 ? firstAnnex : (pdf?.count ?? null),
    firstPage: storable(texts[0]?.slice(0, FIRST_PAGE) ?? ""),
    english: isEnglish(own.join(" ")),
  };
}

/** Its heading may stand below a running head. */
function startsAnAnnex(page: string): boolean {
  const lines = page.split("\n").map((line) => line.trim());
  return lines
    .filter(Boolean)
    .slice(0, 2)
    .some((line) => ANNEX_PAGE.test(line));
}

function isEnglish(text: string): boolean | null {
  const words = text.match(/\p{L}+/gu)?.length ?? 0;
  return words < 15 ? null : (text.match(COMMON_WORDS)?.length ?? 0) / words > 0.08;
}
