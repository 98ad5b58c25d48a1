// Crockford's base 32: one letter case, since mail software changes case, and no look-alikes.
export const TOKEN_ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
/** The letters that follow "dk". */
export const TOKEN_LENGTH = 26;

const TOKEN = new RegExp(`dk[${TOKEN_ALPHABET}]{${TOKEN_LENGTH}}`, "gi");
const NUMBER = /\b[A-Z]{2,6}-\d{4}-[CM]?\d{6,9}\b/gi;
const APPEAL_NUMBER = /\b[A-Z]{2}\d{6,}\b/g;
const ANY_CASE_NUMBER = /[A-Z\d][\w/-]{3,40}\d/g;

export function tokensIn(text: string): string[] {
  return (text.match(TOKEN) ?? []).map((token) => token.toLowerCase());
}

/** One person's token must never reach another in a quotation. */
export function withoutTokens(text: string): string {
  return text.replace(TOKEN, "…");
}

/** The case references, complaint numbers and mail numbers that a text quotes. */
export function numbersIn(text: string): string[] {
  return [...new Set(text.match(NUMBER)?.map((number) => number.toUpperCase()))];
}

/** The words shaped like FORUM's case numbers, in upper case. */
export function appealNumbersIn(text: string): string[] {
  return [...new Set(text.toUpperCase().match(APPEAL_NUMBER))];
}

/** The words that may be any arbitrator's case number, in upper case. */
export function possibleNumbersIn(text: string): string[] {
  return [...new Set(text.toUpperCase().match(ANY_CASE_NUMBER))];
}
