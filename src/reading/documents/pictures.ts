import type { Words } from "../language/words.js";
import { PICTURE_LIMITS } from "../limits.js";
import { openedParts } from "../mime/attachments.js";
import { plainText } from "../mime/charset.js";
import type { Message, Part } from "../mime/mime.js";
import { withFewNames } from "./bounded.js";
import { gapOf, UNGUARDED, type Guard, type Picture } from "./contents.js";
import { withScriptsMended } from "./look-alikes.js";
import { withNamesJoined } from "./office/text-writer.js";
import { framesOf, type Frame } from "./picture-frames.js";
import { speaksOfChildAbuse } from "./picture-rules.js";

/** Optical character recognition for one mail. */
export interface Ocr {
  isInstalled(): Promise<boolean>;
  /** Null if it fails, or is past a limit. */
  read(frame: Frame): Promise<string | null>;
}

interface Options {
  words: Words;
  ocr: Ocr;
  guard?: Guard;
}

/** Tesseract takes widely spaced lines for paragraphs. */
const MID_SENTENCE_GAP = /(?<=[\p{L},])\n\n(?=\p{Ll})/gu;
const LONGEST_TEXT = 50_000;

export function picturedParts(message: Message): Part[] {
  const parts = openedParts(message).filter(({ contents }) => contents?.pictures?.length);
  // What was attached comes before what may be a logo.
  return parts.sort((one, other) => Number(one.embedded) - Number(other.embedded));
}

/** Gives the first few pictures their `recognized` text. Returns whether any had some. */
export async function recognizePictures(parts: Part[], options: Options): Promise<boolean> {
  const room = { frames: PICTURE_LIMITS.pictures, unpacked: 4 * PICTURE_LIMITS.pictures };
  let hasRead = false;
  for (const part of parts) {
    const { texts, isCut } = await textsOf(part, room, options);
    const contents = part.contents!;
    const text = plainText(
      [contents.recognized ?? "", ...texts].join("\n\n").slice(0, LONGEST_TEXT),
    );
    if (texts.join("").trim() === "") continue;
    contents.recognized = withFewNames(
      withScriptsMended(withNamesJoined(text.trim().replace(MID_SENTENCE_GAP, "\n"))),
    ).kept;
    if (isCut) contents.gap = "partly";
    hasRead = true;
  }
  return hasRead;
}

async function textsOf(part: Part, room: { frames: number; unpacked: number }, options: Options) {
  const texts: string[] = [];
  let isCut = false;
  for (const picture of part.contents?.pictures ?? []) {
    if (room.frames <= 0 || room.unpacked-- <= 0) return { texts, isCut: true };
    const frames = await unpacked(picture, part, options.guard ?? UNGUARDED);
    isCut ||= frames === null;
    for (const frame of frames ?? []) {
      const text = room.frames-- > 0 ? await options.ocr.read(frame) : null;
      isCut ||= text === null;
      texts.push(text ?? "");
      if (text && speaksOfChildAbuse(text, options.words)) room.frames = 0;
    }
  }
  return { texts, isCut };
}

async function unpacked(picture: Picture, part: Part, guard: Guard): Promise<Frame[] | null> {
  try {
    return await guard("pictures", part.content, async () => {
      const content = await picture.unpack();
      if (content && picture.isPage) return [{ content, page: 0, isPage: true }];
      return content && framesOf(content, part.embedded);
    });
  } catch (error) {
    return gapOf(error) && null;
  }
}
