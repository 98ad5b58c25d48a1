import { decodeHTML } from "entities/lib/decode.js";
import { piecesOf } from "./abridged.js";
import { isDetachedSignature } from "./attachments.js";
import { decodeText } from "./charset.js";
import { readEnvelope } from "./envelope.js";
import { isEnclosedMail, isSmallText, type Message, type Part } from "./mime.js";

/** Stands for content that cannot be searched as text. */
export const OPAQUE = Symbol("opaque");

type Piece = string | typeof OPAQUE;

/** Encrypted or encoded content within text: armour, data: URIs, pasted MIME, uuencode, XARF. */
const ENCODED = new RegExp(
  [
    "-----BEGIN PGP MESSAGE-----",
    String.raw`data:(?:image/|[\w/+.=;-]{0,100};base64,)`,
    String.raw`content-transfer-encoding: ?base64`,
    String.raw`^begin [0-7]{3} \S`,
    String.raw`"payload" ?:`,
  ].join("|"),
  "im",
);
/** These identify the markup language in most HTML mail, and nobody wrote them. */
const NAMESPACE = /(?:xmlns(?::\w{1,20})?=|\/\/EN"\s{1,20})["']https?:\/\/www\.w3\.org\//gi;
const BLOCK_TAG = /<\/?(?:br|div|p|t[dhr]|li|h\d|blockquote|pre)\b[^<>]*>/gi;
/** The search makes several copies of what it is given. */
const PIECE = 500_000;
const TAG = /<[^<>]*>/g;

/** Every text in a mail except its own headers, with nothing left out as a quote or as markup. */
export function* allTextOf(message: Message): Generator<Piece> {
  yield message.subject;
  const { whole } = message;
  yield* plain(whole ? whole.text : message.text);
  yield* markup(whole ? whole.html : message.htmlSource);
  for (const part of message.parts) yield* textOfPart(part);
  for (const inner of message.enclosed) {
    yield [readEnvelope(inner).fromName, ...[...inner.headers.values()].flat()].join("\n\n");
    yield* allTextOf(inner);
  }
}

function* textOfPart(part: Part): Generator<Piece> {
  yield part.filename;
  if (isDetachedSignature(part)) return;
  if (part.contents) {
    const { text, aside, gap, recognized } = part.contents;
    // What a machine read in a picture is no fact.
    if (gap !== null || recognized) yield OPAQUE;
    yield* plain(text);
    yield* /<html|<img\s/i.test(aside) ? markup(aside) : plain(aside);
    return;
  }
  if (part.content.length === 0 || isEnclosedMail(part)) return;
  if (!isSmallText(part)) {
    yield OPAQUE;
    return;
  }
  const text = decodeText(part.content, part.charset);
  if (text.includes("\0")) yield OPAQUE;
  yield* /html|xml/.test(part.contentType) ? markup(text) : plain(text);
}

function* plain(text: string): Generator<Piece> {
  if (ENCODED.test(text)) yield OPAQUE;
  yield* piecesOf(text, PIECE);
}

/** Once for the attributes, and once for names that a tag cuts in two. */
function* markup(source: string): Generator<Piece> {
  // The desk fetches nothing, so a picture that is only linked is unread too.
  if (/<img\s/i.test(source)) yield OPAQUE;
  for (const piece of piecesOf(source, PIECE)) {
    yield* plain(withoutEntities(piece.replace(NAMESPACE, " ")));
    yield withoutEntities(piece.replace(BLOCK_TAG, "\n").replace(TAG, ""));
  }
}

function withoutEntities(text: string): string {
  return text.includes("&") ? decodeHTML(text) : text;
}
