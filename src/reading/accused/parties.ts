import { tokenize } from "../language/phrases.js";
import type { Reader } from "../language/sentences.js";
import type { Words } from "../language/words.js";
import { firstLabel } from "../links/domain-name.js";
import { hostOfAddress } from "../mime/addresses.js";
import type { Envelope } from "../mime/envelope.js";
import { header, type Message } from "../mime/mime.js";
import { addressIn } from "../replies/letter.js";
import type { Evidence } from "./evidence.js";

/** Who is writing to whom, by the registrable names of their addresses. */
export interface Parties {
  /** These are never the ones complained about. */
  sender: string[];
  /** A complaint often goes to the offending site too, so these may be. */
  recipients: string[];
  /** The desk's own names. */
  desk?: string[];
  /** The recipients that are written to only at an abuse desk or a network's operators. */
  providers?: string[];
  /** The sender's display name and Organization header. */
  senderTitle?: string;
}

/** RFC 2142 section 4, and the like. */
const PROVIDERS_MAILBOX = /abuse|^(noc|cert|csirt|soc|ripe|legal|dmca|compliance|registrar)\b/;
const SHORTEST_LABEL = 4;

export function partiesOf(
  mail: { message: Message; envelope: Envelope; ownAddresses?: string[] },
  { finder }: Reader,
): Parties {
  const { from, fromName, returnAddress, recipients } = mail.envelope;
  // A mailing list in front of the desk puts its own address in From.
  const author = addressIn(header(mail.message, "x-original-from"));
  const names = (addresses: (string | null)[]) => [
    ...new Set(addresses.flatMap((one) => (one && finder.nameOf(hostOfAddress(one))) ?? [])),
  ];
  const owners = new Set(
    names(recipients.filter((one) => !PROVIDERS_MAILBOX.test(one.slice(0, one.indexOf("@"))))),
  );
  return {
    sender: names([from, returnAddress, author]),
    recipients: names(recipients),
    desk: names(mail.ownAddresses ?? []),
    providers: names(recipients).filter((name) => !owners.has(name)),
    senderTitle: header(mail.message, "organization") || fromName,
  };
}

/** What is known of a name whatever the mail says of it. */
export function standing(name: string, parties: Parties, { hosts }: Words): Evidence[] {
  const suffix = name.slice(name.indexOf(".") + 1);
  if (hosts.references.has(name) || hosts.references.has(suffix)) return ["well-known"];
  if (parties.sender.includes(name) || parties.desk?.includes(name)) return ["own-domain"];
  if (hosts.platforms.has(name)) return ["shared-service"];
  if (parties.recipients.includes(name)) return ["in-copy"];
  return isLikeSender(firstLabel(name), parties) ? ["like-the-sender"] : [];
}

/** A firm writes from one of its names and signs with another. */
function isLikeSender(label: string, { sender, senderTitle = "" }: Parties): boolean {
  if (sender.some((own) => `${firstLabel(own)}-`.startsWith(`${label}-`))) return true;
  const title = tokenize(senderTitle, 10).map(({ word }) => word);
  const bare = label.replaceAll("-", "");
  return (
    bare.length >= SHORTEST_LABEL && title.some((_, at) => title.slice(0, at + 1).join("") === bare)
  );
}
