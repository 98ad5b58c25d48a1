import { domainToASCII } from "node:url";
import { parseAddressHeader } from "mailparser";
import { plainText } from "./charset.js";
import { header, type Message } from "./mime.js";
import type { Reading } from "../reading.js";

export type Envelope = Pick<
  Reading,
  | "from"
  | "fromName"
  | "returnAddress"
  | "recipients"
  | "subject"
  | "date"
  | "messageId"
  | "inReplyTo"
  | "references"
  | "authenticationResults"
  | "markedAsSpam"
>;

const RECIPIENT_HEADERS = [
  "delivered-to",
  "x-original-to",
  "envelope-to",
  "x-envelope-to",
  "resent-to",
  "to",
  "cc",
];
const NO_REPLY =
  /(^|[._+-])(no[._-]?reply|do[._-]?not[._-]?reply|ne[._-]?pas[._-]?repondre)|^(mailer-daemon|bounces?)([+@-])/;

/** What the headers say of who wrote, to whom, and in answer to what. */
export function readEnvelope(message: Message): Envelope {
  const [author] = mailboxes(header(message, "from"));
  const from = author?.address ?? null;
  const recipients = RECIPIENT_HEADERS.flatMap((name) => message.headers.get(name) ?? [])
    .flatMap(mailboxes)
    .map(({ address }) => address);
  return {
    from,
    fromName: author?.name ?? "",
    returnAddress: returnAddress(message, from),
    recipients: [...new Set(recipients)],
    subject: message.subject,
    date: new Date(header(message, "date")).toJSON(),
    messageId: messageIds(header(message, "message-id"))[0] ?? null,
    inReplyTo: messageIds(header(message, "in-reply-to"))[0] ?? null,
    references: messageIds(header(message, "references")).reverse(),
    authenticationResults: message.headers.get("authentication-results") ?? [],
    markedAsSpam: isMarkedAsSpam(message),
  };
}

export function hasEmptyReturnPath(message: Message): boolean {
  return (
    message.headers.has("return-path") &&
    /^<? ?(mailer-daemon)?>?$/i.test(header(message, "return-path"))
  );
}

export function messageIds(value: string): string[] {
  const bracketed = [...value.matchAll(/<([^<>]+)>/g)].map(([, id = ""]) => id.replace(/\s/g, ""));
  if (bracketed.length > 0) return bracketed.filter(Boolean);
  return value.split(" ").filter((word) => word.includes("@"));
}

/** An address in lower case with an ASCII domain, or null if it is not one. */
export function bareAddress(written: string): string | null {
  const at = written.lastIndexOf("@");
  const local = plainText(written.slice(0, Math.max(at, 0))).toLowerCase();
  const domain = domainToASCII(written.slice(at + 1).replace(/\.$/, ""));
  return local && domain && !/[\p{Cc}<>]/u.test(local) ? `${local}@${domain}` : null;
}

export function hostOfAddress(address: string): string {
  return address.slice(address.lastIndexOf("@") + 1);
}

function mailboxes(value: string): { address: string; name: string }[] {
  if (!value) return [];
  // Most headers hold one bare address, which needs no parser.
  const bare = /^[\w.+-]+@[a-z\d.-]+$/i.test(value) ? bareAddress(value) : null;
  if (bare) return [{ address: bare, name: "" }];
  return parseAddressHeader(value, { flatten: true }).value.flatMap((entry) => {
    const address = bareAddress(entry.address ?? "");
    return address ? [{ address, name: plainText(entry.name).replace(/\s+/g, " ") }] : [];
  });
}

/** RFC 3834 section 2: nothing is sent in answer to an empty return path. */
function returnAddress(message: Message, from: string | null): string | null {
  if (hasEmptyReturnPath(message)) return null;
  const candidates = [mailboxes(header(message, "reply-to"))[0]?.address, from];
  const isUsable = (address: string) => !NO_REPLY.test(address.slice(0, address.indexOf("@") + 1));
  return candidates.find((address) => address && isUsable(address)) ?? null;
}

function isMarkedAsSpam(message: Message): boolean {
  const flags = ["x-spam-flag", "x-spam-status", "x-spam", "x-rspamd-spam"];
  return (
    flags.some((name) => /^(yes|true)\b/i.test(header(message, name))) ||
    /^[5-9]$/.test(header(message, "x-ms-exchange-organization-scl")) ||
    header(message, "x-yandex-spam") === "4" ||
    /^(\*{3,5} ?spam ?\*{3}|\[spam\])/i.test(message.subject)
  );
}
