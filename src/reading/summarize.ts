import { createHash } from "node:crypto";
import { bounded, cutHeader, LONGEST_TEXT, storable } from "./bounds.js";
import { appealNumbersIn, numbersIn, possibleNumbersIn, tokensIn } from "./codes.js";
import { readFiling, type Filing } from "./documents/papers.js";
import { forwardedMail } from "./forwards/forwarded.js";
import { mayBeLure } from "./forwards/lure.js";
import { harmlessAttachments } from "./mime/harmless.js";
import { isEnclosedMail, type Message } from "./mime/mime.js";
import { isArbitrator, openAndRead, readMessage } from "./read-mail.js";
import type { Officer, Reading } from "./reading.js";
import { scanTexts } from "./scan.js";
import { asSigned, type SignedReading, type SigningOptions } from "./signatures/signed-reading.js";
import { caseNumberIn, winnerIn } from "./statements/announcement.js";
import { namesOnlyWithWww, readStatements } from "./statements/statements.js";
import type { Summarized, Summary } from "./summary.js";

export interface SummaryOptions extends SigningOptions {
  staff: Officer[];
  /** Each is an address, or an @domain. */
  arbitrators: string[];
}

/** The bytes to keep, by their SHA-256. */
type Contents = Map<string, Buffer>;

/** One more than a brief quotes, so that it can tell that there is more. */
const EXCERPT = 4001;
const MOST_TOKENS = 50;
const MOST_NUMBERS = 100;

/** Reads a raw mail into its stored form. It throws if the mail is past a limit, or is not mail. */
export async function summarize(raw: Buffer, options: SummaryOptions): Promise<Summarized> {
  const { message, reading } = await openAndRead(raw, options);
  const contents: Contents = new Map();
  const signed = isStaff(reading, options)
    ? { reading }
    : await asSigned(raw, message, reading, options);
  const summary = {
    ...(await summaryOf(signed, options, contents)),
    forwarded: await forwardedIn(message, reading, options, contents),
  };
  return {
    summary: storable(summary),
    contents: [...contents].map(([sha256, content]) => ({ sha256, content })),
  };
}

async function forwardedIn(
  message: Message,
  outer: Reading,
  options: SummaryOptions,
  contents: Contents,
): Promise<Summary["forwarded"]> {
  const { commands, message: remark } = outer.instructions;
  const isReport = outer.delivery?.formal === true || outer.gesture === "read-receipt";
  if (!isStaff(outer, options) || commands.length > 0 || isReport) return null;
  const inner = forwardedMail(
    message,
    options.staff.flatMap(({ addresses }) => addresses),
    options.words,
  );
  if (!inner) return null;
  const reading = readMessage(inner, options);
  // Forwarded text is never a command, whoever wrote it.
  reading.instructions = { ...reading.instructions, commands: [], attempt: null };
  // A picture in the outer HTML may be the author's.
  if (inner.parts === message.parts) reading.scan.opaque ||= outer.scan.opaque;
  const at = message.enclosed.findIndex(({ parts }) => parts === inner.parts);
  const raw = message.parts.filter(isEnclosedMail)[at]?.content;
  const summary = await summaryOf(await asSigned(raw, inner, reading, options), options, contents);
  const answersUs = summary.tokens.length + summary.numbers.all.length > 0;
  return { ...summary, mayBeLure: !answersUs && mayBeLure(reading, remark, options.words) };
}

async function summaryOf(
  { reading, signature, urs }: SignedReading,
  options: SummaryOptions,
  contents: Contents,
): Promise<Summary> {
  const { body, attachments, ...facts } = reading;
  const { subject, text } = reading;
  const fromStaff = isStaff(reading, options);
  const fromArbitrator = isArbitrator(reading.from, options);
  const tokens = tokensOf(reading);
  const asked = reading.instructions.attempt ?? reading.instructions;
  // With a reply code, it may come from an officer's alias.
  const commands =
    (fromStaff || (tokens.length > 0 && !fromArbitrator)) && asked.commands.length > 0;
  const enclosures = commands ? attachments.filter(({ embedded }) => !embedded) : [];
  const filed = fromArbitrator && !commands ? attachments : enclosures;
  const filing = await readFiling(filed, options.guard);
  const pages = fromArbitrator ? filing.pages : [];
  return {
    ...bounded(facts, fromStaff),
    // An officer's reply quotes nothing but the desk's own mail.
    ...(fromStaff && tokens.length > 0 && { passages: [] }),
    excerpt: (text.trim() || (reading.passages.length > 0 ? "" : body.trim())).slice(0, EXCERPT),
    tokens,
    numbers: { inSubject: few(numbersIn(subject)), all: few(numbersIn(`${subject}\n${text}`)) },
    foreignNumbers: foreignNumbersOf(reading, fromArbitrator, pages),
    says: { ...statementsOf(reading, fromArbitrator, filing), ...(urs && { urs }) },
    ...(signature && { signature }),
    onlyWithWww: namesOf(reading).filter((name) => namesOnlyWithWww(reading, name)),
    files: filesOf(reading, fromStaff || commands, contents),
    papers: filing.papers.map((paper) => ({ ...paper, filename: cutHeader(paper.filename) })),
    namesInPapers: namesIn(pages, options),
    forwarded: null,
  };
}

function isStaff({ from }: Reading, { staff }: SummaryOptions): boolean {
  return staff.some(({ addresses }) => addresses.includes(from ?? ""));
}

/** Providers rewrite Message-IDs, so the token also stands in the subject or the text. */
function tokensOf(reading: Reading): string[] {
  const { messageId, inReplyTo, delivery, subject, body, references } = reading;
  const places = [messageId, delivery?.originalMessageId, inReplyTo, subject, body, ...references];
  return [...new Set(tokensIn(places.join("\n")))].slice(0, MOST_TOKENS);
}

function foreignNumbersOf({ subject, text }: Reading, fromArbitrator: boolean, pages: string[]) {
  if (!fromArbitrator) {
    return { inSubject: few(appealNumbersIn(cutHeader(subject))), inText: [], inPapers: [] };
  }
  return {
    inSubject: few(possibleNumbersIn(subject)),
    inText: few(possibleNumbersIn(text.slice(0, LONGEST_TEXT))),
    inPapers: few(possibleNumbersIn(pages.join("\n"))),
  };
}

function statementsOf(reading: Reading, fromArbitrator: boolean, { papers, pages }: Filing) {
  const says = readStatements(reading, fromArbitrator);
  if (!fromArbitrator) return says;
  const { number, winner } = says.announcement;
  const announcement = {
    ...says.announcement,
    number: number ?? caseNumberIn(papers.map(({ firstPage }) => firstPage).join("\n")),
    winner: winner ?? winnerIn(pages.join("\n")),
  };
  return { ...says, announcement };
}

function namesOf({ domains }: Reading): string[] {
  return domains.map(({ name }) => name);
}

function namesIn(pages: string[], { zones, ownAddresses = [] }: SummaryOptions): string[] {
  return pages.length > 0 ? scanTexts(pages, zones, ownAddresses).names : [];
}

function filesOf(reading: Reading, fromStaff: boolean, contents: Contents): Summary["files"] {
  const sendable = new Set(harmlessAttachments(reading));
  return reading.attachments.map((attachment) => {
    const { filename, contentType, content, embedded = false } = attachment;
    const sha256 = createHash("sha256").update(content).digest("hex");
    const harmless = sendable.has(attachment);
    if (harmless || (fromStaff && !embedded)) contents.set(sha256, content);
    return {
      filename: cutHeader(filename),
      contentType: cutHeader(contentType),
      embedded,
      size: content.length,
      sha256,
      harmless,
    };
  });
}

function few(numbers: string[]): string[] {
  return numbers.slice(0, MOST_NUMBERS);
}
