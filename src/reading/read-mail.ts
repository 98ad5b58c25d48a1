import { UNCLEAR } from "./complaint/abuse.js";
import { attachmentsOf, unreadParts } from "./mime/attachments.js";
import {
  hasAutoReplySubject,
  isAutomatic,
  isMarkedAsAutoReply,
  readsAsAutoReply,
} from "./machines/automatic.js";
import { readComplaint, type Complaint, type Source } from "./complaint/complaint.js";
import { isDeliveryReport, readDelivery } from "./machines/delivery.js";
import { readEnvelope } from "./mime/envelope.js";
import { readInstructions } from "./replies/instructions.js";
import { readLetter } from "./replies/letter.js";
import { checkLimit } from "./limits.js";
import { LinkFinder } from "./links/links.js";
import { isText, parseMessage, partText, type Message } from "./mime/mime.js";
import type { Instructions, MailKind, Reading } from "./reading.js";
import { readReport } from "./reports/reports.js";
import type { Words } from "./language/words.js";

export interface ReadingOptions {
  /** The served zones, in ASCII. They count as public suffixes. */
  zones: string[];
  words: Words;
}

const MAIL_HEADERS =
  /^(from|to|cc|subject|date|received|sender|message-id|return-path|delivered-to|mime-version|content-.*)$/;

/** Reads a raw mail. It throws if the mail is past a limit, or is not mail. */
export async function readMail(raw: Buffer, { zones, words }: ReadingOptions): Promise<Reading> {
  const message = await open(raw);
  const envelope = readEnvelope(message);
  const letter = readLetter(message, envelope, words);
  const source = { message, envelope, letter, report: readReport(message) };
  const isBounce = !source.report && isDeliveryReport(message, envelope, words);
  const complaint = isBounce
    ? noComplaint()
    : readComplaint(source, { words, finder: new LinkFinder(zones) });
  const instructions = readInstructions(letter.written, envelope.fromName, words);
  // Under a command, words about a machine are a person's quotation.
  const opening = instructions.commands.length > 0 ? "" : letter.written;
  const kind = isBounce ? "bounce" : kindOf(source, complaint, instructions, words);
  return {
    ...envelope,
    ...(kind === "auto-reply" ? { ...noComplaint(), mentioned: complaint.mentioned } : complaint),
    kind,
    isReply: false,
    bareSubject: message.subject,
    mark: null,
    stock: false,
    gesture: null,
    recalledSubject: null,
    scan: { names: [], onlyWithWww: [], opaque: true },
    automatic: isBounce || kind === "auto-reply" || isAutomatic(message, opening, words),
    text: letter.written,
    body: allText(message),
    instructions,
    attachments: attachmentsOf(message),
    unread: unreadParts(message),
    delivery: isBounce ? readDelivery(message, envelope, words) : null,
  };
}

async function open(raw: Buffer): Promise<Message> {
  checkLimit("megabytes", raw.length / 2 ** 20);
  if (raw.length === 0) throw new Error("This is not a mail: it is empty.");
  const message = await parseMessage(raw);
  if ([...message.headers.keys()].some((name) => MAIL_HEADERS.test(name))) return message;
  throw new Error("This is not a mail: it has no From, To, Subject or other mail header.");
}

function noComplaint(): Complaint {
  return { domains: [], doubtful: [], abuse: UNCLEAR, mentioned: { inSubject: [], inText: [] } };
}

function kindOf(
  { message, letter, report }: Source,
  complaint: Complaint,
  { commands }: Instructions,
  words: Words,
): MailKind {
  if (report) return "feedback";
  // Some ticket systems mark even the complaints that they send as automatic replies.
  const accusesInText = complaint.domains.some(({ name }) =>
    complaint.mentioned.inText.includes(name),
  );
  const complains = !letter.answersUs && accusesInText && complaint.abuse.kind !== null;
  const readsSo = commands.length === 0 && readsAsAutoReply(message, letter, words);
  if (isMarkedAsAutoReply(message, words)) {
    return complains && !readsSo && !hasAutoReplySubject(message.subject, words)
      ? "human"
      : "auto-reply";
  }
  return readsSo && !complains ? "auto-reply" : "human";
}

function allText(message: Message): string {
  const parts = message.parts.filter(
    (part) => isText(part) || /^message\/.*(status|report|notification)$/.test(part.contentType),
  );
  const enclosed = message.enclosed.map((inner) => {
    const head = [...inner.headers].flatMap(([name, values]) =>
      values.map((value) => `${name}: ${value}`),
    );
    return `${head.join("\n")}\n\n${allText(inner)}`;
  });
  return [message.text, ...parts.map(partText), ...enclosed].join("\n\n");
}
