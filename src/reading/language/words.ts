import { domainToASCII } from "node:url";
import { PhraseBook } from "./phrases.js";

/** Phrases that say what part a nearby name, or a nearby word for abuse, plays. */
export const CUES = [
  "offender",
  "offenderAfter",
  "demand",
  "wronged",
  "party",
  "likewise",
  "culprit",
  "about",
  "label",
  "pointer",
  "origin",
  "receiver",
  "genuine",
  "genuineAfter",
  "own",
  "target",
  "eitherWay",
  "assault",
  "imitates",
  "brandField",
  "brandLead",
  "victimField",
  "hostField",
  "place",
  "reference",
  "referenceLabel",
  "referenceHeading",
  "infrastructure",
  "negation",
  "negationAfter",
  "hedge",
  "rule",
  "thisSite",
  "finding",
  "general",
  "period",
  "elapsed",
  "contrast",
  "conjunction",
  "notAbuse",
  "rights",
] as const;

/** Phrases that mark a line, a subject or a whole mail. */
export const MARKERS = [
  "replyPrefix",
  "forwardPrefix",
  "recallPrefix",
  "wrote",
  "originalMessage",
  "replyAbove",
  "forwardedMessage",
  "forwardEnd",
  "fromHeader",
  "replyToHeader",
  "toHeader",
  "subjectHeader",
  "dateHeader",
  "dateWords",
  "greeting",
  "signOff",
  "sentFrom",
  "footer",
  "referencePath",
  "lure",
  "autoReplySubject",
  "autoReplyText",
  "ticketText",
  "receiptText",
  "personalText",
  "requestText",
  "answerText",
  "machineText",
  "bounceSender",
  "bounceSubject",
  "bounceText",
  "delayed",
  "gaveUp",
  "delivered",
  "addressee",
  "cardWords",
  "thanks",
  "thanksWords",
  "reactionText",
  "recallText",
  "ownerText",
  "newsText",
  "stockText",
  "stockAside",
  "stockContact",
  "stockWords",
  "urging",
  "bait",
  "reportText",
  "lureRemark",
  "casualGreeting",
  "courtesy",
  "agreement",
  "wish",
  "banner",
  "bannerOpening",
  "bannerLine",
  "doubt",
  "disclaimer",
  "post",
  "telephone",
  "attachment",
  "moreNames",
  "mandate",
  "empowers",
  "notice",
] as const;

export const HOSTS = ["references", "platforms"] as const;

export type Cue = (typeof CUES)[number];
export type Marker = (typeof MARKERS)[number];
export type HostList = (typeof HOSTS)[number];

export interface KindWord {
  kind: string;
  /** It names the kind outright, and does not merely hint at it. */
  decisive: boolean;
}

/** One file of config/words. Each line of a list holds one entry or several, between commas. */
export interface WordLists {
  kinds?: Record<
    string,
    {
      names?: string[];
      hints?: string[];
      signs?: string[];
      statutes?: string[];
      reportTypes?: string[];
    }
  >;
  cues?: Partial<Record<Cue, string[]>>;
  markers?: Partial<Record<Marker, string[]>>;
  hosts?: Partial<Record<HostList, string[]>>;
  commands?: Record<string, string[]>;
}

export interface Words {
  kinds: PhraseBook<KindWord>;
  /** Each line of a kind's signs is one circumstance, however many of its phrases are found. */
  signs: PhraseBook<{ kind: string; line: string }>;
  /** By country and number, as in "ru 242.1". */
  statutes: Map<string, KindWord>;
  reportTypes: PhraseBook<string>;
  cues: PhraseBook<Cue>;
  markers: Record<Marker, PhraseBook>;
  hosts: Record<HostList, Set<string>>;
  /** The name of every staff command, and the plain words that ask for one. */
  commands: { names: Set<string>; phrases: PhraseBook<string> };
}

export function compileWords(files: WordLists[]): Words {
  const books = MARKERS.map((marker) => [marker, new PhraseBook()]);
  const words: Words = {
    kinds: new PhraseBook(),
    signs: new PhraseBook(),
    statutes: new Map(),
    reportTypes: new PhraseBook(),
    cues: new PhraseBook(),
    markers: Object.fromEntries(books) as Words["markers"],
    hosts: { references: new Set(), platforms: new Set() },
    commands: { names: new Set(), phrases: new PhraseBook() },
  };
  for (const file of files) addLists(words, file);
  return words;
}

export function entriesOf(lines: string[] = []): string[] {
  return lines.flatMap((line) => line.split(",").map((entry) => entry.trim())).filter(Boolean);
}

function addLists(words: Words, lists: WordLists): void {
  const { kinds = {}, cues, markers, hosts, commands = {} } = lists;
  const add = <Meaning>(book: PhraseBook<Meaning>, lines: string[] | undefined, meaning: Meaning) =>
    entriesOf(lines).forEach((phrase) => book.add(phrase, meaning));
  for (const [kind, { names, hints, signs = [], statutes, reportTypes }] of Object.entries(kinds)) {
    add(words.kinds, names, { kind, decisive: true });
    add(words.kinds, hints, { kind, decisive: false });
    for (const line of signs) add(words.signs, [line], { kind, line });
    // Another law may have the same number, so only the gravest kind is taken on a number alone.
    for (const statute of entriesOf(statutes))
      words.statutes.set(statute.toLowerCase(), { kind, decisive: kind === "csam" });
    add(words.reportTypes, reportTypes, kind);
  }
  for (const [name, phrases] of Object.entries(commands)) {
    words.commands.names.add(name);
    add(words.commands.phrases, phrases, name);
  }
  for (const cue of CUES) add(words.cues, cues?.[cue], cue);
  for (const name of MARKERS) add(words.markers[name], markers?.[name], true);
  for (const list of HOSTS) {
    for (const host of entriesOf(hosts?.[list])) words.hosts[list].add(domainToASCII(host));
  }
}
