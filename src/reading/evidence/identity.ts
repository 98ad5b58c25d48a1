import type { Words } from "../language/words.js";
import { mailboxes, type Mailbox } from "../mime/addresses.js";
import type { Passage, PassedOnBy } from "../reading.js";
import { fieldName } from "../replies/quote-headers.js";

const SENDER_FIELD = /^(return-path|sender|message-id)$/i;
const ADDRESS = /[^\s@<>(),;:"[\]]{1,64}@[\p{L}\d.-]{1,255}/gu;
const MOST = 50;
const FILES = ["attached", "document", "picture"];

/** Who sent the mail that a complaint passes on, and who received it. */
export function peopleIn(passages: Passage[], fromName: string, words: Words): PassedOnBy {
  const { markers } = words;
  const senders = new Set<string>();
  const recipients: Mailbox[] = [];
  // Whoever wrote a forwarded report is a complainant too.
  const isReport = passages.some(
    ({ source, text }) => !FILES.includes(source) && markers.reportText.isIn(text),
  );
  const mails = passages.filter(({ source }) => source !== "document" && source !== "picture");
  for (const line of mails.flatMap(({ heading, text }) => `${heading}\n${text}`.split("\n"))) {
    const name = fieldName(line);
    if (!name || !line.includes("@") || line.length > 2000) continue;
    const isSender =
      SENDER_FIELD.test(name) ||
      markers.fromHeader.isAllOf(name) ||
      markers.replyToHeader.isAllOf(name);
    const value = line.slice(line.search(/[:：]/) + 1).replace(/[[<]mailto:[^\]>]*[\]>]|\*/g, "");
    if (isSender && !isReport)
      value.match(ADDRESS)?.forEach((address) => senders.add(address.toLowerCase()));
    else if (markers.toHeader.isAllOf(name) || (isReport && markers.fromHeader.isAllOf(name))) {
      recipients.push(...mailboxes(value));
    }
  }
  const known = recipients.slice(0, MOST);
  const localParts = known.map(({ address }) => address.slice(0, address.lastIndexOf("@")));
  const names = [fromName, ...known.map(({ name }) => name), ...localParts];
  return {
    senders: [...senders].slice(0, MOST),
    recipients: known.map(({ address }) => address),
    names: [...new Set(names.flatMap((name) => tellingParts(name.slice(0, 100), words)))],
  };
}

/** A team's name is made of words that the complaint needs, such as "phishing" and "security". */
function tellingParts(name: string, { markers, kinds }: Words): string[] {
  const isTelling = (word: string) => !markers.post.isAllOf(word) && !kinds.isAllOf(word);
  const parts = name.split(/[\s,]+/).filter(Boolean);
  return [...(parts.length > 1 ? [name] : []), ...parts.filter(isTelling)];
}
