import type { Reading } from "../reading.js";
import { addressesUnder } from "./addresses.js";
import { authorOf } from "./lists.js";
import { header, type Message } from "./mime.js";

export type Envelope = Pick<
  Reading,
  | "from"
  | "fromName"
  | "via"
  | "copied"
  | "markedInternal"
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
export function readEnvelope(message: Message, ownAddresses: string[] = []): Envelope {
  const isOurs = (address: string) => ownAddresses.includes(address.replace(/\+[^@]*@/, "@"));
  const { author, via, lists } = authorOf(message, isOurs);
  const from = author?.address ?? null;
  const isRelay = (address: string) => isOurs(address) || lists.includes(address);
  return {
    from,
    fromName: author?.name ?? "",
    via,
    returnAddress: returnAddress(message, from, isRelay),
    recipients: addressesUnder(message, RECIPIENT_HEADERS),
    copied: addressesUnder(message, ["to", "cc"]),
    subject: message.subject,
    date: new Date(header(message, "date")).toJSON(),
    messageId: messageIds(header(message, "message-id"))[0] ?? null,
    inReplyTo: messageIds(header(message, "in-reply-to"))[0] ?? null,
    references: messageIds(header(message, "references")).reverse(),
    authenticationResults: message.headers.get("authentication-results") ?? [],
    markedInternal: /^internal$/i.test(header(message, "x-ms-exchange-organization-authas")),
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

/** RFC 3834 section 2: nothing is sent in answer to an empty return path. */
function returnAddress(
  message: Message,
  from: string | null,
  isRelay: (address: string) => boolean,
) {
  if (hasEmptyReturnPath(message)) return null;
  const candidates = [...addressesUnder(message, ["reply-to"]), from];
  const isUsable = (address: string) =>
    !isRelay(address) && !NO_REPLY.test(address.slice(0, address.indexOf("@") + 1));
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
