import anyAscii from "any-ascii";
import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { PersonalDetail } from "../reading.js";

/** Who wrote a mail, by its From header and by the settings. */
export interface Writer {
  names: string[];
  addresses: string[];
}

const LINK_OR_ADDRESS = /\S{0,200}(:\/\/|@)\S*/g;
const DATE = /\b(\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{4})\b|\d\d?:\d\d/g;
const DOTTED = /\b\d{1,3}(\.\d{1,3}){3}\b/g;
const NUMBER = /(?<![\p{L}\d#№/-])[+(]{0,2}\d[\d ().\u2011–-]{5,22}\d(?![\p{L}\d])/gu;
/** ITU-T E.164 allows 15 digits, and a card's number has more. */
const MOST_DIGITS = 15;

export function personalDetailsIn(text: string, writer: Writer, words: Words): PersonalDetail[] {
  const found = {
    name: namesWriter(text, writer, words),
    telephone: hasTelephone(text, words),
    disclaimer: isDisclaimer(text, words),
  };
  return (Object.keys(found) as PersonalDetail[]).filter((detail) => found[detail]);
}

export function isDisclaimer(text: string, { markers }: Words): boolean {
  return markers.disclaimer.isIn(text);
}

/** The words of the writer's names, by their `spelling`, without those that only name a post. */
export function ownWords({ names }: Writer, { markers }: Words): string[] {
  const all = names.flatMap((name) => tokenize(name)).map(({ word }) => word);
  return all.filter((word) => !markers.post.isAllOf(word)).map(spelling);
}

/** The same in either alphabet, whichever way it was transliterated. */
export function spelling(word: string): string {
  return anyAscii(word)
    .toLowerCase()
    .replace(/'/g, "")
    .replace(/[yj]/g, "i")
    .replace(/kh/g, "h")
    .replace(/x/g, "ks")
    .replace(/(.)\1/g, "$1");
}

function namesWriter(text: string, writer: Writer, words: Words): boolean {
  const own = ownWords(writer, words).filter((word) => word.length > 2);
  // Russian names change their endings.
  const stems = own.filter((word) => word.length >= 4).map((word) => word.slice(0, -1));
  const isDeclined = (word: string) =>
    stems.some((stem) => word.startsWith(stem) && word.length <= stem.length + 3);
  const isName = (word: string) =>
    own.includes(spelling(word)) || (/[а-я]/.test(word) && isDeclined(spelling(word)));
  const isCapital = (at: number) => /\p{Lu}/u.test(text[at] ?? "");
  const named = tokenize(text).filter(({ word }) => isName(word));
  return (
    named.length > 1 ||
    named.some(({ start }) => isCapital(start)) ||
    writer.addresses.some((address) => text.toLowerCase().includes(address))
  );
}

function hasTelephone(text: string, { markers }: Words): boolean {
  const plain = text
    .replace(LINK_OR_ADDRESS, "¦")
    .replace(DATE, "¦")
    .replace(DOTTED, (dotted) =>
      dotted.split(".").every((octet) => Number(octet) < 256) ? "¦" : dotted,
    );
  return [...plain.matchAll(NUMBER)].some(({ 0: number, index }) => {
    const digits = number.replace(/\D/g, "").length;
    const label = plain.slice(Math.max(0, index - 20), index);
    const isAnnounced = /^[+(]/.test(number) || markers.telephone.isIn(label);
    return digits <= MOST_DIGITS && digits >= (isAnnounced ? 7 : 10);
  });
}
