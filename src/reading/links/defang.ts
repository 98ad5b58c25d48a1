/** Private-use characters that remember where the text was defanged. */
export const DEFANGED_DOT = "\ue000";
export const SPACED_DOT = "\ue001";
export const DEFANGED_SCHEME = "\ue002";

const DOT_WORD = "dot|d0t|точка|тчк|punkt|punto|ponto|point";
const BRACKETED_DOT = new RegExp(
  String.raw` ?[[({<]{1,2} ?(?:\.|${DOT_WORD}) ?[\])}>]{1,2} ?(?=[\p{L}\d])`,
  "giu",
);
const HALF_BRACKETED_DOT = /(?<=[\p{L}\d])(?:\[\.|\.\]|\\\.|_dot_)(?=[\p{L}\d])/giu;
const HYPHENED_DOT = /(?<=[a-z\d])-dot-(?=(?:com|net|org|info|in|ru)(?![\w-]|\.\w))/gi;
const WIDE_DOT = /(?<=[a-zа-я\d])[。．｡․](?=[a-zа-я])/giu;
const SCHEME =
  /\b(h[tx_*]{2}p|h\[(?:tt|xx)\]p|hxtp|meow|f[tx]p)(s?|\[s\]|x) ?(?:\[:\/\/\]|(?:[[({]:[\])}]|:) ?(?:\/\/|\[\/\/\])|\/\/) ?/gi;
const SPACED = / (?:\.|dot|DOT|точка) (?=[\p{Ll}\d]|[A-Z]{2})/gu;
/** Words before a dot that is spoken of, as in "the dot org zone" or "replace [.] with . in the link". */
const SPOKEN_OF = new RegExp(
  String.raw`(?:^|[\s"'(])(?:the|an?|your|our|all|any|each|every|in|of|for|to|into|with|by|as|and|or|` +
    String.raw`(?:replac|chang|substitut|remov|us|writ|typ)(?:e|es|ed|ing)|switch|swap|insert|put|add|` +
    String.raw`на|вместо|(?:зон|замен|символ)\p{L}*|durch|par|por)$`,
  "iu",
);
const REPLACED = /^(to|into|with|by|as|for) (["'“]?\.|a dot|dots?\b)/;
const HALF_SPACED_HOST =
  /(?<=:\/\/\ue002?(?:www\.)?[\p{L}\d-]{1,63})(?<!www)(?: \.|\. )(?=\p{Ll}{2})/gu;
/** Behind a defanged scheme, every dot of the host may have a space before it. */
const SPACED_HOST = /:\/\/\ue002[\p{L}\d.-]{1,200}(?: \.[\p{Ll}\d-]{2,63}){1,10}/gu;
const WRAPPED_HOST = /(:\/\/\ue002?[\p{L}\d.\ue000-]{1,200}[-\ue000])\n(?=[\p{Ll}\d])/gu;

/** Undoes defanging, leaving a mark where it was. */
export function refang(text: string): string {
  let plain = text
    .replace(/[\ue000-\ue002]/g, " ")
    .replace(SCHEME, refangScheme)
    .replace(/ ?[[({](?:@|at)[\])}] ?/gi, "@")
    .replaceAll("[/]", "/");
  if (/[[({<]/.test(plain)) plain = plain.replace(BRACKETED_DOT, refangBracketedDot);
  if (/\[\.|\.\]|\\\.|_dot_/i.test(plain)) plain = plain.replace(HALF_BRACKETED_DOT, DEFANGED_DOT);
  if (plain.includes("-dot-")) plain = plain.replace(HYPHENED_DOT, DEFANGED_DOT);
  if (/[。．｡․]/.test(plain)) plain = plain.replace(WIDE_DOT, DEFANGED_DOT);
  plain = plain.replace(SPACED_HOST, (host) => host.replaceAll(" .", SPACED_DOT));
  if (/ \.|\. [a-zа-я]/.test(plain)) plain = plain.replace(HALF_SPACED_HOST, SPACED_DOT);
  return plain.replace(SPACED, refangSpacedDot).replace(WRAPPED_HOST, "$1");
}

export function withoutMarks(text: string): string {
  if (!/[\ue000-\ue002]/.test(text)) return text;
  return text.replace(/[\ue000\ue001]/g, ".").replaceAll(DEFANGED_SCHEME, "");
}

function refangScheme(written: string, scheme: string, secure: string): string {
  if (/^(https?|ftp):\/\/$/i.test(written)) return written;
  const plain = /^f/i.test(scheme) ? "ftp" : "http";
  return `${plain}${secure ? "s" : ""}://${DEFANGED_SCHEME}`;
}

function refangBracketedDot(written: string, at: number, text: string): string {
  const standsAlone = written.startsWith(" ") && written.endsWith(" ");
  return standsAlone && isSpokenOf(written, at, text) ? written : DEFANGED_DOT;
}

function refangSpacedDot(written: string, at: number, text: string): string {
  const followsWord = /[\p{L}\d]/u.test(text.charAt(at - 1));
  return followsWord && !isSpokenOf(written, at, text) ? SPACED_DOT : written;
}

function isSpokenOf(dot: string, at: number, text: string): boolean {
  const before = text.slice(Math.max(0, at - 20), at);
  // In "shop [.] in [.] net", the word between two dots of one kind is part of the name.
  if (before.replace(/\S+$/, "").endsWith(dot)) return false;
  const after = text.slice(at + dot.length, at + dot.length + 20);
  const goesOn = after.replace(/^\S+/, "").startsWith(dot);
  return SPOKEN_OF.test(before) || (!goesOn && REPLACED.test(after));
}
