import type { Match, Token } from "./phrases.js";
import type { KindWord, Words } from "./words.js";

/** "ст. 242.1", "Sections 66C and 67-B", "u/s 420", "धारा 67B". Phrases know no numbers, so these are found apart. */
const CITATION =
  /(?<!\p{L})(?:(ст|стать\p{L}{1,3})|sections?|secs?|u\/ss?|धारा)\.? ?(\d(?:[\d.,&/() -]|(?<=[\d(-])[a-z](?![a-z])| and | и ){0,60})/giu;
const NUMBER = /(?<!\()\b\d+(?:\.\d+|-?[a-z](?![a-z]))?/gi;

/** The kinds of abuse that a text names, in words or by the law against them. */
export function kindsIn(text: string, tokens: Token[], words: Words): Match<KindWord>[] {
  const worded = words.kinds.find(tokens);
  if (!/\d/.test(text)) return worded;
  const cited = [...text.matchAll(CITATION)].flatMap(({ 1: isRussian, 2: numbers = "", index }) => {
    const at = tokens.findIndex(({ start }) => start >= index);
    const keys = (numbers.match(NUMBER) ?? []).map(
      (each) => `${isRussian ? "ru" : "in"} ${each.replace("-", "").toLowerCase()}`,
    );
    return keys
      .flatMap((key) => words.statutes.get(key) ?? [])
      .map((meaning) => ({ meaning, first: at, last: at }));
  });
  return cited.length > 0 ? [...worded, ...cited.filter(({ first }) => first >= 0)] : worded;
}
