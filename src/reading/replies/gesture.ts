import { tokenize, type PhraseBook } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import { isReaction } from "../mime/attachments.js";
import { header, type Message } from "../mime/mime.js";
import type { Reading } from "../reading.js";
import type { Letter } from "./letter.js";
import { fieldName, isQuoted, quoteHeaderAt } from "./quote-headers.js";
import { bareSubject, splitPrefix } from "./subject.js";
import { isCapitalised, tellsNews, uncovered, withoutCodes } from "./substance.js";

type Found = Pick<Reading, "gesture" | "recalledSubject">;

const EMOJI = /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]|\u200d|\ufe0f/gu;
const QUOTED_SUBJECT = /["“„«「] ?(.+?) ?["”“»」](?=[^"”“»」]*$)/;
const LONGEST_NOTE = 300;
const LONGEST_NAME = 6;
const SEARCHED = 20_000;

/**
 * What a mail is, if it says nothing of its own. `substance` is its new text without greeting and
 * signature, or null if it plainly has more to say.
 */
export function readGesture(
  message: Message,
  letter: Letter,
  substance: string | null,
  words: Words,
): Found {
  const only = (gesture: Found["gesture"]) => ({ gesture, recalledSubject: null });
  if (isReadReceipt(message)) return only("read-receipt");
  if (substance === null) return only(null);
  const recall = readRecall(message.subject, substance, words);
  if (recall) return recall;
  const gesture = reacts(message, substance, words) ? "reaction" : thanks(substance, words);
  return only(gesture && !maySayMore(message, letter, words) ? gesture : null);
}

/** RFC 8098 section 3. */
function isReadReceipt(message: Message): boolean {
  const type = header(message, "content-type");
  const notification = /^message\/(global-)?disposition-notification/i;
  if (!/^multipart\/report/i.test(type)) return notification.test(type);
  return (
    /report-type="?(global-)?disposition-notification/i.test(type) ||
    message.parts.some(({ contentType }) => notification.test(contentType))
  );
}

function readRecall(subject: string, substance: string, words: Words): Found | null {
  const split = splitPrefix(subject, words);
  const titled = split?.prefix === "recall" ? split.rest : null;
  const text = substance.replace(/\s+/g, " ");
  const quoted = text.length > subject.length + LONGEST_NOTE ? null : QUOTED_SUBJECT.exec(text);
  const note = quoted ? text.replace(quoted[0], " ") : text;
  const { recallText } = words.markers;
  const isWorded = recallText.isIn(note) && isOnlyNameAnd(note, recallText, words);
  const isRecall = titled === null ? isWorded && quoted !== null : isWorded || text === "";
  return isRecall ? { gesture: "recall", recalledSubject: titled || quoted?.[1] || null } : null;
}

function reacts(message: Message, substance: string, words: Words): boolean {
  const hasPart = message.parts.some(isReaction);
  if (substance.replace(EMOJI, "").trim() === "") return hasPart || substance !== "";
  const note = withoutCodes(substance.replace(EMOJI, "").replace(/^\[[^\]]{1,20}\]/, "")).trim();
  const { reactionText } = words.markers;
  if (reactionText.isIn(note)) return isOnlyNameAnd(note, reactionText, words);
  // Gmail writes its one line in the sender's language.
  return hasPart && /^.{0,80}Gmail.{0,30}$/.test(note) && !tellsNews(note, words);
}

/** A mail program's own sentence, with the sender's name in it. */
function isOnlyNameAnd(note: string, book: PhraseBook, words: Words): boolean {
  if (note.length > LONGEST_NOTE || note.includes("\n")) return false;
  const text = withoutCodes(note);
  const name = uncovered(tokenize(text), book, words.markers.cardWords);
  return (
    name.length <= LONGEST_NAME &&
    name.every((token) => isCapitalised(text, token)) &&
    !tellsNews(name.map(({ word }) => word).join(" "), words)
  );
}

function thanks(substance: string, { markers }: Words): "thanks" | null {
  if (/[?\d]/.test(substance) || !markers.thanks.isIn(substance)) return null;
  const { thanks, thanksWords, addressee, signOff } = markers;
  const others = uncovered(tokenize(substance), thanks, thanksWords, addressee, signOff);
  return others.length === 0 ? "thanks" : null;
}

/** People also write in the subject, and inside the quote. */
function maySayMore(message: Message, letter: Letter, words: Words): boolean {
  const earlier = letter.earlier.slice(0, SEARCHED);
  return (
    words.markers.ownerText.isIn(earlier) ||
    hasOwnSubject(message.subject, earlier, words) ||
    hasUnmarkedLines(message.text.slice(0, SEARCHED), earlier, words)
  );
}

function hasOwnSubject(subject: string, earlier: string, words: Words): boolean {
  const bare = bareSubject(subject, words);
  if (bare === "" || thanks(bare, words)) return false;
  if (splitPrefix(subject, words)?.prefix !== "reply") return true;
  const quoted = quotedSubject(earlier, words);
  if (quoted !== null) return !squeezed(quoted).includes(squeezed(bare));
  return (
    words.markers.ownerText.isIn(bare) || words.markers.newsText.isIn(bare) || /[!?]/.test(bare)
  );
}

/** With the line below it, since a long subject is wrapped. */
function quotedSubject(earlier: string, { markers }: Words): string | null {
  const lines = earlier.split("\n", 15);
  const at = lines.findIndex((line) => markers.subjectHeader.isAllOf(fieldName(line) ?? ""));
  return at < 0 ? null : lines.slice(at, at + 3).join("");
}

function squeezed(text: string): string {
  return text.replace(/\s/g, "");
}

/** Lines that were taken for quoted though nothing marks or introduces them. */
function hasUnmarkedLines(text: string, earlier: string, words: Words): boolean {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const [first, last] = [lines.findIndex(isQuoted), lines.findLastIndex(isQuoted)];
  if (first >= 0) return !lines.slice(first, last).every(isQuoted);
  const opening = earlier.split("\n", 12);
  const start = opening.findIndex((line) => /\p{L}/u.test(line));
  return start >= 0 && quoteHeaderAt(opening, start, words) === null;
}
