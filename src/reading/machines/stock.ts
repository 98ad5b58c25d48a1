import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import { isCapitalised, tellsNews, uncovered, withoutCodes } from "../replies/substance.js";

const LONGEST_NAME = 5;
/** A line that runs on in lower case was wrapped, and "9." may be part of a date. */
const SENTENCE_END = /(?<=\D[.!?।])\s+(?!\p{Ll})|\n(?!\p{Ll})/u;

/**
 * Whether a text is nothing but a receipt or an absence note. Staff never see such a mail, so
 * every word of it must be on the lists, or be the name of someone to contact.
 */
export function isStockText(substance: string, subject: string, words: Words): boolean {
  // A receipt often repeats the subject that it answers.
  const text = subject.length > 10 ? substance.replaceAll(subject, " ") : substance;
  if (!words.markers.stockText.isIn(text) || text.includes("?")) return false;
  return text.split(SENTENCE_END).every((sentence) => isStock(withoutCodes(sentence), words));
}

function isStock(sentence: string, words: Words): boolean {
  const { stockWords, stockContact, thanks, signOff } = words.markers;
  const tokens = tokenize(sentence);
  const others = uncovered(tokens, stockWords, thanks, signOff);
  if (others.length === 0) {
    const isBare = uncovered(tokens, signOff, words.markers.cardWords).length === 0;
    return isBare || hasStockPhrase(sentence, words);
  }
  const contact = stockContact.find(tokens)[0];
  const from = tokens[contact?.last ?? -1]?.end ?? Infinity;
  return (
    others.length <= LONGEST_NAME &&
    others.every((token) => token.start > from && isCapitalised(sentence, token)) &&
    sentence !== sentence.toUpperCase() &&
    !tellsNews(others.map(({ word }) => word).join(" "), words)
  );
}

/** Common words alone can say something new, as in "It is with us now". */
function hasStockPhrase(sentence: string, { markers }: Words): boolean {
  return [markers.stockText, markers.stockAside, markers.stockContact, markers.thanks].some(
    (book) => book.isIn(sentence),
  );
}
