import type { UrsStatements } from "../../rules/input.js";
import { checkLimit } from "../limits.js";
import { hostOfAddress } from "../mime/addresses.js";
import type { ReadingOptions } from "../read-mail.js";
import { scanTexts } from "../scan.js";
import { anyOf } from "../statements/wording.js";
import { nameServersIn } from "./servers.js";

/** What the words before a name make of it. */
type Part = "disputed" | "bystander" | "unsaid";

interface Notice {
  subject: string;
  text: string;
  attached: string[];
  from: string | null;
}

const SITE = String.raw`(web ?sites?|sites?|domains?( names?)?|home ?page|url)\b`;
const HOLDER = String.raw`(complainants?|(trade ?)?mark (owner|holder))`;
const BYSTANDER = anyOf(
  new RegExp(String.raw`\b${HOLDER}(['’]s?)? ((own|main|primary|\w+al) )?${SITE}`),
  new RegExp(String.raw`\b${HOLDER} (\w+ ){0,2}(owns|operates|runs|uses|trades|maintains|holds)\b`),
  new RegExp(String.raw`^\W*${HOLDER}\b[^:]{0,30}:`),
  new RegExp(String.raw`\b(official|genuine|legitimate|authentic|own|our) ${SITE}`),
  /\b(similar|identical) to\b|\b(imitat|impersonat)\w+|\b(see also|visit|available at|cf)\b/,
);
const DISPUTED = anyOf(
  /\b(disputed?|at issue|in question|subject (of|to)|(un)?lock|suspend|against|concerning)\b/,
  /\b(respondent|registrant)\b|\bv\. |\bdomain names?:/,
);
const CUE = new RegExp(`(?<bystander>${BYSTANDER.source})|${DISPUTED.source}`, "gi");
const LABEL = /\bdomains?( names?|\(s\)| name\(s\))? ?[:<]|\bdomain names?\b/i;
/** It opens with a name, after any bullet or number. */
const LIST_ITEM = /^[^\p{L}]{0,8}[\p{L}\d-]{1,63}(\[?\.\]?[\p{L}\d-]{1,63})+(?=$|[\s,;>"|)])/u;
const ADDRESS = /[\w.+-]{1,64}@[\p{L}\d.-]+/gu;

/**
 * The names that a notice is about. A filing also has the complainant's own sites and those of other
 * cases, so where the notice has said which are meant, an attachment adds only what it marks.
 */
export function disputedNames(
  { subject, text, attached, from }: Notice,
  options: ReadingOptions,
): Pick<UrsStatements, "names" | "attached" | "others"> {
  const isSenders = (name: string) => `.${hostOfAddress(from ?? "")}`.endsWith(`.${name}`);
  const isKnown = (name: string) => isSenders(name) || options.words.hosts.references.has(name);
  const inText = partsIn(text, options);
  const inFiles = partsIn(attached.join("\n.\n"), options);
  const unsaid = ({ unsaid, bystander }: typeof inText) =>
    unsaid.filter((name) => !isKnown(name) && !bystander.includes(name));

  const written = [...namesIn(subject, options), ...inText.disputed, ...unsaid(inText)];
  const names = new Set(written.filter((name) => !isSenders(name)));
  const marked = inFiles.disputed.filter((name) => !isKnown(name));
  const filed = names.size + marked.length > 0 ? marked : unsaid(inFiles);
  const added = new Set(filed.filter((it) => !names.has(it) && !inText.bystander.includes(it)));
  checkLimit("reportedDomains", names.size + added.size);
  const rest = new Set([inText, inFiles].flatMap((parts) => Object.values(parts).flat()));
  const others = [...rest].filter((name) => !names.has(name) && !added.has(name) && !isKnown(name));
  return { names: [...names], attached: [...added], others };
}

function partsIn(text: string, options: ReadingOptions): Record<Part, string[]> {
  const parts: Record<Part, string[]> = { disputed: [], bystander: [], unsaid: [] };
  let heading: Part = "unsaid";
  for (const sentence of sentencesIn(withoutOtherHosts(text))) {
    const isItem = LIST_ITEM.test(sentence);
    const listed: Part = heading === "bystander" ? heading : "disputed";
    const pieces = piecesOf(sentence, isItem ? listed : "unsaid");
    for (const { part, words } of pieces) parts[part].push(...namesIn(words, options));
    if (!isItem) heading = sentence.endsWith(":") ? (pieces.at(-1)?.part ?? heading) : "unsaid";
  }
  return parts;
}

/** Each cue speaks for the words up to the next. */
function piecesOf(sentence: string, first: Part): { part: Part; words: string }[] {
  // A cue within a name, as in lock-shop.org, is none.
  const plain = sentence.replace(/\S+/g, (word) =>
    /\.\w/.test(word) ? "_".repeat(word.length) : word,
  );
  const cues = [...plain.matchAll(CUE)].map(({ index, groups }) => ({
    index,
    part: groups?.bystander ? ("bystander" as const) : ("disputed" as const),
  }));
  const isLabelled = first === "unsaid" && LABEL.test(plain.slice(0, cues[0]?.index));
  const starts = [{ index: 0, part: isLabelled ? ("disputed" as const) : first }, ...cues];
  return starts.map(({ index, part }, n) => ({
    part,
    words: sentence.slice(index, starts[n + 1]?.index),
  }));
}

function withoutOtherHosts(text: string): string {
  const servers = new Set(nameServersIn(text).map(({ host }) => host));
  return text
    .replace(ADDRESS, " ")
    .replace(/[\p{L}\d.-]+/gu, (word) => (servers.has(hostOf(word)) ? " " : word));
}

/** None is cut short, since one line may list hundreds of names. The stop of "Inc." ends none. */
function sentencesIn(text: string): string[] {
  const unwrapped = text.replace(/(?<=\s\p{L}{1,30})\n(?=\p{Ll})/gu, " ");
  const sentences = unwrapped.split(/(?<=\D[.!?])(?<!\bv\.) +(?=\p{Lu})|\n/u);
  return sentences.map((sentence) => sentence.trim()).filter(Boolean);
}

function hostOf(word: string): string {
  return word.toLowerCase().replace(/\.$/, "");
}

function namesIn(words: string, { zones, ownAddresses = [] }: ReadingOptions): string[] {
  return /[.[(]/.test(words) ? scanTexts([words], zones, ownAddresses).names : [];
}
