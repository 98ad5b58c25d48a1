import { DOCUMENT_LIMITS } from "../limits.js";
import { isDetachedSignature } from "../mime/attachments.js";
import {
  header,
  isEnclosedMail,
  isText,
  parseMessage,
  partText,
  type Message,
  type Part,
} from "../mime/mime.js";
import type { Totals } from "../mime/totals.js";
import { Allowance } from "./allowance.js";
import { bounded, withoutLastWord } from "./bounded.js";
import { gapOf, UNGUARDED, Unopened, unread, type Contents, type Guard } from "./contents.js";
import { formatOf, looksLikeMail, looksLikeText } from "./formats.js";
import { OPENERS, type Opening } from "./openers.js";

const UNTYPED = "application/octet-stream";

/**
 * Opens the attachments of a mail and of those within it. Each gets its `contents`, and the files
 * in an archive become further parts. One that fails is marked unread, and spoils nothing else.
 */
export async function openDocuments(
  message: Message,
  guard: Guard = UNGUARDED,
  totals?: Totals,
): Promise<Message> {
  await openAll(message, new Allowance(totals), guard, 0);
  return message;
}

async function openAll(message: Message, allowance: Allowance, guard: Guard, depth: number) {
  const depths = new Map<Part | Message, number>();
  const isSigned = /^multipart\/signed/i.test(header(message, "content-type"));
  // Opening a part may add others, which this loop then reaches.
  for (const part of message.parts) {
    const isOwnSignature = isSigned && isDetachedSignature(part);
    if (part.contents || isOwnSignature) continue;
    const [parts, enclosed] = [message.parts.length, message.enclosed.length];
    const own = depths.get(part) ?? depth;
    await openPart({ part, message, allowance, guard }, own);
    const added = [...message.parts.slice(parts), ...message.enclosed.slice(enclosed)];
    for (const each of added) depths.set(each, own + 1);
  }
  message.parts = message.parts.filter(({ isReplaced }) => !isReplaced);
  for (const inner of message.enclosed)
    await openAll(inner, allowance, guard, depths.get(inner) ?? depth);
}

async function openPart(opening: Opening, depth: number): Promise<void> {
  const { part, allowance } = opening;
  const format = formatOf(part.content);
  try {
    if (format === null) return await openUnknown(opening);
    if (depth > DOCUMENT_LIMITS.depth) throw new Unopened("limit");
    if (format !== "picture" && !part.isPacked) allowance.spend("files", 1);
    part.contents = bounded(await OPENERS[format](opening), allowance);
    // A file's ending may have had it taken for a signature.
    if (part.contents.text && isDetachedSignature(part)) part.contentType = UNTYPED;
  } catch (error) {
    part.contents = unread(gapOf(error));
  }
}

/** A mail under another type, or a text file from an archive. Anything else is left as it is. */
async function openUnknown(opening: Opening): Promise<void> {
  const { part, allowance } = opening;
  if (isEnclosedMail(part) || part.content.length === 0) return;
  if (isUntypedMail(part)) await enclose(opening);
  else if (part.isPacked && looksLikeText(part.content))
    part.contents = plainContents(part, allowance);
  else if (isText(part)) part.room ??= allowance.totals.addText(part.content);
}

function isUntypedMail({ contentType, filename, content }: Part): boolean {
  if (contentType !== UNTYPED || /\.(txt|log)$/i.test(filename)) return false;
  return /\.eml$/i.test(filename) || looksLikeMail(content);
}

async function enclose({ part, message, allowance, guard }: Opening): Promise<void> {
  const mail = await guard("text", part.content, () =>
    parseMessage(part.content, allowance.totals),
  );
  // The enclosed mails stand in the order of their parts.
  message.parts.push({ ...part, contentType: "message/rfc822" });
  message.enclosed.push(mail);
  part.isReplaced = true;
}

function plainContents(part: Part, allowance: Allowance): Contents {
  const head = { ...part, content: part.content.subarray(0, allowance.longestText) };
  const isCut = head.content.length < part.content.length;
  const text = isCut ? withoutLastWord(partText(head)) : partText(head);
  const isHtml = part.contentType === "text/html";
  const aside = isHtml ? partText({ ...head, contentType: "text/plain" }) : "";
  return bounded({ text, aside, gap: isCut ? "partly" : null, isPlain: true }, allowance);
}
