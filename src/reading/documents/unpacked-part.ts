import { plainText } from "../mime/charset.js";
import type { Part } from "../mime/mime.js";

const TYPES: [RegExp, string][] = [
  [/\.html?$/i, "text/html"],
  [/\.png$/i, "image/png"],
  [/\.jpe?g$/i, "image/jpeg"],
  [/\.gif$/i, "image/gif"],
];
const LONGEST_NAME = 300;

/** A file from a container, as a part of the mail. `within` names the archive, if it stays attached. */
export function partOfFile(name: string, content: Buffer, within?: Part, contentId?: string): Part {
  const path = within ? `${within.filename || "attachment"}/${name}` : name;
  return {
    filename: plainText(path.slice(-LONGEST_NAME)),
    contentType: TYPES.find(([ending]) => ending.test(name))?.[1] ?? "application/octet-stream",
    charset: "",
    embedded: contentId !== undefined,
    contentId: contentId ?? null,
    disposition: "attachment",
    content,
    ...(within && { isPacked: true }),
  };
}
