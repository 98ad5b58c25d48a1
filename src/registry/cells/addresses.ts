import { plainAddress } from "../../rules/parties/address.js";
import { isBlank } from "./text.js";

export const MOST_ADDRESSES = 10;
const LONGEST_CELL = 2000;
/** RFC 5322 3.4. A display name may hold a comma, or an address that is not the mailbox. */
const NAMED = /(?<=^|[,;|>{[])(?:\s*"[^"]*"|\s*[^\s<>,;|@]+@[^\s<>,;|]+|[^<>@;|]*?)\s*<([^<>]*)>/g;
const NAMED_IN_BRACKETS = /(?<=^|[,;|])[^()@;|]*\(([^()\s]+@[^()\s]+)\)/g;
const ARRAY = /^[{[].*[}\]]$/;
const BETWEEN_ADDRESSES = /[;|]|,\s|\s(?:\/|&|and|or|и|или)\s/;
const STAND_IN = /^(redacted|withheld|not[._-]?disclosed)|@redacted\b|\*\*/i;
const NO_ADDRESS = /^(no|na|unknown|нет|0|https?:\/\/\S+)$/i;

export interface Addresses {
  addresses: string[];
  /** Some of the cell is neither an address nor a way to say that there is none. */
  hasFault: boolean;
}

/** Nothing is mended: the second word of "jo smith@mail.example" may be a stranger's address. */
export function readAddresses(cell = ""): Addresses {
  const single = /^\w/.test(cell) && !STAND_IN.test(cell) && plainAddress(cell);
  if (single) return { addresses: [single], hasFault: false };
  if (cell.length > LONGEST_CELL) return { addresses: [], hasFault: true };

  const parts = isMissing(cell) ? [] : partsOf(cell).filter((part) => !isMissing(part));
  const read = parts.flatMap(addressesIn);
  const addresses = [...new Set(read)].filter((address) => address !== null);
  return {
    addresses: addresses.slice(0, MOST_ADDRESSES),
    hasFault: read.includes(null) || addresses.length > MOST_ADDRESSES,
  };
}

function isMissing(text: string): boolean {
  return !text.includes("@") && (isBlank(text) || NO_ADDRESS.test(text));
}

/** Without display names, comments, labels, and the punctuation of a PostgreSQL or JSON array. */
function partsOf(cell: string): string[] {
  const bare = (ARRAY.test(cell) ? cell.replace(/["\\]/g, "") : cell)
    .replace(NAMED, ";$1;")
    .replace(NAMED_IN_BRACKETS, ";$1;")
    .replace(/\([^()]*\)|^[{[]|[}\]]$|(?<=[{,])NULL(?=[,}])/g, " ")
    .replace(/mailto:([^\s?;,]*)(\?[^\s;,]*)?/gi, "$1")
    .replace(/(?<=^|[\s,;|])[\p{L}-]+:\s/gu, ";");
  return bare.split(BETWEEN_ADDRESSES).map((part) => part.trim());
}

function addressesIn(part: string): (string | null)[] {
  const words = part.split(/[\s,]+/).filter(Boolean);
  if (!words.every((word) => word.includes("@"))) return [null];
  const unquoted = words.map((word) => word.replace(/^["'«]+|["'».]+$/g, ""));
  return unquoted.filter((word) => !STAND_IN.test(word)).map(plainAddress);
}
