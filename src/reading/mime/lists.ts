import { addressesUnder, mailboxes, type Mailbox } from "./addresses.js";
import { header, type Message } from "./mime.js";

interface Authorship {
  author: Mailbox | undefined;
  via: string | null;
  /** The addresses of the list that it came through. */
  lists: string[];
}

const LIST_HEADERS = ["list-id", "list-post", "mailing-list", "x-beenthere", "x-google-group-id"];
/** Where Google Groups, Mailman, Sympa and others keep the author whom they take out of From. */
const AUTHOR_HEADERS = ["x-original-from", "x-original-sender", "x-mailfrom", "x-original-author"];
const VIA = /^'?(.*?)'? (?:\(?via|через) .*$/i;

/**
 * A list puts its own address in From when the author's domain has a strict DMARC policy (RFC 7960
 * section 4.1.3). What it says of the author is no more proof than From is.
 */
export function authorOf(message: Message, isOurs: (address: string) => boolean): Authorship {
  const [named] = mailboxes(header(message, "from"));
  const isListed =
    LIST_HEADERS.some((name) => message.headers.has(name)) ||
    /^list$/i.test(header(message, "precedence"));
  const lists = isListed ? listAddresses(message, named) : [];
  const isRelay = (address: string) => isOurs(address) || lists.includes(address);
  if (!named || !(isListed || isOurs(named.address))) return { author: named, via: null, lists };

  const headers = isRelay(named.address) ? [...AUTHOR_HEADERS, "reply-to"] : ["x-original-from"];
  const kept = headers.flatMap((name) => mailboxes(header(message, name)));
  const [, name = ""] = VIA.exec(named.name) ?? [];
  // Mailman moves the author to Cc when replies are to go to the list.
  const copied = mailboxes(header(message, "cc")).filter((each) => name && each.name === name);
  const author = [...kept, ...copied].find(({ address }) => !isRelay(address));
  if (!author || author.address === named.address) return { author: named, via: null, lists };
  return {
    author: { address: author.address, name: author.name || name },
    via: named.address,
    lists,
  };
}

/** RFC 2369 and RFC 2919, or the address that a mail is both from and to. */
function listAddresses(message: Message, from: Mailbox | undefined): string[] {
  const stated = ["list-post", "mailing-list", "x-beenthere"].map((name) => header(message, name));
  const addresses =
    stated
      .join(" ")
      .toLowerCase()
      .match(/[\w.+-]{1,64}@[a-z\d.-]{1,253}/g) ?? [];
  const isToItself =
    from && VIA.test(from.name) && addressesUnder(message, ["to", "cc"]).includes(from.address);
  return isToItself ? [...addresses, from.address] : addresses;
}
