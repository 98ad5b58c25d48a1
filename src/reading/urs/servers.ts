import { parse } from "tldts";
import type { Delegation } from "../../rules/case/registry-entry.js";

const MOST = 13;
const LOOK_BACK = 400;
const SERVERS =
  /\bname[ -]?servers?\b|\bdns(?: servers?)?\b|\b(?:d?ns ?\d?|nserver)\b|\bdelegat\w+/gi;
/** One of three labels or more, which is in no address or link. */
const HOST = /(?<![\w@/.-])(?:[a-z\d-]{1,63}\.){2,8}[a-z][a-z\d-]{1,62}(?![\w@/-])/gi;
const AGE =
  /\b(?:(current|existing|present|original|previous|former|old|prior|from|whois|instead of)|new|to|with|by|following|provider|URS)\b/gi;
/** A notice of complaint may quote the registrant's own servers, and asks for none of this. */
const REDIRECTS = /\b(suspend|redirect|point|replace|delegate|change|set|update|determination)/i;
const SUSPENSION = /(?<!rapid\s)\bsuspension\b/i;
/** Key tag, algorithm, digest type and digest, bare or each with its label. */
const DS =
  /\b(\d{1,5})\D{1,40}(\d{1,3})\D{1,40}([124])\b[\s,;|]*(?:digest\W{1,20})?((?:[\da-f]\s*){40,96})/gi;
/** RFC 4034, 4509 and 6605: the hex digits of each type of digest. */
const DIGEST_LENGTHS: Record<string, number> = { 1: 40, 2: 64, 4: 96 };

/** The name servers and DS records that a text asks for. */
export function serversIn(text: string): Delegation | null {
  const asked = nameServersIn(text).filter(({ at }) => !isOld(text, at));
  if (asked.length === 0 || !(REDIRECTS.test(text) || SUSPENSION.test(text))) return null;
  const nameservers = [...new Set(asked.map(({ host }) => host))].slice(0, MOST);
  return { nameservers, ds: [...new Set(recordsIn(text))].slice(0, MOST) };
}

/** The hosts that follow a word for name servers, in its sentence or in the list below it. */
export function nameServersIn(text: string): { host: string; at: number }[] {
  return [...text.matchAll(HOST)]
    .map(({ 0: host, index: at }) => ({ host: host.toLowerCase(), at }))
    .filter(({ host }) => !host.startsWith("www.") && parse(host).subdomain)
    .filter(({ at }) => followsItsLabel(wordsBefore(text, at)));
}

function followsItsLabel(before: string): boolean {
  const label = [...before.matchAll(SERVERS)].at(-1);
  if (!label) return false;
  // Past the first host, only more of the list may stand between.
  const [lead = "", ...between] = before.slice(label.index + label[0].length).split("§");
  const isList = between.every((words) => !/\p{L}{3}/u.test(words.replace(/\b(and|with)\b/gi, "")));
  return !/[.!?]\s+\p{Lu}/u.test(lead) && (isList || /\b(to|with|by)\W*$/i.test(before));
}

/** Each host in them stands as §, so that no label of one is taken for a word. */
function wordsBefore(text: string, at: number): string {
  const words = text.slice(Math.max(at - LOOK_BACK, 0), at);
  return words.replace(HOST, "§").replace(/\([^()]*\)|[\da-f]*[:.][\da-f:.]{6,}/gi, " ");
}

function isOld(text: string, at: number): boolean {
  const sentence = wordsBefore(text, at).split(/[.!?]\s+(?=\p{Lu})|(?<!:\s*)\n\s*\n/u);
  return [...(sentence.at(-1) ?? "").matchAll(AGE)].at(-1)?.[1] !== undefined;
}

function recordsIn(original: string): string[] {
  // An algorithm's name has digits of its own.
  const text = original.replace(/\(\w[\w /-]{2,40}\)/g, " ").replace(/[()]/g, " ");
  return [...text.matchAll(DS)].flatMap(({ 1: tag, 2: algorithm, 3: type = "", 4: hex, index }) => {
    const digest = digestIn(hex ?? "", DIGEST_LENGTHS[type] ?? 0);
    return digest && !isOld(text, index) ? `${tag} ${algorithm} ${type} ${digest}` : [];
  });
}

/** A digest may be wrapped, and must end where one of its pieces does. */
function digestIn(hex: string, length: number): string | null {
  let digest = "";
  for (const piece of hex.split(/\s+/)) if (digest.length < length) digest += piece;
  return digest.length === length ? digest.toUpperCase() : null;
}
