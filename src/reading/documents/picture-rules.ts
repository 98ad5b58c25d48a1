import { numbersIn, tokensIn } from "../codes.js";
import { tokenize } from "../language/phrases.js";
import { kindsIn } from "../language/statutes.js";
import type { Words } from "../language/words.js";
import { openedParts } from "../mime/attachments.js";
import type { Message } from "../mime/mime.js";
import type { Reading } from "../reading.js";

/** Text is searched in pieces that overlap, since its words take far more memory than it does. */
const [PIECE, OVERLAP] = [100_000, 200];

/** A fresh complaint whose text names no offender. */
export function needsPictures({ domains, kind, instructions }: Reading): boolean {
  return (
    domains.length === 0 &&
    instructions.commands.length === 0 &&
    (kind === "human" || kind === "feedback")
  );
}

/** By any word in it, or because it continues a matter of which the reader knows nothing. */
export function mayBeChildAbuse(message: Message, reading: Reading, words: Words): boolean {
  const { subject, body, abuse, passages, isReply, inReplyTo } = reading;
  const codes = `${subject}\n${inReplyTo}\n${body}`;
  if (isReply || tokensIn(codes).length + numbersIn(codes).length > 0) return true;
  const files = openedParts(message).flatMap(({ filename, contents }) => [
    filename.replaceAll("_", " "),
    [contents?.text, contents?.aside, contents?.recognized].join("\n"),
  ]);
  const texts = [subject, body, ...passages.map(({ text }) => text), ...files];
  return (
    [abuse.kind, ...abuse.alternatives].includes("csam") ||
    texts.some((text) => speaksOfChildAbuse(text, words))
  );
}

/** Any phrase for it counts, even a denied one: this only decides that a picture stays shut. */
export function speaksOfChildAbuse(text: string, words: Words): boolean {
  for (let at = 0; at < text.length; at += PIECE) {
    const piece = text.slice(at, at + PIECE + OVERLAP);
    const found = kindsIn(piece, tokenize(piece), words);
    if (found.some(({ meaning }) => meaning.kind === "csam")) return true;
  }
  return false;
}
