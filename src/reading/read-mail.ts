import { readOfficersMail } from "./commands/officers-mail.js";
import { readComplaint, type Complaint, type Source } from "./complaint/complaint.js";
import { documentsOf } from "./complaint/documents.js";
import { isDesksFault, type Guard } from "./documents/contents.js";
import { openDocuments } from "./documents/open.js";
import { mayBeChildAbuse, needsPictures } from "./documents/picture-rules.js";
import { picturedParts, recognizePictures, type Ocr } from "./documents/pictures.js";
import { peopleIn } from "./evidence/identity.js";
import { passagesOf } from "./evidence/passages.js";
import type { Words } from "./language/words.js";
import { checkLimit } from "./limits.js";
import { LinkFinder } from "./links/links.js";
import {
  hasAutoReplySubject,
  isAutomatic,
  isMachineSentComplaint,
  markOf,
  readsAsAutoReply,
} from "./machines/automatic.js";
import { isDeliveryReport, readDelivery } from "./machines/delivery.js";
import { isStockText } from "./machines/stock.js";
import { hostOfAddress } from "./mime/addresses.js";
import {
  attachmentsOf,
  hasFilesOfSubstance,
  openedParts,
  unreadParts,
} from "./mime/attachments.js";
import { readEnvelope } from "./mime/envelope.js";
import { isText, parseMessage, partText, type Message } from "./mime/mime.js";
import { Totals } from "./mime/totals.js";
import type { Instructions, MailKind, Mark, Officer, Reading } from "./reading.js";
import { readGesture } from "./replies/gesture.js";
import { readLetter } from "./replies/letter.js";
import { bareSubject, subjectPrefix } from "./replies/subject.js";
import { substanceOf } from "./replies/substance.js";
import { readReport } from "./reports/reports.js";
import { scanMail } from "./scan.js";

export interface ReadingOptions {
  /** The served zones, in ASCII. They count as public suffixes. */
  zones: string[];
  words: Words;
  /** The plain scan passes over these. */
  ownAddresses?: string[];
  staff?: Officer[];
  /** Each is an address, or an @domain. Their documents are papers of a dispute, and accuse nobody. */
  arbitrators?: string[];
  guard?: Guard;
  /** Without it, pictures stay unread. */
  ocr?: Ocr;
}

const MAIL_HEADERS =
  /^(from|to|cc|subject|date|received|sender|message-id|return-path|delivered-to|mime-version|content-.*)$/;

/** Reads a raw mail. It throws if the mail is past a limit, or is not mail. */
export async function readMail(raw: Buffer, options: ReadingOptions): Promise<Reading> {
  return (await openAndRead(raw, options)).reading;
}

/** If what its documents hold takes a mail past a limit, it is read again without them. */
export async function openAndRead(raw: Buffer, options: ReadingOptions) {
  const totals = new Totals();
  const message = await openDocuments(await openMail(raw, totals), options.guard, totals);
  try {
    return { message, reading: await readWithPictures(message, options) };
  } catch (error) {
    if (isDesksFault(error) || openedParts(message).length === 0) throw error;
    const unopened = await openMail(raw);
    return { message: unopened, reading: readMessage(unopened, options) };
  }
}

/** Looks at the mail's pictures too, if its text names no offender. */
async function readWithPictures(message: Message, options: ReadingOptions): Promise<Reading> {
  const reading = readMessage(message, options);
  const { ocr } = options;
  const parts =
    ocr && needsPictures(reading) && !isArbitrator(reading.from, options)
      ? picturedParts(message)
      : [];
  if (!ocr || parts.length === 0 || mayBeChildAbuse(message, reading, options.words))
    return reading;
  const hasRead =
    (await ocr.isInstalled()) && (await recognizePictures(parts, { ...options, ocr }));
  return hasRead ? readMessage(message, options) : reading;
}

export function readMessage(message: Message, options: ReadingOptions): Reading {
  const { zones, words, ownAddresses = [], staff = [] } = options;
  const envelope = readEnvelope(message, ownAddresses);
  const letter = readLetter(message, envelope, words);
  const source = { message, envelope, letter, report: readReport(message), ownAddresses };
  const isBounce = !source.report && isDeliveryReport(message, envelope, words);
  const { instructions, pasted } = readOfficersMail(source, staff, words);
  const mayAccuse = !isBounce && !isArbitrator(envelope.from, options);
  const documents = mayAccuse ? documentsOf(message) : [];
  const reader = { words, finder: new LinkFinder(zones) };
  const { overfull, ...complaint } = readComplaint(source, reader, documents);
  // Under a command, words about a machine are a person's quotation.
  const opening = instructions.commands.length > 0 ? "" : letter.written;
  const mark = markOf(message, words);
  const kind = isBounce ? "bounce" : kindOf(source, complaint, instructions, mark, words);
  const passages = passagesOf(message, letter, words, filesNamingAny(complaint));
  return {
    ...envelope,
    ...complaint,
    ...readFormalities(source, mark, words),
    kind,
    mark,
    automatic: isBounce || kind === "auto-reply" || isAutomatic(message, opening, words),
    text: letter.written,
    body: allText(message),
    passages,
    passedOn: peopleIn(passages, envelope.fromName, words),
    instructions,
    scan: scanMail(message, zones, ownAddresses),
    attachments: attachmentsOf(message, pasted),
    unread: unreadParts(message, overfull),
    delivery: isBounce ? readDelivery(message, envelope, words) : null,
  };
}

export async function openMail(raw: Buffer, totals?: Totals): Promise<Message> {
  checkLimit("megabytes", raw.length / 2 ** 20);
  if (raw.length === 0) throw new Error("This is not a mail: it is empty.");
  const message = await parseMessage(raw, totals);
  const isMail = [...message.headers.keys()].some((name) => MAIL_HEADERS.test(name));
  if (isMail) return message;
  throw new Error("This is not a mail: it has no From, To, Subject or other mail header.");
}

export function isArbitrator(from: string | null, { arbitrators = [] }: ReadingOptions): boolean {
  return from !== null && [from, `@${hostOfAddress(from)}`].some((it) => arbitrators.includes(it));
}

function filesNamingAny({ domains, doubtful }: Complaint): string[] {
  return [...new Set((domains.length > 0 ? domains : doubtful).flatMap(({ file }) => file ?? []))];
}

/** How the mail stands to the one before it, and whether it says anything of its own. */
function readFormalities({ message, envelope, letter }: Source, mark: Mark | null, words: Words) {
  const bare = bareSubject(message.subject, words);
  const hasMore = hasFilesOfSubstance(message) || letter.forwarded;
  const substance = hasMore ? null : substanceOf(letter.written, envelope, words);
  const isBlankReply = letter.written === "" && mark === "reply";
  return {
    isReply: subjectPrefix(message.subject, words) === "reply",
    bareSubject: bare,
    stock: substance !== null && (isBlankReply || isStockText(substance, bare, words)),
    ...readGesture(message, letter, substance, words),
  };
}

function kindOf(
  { message, letter, report }: Source,
  complaint: Complaint,
  { commands }: Instructions,
  mark: Mark | null,
  words: Words,
): MailKind {
  if (report) return "feedback";
  // Some ticket systems mark even the complaints that they send as automatic replies.
  const accusesInText = complaint.domains.some(({ name }) =>
    complaint.mentioned.inText.includes(name),
  );
  const complains = !letter.answersUs && accusesInText && complaint.abuse.kind !== null;
  if (isMachineSentComplaint(message, letter, complaint, words)) return "human";
  const readsSo = commands.length === 0 && readsAsAutoReply(message, letter, words);
  if (mark === "reply") {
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
