import type { Words } from "../language/words.js";
import { LIMITS } from "../limits.js";
import { bareAddress } from "../mime/addresses.js";
import { readEnvelope } from "../mime/envelope.js";
import { htmlText } from "../mime/html-text.js";
import { isEnclosedMail, type Message } from "../mime/mime.js";
import { bareSubject } from "../replies/subject.js";
import { inlineForward, type InlineMail } from "./inline.js";

const ADDRESS = /(?<![\p{L}\d._%+='-])[\p{L}\d._%+='-]{1,64}@[\p{L}\d.-]{1,253}/gu;
const LINK_TARGET = /(?<=<)https?:[^<>\s]+(?=>)/g;
const LONGEST_HEADER = 2000;

/** The mail that a member of staff forwards. A colleague's forward is opened in its turn. */
export function forwardedMail(message: Message, staff: string[], words: Words): Message | null {
  let inner = opened(message, words);
  for (let depth = 1; inner && depth < LIMITS.nestedMessages; depth++) {
    const next = staff.includes(readEnvelope(inner).from ?? "") ? opened(inner, words) : null;
    if (!next) break;
    inner = next;
  }
  return inner;
}

/** An inline forward comes first, since the mail attached to it is its author's evidence. */
function opened(message: Message, words: Words): Message | null {
  const envelope = readEnvelope(message);
  const plain = inlineForward(message.text, envelope, words);
  const attached = attachedMail(message);
  if (!plain || (attached && !plain.headers.has("from"))) return attached;
  const rich = message.html ? htmlText(message.html) : "";
  const text = withLinkTargets(plain.text, inlineForward(rich, envelope, words)?.text ?? rich);
  return {
    headers: headersOf(plain),
    subject: subjectOf(plain) ?? bareSubject(message.subject, words),
    text,
    html: "",
    htmlSource: "",
    parts: message.parts,
    enclosed: message.enclosed,
  };
}

function attachedMail({ parts, enclosed }: Message): Message | null {
  const at = parts.filter(isEnclosedMail).findIndex((part) => !/header/.test(part.contentType));
  const mail = enclosed[at];
  if (!mail) return null;
  // They were written by another server, or by the author.
  const headers = new Map([...mail.headers].filter(([name]) => name !== "authentication-results"));
  return { ...mail, headers };
}

/** Only the HTML shows where a link really leads. */
function withLinkTargets(plain: string, rich: string): string {
  const targets = [...new Set(rich.match(LINK_TARGET))];
  const isLost = targets.length > 100 || targets.some((target) => !plain.includes(target));
  return isLost ? rich : plain;
}

function subjectOf({ headers }: InlineMail): string | undefined {
  return headers.get("subject")?.replace(/;$/, "").replace(/\s+/g, " ");
}

function headersOf({ headers }: InlineMail): Map<string, string[]> {
  const value = (name: string) => (headers.get(name) ?? "").slice(0, LONGEST_HEADER);
  const date = value("date");
  return new Map([
    ["from", [mailbox(value("from"))]],
    ["reply-to", [mailbox(value("reply-to"))]],
    ["to", [addressesIn(value("to")).join(", ")]],
    ["cc", [addressesIn(value("cc")).join(", ")]],
    // Most programs write the date in the reader's own zone, and do not say which that is.
    ["date", [/ ([+-]\d{4}|GMT|UTC)$/.test(date) ? date : ""]],
  ]);
}

/** Programs write "Name [mailto:address]" and the like. A display name may imitate an address. */
function mailbox(written: string): string {
  const address = addressesIn(written).at(-1);
  if (!address) return "";
  const [label = ""] = written.split(/[<[]/, 1);
  const isPlain = !label.includes("@") && !/\d:\d\d|^-/.test(label);
  return `"${isPlain ? label.replace(/["*\\]/g, "").trim() : ""}" <${address}>`;
}

function addressesIn(text: string): string[] {
  const found = text.match(ADDRESS) ?? [];
  return found.flatMap((address) => bareAddress(address.replace(/^'+/, "")) ?? []);
}
