import type { Attachment, UnreadPart } from "../reading.js";
import { header, isAbridged, isEnclosedMail, isText, type Message, type Part } from "./mime.js";

const SIGNATURE = /^application\/(x-)?(pgp-signature|pkcs7-signature|pgp-keys)$/;
const MACHINE_PART = /^message\/.*(delivery-status|feedback-report|disposition-notification)$/;
const CARD = /^text\/(x-)?(vcard|calendar)$/;
const GMAIL_REACTION = "text/vnd.google.email-reaction+json";
const LARGEST_REACTION = 500;
/** A picture within the text that is any larger is taken for a screenshot, not a logo. */
const LARGEST_LOGO = 30_000;

/** The pictures with these Content-IDs were pasted on purpose, and so count as attached. */
export function attachmentsOf(message: Message, pasted: string[] = []): Attachment[] {
  const isPasted = ({ contentId }: Part) => contentId !== null && pasted.includes(contentId);
  const parts = message.parts.map((part) => (isPasted(part) ? { ...part, embedded: false } : part));
  return parts.filter(isAttached).map((part, index) => ({
    filename: filenameOf(part, index),
    contentType: part.contentType,
    ...(part.embedded && { embedded: true }),
    content: part.content,
  }));
}

/** The `overfull` files were opened, but have more names than could be taken. */
export function unreadParts(message: Message, overfull: string[]): UnreadPart[] {
  const own = message.parts.filter((part) => isContent(part) || part.contents?.recognized);
  const enclosed = message.enclosed.flatMap(openedParts);
  const parts = [...own, ...enclosed.filter(isTelling)].flatMap((part, index) => {
    const filename = filenameOf(part, index);
    const reason = overfull.includes(filename) ? "partly" : whyUnread(part, message);
    return reason ? [{ filename, reason }] : [];
  });
  if (isTooLong(message)) parts.unshift({ filename: "", reason: "long" });
  const isArmoured = /^-----BEGIN PGP MESSAGE-----/m.test(message.text);
  return isArmoured ? [{ filename: "message.asc", reason: "encrypted" }, ...parts] : parts;
}

function isTooLong({ whole, enclosed }: Message): boolean {
  return whole?.isCut === true || enclosed.some(isTooLong);
}

/** The documents, archives and pictures of a mail and of those within it. */
export function openedParts({ parts, enclosed }: Message): Part[] {
  return [...parts.filter(({ contents }) => contents), ...enclosed.flatMap(openedParts)];
}

/** The pictures of an enclosed mail are mostly its logos. */
function isTelling({ contents }: Part): boolean {
  return contents?.gap !== "image" || Boolean(contents.recognized);
}

/** Whether anything is attached besides logos, signatures and visiting cards. */
export function hasFilesOfSubstance(message: Message): boolean {
  return message.parts.some((part) => isContent(part) && !part.contentType.endsWith("vcard"));
}

export function isDetachedSignature({ contentType }: Part): boolean {
  return SIGNATURE.test(contentType) && contentType.endsWith("signature");
}

/** Gmail's own part, or that of RFC 9078. */
export function isReaction({ contentType, disposition, content }: Part): boolean {
  if (content.length > LARGEST_REACTION) return false;
  if (contentType === GMAIL_REACTION) return true;
  // RFC 9078 section 2 allows only emoji, so a part with words is an attachment like any other.
  return disposition === "reaction" && !/\p{L}/u.test(content.toString());
}

function isAttached(part: Part): boolean {
  return isContent(part) && !part.isPacked;
}

function isContent(part: Part): boolean {
  const isLogo =
    part.contentType.startsWith("image/") &&
    part.embedded &&
    part.content.length <= LARGEST_LOGO &&
    !/screen|снимок|скрин/i.test(part.filename);
  const isControl = part.contentType === "application/pgp-encrypted" && part.content.length < 50;
  return (
    !isLogo &&
    !isControl &&
    !isReaction(part) &&
    !SIGNATURE.test(part.contentType) &&
    !MACHINE_PART.test(part.contentType)
  );
}

export function filenameOf(part: Part, index: number): string {
  const format = isEnclosedMail(part)
    ? "eml"
    : /^image\/(png|jpeg|gif)$/.exec(part.contentType)?.[1];
  return part.filename || `attachment-${index + 1}${format ? `.${format}` : ""}`;
}

function whyUnread(part: Part, message: Message): UnreadPart["reason"] | null {
  const { contents } = part;
  if (contents?.recognized && contents.gap !== "partly") return "recognized";
  if (contents) return contents.gap;
  const type = header(message, "content-type");
  const isEncrypted =
    /^multipart\/encrypted|enveloped-data/i.test(type) || /\.(pgp|gpg)$/i.test(part.filename);
  if (isEncrypted || part.contentType.endsWith("pgp-encrypted")) return "encrypted";
  if (part.contentType.endsWith("pkcs7-mime"))
    return /signed-data/i.test(type) ? "format" : "encrypted";
  if (part.contentType.endsWith("ms-tnef") || /^winmail\.dat$/i.test(part.filename)) return "tnef";
  if (isText(part)) return isAbridged(part) ? "partly" : null;
  if (isEnclosedMail(part) || CARD.test(part.contentType)) return null;
  if (part.content.length === 0) return null;
  return part.contentType.startsWith("image/") ? "image" : "format";
}
