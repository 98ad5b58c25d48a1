import { isCalledInnocent, type Suspect } from "../accused/evidence.js";
import { imitatedParties } from "../accused/imitated.js";
import { partiesOf, type Parties } from "../accused/parties.js";
import { sendersIn } from "../accused/senders.js";
import type { Findings } from "../accused/verdict.js";
import { readSentences, type Reader, type Sentence } from "../language/sentences.js";
import type { Envelope } from "../mime/envelope.js";
import { htmlText } from "../mime/html-text.js";
import { isText, type Message } from "../mime/mime.js";
import type { AbuseReading, Reading } from "../reading.js";
import { isOurs, type Letter } from "../replies/letter.js";
import { separateText } from "../replies/new-text.js";
import { reportedAbuse, reportedBrands, reportedSuspects } from "../reports/report-findings.js";
import type { Report } from "../reports/reports.js";
import {
  attachedAccount,
  fullerAccount,
  makesDemand,
  readAccount,
  relayedAccount,
  wordedAbuse,
  type Account,
} from "./accounts.js";
import { documentAccounts, pointsToDocument, type Document } from "./documents.js";
import { abuseOfLures, weighLure, type Lure } from "./lure.js";
import { enclosedMails, inlineMail, type PassedOn } from "./passed-on.js";
import { withSigns } from "./signs.js";
import { decide, type Verdict } from "./with-documents.js";
import { withPictures } from "./with-pictures.js";

export type Complaint = Pick<Reading, "domains" | "doubtful" | "imitated" | "abuse" | "mentioned">;

/** A mail, as far as it is read before its complaint is. */
export interface Source {
  message: Message;
  envelope: Envelope;
  letter: Letter;
  report: Report | null;
  ownAddresses?: string[];
}

const IP_ADDRESS = /\b\d{1,3}(\.\d{1,3}){3}\b|\b([\da-f]{1,4}:){4}|\b[\da-f]{1,4}::/i;
const LINK_TO_ADDRESS = /\/\/\d{1,3}(\[?\.\]?\d{1,3}){3}(?![\w.[-])/;
/** These need a site, so an IP address in the subject is only where it is hosted. */
const WEBSITE_KINDS = ["phishing", "fraud", "trademark"];

/** Finds which names a mail complains about, and of what. */
export function readComplaint(
  source: Source,
  reader: Reader,
  attachedDocuments: Document[],
): Complaint & Verdict {
  const { message, letter, report } = source;
  const parties = partiesOf(source, reader);
  const subject = readSentences(withoutTags(message.subject), reader);
  const written = readSentences(letter.written, reader);
  const plain = readAccount(letter.answersUs ? [] : subject, written, parties, reader);
  const { relayed, lures } = sortPassedOn(source, parties, reader);
  const attached = message.parts.filter((part) => isText(part) && !report?.parts.includes(part));
  const accounts = [
    letter.isReply ? plain : fullerAccount(plain, message.html, parties, reader),
    ...attached.map((part) => withoutInnocent(attachedAccount(part, parties, reader), plain)),
    ...relayed,
  ];
  const stated = reportedAbuse(report, wordedAbuse(accounts), reader.words);
  const { documents, pictures } = documentAccounts(attachedDocuments, parties, reader);
  // A document may name the kind outright, and a reply to the desk tells no new story.
  const isTold = letter.answersUs || wordedAbuse([...documents, ...pictures]).kind !== null;
  const story = isTold ? [] : storyIn([...accounts, ...documents, ...pictures], lures);
  const ofLures = stated.kind === null ? abuseOfLures(lures, reader) : null;
  const own = ofLures ?? withSigns(stated, story, reader.words);
  const findingsOf = (abuse: AbuseReading): Findings => ({
    stated: [...reportedSuspects(report, reader), ...accounts.flatMap(({ suspects }) => suspects)],
    lured: lures.flatMap((lure) => weighLure(lure, parties, reader, abuse.kind === "spam")),
    spammers: abuse.kind === "spam" ? sendersIn(written, parties, reader) : [],
    allegesAbuse: abuse.kind !== null || [{ text: written }, ...documents].some(makesDemand),
    isAttackByAddress: isAttackByAddress(source, abuse),
    mayGuess: !report && !letter.answersUs && !isAboutAnAddress(source, abuse),
    givesAddress: IP_ADDRESS.test(letter.written),
    hasReportedSource: (report?.offenders.length ?? 0) > 0,
    zones: reader.finder.zones,
  });
  const isPointedTo = documents.length > 0 && pointsToDocument([...subject, ...written], reader);
  const decided = decide({ own, accounts, findingsOf }, documents, isPointedTo);
  const { abuse, ...verdict } = withPictures(decided, pictures, reader);
  const imitated = imitatedParties(
    reportedBrands(report, reader),
    [...accounts, ...documents].flatMap((account) => [...account.text, ...account.subject]),
    accounts.flatMap(({ suspects }) => suspects),
    new Set(verdict.domains.map(({ name }) => name)),
  );
  return {
    ...verdict,
    ...(imitated.length > 0 && { imitated }),
    abuse,
    mentioned: { inSubject: namesIn(subject), inText: namesIn(written) },
  };
}

/** An attached log lists the victims too, whom the mail itself has named as such. */
function withoutInnocent(attached: Account, own: Account): Account {
  const innocent = new Set(own.suspects.filter(isCalledInnocent).map(({ name }) => name));
  const isKept = ({ name, evidence }: Suspect) =>
    !innocent.has(name) || evidence.includes("defanged");
  return { ...attached, suspects: attached.suspects.filter(isKept) };
}

function storyIn(accounts: Account[], lures: Lure[]): Sentence[] {
  return [
    ...accounts.flatMap(({ subject, text }) => [...subject, ...text]),
    ...lures.flatMap(({ sentences }) => sentences),
  ];
}

function isAttackByAddress({ message, letter }: Source, abuse: AbuseReading): boolean {
  const isHeadline = IP_ADDRESS.test(message.subject);
  if (abuse.kind === "attack") return isHeadline || IP_ADDRESS.test(letter.written);
  return (
    isHeadline && abuse.alternatives.includes("attack") && !WEBSITE_KINDS.includes(abuse.kind!)
  );
}

function isAboutAnAddress({ message, letter }: Source, { kind }: AbuseReading): boolean {
  if (LINK_TO_ADDRESS.test(letter.written)) return true;
  return IP_ADDRESS.test(message.subject) && !WEBSITE_KINDS.includes(kind ?? "");
}

/** A name in a tag, as in "[desk.example #12] ...", is the ticket system's or the campaign's. */
function withoutTags(subject: string): string {
  const untagged = subject.replace(/\[[\w-]{1,60}\.[\w.]{1,60}\]/g, "");
  const namesAnother = /\w\.\w|\[\.\]/.test(untagged);
  return (namesAnother ? untagged : subject).replace(/\[[\w.-]{1,80} #\d+\]/g, "");
}

function namesIn(sentences: Sentence[]): string[] {
  const links = sentences.flatMap((sentence) => sentence.links);
  return [
    ...new Set(
      links.filter(({ form }) => form !== "address" && form !== "file").map(({ name }) => name),
    ),
  ];
}

/** Parts the mail that is passed on into other people's complaints and the abuse itself. */
function sortPassedOn(source: Source, parties: Parties, reader: Reader) {
  const relayed: Account[] = [];
  const lures: Lure[] = [];
  for (const mail of passedOn(source, reader)) {
    const account = source.report ? null : relayedAccount(mail, parties, reader);
    const isOurNotice = mail.from !== null && isOurs(mail.from, source.envelope);
    if (!account) lures.push(mail);
    else if (!isOurNotice) relayed.push(account);
  }
  return { relayed, lures };
}

function passedOn({ message, letter }: Source, reader: Reader): PassedOn[] {
  const enclosed = enclosedMails(message, reader);
  if (letter.answersUs || letter.earlier === "") return enclosed;
  // Only the HTML shows where a link really leads.
  const richer =
    message.html && separateText(htmlText(message.html), letter.isReply, reader.words).earlier;
  return [inlineMail(richer || letter.earlier, reader), ...enclosed];
}
