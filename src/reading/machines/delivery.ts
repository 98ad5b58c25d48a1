import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import { bareAddress } from "../mime/addresses.js";
import { hasEmptyReturnPath, messageIds, type Envelope } from "../mime/envelope.js";
import { readFields } from "../mime/fields.js";
import { header, partText, type Message, type Part } from "../mime/mime.js";
import type { DeliveryReport } from "../reading.js";
import { subjectPrefix } from "../replies/subject.js";

const OPENING = 3000;
const FIRST_LINES = 800;
const LIST_MANAGER = /-(admin|owner|request|bounces)@|\bowner-/i;
const SMTP_CODES = /\b[45]\d\d[ -]#?[45]\.\d\.\d|^\s{0,8}5[05]\d /m;
const LONGEST_DIAGNOSTIC = 500;
const ADDRESS = /(?<![\p{L}\d._%+=-])[\p{L}\d._%+=-]{1,64}@[\p{L}\d.-]{1,200}[\p{L}\d]/gu;
const SMTP_REPLY = /(?<![\d.])([45]\d\d[ -]|[45]\.\d\.\d{1,3}\b(?!\.\d))/;
const RETURNED_HEADERS = /^[ >]{0,4}(received|return-path|dkim-signature|message-id): /im;
const AMAZON_NOTICE = /notificationType\\?" ?: ?\\?"(Bounce|Delivery)/;

/** Whether a mail reports on a delivery, by RFC 3464 or in one of the older ways. */
export function isDeliveryReport(message: Message, envelope: Envelope, words: Words): boolean {
  if (isMarkedAsReport(message) || AMAZON_NOTICE.test(message.text.slice(0, OPENING))) return true;
  if (words.markers.autoReplySubject.opens(message.subject)) return false;
  const from = header(message, "from");
  if (isDaemon(from)) return true;
  const sender = from.replace(/@[^\s>]*/g, "");
  const isSystem =
    hasEmptyReturnPath(message) ||
    LIST_MANAGER.test(from) ||
    words.markers.bounceSender.isIn(sender);
  // A person who forwards a bounce, or answers one, is writing a letter.
  if (!isSystem && subjectPrefix(message.subject, words)) return false;
  if (message.parts.some(isStatusPart)) return true;
  if (isSystem && words.markers.bounceSubject.isIn(message.subject)) return true;
  const signs = [
    isSystem || envelope.returnAddress === null,
    words.markers.bounceSubject.opens(message.subject.replace(/^\[[^\]]*\]/, "")),
  ].filter(Boolean);
  return signs.length === 2 || (signs.length === 1 && isWordedAsBounce(message.text, words));
}

function isMarkedAsReport(message: Message): boolean {
  return (
    /report-type="?(global-)?delivery-status/i.test(header(message, "content-type")) ||
    message.headers.has("x-failed-recipients")
  );
}

function isDaemon(from: string): boolean {
  return /mailer.?daemon/i.test(from) || from === "<>";
}

function isFormal(message: Message): boolean {
  const from = header(message, "from");
  return (
    isMarkedAsReport(message) ||
    message.parts.some(isStatusPart) ||
    isDaemon(from) ||
    (hasEmptyReturnPath(message) && /\bpostmaster@/i.test(from))
  );
}

/** A postmaster's complaint speaks of failed deliveries too, but only after it names the abuse. */
function isWordedAsBounce(text: string, { markers, kinds }: Words): boolean {
  const opening = text.slice(0, FIRST_LINES);
  const tokens = tokenize(opening);
  const phrase = tokens[markers.bounceText.find(tokens)[0]?.first ?? -1];
  const failure = phrase?.start ?? SMTP_CODES.exec(opening)?.index;
  if (failure === undefined) return false;
  return !kinds.find(tokenize(opening.slice(0, failure))).some(({ meaning }) => meaning.decisive);
}

function isStatusPart(part: Part): boolean {
  return /^message\/(global-)?delivery-status$/.test(part.contentType);
}

export function readDelivery(message: Message, envelope: Envelope, words: Words): DeliveryReport {
  const status = message.parts.filter(isStatusPart).map(partText).join("\n\n") || message.text;
  const outcomes = status
    .split(/\n\s*\n/)
    .map(readFields)
    .filter((fields) => fields.has("action"));
  const failures = outcomes.filter((fields) =>
    /^(fail|expired)/i.test(fields.get("action")?.[0] ?? ""),
  );
  const relevant = failures.length > 0 ? failures : outcomes;
  const values = (name: string) => relevant.flatMap((fields) => fields.get(name) ?? []);
  const account = message.text.slice(0, OPENING).split(RETURNED_HEADERS, 1)[0] ?? "";
  const named = addressesIn(
    [...values("original-recipient"), ...values("final-recipient")].join(" "),
  );
  const diagnostic =
    values("diagnostic-code")[0]?.replace(/^[\w-]+; ?/, "") ?? diagnosticIn(account);
  return {
    failed: outcomes.length > 0 ? failures.length > 0 : saysFailed(message.subject, account, words),
    formal: isFormal(message),
    recipients: named.length > 0 ? named : recipientsIn(message, account, envelope),
    diagnostic: (diagnostic || values("status")[0] || message.subject)
      .slice(0, LONGEST_DIAGNOSTIC)
      .toWellFormed(),
    originalMessageId:
      originalMessageId(message) ?? envelope.inReplyTo ?? envelope.references[0] ?? null,
  };
}

function saysFailed(subject: string, account: string, { markers }: Words): boolean {
  // The end of the subject may be that of the returned mail.
  const [title = ""] = subject.split(":", 1);
  const isHopeful = (text: string) => markers.delayed.isIn(text) || markers.delivered.isIn(text);
  if (isHopeful(title) || AMAZON_NOTICE.exec(account)?.[1] === "Delivery") return false;
  return markers.gaveUp.isIn(account) || !isHopeful(account);
}

function addressesIn(text: string): string[] {
  return [...new Set((text.match(ADDRESS) ?? []).flatMap((address) => bareAddress(address) ?? []))];
}

function recipientsIn(message: Message, account: string, envelope: Envelope): string[] {
  const ours = [envelope.from, ...envelope.recipients];
  const isTheirs = (address: string) =>
    !ours.includes(address) && !/^(postmaster|mailer-daemon)@/.test(address);
  const sources = [
    header(message, "x-failed-recipients"),
    account,
    message.enclosed[0] ? header(message.enclosed[0], "to") : "",
    /^to:.*/im.exec(message.text)?.[0] ?? "",
  ];
  return (
    sources.map((text) => addressesIn(text).filter(isTheirs)).find((found) => found.length > 0) ??
    []
  );
}

function diagnosticIn(account: string): string {
  return (
    account
      .split("\n")
      .find((line) => SMTP_REPLY.test(line))
      ?.trim() ?? ""
  );
}

function originalMessageId(message: Message): string | null {
  const enclosed = message.enclosed.map((original) => header(original, "message-id")).find(Boolean);
  const pasted = /^[ >\t]{0,8}message-id:\s{0,20}(<[^<>]{1,998}>)/im.exec(message.text)?.[1];
  return messageIds(enclosed ?? pasted ?? "")[0] ?? null;
}
