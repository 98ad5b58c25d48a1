import type { Words } from "../language/words.js";
import { mailboxes } from "../mime/addresses.js";
import type { Passage, PassedOnBy } from "../reading.js";
import { fieldName } from "../replies/quote-headers.js";

const SENDER_FIELD = /^(return-path|sender|message-id)$/i;
const ADDRESS = /[^\s@<>(),;:"[\]]{1,64}@[\p{L}\d.-]{1,255}/gu;
const MOST = 50;

/** Who sent the mail that a complaint passes on, and who received it. */
export function peopleIn(passages: Passage[], { markers }: Words): PassedOnBy {
  const senders = new Set<string>();
  const recipients = new Set<string>();
  // Whoever wrote a forwarded report is a complainant too.
  const isReport = passages.some(
    ({ source, text }) => source !== "attached" && markers.reportText.isIn(text),
  );
  for (const line of passages.flatMap(({ heading, text }) => `${heading}\n${text}`.split("\n"))) {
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
      for (const mailbox of mailboxes(value)) recipients.add(mailbox.address).add(mailbox.name);
    }
  }
  return {
    senders: [...senders].slice(0, MOST),
    recipients: [...recipients].filter(Boolean).slice(0, MOST),
  };
}
