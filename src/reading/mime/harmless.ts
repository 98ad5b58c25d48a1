import type { Attachment } from "../reading.js";

/** What a brief has room for. */
const MOST_BYTES = 7 << 20;

/** Pictures and papers. Anything else may be the very malware that is complained of. */
const HARMLESS = new Map([
  ["image/png", /\.png$/i],
  ["image/jpeg", /\.jpe?g$/i],
  ["image/gif", /\.gif$/i],
  ["application/pdf", /\.pdf$/i],
]);

export function harmlessAttachments({ attachments }: { attachments: Attachment[] }): Attachment[] {
  let room = MOST_BYTES;
  return attachments.filter(({ filename, contentType, content }) => {
    if (!HARMLESS.get(contentType)?.test(filename) || content.length > room) return false;
    room -= content.length;
    return true;
  });
}
