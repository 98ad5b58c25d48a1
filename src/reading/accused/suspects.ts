import { compareSuspects } from "./comparison.js";
import { hasPath } from "../links/links.js";
import { standing, type Parties } from "./parties.js";
import { holding, weight, type Evidence, type Suspect } from "./evidence.js";
import type { Mention } from "./mentions.js";
import { isBystander, type Role } from "./roles.js";
import type { Words } from "../language/words.js";

export { standing, type Parties };

const ROLE_EVIDENCE: Record<Role, Evidence> = {
  offender: "called-offender",
  field: "in-field",
  label: "called-a-site",
  origin: "sender-of-abuse",
  genuine: "called-genuine",
  target: "called-victim",
  reference: "reference",
  infrastructure: "infrastructure",
};
/** The host of a name server or the like, or one that is named after its IP address. */
const SERVER_HOST = /^(d?ns|mx|whois|rdap)\d*\.[^.]+\.|(\d{1,3}[.-]){4}.*\./;
/** A rented server's own name, which is its provider's even where the abuse comes from it. */
const RENTED_HOST = /^(vps|vds|vm|srv|server|host|static|cpe|dedi)[-.]?\d[^.]*\.[^.]+\./i;
/** A blog post or a vendor's advice, by its host or its dated path. */
const ARTICLE =
  /\/\/(blogs?|docs|kb|wiki|help|support|news)\.|\/20\d\d\/(\d\d\/)*[a-z]+-[a-z]|\bcve-\d/i;

/** Gathers what a subject and a text say for and against each name in them. */
export function weighMentions(
  subject: Mention[],
  text: Mention[],
  parties: Parties,
  words: Words,
): Suspect[] {
  const inText = byName(text.filter(isName));
  const victims = victimsAmong(inText);
  const inSubject = byName(
    subject.filter(isName).filter(({ link }) => link.defanged || !victims.has(link.name)),
  );
  const suspects = [...new Set([...inSubject.keys(), ...inText.keys()])].map((name) => {
    const [above, below] = [inSubject.get(name) ?? [], inText.get(name) ?? []];
    const suspect = suspectOf(name, above, below, words);
    suspect.evidence.push(...standing(name, parties, words));
    if (isOnlyRecipient(name, [...above, ...below], parties))
      suspect.evidence.push("only-a-recipient");
    return suspect;
  });
  compareSuspects(suspects, inText);
  return suspects;
}

/** A host or a registrar in copy is named in passing, whereas the offender's pages are reported. */
function isOnlyRecipient(name: string, mentions: Mention[], { providers }: Parties): boolean {
  const blamed = mentions.filter(({ role, link }) => !isBystander(role) && link.form !== "address");
  if (blamed.some(({ link }) => link.defanged || hasPath(link))) return false;
  const isLabelled = ({ role, setOff }: Mention) =>
    setOff && (role === "offender" || role === "field");
  if (blamed.some((mention) => mention.singledOut || isLabelled(mention))) return false;
  return providers?.includes(name) === true;
}

/** A file name is not a domain, and an address counts only as the source of the abuse. */
function isName({ link, role }: Mention): boolean {
  if (link.form === "file") return role === "field" || role === "label";
  return (
    link.form !== "address" ||
    role === "origin" ||
    link.defanged ||
    (role === "offender" && !/^abuse/i.test(link.text))
  );
}

function byName(mentions: Mention[]): Map<string, Mention[]> {
  const groups = new Map<string, Mention[]>();
  for (const mention of mentions) {
    const group = groups.get(mention.link.name) ?? [];
    group.push(mention);
    groups.set(mention.link.name, group);
  }
  return groups;
}

/** A subject may name the victim. It does if the text clears that name and suspects another. */
function victimsAmong(inText: Map<string, Mention[]>): Set<string> {
  const victims = new Set<string>();
  let suspectsAnother = false;
  for (const [name, mentions] of inText) {
    if (mentions.some(isCleared) && !mentions.some(isBlamed)) victims.add(name);
    else suspectsAnother ||= mentions.some((one) => one.nearAbuse || isBlamed(one));
  }
  return suspectsAnother ? victims : new Set();
}

function suspectOf(name: string, inSubject: Mention[], inText: Mention[], words: Words): Suspect {
  const all = [...inText, ...inSubject];
  const isHeadline = inSubject.some(({ role }) => !isBystander(role));
  const cases = [
    ...inText.map((mention): Evidence[] => [
      ...evidenceOf(mention, words),
      ...(isHeadline ? (["also-in-subject"] as const) : []),
    ]),
    ...inSubject.map((mention): Evidence[] => [
      ...evidenceOf({ ...mention, alone: false }, words),
      "in-subject",
    ]),
  ];
  const evidence = cases.reduce((best, next) => (weight(next) > weight(best) ? next : best));
  if (weight(evidence) > 0) evidence.push(...saidElsewhere(all, isHeadline));
  if (inText.length > 0 && inText.every(({ arguable }) => arguable)) evidence.push("arguable");
  if (all.some(({ singledOut }) => singledOut)) evidence.push("singled-out");
  const links = all.filter(({ link }) => link.form !== "address").map(({ link }) => link.text);
  return { name, links: new Set(links), evidence };
}

function isCleared({ role, eitherWay }: Mention): boolean {
  return (role === "genuine" || role === "target") && !eitherWay;
}

function isBlamed({ role, link, arguable }: Mention): boolean {
  const isNamed = role === "offender" || role === "field";
  return isNamed || arguable || (link.defanged && !isBystander(role));
}

/** What other mentions of a name say in its favour. */
function saidElsewhere(mentions: Mention[], isHeadline: boolean): Evidence[] {
  if (mentions.some(isCleared)) return ["cleared-elsewhere"];
  if (isHeadline || mentions.some(({ link }) => link.defanged)) return [];
  const isCited = ({ role, link, setting }: Mention) =>
    (role === "reference" && link.form === "url") || (setting === "signature" && role === null);
  return mentions.some(isCited) ? ["cited-elsewhere"] : [];
}

function evidenceOf(mention: Mention, words: Words): Evidence[] {
  const { link, setting } = mention;
  if (link.form === "address") return evidenceOfAddress(mention);
  const role = isServer(mention) ? "infrastructure" : mention.role;
  const isSaidOutright = link.defanged || (role === "offender" && mention.alone);
  const isSource = role === "origin" && mention.nearAbuse;
  const evidence = holding([
    ["defanged", link.defanged],
    ["near-abuse-words", mention.nearAbuse && !isBystander(role)],
    ["before-abuse-words", mention.beforeAbuse && !isBystander(role)],
    ["on-its-own-line", mention.alone && !isBystander(role)],
    ["in-a-series", mention.joined],
    ["rewritten", link.rewritten],
    ["behind-a-link", mention.concealed],
    ["tracking-link", mention.tracking],
    ["only-shown", mention.shown],
    ["in-a-list", mention.listed && role === null],
    ["maybe-words", link.form === "words" && mention.midSentence && role !== "label"],
    ["help-page", isHelpPage(mention, words)],
    ["in-log", setting === "log"],
    ["in-signature", setting === "signature" && !isSaidOutright],
  ]);
  if (role && (role !== "origin" || isSource)) evidence.unshift(ROLE_EVIDENCE[role]);
  return evidence.length > 0 ? evidence : ["in-passing"];
}

function isServer({ link, nearAbuse }: Mention): boolean {
  if (link.form !== "name" || link.defanged) return false;
  return RENTED_HOST.test(link.text) || (!nearAbuse && SERVER_HOST.test(link.text));
}

function isHelpPage({ link, setOff, listed }: Mention, { markers }: Words): boolean {
  if (link.defanged) return false;
  if (!setOff && !listed && ARTICLE.test(link.text)) return true;
  const path = /[^/]\/(?!\/)([^?#]{0,60})/.exec(link.text)?.[1] ?? "";
  return /\.png$/i.test(link.text) || markers.referencePath.isIn(path);
}

/** A sender's address is easily forged, so alone it never outweighs a link. */
function evidenceOfAddress({ link, role, setting }: Mention): Evidence[] {
  if (setting === "signature") return ["in-signature"];
  if (role !== "origin" && role !== "offender")
    return [isBystander(role) ? ROLE_EVIDENCE[role!] : "in-passing"];
  return link.defanged ? ["sender-of-abuse", "defanged"] : ["sender-of-abuse"];
}
