import { DEFANGED_DOT, DEFANGED_SCHEME, SPACED_DOT, withoutMarks } from "./defang.js";
import { hostOfLink, nameOfHost } from "./domain-name.js";
import { checkLimit } from "../limits.js";
import { isWrapper, unwrapLink } from "./rewritten-links.js";

/** One place where a text names a domain. */
export interface Link {
  name: string;
  /** As written, with any defanging and rewriting undone. */
  text: string;
  /** "file" and "words" are bare names that may be a file name or two words run together. */
  form: "url" | "name" | "address" | "file" | "words";
  defanged: boolean;
  rewritten: boolean;
  start: number;
  end: number;
}

const LETTER = String.raw`\p{L}\p{M}\d`;
const LABEL = `[${LETTER}_%-]{1,63}`;
const STOP = String.raw`\s<>"«»“”|`;
/** Captures the scheme or the local part of an address, then the host, then the port and path. */
const LINK = new RegExp(
  String.raw`(?:((?:https?|ftps?):\/\/\ue002?)(?:[^${STOP}/?#\\]{1,300}@)?` +
    String.raw`|(?<![${LETTER}_%-])([${LETTER}_%+=.\ue000-]{1,64}@)?)` +
    String.raw`(${LABEL}(?:[.\ue000\ue001]${LABEL}){1,30})` +
    String.raw`((?::\d{1,5})?(?:\.?[/?#](?:(?![,;]https?:)[^${STOP}]){0,4000})?)`,
  "giu",
);
/** The search is run only on stretches with a dot inside, which most words are not. */
const STRETCH = /(?<![^\s<>"])[^\s<>".\ue000\ue001]*[.\ue000\ue001][^\s<>"]+/g;
const DOTS = /[.\ue000\ue001]/;
/** Top-level domains that are more often the end of a file name. */
const FILE_ENDINGS = new Set("zip mov sh py md so ps java cab map data".split(" "));
/** Top-level domains that are also words, as in "a scam.it took my money". */
const WORD_ENDINGS = new Set(
  [
    "am as at be by do id in is it me my no pl to us call click contact date email free help here",
    "host how inc like link name new next now one open page post read report run search select you",
  ].flatMap((line) => line.split(" ")),
);
const IN_FILE_NAME = /^[\])]?\.(avi|mkv|mp[34]|rar|torrent|pdf|epub)\b/i;
const MASKED_ADDRESS = /^([\dx]{1,3}\.){3}[\dx]{1,3}$/i;
const SURELY_A_ZONE = /^(com|net|org|ru|info|biz|рф|рус)$/i;
const GLUED_WORD = /(?<=\.[a-z]{2,6})[\u3040-\u9fff].*|(?<=\.(?:com|net|org))[A-Z][a-z]*$/;
const MALWARE_NAME = /^(trojan|backdoor|worm|exploit|heur|w32|win(32|64)|android|js|html)\.[A-Z]/i;

/** Finds the domains in refanged text, and remembers each host that it has looked up. */
export class LinkFinder {
  private readonly hosts = new Map<string, { name: string | null; wraps: boolean }>();
  private readonly names = new Set<string>();

  constructor(readonly zones: string[]) {}

  /** Every link, and every stretch that is shaped like one without naming a domain. */
  scan(text: string): { links: Link[]; spans: [start: number, end: number][] } {
    // A search that a limit broke off would otherwise go on from there, in the next text.
    LINK.lastIndex = 0;
    const links: Link[] = [];
    const spans: [number, number][] = [];
    for (const { 0: stretch, index: offset } of text.matchAll(STRETCH)) {
      if (/^[\d.:/[\](),]+$/.test(stretch)) continue;
      for (let found = LINK.exec(stretch); found; found = LINK.exec(stretch)) {
        const link = this.linkOf(found, offset);
        if (link) links.push(link);
        const start = offset + found.index;
        const isLinkShaped = found[1] ?? found[2];
        if (link ?? isLinkShaped) spans.push([start, link?.end ?? start + found[0].length]);
      }
    }
    return { links, spans };
  }

  nameOf(host: string): string | null {
    return this.lookUp(host).name;
  }

  private lookUp(host: string) {
    const known = this.hosts.get(host);
    if (known) return known;
    const name = nameOfHost(host, this.zones);
    const entry = { name, wraps: name !== null && isWrapper(host.toLowerCase()) };
    this.hosts.set(host, entry);
    if (name) checkLimit("mentionedDomains", this.names.add(name).size);
    return entry;
  }

  private linkOf(found: RegExpExecArray, offset: number): Link | null {
    const [, scheme, local, written = "", path = ""] = found;
    const marked = this.withoutRunOn(written);
    const host = withoutMarks(marked).replace(/^[_-]+/, "");
    if (MASKED_ADDRESS.test(host)) return null;
    const { name, wraps } = this.lookUp(host);
    const cut = marked === written ? "" : written.slice(marked.length) + path;
    const whole = withoutPunctuation(found[0].slice(0, found[0].length - cut.length));
    const defanged = isDefanged(scheme ?? "", marked);
    const form = formOf(found, host, defanged);
    if (!name || (!scheme && !local && !defanged && isNotAName(host, found))) return null;
    const start = offset + found.index;
    const text = withoutMarks(whole);
    const link: Link = {
      name,
      text,
      form,
      defanged,
      rewritten: false,
      start,
      end: start + whole.length,
    };
    return wraps ? this.unwrapped(link, host.toLowerCase()) : link;
  }

  private unwrapped(link: Link, host: string): Link {
    const text = unwrapLink(link.text, host)
      .replace(/[\s\p{Cc}]/gu, "")
      .toWellFormed();
    const name = text === link.text ? null : this.nameOf(hostOfLink(text));
    return name ? { ...link, name, text, rewritten: true } : link;
  }

  /** Drops the word that follows a name when the space after the full stop is missing. */
  private withoutRunOn(written: string): string {
    if (this.hosts.get(written)?.name && !/[^a-z\d.-]/.test(written)) return written;
    const host = written.replace(/[_-]+$/, "").replace(GLUED_WORD, "");
    const [, rest = "", dot, last = ""] = /^(.+)([.\ue001])([^.\ue000\ue001]+)$/.exec(host) ?? [];
    if (!DOTS.test(rest) || !this.nameOf(withoutMarks(rest))) return host;
    const endsInZone = SURELY_A_ZONE.test(rest.split(DOTS).at(-1) ?? "");
    const isSpacedWord = dot === SPACED_DOT && !rest.includes(SPACED_DOT) && endsInZone;
    const isUnknown = !this.nameOf(withoutMarks(host));
    return isSpacedWord || isSentenceStart(last) || (isUnknown && endsInZone) ? rest : host;
  }
}

/** It leads to a page within a site, and not just to the site. */
export function hasPath({ text }: Pick<Link, "text">): boolean {
  return /[^/]\/[^/]/.test(text);
}

function isDefanged(scheme: string, host: string): boolean {
  if (scheme.includes(DEFANGED_SCHEME) || host.includes(DEFANGED_DOT)) return true;
  return host.includes(SPACED_DOT) && !mayBeWords(withoutMarks(host));
}

function formOf(
  [, scheme, local, , path = ""]: RegExpExecArray,
  host: string,
  defanged: boolean,
): Link["form"] {
  if (local) return "address";
  if (scheme || /^[:/]./.test(path)) return "url";
  if (defanged || /^www\./i.test(host)) return "name";
  if (FILE_ENDINGS.has(lastLabel(host).toLowerCase())) return "file";
  return mayBeWords(host) ? "words" : "name";
}

function mayBeWords(host: string): boolean {
  return /^\p{L}+\.\p{L}+$/u.test(host) && WORD_ENDINGS.has(lastLabel(host).toLowerCase());
}

function lastLabel(host: string): string {
  return host.slice(host.lastIndexOf(".") + 1);
}

function isSentenceStart(label: string): boolean {
  return /^\p{Lu}\p{Ll}+$/u.test(label) && !SURELY_A_ZONE.test(label);
}

/** A part of a path or of program code, the name of a virus, or the join of two sentences. */
function isNotAName(host: string, { 0: whole, index, input }: RegExpExecArray): boolean {
  const isInPath = /(^|[^/])\/$|\\$/.test(input.slice(Math.max(0, index - 2), index));
  const after = input.slice(index + whole.length, index + whole.length + 10);
  const isCode = /^(=|\(\)|@)/.test(after);
  const isJoin = isSentenceStart(lastLabel(host)) && !/^www\.|[-\d]/i.test(host);
  const isVirus = MALWARE_NAME.test(host) && /\.[A-Z][a-z]/.test(host);
  return isInPath || IN_FILE_NAME.test(after) || isCode || isJoin || isVirus;
}

function withoutPunctuation(link: string): string {
  let end = link.length;
  while (end > 0 && ".,;:!?'’*)]}।".includes(link.charAt(end - 1))) end--;
  return link.slice(0, end);
}
