import { domainToASCII } from "node:url";

const ADDRESS = /^([^\s@<>(),;:"\\\p{C}]+)@([^\s@<>(),;:"/?#\\]+)$/u;

/** In lower case with an ASCII domain, as addresses are compared. Null for anything else. */
export function plainAddress(text: string): string | null {
  const [, local, domain = ""] = ADDRESS.exec(text) ?? [];
  const ascii = domainToASCII(domain);
  return local && /^[\w-]+(\.[\w-]+)+$/.test(ascii) ? `${local.toLowerCase()}@${ascii}` : null;
}

/** RFC 5233: every +tag reaches the same mailbox. */
export function untagged(address: string): string {
  return address.replace(/\+[^@]*@/, "@");
}
