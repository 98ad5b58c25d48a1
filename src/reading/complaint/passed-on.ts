import { readSentences, type Reader } from "../language/sentences.js";
import { hostOfAddress } from "../mime/addresses.js";
import { readEnvelope } from "../mime/envelope.js";
import { htmlText } from "../mime/html-text.js";
import { header, type Message } from "../mime/mime.js";
import { addressIn } from "../replies/letter.js";
import { fieldName } from "../replies/quote-headers.js";
import type { Lure } from "./lure.js";

/** A mail within a mail, whether attached, forwarded inline or pasted with its headers. */
export interface PassedOn extends Lure {
  subject: string;
  /** The address in its From line. */
  from: string | null;
}

const LONGEST_HEAD = 400;

export function enclosedMails(message: Message, reader: Reader): PassedOn[] {
  return message.enclosed.flatMap((inner) => {
    const { from, fromName, recipients, subject } = readEnvelope(inner);
    const nameOf = (address: string) => reader.finder.nameOf(hostOfAddress(address));
    // Only the HTML shows where a link really leads.
    const text = inner.html ? htmlText(inner.html) : inner.text;
    const mail = {
      subject,
      from,
      sender: from && nameOf(from),
      returnPath: nameOf(header(inner, "return-path").replace(">", "")),
      relays: relaysIn(inner.headers.get("received") ?? [], reader),
      pretence: `${fromName} ${header(inner, "subject")}`,
      recipients: recipients.flatMap((address) => nameOf(address) ?? []),
      sentences: readSentences(text, reader),
    };
    return [mail, ...enclosedMails(inner, reader)];
  });
}

export function inlineMail(text: string, reader: Reader): PassedOn {
  const { markers } = reader.words;
  const { head, body } = splitHead(text);
  const fields = head.map((line) => ({
    name: fieldName(line) ?? "",
    value: line.slice(line.indexOf(":") + 1),
  }));
  const from = fields.find(({ name }) => markers.fromHeader.isAllOf(name))?.value ?? "";
  const subject = fields.find(({ name }) => markers.subjectHeader.isAllOf(name))?.value ?? "";
  const to = fields.filter(({ name }) => markers.toHeader.isAllOf(name)).map(({ value }) => value);
  const namesIn = (value: string) =>
    reader.finder
      .scan(value)
      .links.filter(({ form }) => form === "address")
      .map(({ name }) => name);
  const received = fields.filter(({ name }) => /^received$/i.test(name)).map(({ value }) => value);
  const relays = relaysIn(received, reader);
  // People often paste only a few of the headers, and leave out From.
  const relayed = relays.find((name) =>
    head.some((line) => /spf/i.test(line) && namesIn(line).includes(name)),
  );
  return {
    subject,
    relays,
    from: addressIn(from),
    sender: namesIn(from).at(-1) ?? relayed ?? null,
    returnPath: namesIn(head.find((line) => /^return-path:/i.test(line)) ?? "")[0] ?? null,
    pretence: `${from.replace(/\S{1,64}@\S+/g, "")} ${subject}`,
    recipients: to.flatMap(namesIn),
    sentences: readSentences(/<a\s+href=/i.test(body) ? htmlText(body) : body, reader),
  };
}

/** RFC 5321 section 4.4. */
function relaysIn(received: string[], { finder }: Reader): string[] {
  return received.flatMap(
    (line) => finder.nameOf(/^\s*from\s+([\w.-]{1,253})/i.exec(line)?.[1] ?? "") ?? [],
  );
}

/** Parts the headers at the top of a pasted mail from its text. */
function splitHead(text: string): { head: string[]; body: string } {
  const lines = text.split("\n");
  const isField = (line: string) =>
    /^[\w-]{1,60}:(?!\/\/)/.test(line) || (fieldName(line) !== null && !/^\S*:\/\//.test(line));
  const start = lines
    .slice(0, 4)
    .findIndex((line) => isField(line) && !line.trimEnd().endsWith(":"));
  if (start < 0) return { head: [], body: text };
  const length = lines.slice(start, LONGEST_HEAD).findIndex((line) => line.trim() === "");
  const block = lines.slice(start, length < 0 ? LONGEST_HEAD : start + length);
  const end = start + block.findLastIndex((line) => isField(line) || /^\s/.test(line)) + 1;
  const body = lines.slice(end).join("\n");
  const isEncoded = /^content-transfer-encoding: quoted-printable/im.test(text);
  return {
    head: lines.slice(start, end),
    body: isEncoded ? body.replace(/=\n/g, "").replaceAll("=3D", "=") : body,
  };
}
