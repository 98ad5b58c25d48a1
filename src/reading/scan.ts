import { domainToASCII, domainToUnicode } from "node:url";
import { parse } from "tldts";
import { withScriptsMended } from "./documents/look-alikes.js";
import { spellingsOf } from "./links/spellings.js";
import { allTextOf, OPAQUE } from "./mime/all-text.js";
import type { Message } from "./mime/mime.js";
import type { Scan } from "./reading.js";

// An automatic refusal rests on this search finding nothing. So it shares none of the reader's
// judgement, and takes for a name whatever could be one.

const MOST_NAMES = 2000;
const LONGEST_LABEL = 63;
const LETTER = String.raw`\p{L}\p{M}\p{N}`;
const LABELS_BEFORE = new RegExp(`(?<=([${LETTER}.-]{1,253}))`, "uy");
const MAILBOX_BEFORE = new RegExp(`(?<=([${LETTER}._+-]{1,100})@)`, "uy");
const MIXED_SCRIPTS = /\p{sc=Cyrl}\.?[a-z]|[a-z]\.?\p{sc=Cyrl}/iu;
const MORE_HOST = new RegExp(`^[.-]?[${LETTER}]`, "u");
/** The end of a label that is run together with a word in another script. */
const LAST_SCRIPT =
  /(?<=[^\P{L}\p{sc=Latin}])\d*[a-z][a-z\d-]*$|(?<=[a-z])\p{sc=Cyrl}[\p{sc=Cyrl}\d-]*$/u;

export function scanMail(message: Message, zones: string[], ownAddresses: string[]): Scan {
  return scanTexts(allTextOf(message), zones, ownAddresses);
}

export function scanTexts(
  texts: Iterable<string | typeof OPAQUE>,
  zones: string[],
  ownAddresses: string[],
): Scan {
  const search = new Search(zones, ownAddresses);
  let opaque = false;
  for (const text of texts) {
    if (text === OPAQUE) opaque = true;
    else if (text !== "") search.add(text);
  }
  const names = [...search.onlyWithWww.keys()].slice(0, MOST_NAMES);
  return {
    names,
    onlyWithWww: names.filter((name) => search.onlyWithWww.get(name)),
    opaque: opaque || search.isFull(),
  };
}

/** Looks for the zones' last labels, and reads each name backwards from there. */
class Search {
  /** Each name found, and whether it has stood only as a bare www.NAME. */
  readonly onlyWithWww = new Map<string, boolean>();
  private readonly namesOfHost = new Map<string, string[]>();
  private readonly ending: RegExp;
  private readonly spacedEnding: RegExp;
  private readonly wholeName: RegExp;

  constructor(
    private readonly zones: string[],
    private readonly ownAddresses: string[],
  ) {
    const tops = zones.map((zone) => zone.slice(zone.lastIndexOf(".") + 1));
    const forms = [...new Set(tops.flatMap((top) => [top, domainToUnicode(top)]))];
    const choice = forms.sort((a, b) => b.length - a.length).join("|") || "(?!)";
    this.ending = new RegExp(`\\.(?:${choice})`, "gi");
    // "in" opens many a sentence, so it counts only after a label that is no plain word.
    this.spacedEnding = new RegExp(
      `\\. (?=(?:${choice})(?![${LETTER}]))(?:(?!in)|(?<=[-\\d]\\S{1,63}\\. ))`,
      "gu",
    );
    this.wholeName = new RegExp(`\\.(?:${choice}|com|net)$`, "i");
  }

  isFull(): boolean {
    return this.onlyWithWww.size > MOST_NAMES;
  }

  add(original: string): void {
    this.addSpellings(original);
    const mended = this.withSlipsMended(original);
    if (mended !== original) this.addSpellings(mended);
  }

  /** A typist leaves a space after the dot, or writes the zone in the other alphabet's like letters. */
  private withSlipsMended(text: string): string {
    const closed = text.replace(this.spacedEnding, ".");
    return MIXED_SCRIPTS.test(closed) ? withScriptsMended(closed) : closed;
  }

  private addSpellings(original: string): void {
    for (const text of spellingsOf(original, (word) => this.wholeName.test(word))) {
      for (const { 0: ending, index } of text.matchAll(this.ending)) {
        if (this.isFull()) return;
        this.addAt(text, index, ending);
      }
    }
  }

  private addAt(text: string, dot: number, ending: string): void {
    const after = text.slice(dot + ending.length, dot + ending.length + LONGEST_LABEL);
    if (goesOn(ending, after) || this.isInLongerSuffix(ending, after)) return;
    const labels = lookBack(LABELS_BEFORE, text, dot);
    const start = dot - labels.length;
    const host = (labels + ending).toLowerCase();
    if (text[start - 1] === "@" && this.isOwn(text, start, host, after)) return;
    const isBare = !/[/@]/.test(text[start - 1] ?? "") && !/^([/?#]\S|:\d)/.test(after);
    for (const name of this.namesOf(host)) {
      const isWww = isBare && host.startsWith("www.") && domainToASCII(host) === `www.${name}`;
      this.onlyWithWww.set(name, isWww && this.onlyWithWww.get(name) !== false);
    }
  }

  /** As "org" is in example.org.uk. A capital may open the next sentence instead. */
  private isInLongerSuffix(ending: string, after: string): boolean {
    const next = /^\.[a-z]{2,}(?![\p{L}\d-])/u.exec(after)?.[0];
    return next !== undefined && this.isSuffix(domainToASCII(ending.slice(1) + next));
  }

  private isOwn(text: string, start: number, host: string, after: string): boolean {
    const mailbox = lookBack(MAILBOX_BEFORE, text, start).toLowerCase();
    const forms = [mailbox, mailbox.replace(/\+.*/, "")];
    const isOurs = (form: string) => this.ownAddresses.includes(`${form}@${domainToASCII(host)}`);
    return !MORE_HOST.test(after) && forms.some(isOurs);
  }

  private namesOf(host: string): string[] {
    const known = this.namesOfHost.get(host);
    if (known) return known;
    const labels = host.split(".").filter(Boolean);
    let suffix = domainToASCII(labels.pop() ?? "");
    while (labels.length > 0 && this.isSuffix(`${domainToASCII(labels.at(-1)!)}.${suffix}`)) {
      suffix = `${domainToASCII(labels.pop()!)}.${suffix}`;
    }
    const isServed = this.zones.some((zone) => `.${suffix}`.endsWith(`.${zone}`));
    const label = isServed && !host.includes(`..${suffix}`) ? (labels.at(-1) ?? "") : "";
    const names = asciiLabels(label).map((each) => `${each}.${suffix}`);
    if (this.namesOfHost.size > 10 * MOST_NAMES) this.namesOfHost.clear();
    this.namesOfHost.set(host, names);
    return names;
  }

  private isSuffix(name: string): boolean {
    if (this.zones.includes(name)) return true;
    const { isIcann, publicSuffix } = parse(name, { extractHostname: false });
    return isIcann === true && publicSuffix === name && name.includes(".");
  }
}

/** The letters after it belong to the same label, as in .info: not a capital or another script. */
function goesOn(ending: string, after: string): boolean {
  const isLatin = /[a-z]$/i.test(ending);
  const letter = (isLatin ? /^[a-z]/i : /^[\p{sc=Cyrl}\p{M}]/u).exec(after)?.[0];
  if (letter === undefined) return false;
  return letter === letter.toLowerCase() || ending !== ending.toLowerCase();
}

function lookBack(pattern: RegExp, text: string, from: number): string {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[1] ?? "";
}

function asciiLabels(written: string): string[] {
  const label = written.slice(-LONGEST_LABEL);
  const forms = [label, LAST_SCRIPT.exec(label)?.[0]];
  const ascii = forms.flatMap((form) => {
    const trimmed = form?.replace(/^-+|-+$/g, "") ?? "";
    // By itself, a label of digits would be taken for an IP address.
    return /^[a-z\d-]*$/.test(trimmed) ? trimmed : domainToASCII(`${trimmed}.a`).slice(0, -2);
  });
  return [...new Set(ascii)].filter((each) => each !== "" && each.length <= LONGEST_LABEL);
}
