import type { Holder } from "../../rules/case/case.js";
import { excerpt, isNothing } from "./text.js";

const YES = /^(yes|y|true|t|on|1([.,]0+)?|\+|[✓✔☑]|media|да|д|истина|есть|сми)$/i;
const NO = /^(no|n|false|f|off|0([.,]0+)?|[-–—☐]?|нет|н|ложь|не сми)$/i;

export type MediaStatus = Pick<Holder, "media" | "mediaDoubt">;

/** An empty cell is a no, since a list may mark only its outlets. With no cell, nothing is known. */
export function readMedia(cell: string | undefined): MediaStatus {
  if (cell === undefined) return { media: null };
  if (NO.test(cell)) return { media: false };
  if (YES.test(cell)) return { media: true };
  return isNothing(cell) ? { media: null } : { media: null, mediaDoubt: excerpt(cell) };
}
