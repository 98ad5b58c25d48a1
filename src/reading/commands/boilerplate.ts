import type { Words } from "../language/words.js";
import type { Officer } from "../reading.js";

/** What may differ between a text in the settings and in a mail: spaces, markup and link targets. */
const BETWEEN_WORDS = String.raw`(?:<[^<>\s]*>|\[(?:cid|image):[^\]\n]*\]|[^\p{L}\p{N}]){0,200}?`;
const LONGEST_BANNER = 600;

/** Takes out what a gateway or a signature adds to each mail, so that only typed text is left. */
export function withoutBoilerplate(text: string, given: Omit<Officer, "name" | "addresses">[]) {
  let typed = text;
  for (const { banner, signature, footer } of given) {
    for (const known of [banner, signature, footer]) typed = without(typed, known);
  }
  return typed.trim();
}

/** Without the paragraphs at its top that warn of mail from outside. */
export function withoutBanner(text: string, { markers }: Words): string {
  let rest = text;
  for (;;) {
    const [top = ""] = rest.split(/\n\s*\n|\n(?=[#＃])/, 1);
    const isBanner = markers.bannerLine.isAllOf(top) || markers.banner.isIn(top);
    if (!isBanner || top.length > LONGEST_BANNER || /(^|\s)[#＃]\p{L}/u.test(top)) return rest;
    rest = rest.slice(top.length).replace(/^[\s_=-]+/, "");
  }
}

/** It counts only as whole lines, since a signature may be no more than a first name. */
function without(text: string, known: string | undefined): string {
  const words = known?.replace(/<[^<>\s]*>/g, "").match(/[\p{L}\p{N}]+/gu);
  if (!words) return text;
  const margin = String.raw`(?:<[^<>\s]*>|[^\p{L}\p{N}\n#]){0,200}`;
  const pattern = `^${margin}${words.join(BETWEEN_WORDS)}${margin}$`;
  return text.replace(new RegExp(pattern, "gimu"), "");
}
