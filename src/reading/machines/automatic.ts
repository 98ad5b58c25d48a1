import { hasEmptyReturnPath } from "../mime/envelope.js";
import type { Letter } from "../replies/letter.js";
import { header, type Message } from "../mime/mime.js";
import type { Mark, Reading } from "../reading.js";
import type { Words } from "../language/words.js";

const RESPONDER_HEADERS = [
  "x-autoreply",
  "x-autorespond",
  "x-autoresponder",
  "x-autoreply-from",
  "x-vacation",
];
const OPENING = 400;
const LONGEST_LETTER = 10_000;

/** Whether the headers or the first words say that a machine sent it (RFC 3834 section 5). */
export function isAutomatic(message: Message, written: string, { markers }: Words): boolean {
  return isMarkedAsGenerated(message) || markers.machineText.isIn(written.slice(0, OPENING));
}

export function markOf(message: Message, words: Words): Mark | null {
  if (isMarkedAsAutoReply(message, words)) return "reply";
  return isMarkedAsGenerated(message) ? "generated" : null;
}

function isMarkedAsGenerated(message: Message): boolean {
  return (
    /^(?!no\b)./i.test(header(message, "auto-submitted")) ||
    /^(bulk|junk|auto.?reply)/i.test(header(message, "precedence")) ||
    hasEmptyReturnPath(message)
  );
}

/** Whether the headers mark an answer from a responder, or a read receipt (RFC 8098). */
function isMarkedAsAutoReply(message: Message, words: Words): boolean {
  return (
    /^auto-(replied|notified)/i.test(header(message, "auto-submitted")) ||
    RESPONDER_HEADERS.some((name) => message.headers.has(name)) ||
    ["precedence", "x-precedence"].some((name) => /^auto.?reply/i.test(header(message, name))) ||
    /vacation/i.test(header(message, "x-apple-action")) ||
    /disposition-notification/i.test(header(message, "content-type")) ||
    hasAutoReplySubject(message.subject, words)
  );
}

export function hasAutoReplySubject(subject: string, { markers }: Words): boolean {
  const untagged = subject.replace(/^(\[[^\]]{0,60}\] ?){1,3}/, "");
  // Responders also add their words after the subject that they answer.
  const ending = /[([-] ?([^()[\]-]{5,40})[)\]]?$/.exec(subject.slice(-50))?.[1] ?? "";
  return (
    [subject, untagged].some((text) => markers.autoReplySubject.opens(text)) ||
    markers.autoReplySubject.isAllOf(ending) ||
    /^(auto|read|gelesen|прочитано) ?:/i.test(subject)
  );
}

/**
 * Ticket systems mark the complaints that they send as they mark their receipts, and word them
 * alike. But a complaint asks its reader to act, and a receipt speaks of the reader's own mail.
 */
export function isMachineSentComplaint(
  message: Message,
  { written, answersUs }: Letter,
  { domains, abuse }: Pick<Reading, "domains" | "abuse">,
  words: Words,
): boolean {
  if (answersUs || (domains.length === 0 && abuse.kind === null)) return false;
  if (!isAutomatic(message, written, words) && !isMarkedAsAutoReply(message, words)) return false;
  const { answerText, requestText } = words.markers;
  const isAnswer =
    hasAutoReplySubject(message.subject, words) || answerText.isIn(written.slice(0, OPENING));
  return !isAnswer && requestText.isIn(written.slice(0, LONGEST_LETTER));
}

/** Whether it is worded as an absence note or as a ticket system's receipt. */
export function readsAsAutoReply(
  message: Message,
  { written, isReply }: Letter,
  words: Words,
): boolean {
  const { markers } = words;
  const opening = written.slice(0, OPENING);
  if (markers.personalText.isIn(opening)) return false;
  if (markers.autoReplyText.isIn(opening)) return true;
  // Ticket systems mark their agents' own answers as automatic too, so the mark is not enough.
  if (!isAutomatic(message, written, words)) return false;
  if (markers.ticketText.isIn(opening)) return true;
  if (!isReply) return false;
  if (hasEmptyReturnPath(message)) return true;
  return markers.receiptText.isIn(opening) && !markers.requestText.isIn(opening);
}
