/**
 * For each charset, the bytes of its everyday characters: punctuation, kana and the first level of
 * its ideographs. The EUC charsets overlap, so those that need a sign of their own come first.
 */
const CHARSETS: { name: string; common: string; sign?: RegExp }[] = [
  {
    name: "euc-jp",
    common: String.raw`[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]`,
    // Kana, at the start of a character.
    sign: /(^|[\0-\x7f])([\xa1-\xfe]{2})*?[\xa4\xa5][\xa1-\xf6]/,
  },
  {
    name: "euc-kr",
    common: String.raw`[\xa1\xb0-\xc8][\xa1-\xfe]`,
    // Korean alone puts spaces between its words.
    sign: /[\xa1-\xfe] [\xb0-\xc8]/,
  },
  { name: "gbk", common: String.raw`[\xa1\xa3\xb0-\xd7][\xa1-\xfe]` },
  { name: "shift_jis", common: String.raw`[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]` },
  { name: "big5", common: String.raw`[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]` },
];
const ENOUGH = 0.8;

/** The Chinese, Japanese or Korean charset in which some bytes are mostly everyday characters. */
export function eastAsianCharset(sample: Buffer): string | null {
  const bytes = sample.toString("latin1");
  const characters = bytes.match(/[\x80-\xff][^]?/g) ?? [];
  // A Western accent and the letter after it can pass for one character, but seldom for two in a row.
  if (!/[\x80-\xff][\x40-\xff][\x80-\xff]/.test(bytes)) return null;
  let best = { name: null as string | null, share: ENOUGH - 0.01 };
  for (const { name, common, sign } of CHARSETS) {
    const pattern = new RegExp(common);
    const share = characters.filter((one) => pattern.test(one)).length / characters.length;
    if (share > best.share && (sign?.test(bytes) ?? true)) best = { name, share };
  }
  return best.name;
}
