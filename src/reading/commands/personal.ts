import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { PersonalDetail } from "../reading.js";

/** Who wrote a mail, by its From header and by the settings. */
export interface Writer {
  names: string[];
  addresses: string[];
}

const LINK_OR_ADDRESS = /\S{0,200}(:\/\/|@)\S*/g;
const DATE_OR_HOST =
  /\b(\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{4}|\d{1,3}(\.\d{1,3}){3})\b|\d\d?:\d\d/g;
const NUMBER = /(?<![\p{L}\d#№/-])[+(]{0,2}\d[\d ().–-]{5,22}\d(?![\p{L}\d])/gu;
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

/** The words of the writer's names, folded, without those that only name a post. */
export function ownWords({ names }: Writer, { markers }: Words): string[] {
  const all = names.flatMap((name) => tokenize(name)).map(({ word }) => word);
  return all.filter((word) => !markers.post.isAllOf(word));
}

function namesWriter(text: string, writer: Writer, words: Words): boolean {
  const own = ownWords(writer, words).filter((word) => word.length > 2);
  // Russian names change their endings.
  const stems = own.filter((word) => /[а-я]{4}/.test(word)).map((word) => word.slice(0, -1));
  const isName = (word: string) =>
    own.includes(word) ||
    stems.some((stem) => word.startsWith(stem) && word.length <= stem.length + 3);
  const isCapital = (at: number) => /\p{Lu}/u.test(text[at] ?? "");
  const named = tokenize(text).filter(({ word }) => isName(word));
  return (
    named.length > 1 ||
    named.some(({ start }) => isCapital(start)) ||
    writer.addresses.some((address) => text.toLowerCase().includes(address))
  );
}

function hasTelephone(text: string, { markers }: Words): boolean {
  const plain = text.replace(LINK_OR_ADDRESS, "¦").replace(DATE_OR_HOST, "¦");
  return [...plain.matchAll(NUMBER)].some(({ 0: number, index }) => {
    const digits = number.replace(/\D/g, "").length;
    const label = plain.slice(Math.max(0, index - 20), index);
    const isAnnounced = /^[+(]/.test(number) || markers.telephone.isIn(label);
    return digits <= MOST_DIGITS && digits >= (isAnnounced ? 7 : 10);
  });
}
