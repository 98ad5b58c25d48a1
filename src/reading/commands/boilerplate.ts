import { tokenize } from "../language/phrases.js";
import type { Words } from "../language/words.js";
import type { Officer } from "../reading.js";
import { mayHoldCommand } from "./command-lines.js";

/** What may differ between a text in the settings and in a mail: spaces, markup and link targets. */
const BETWEEN_WORDS = String.raw`(?:<[^<>\s]*>|\[(?:cid|image):[^\]\n]*\]|[^\p{L}\p{N}]){0,200}?`;
const LONGEST_BANNER = 600;
/** The end of a line, unless the sentence goes on in the next. */
const END_OF_BANNER = /\n(?![\p{Ll}<])|$/u;

/** Takes out what a gateway or a signature adds to each mail, so that only typed text is left. */
export function withoutBoilerplate(text: string, given: Omit<Officer, "name" | "addresses">[]) {
  let typed = text;
  for (const { banner, signature, footer } of given) {
    for (const known of [banner, signature, footer]) typed = without(typed, known);
  }
  return typed.trim();
}

/** Without the warnings of mail from outside that stand at its top. */
export function withoutBanner(text: string, words: Words): string {
  const length = bannerLength(text, words);
  return length === 0 ? text : withoutBanner(text.slice(length).replace(/^[\s_=-]+/, ""), words);
}

/** An officer may write of external senders too, so a banner must also open like one. */
function bannerLength(text: string, { markers }: Words): number {
  const [paragraph = ""] = text.slice(0, LONGEST_BANNER).split(/\n\s*\n|\n(?=[#＃])/, 1);
  const lines = paragraph.split("\n");
  const mark = lines.findIndex((line) => markers.bannerLine.isAllOf(line) && !mayHoldCommand(line));
  if (mark === 0) return lines[0]?.length ?? 0;
  const top = mark < 0 ? paragraph : lines.slice(0, mark).join("\n");
  const tokens = tokenize(top);
  const warnings = markers.banner.find(tokens);
  const opens = markers.bannerOpening.opens(top) || warnings[0]?.first === 0;
  if (!opens || warnings.length === 0) return 0;
  const end = tokens[Math.max(...warnings.map(({ last }) => last))]?.end ?? 0;
  const length = end + top.slice(end).search(END_OF_BANNER);
  return mayHoldCommand(top.slice(0, length)) || length === LONGEST_BANNER ? 0 : length;
}

/** It counts only as whole lines, since a signature may be no more than a first name. */
function without(text: string, known: string | undefined): string {
  const words = known?.replace(/<[^<>\s]*>/g, "").match(/[\p{L}\p{N}]+/gu);
  if (!words) return text;
  const margin = String.raw`(?:<[^<>\s]*>|[^\p{L}\p{N}\n#]){0,200}`;
  const pattern = `^${margin}${words.join(BETWEEN_WORDS)}${margin}$`;
  return text.replace(new RegExp(pattern, "gimu"), "");
}
