import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Paper } from "../../rules/input.js";
import type { Attachment } from "../reading.js";

const MOST_PAPERS = 10;
const PAGES_READ = 40;
const TIME_LIMIT = 15_000;
const MEMORY_LIMIT_MB = 300;

const ANNEX_NAME =
  /^[\W\d_]*(annex|exhibit|appendix|attachment|evidence|schedule|translation)|(annex|exhibit)\w*[ _-]*(\w|\d+)\./i;
const ANNEX_PAGE = /^(annex(ure|es)?|exhibits?|appendix)\b[^.]{0,80}$/i;
const COMMON_WORDS = /\b(the|of|and|to|that|is|was|for|with|this|on|by|not|in)\b/gi;

/** A PDF from outside can be built to loop or to swell, so it is opened in a thread with limits. */
const PDF_READER = `
  const { parentPort, workerData } = require("node:worker_threads");
  (async () => {
    const { getDocumentProxy } = require(workerData.library);
    const pdf = await getDocumentProxy(workerData.bytes, { verbosity: 0, isEvalSupported: false });
    const texts = [];
    for (let page = 1; page <= Math.min(pdf.numPages, workerData.most); page += 1) {
      const { items } = await (await pdf.getPage(page)).getTextContent();
      texts.push(items.map((item) => (item.str ?? "") + (item.hasEOL ? "\\n" : "")).join("").slice(0, workerData.longest));
    }
    parentPort.postMessage({ count: pdf.numPages, texts });
  })();
`;

interface Pdf {
  count: number;
  texts: string[];
}

/** Counts and reads the attachments of a filing. */
export async function readPapers(attachments: Attachment[]): Promise<Paper[]> {
  const papers: Paper[] = [];
  for (const [index, { filename, contentType, content }] of attachments.entries()) {
    const pdf = isPdf(content) && index < MOST_PAPERS ? await readPdf(content) : null;
    papers.push(paperOf(filename, pdf, /^(image|message)\//.test(contentType)));
  }
  return papers;
}

export function isPdf(content: Buffer): boolean {
  return content.subarray(0, 1024).includes("%PDF-");
}

function paperOf(filename: string, pdf: Pdf | null, isEvidence: boolean): Paper {
  const texts = pdf?.texts ?? [];
  const firstAnnex = texts.findIndex(startsAnAnnex);
  const own = firstAnnex > 0 ? texts.slice(0, firstAnnex) : texts;
  return {
    filename,
    annex: isEvidence || ANNEX_NAME.test(filename) || firstAnnex === 0,
    pages: firstAnnex > 0 ? firstAnnex : (pdf?.count ?? null),
    firstPage: texts[0] ?? "",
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

/** The text of its first pages, or null for a file that cannot be read in time. */
export function readPdf(content: Buffer, most = PAGES_READ, longest = 5000): Promise<Pdf | null> {
  const library = createRequire(import.meta.url).resolve("unpdf");
  const worker = new Worker(PDF_READER, {
    eval: true,
    execArgv: [],
    stdout: true,
    workerData: { library, bytes: new Uint8Array(content), most, longest },
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
  });
  const timer = setTimeout(() => void worker.terminate(), TIME_LIMIT);
  return new Promise<Pdf | null>((resolve) => {
    worker.once("message", resolve);
    worker.once("error", () => resolve(null));
    worker.once("exit", () => resolve(null));
  }).finally(() => {
    clearTimeout(timer);
    void worker.terminate();
  });
}
