import { PhraseBook } from "./phrases.js";

/** Phrases that say what part a nearby name, or a nearby word for abuse, plays. */
export const CUES = [
  "offender",
  "offenderAfter",
  "about",
  "label",
  "pointer",
  "origin",
  "genuine",
  "genuineAfter",
  "own",
  "target",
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
  "contrast",
  "conjunction",
  "notAbuse",
  "rights",
] as const;

/** Phrases that mark a line, a subject or a whole mail. */
export const MARKERS = [
  "replyPrefix",
  "forwardPrefix",
  "wrote",
  "originalMessage",
  "replyAbove",
  "forwardedMessage",
  "fromHeader",
  "toHeader",
  "subjectHeader",
  "dateHeader",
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
  "machineText",
  "bounceSender",
  "bounceSubject",
  "bounceText",
  "delayed",
  "gaveUp",
  "delivered",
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

/** One file of config/words. */
export interface WordLists {
  kinds?: Record<string, { names?: string[]; hints?: string[]; reportTypes?: string[] }>;
  cues?: Partial<Record<Cue, string[]>>;
  markers?: Partial<Record<Marker, string[]>>;
  hosts?: Partial<Record<HostList, string[]>>;
}

export interface Words {
  kinds: PhraseBook<KindWord>;
  reportTypes: PhraseBook<string>;
  cues: PhraseBook<Cue>;
  markers: Record<Marker, PhraseBook>;
  hosts: Record<HostList, Set<string>>;
}

export function compileWords(files: WordLists[]): Words {
  const books = MARKERS.map((marker) => [marker, new PhraseBook()]);
  const words: Words = {
    kinds: new PhraseBook(),
    reportTypes: new PhraseBook(),
    cues: new PhraseBook(),
    markers: Object.fromEntries(books) as Words["markers"],
    hosts: { references: new Set(), platforms: new Set() },
  };
  for (const file of files) addLists(words, file);
  return words;
}

function addLists(words: Words, { kinds = {}, cues, markers, hosts }: WordLists): void {
  for (const [kind, { names, hints, reportTypes }] of Object.entries(kinds)) {
    names?.forEach((phrase) => words.kinds.add(phrase, { kind, decisive: true }));
    hints?.forEach((phrase) => words.kinds.add(phrase, { kind, decisive: false }));
    reportTypes?.forEach((phrase) => words.reportTypes.add(phrase, kind));
  }
  for (const cue of CUES) cues?.[cue]?.forEach((phrase) => words.cues.add(phrase, cue));
  for (const name of MARKERS)
    markers?.[name]?.forEach((phrase) => words.markers[name].add(phrase, true));
  for (const list of HOSTS) hosts?.[list]?.forEach((host) => words.hosts[list].add(host));
}
