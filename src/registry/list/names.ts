import { domainToASCII } from "node:url";
import { parse as parseHost } from "tldts";

const NAME = /^([a-z\d_-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/;
const LONGEST_NAME = 253;

/** In ASCII, or null. */
export function readDomainName(cell: string): string | null {
  const bare = cell.replace(/^https?:\/\/|\.?\/?$| \(\S+\.\S+\)$/gi, "");
  const name = /[/?#\\]/.test(bare) ? "" : domainToASCII(bare);
  return name.length <= LONGEST_NAME && NAME.test(name) ? name : null;
}

/** Text in the wrong code page still makes names, but not with a top-level domain that exists. */
export function isInKnownZone(name: string): boolean {
  const last = name.slice(name.lastIndexOf(".") + 1);
  return !last.startsWith("xn--") || parseHost(name, { extractHostname: false }).isIcann === true;
}
