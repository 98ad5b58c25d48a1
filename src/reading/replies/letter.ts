import type { Words } from "../language/words.js";
import { bareAddress, hostOfAddress } from "../mime/addresses.js";
import type { Envelope } from "../mime/envelope.js";
import type { Message } from "../mime/mime.js";
import { separateText, type PartedText } from "./new-text.js";
import { subjectPrefix, type Prefix } from "./subject.js";

/** A mail's text, and how it stands to the mail before it. */
export interface Letter extends PartedText {
  /** It answers a mail from the desk, so its subject and its quote are the desk's own words. */
  answersUs: boolean;
  isReply: boolean;
}

const INTRODUCTION = 400;

export function readLetter(message: Message, envelope: Envelope, words: Words): Letter {
  const prefix = subjectPrefix(message.subject, words);
  const isThreaded = envelope.inReplyTo !== null || envelope.references.length > 0;
  const text = separateText(message.text, isThreaded || prefix === "reply", words);
  const isQuoting = text.earlier !== "" && !text.forwarded;
  const isReply =
    prefix !== "forward" &&
    (prefix === "reply" ? isThreaded || isQuoting : isThreaded && !text.forwarded);
  const author = quotedAuthor(text.earlier);
  const quotesUs = author !== null && isOurs(author, envelope);
  const followsOwnMail = author === null ? isOwnThread(envelope, prefix) : !quotesUs;
  return {
    ...text,
    isReply,
    answersUs: (isQuoting && quotesUs && prefix !== "forward") || (isReply && !followsOwnMail),
  };
}

/** The first address in the lines that introduce a quote. */
function quotedAuthor(earlier: string): string | null {
  const lines = earlier
    .slice(0, INTRODUCTION)
    .split("\n")
    .filter((line) => line.trim() !== "");
  const isOtherField = (line: string) =>
    /^\*?(to|cc|кому|копия|an|à|para)\*? ?:/i.test(line.trim());
  const introduction = lines
    .slice(0, 3)
    .filter((line) => !isOtherField(line))
    .join(" ");
  return addressIn(introduction);
}

export function addressIn(text: string): string | null {
  const found = /[\p{L}\d._+=-]+@[\p{L}\d.-]*[\p{L}\d]/u.exec(text.slice(0, INTRODUCTION));
  return found && bareAddress(found[0]);
}

/** Whether an address is at the domain to which the mail was sent, and is not the sender's. */
export function isOurs(address: string, { from, recipients }: Envelope): boolean {
  // Someone who is quoted and is also in copy is a colleague of the sender's.
  if (recipients.indexOf(address) > 0 && !address.includes("abuse")) return false;
  return (
    address !== from && recipients.some((ours) => hostOfAddress(ours) === hostOfAddress(address))
  );
}

/** A reminder after one's own complaint, or a first mail that a ticket system has threaded. */
function isOwnThread(envelope: Envelope, prefix: Prefix | null): boolean {
  const { from, inReplyTo, references, recipients } = envelope;
  const ours = new Set(recipients.map(hostOfAddress));
  if (!from || ours.size === 0) return false;
  if ([inReplyTo, ...references].some((id) => id && ours.has(hostOfAddress(id)))) return false;
  if (prefix === null) return true;
  const host = hostOfAddress(from);
  return !ours.has(host) && `.${hostOfAddress(inReplyTo ?? "")}`.endsWith(`.${host}`);
}
