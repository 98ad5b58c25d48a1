import anyAscii from "any-ascii";
import { distance } from "fastest-levenshtein";
import { domainToUnicode } from "node:url";
import unhomoglyph from "unhomoglyph";

/** A brand is known without these, and they alone make no name look like it. */
const COMMON_WORDS =
  /(?<![\p{L}\d])(the|bank|group|online|inc|ltd|llc|plc|corp|gmbh|банк|ооо|пао|ао)(?![\p{L}\d])/giu;
const IS_DOMAIN = /^[^\s.]+(\.[^\s.]+)+$/;

/** Short brands stand inside innocent words, as in pineapple. They must open a word of the name, or be one. */
const FOUND_ANYWHERE = 6;
const FOUND_AT_START = 5;
const SHORTEST = 3;
/** The length of a brand from which one, and then two, mistyped letters still look like it. */
const TYPOS_FROM = [6, 10];

export interface WellKnown {
  hosts: Set<string>;
  bySkeleton: Map<string, string>;
}

/** The first of these brands or genuine sites that the domain looks like. */
export function resembled(domain: string, imitated: string[]): string | null {
  const label = labelOf(domain);
  const brand = imitated.find((each) => each !== domain && looksLike(label, nameOf(each)));
  return brand && IS_DOMAIN.test(brand) ? domainToUnicode(brand) || brand : (brand ?? null);
}

/** The well-known site that the domain spells with other letters, as paypa1 does paypal. */
export function counterfeited(domain: string, { bySkeleton }: WellKnown): string | null {
  const label = labelOf(domain);
  const words = [label, ...label.split("-")].filter((word) => word.length >= FOUND_AT_START);
  const isDisguised = (word: string, site: string) => labelOf(site) !== word.replaceAll("-", "");
  const sites = words.flatMap((word) => {
    const site = bySkeleton.get(skeleton(word));
    return site && isDisguised(word, site) ? site : [];
  });
  return sites[0] ?? null;
}

export function wellKnown(hosts: string[]): WellKnown {
  const bySkeleton = new Map(hosts.toReversed().map((site) => [skeleton(labelOf(site)), site]));
  return { hosts: new Set(hosts), bySkeleton };
}

function looksLike(label: string, brand: string): boolean {
  // A Cyrillic brand may be imitated in Latin letters, and the reverse.
  return [skeleton, (text: string) => skeleton(anyAscii(text))].some((form) => {
    const [whole, wanted] = [form(label), form(brand)];
    const letters = brand.replace(/[^\p{L}\d]/gu, "").length;
    if (letters < SHORTEST) return false;
    const words = [whole, ...label.split("-").map(form)];
    const typos = TYPOS_FROM.filter((length) => letters >= length).length;
    const isInside = letters >= FOUND_ANYWHERE && whole.includes(wanted);
    const opens = letters >= FOUND_AT_START && words.some((word) => word.startsWith(wanted));
    // Another first letter makes another word, as in finance.
    const isMistyped = (word: string) => word[0] === wanted[0] && distance(word, wanted) <= typos;
    return isInside || opens || words.some(isMistyped);
  });
}

/** Unicode TS 39 section 4: texts that can be taken for each other have the same skeleton. */
function skeleton(text: string): string {
  const plain = text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[^\p{L}\d]/gu, "");
  return unhomoglyph(plain).toLowerCase().replace(/\p{M}/gu, "");
}

function nameOf(brand: string): string {
  return IS_DOMAIN.test(brand) ? labelOf(brand) : brand.replace(COMMON_WORDS, " ").trim();
}

function labelOf(domain: string): string {
  return (domainToUnicode(domain) || domain).split(".")[0] ?? "";
}
