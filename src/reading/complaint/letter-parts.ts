import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";

// A document names many sites that it does not complain of. These are known by where they stand.

const HEAD_LINES = 15;
const FOOT_LINES = 6;
const OPENING = 1500;
const LONGEST_TITLE = 7;
const CONTACT =
  /\S@\S|\+\d[\d ()-]{8}|\(\d{3,5}\) ?\d|(?<!\p{L})(tel|phone|ph|fax|тел|телефон|факс|दूरभाष|फोन)\.?:? ?[\d+(]/iu;
const HOME_PAGE =
  /(?<![^\s<(])(https?:\/\/)?([\p{L}\d-]{1,63}\.){1,5}\p{L}{2,20}\/?(?=[\s>),;]|$)/gu;
const OWN_SITE =
  /^\s*(<?(https?:\/\/)?www\.\S+|<\S+>)\s*$|(^|\s)(web|web ?site|сайт|वेबसाइट) ?: ?\S+\s*$/iu;
/** A line of contact details has no more words in a row than an address has. */
const PROSE = /([\p{L}\p{M}]{1,30} ){6}/u;

/** The text without any letter of authority, which is often the first or the last sheet of a complaint. */
export function withoutMandate(filename: string, text: string, words: Words): string {
  const { mandate, empowers } = words.markers;
  const name = filename.replace(/^.*\/|\.\w+$/g, "").replace(/[_-]/g, " ");
  if (mandate.opens(name)) return "";
  const lines = text.split("\n");
  const opensWithIt = empowers.isIn(text.slice(0, OPENING));
  const title = opensWithIt
    ? 0
    : lines.findIndex((line, at) => isMandateTitle(line, lines[at - 1] ?? "", words));
  if (title < 0) return text;
  const before = lines.slice(0, title);
  if (before.some((line) => PROSE.test(line))) return before.join("\n");
  const notice = lines.findIndex((line, at) => at > title && isNoticeTitle(line, words));
  return notice < 0 ? "" : lines.slice(notice).join("\n");
}

function isNoticeTitle(line: string, { markers, kinds }: Words): boolean {
  const isTitle =
    line.split(" ").length <= LONGEST_TITLE && !/^\s*(\d|[-•*\p{Ll}])|[.;,]$/u.test(line);
  return isTitle && markers.notice.isIn(line) && kinds.isIn(line) && !markers.mandate.isIn(line);
}

/** An item in a list of enclosures is no title. */
function isMandateTitle(line: string, above: string, { markers }: Words): boolean {
  if (line.split(" ").length > LONGEST_TITLE || /^\s*(\d|[-•*])|[.;,]$/.test(line)) return false;
  return markers.mandate.isIn(line) && !markers.attachment.isIn(`${above} ${line}`);
}

/** Without the home pages that stand among the contact details at its head and its foot. */
export function withoutOwnSites(text: string, words: Words): string {
  const lines = text.split("\n");
  const filled = lines.flatMap((line, at) => (line.trim() === "" ? [] : at));
  const firstProse = filled.findIndex((at) => PROSE.test(lines[at]!) && !CONTACT.test(lines[at]!));
  if (firstProse < 0) return text;
  const head = filled.slice(0, Math.min(firstProse, HEAD_LINES));
  for (const at of [...filled.slice(0, HEAD_LINES), ...filled.slice(-FOOT_LINES)]) {
    const line = lines[at]!;
    const isAmongContacts = CONTACT.test(lines.slice(Math.max(at - 1, 0), at + 2).join("\n"));
    const isLetterhead = head.includes(at) && OWN_SITE.test(line);
    const demands = words.cues.find(tokenize(line)).some(({ meaning }) => meaning === "demand");
    if (!(isAmongContacts || isLetterhead) || words.kinds.isIn(line) || demands) continue;
    if (CONTACT.test(line) || !PROSE.test(line)) lines[at] = withoutHomePages(line);
  }
  return lines.join("\n");
}

/** "Domain: NAME" beside a telephone number is a form's field. */
function withoutHomePages(line: string): string {
  return /domain|домен/i.test(line) ? line : line.replace(HOME_PAGE, "");
}
