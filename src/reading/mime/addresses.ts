import { parseAddressHeader } from "mailparser";
import { domainToASCII } from "node:url";
import { plainText } from "./charset.js";
import type { Message } from "./mime.js";

export interface Mailbox {
  address: string;
  name: string;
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

export function mailboxes(value: string): Mailbox[] {
  if (!value) return [];
  // Most headers hold one bare address, which needs no parser.
  const bare = /^[\w.+-]+@[a-z\d.-]+$/i.test(value) ? bareAddress(value) : null;
  if (bare) return [{ address: bare, name: "" }];
  return parseAddressHeader(value, { flatten: true }).value.flatMap((entry) => {
    const address = bareAddress(entry.address ?? "");
    return address ? [{ address, name: plainText(entry.name).replace(/\s+/g, " ") }] : [];
  });
}

/** Each address in these headers, once. */
export function addressesUnder(message: Message, names: string[]): string[] {
  const values = names.flatMap((name) => message.headers.get(name) ?? []);
  return [...new Set(values.flatMap(mailboxes).map(({ address }) => address))];
}
