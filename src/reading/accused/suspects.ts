import type { Words } from "../language/words.js";
import { hasPath } from "../links/links.js";
import { compareSuspects } from "./comparison.js";
import { ACCUSED, weight, type Evidence, type Suspect } from "./evidence.js";
import { markLookalikes } from "./lookalikes.js";
import { evidenceOf } from "./mention-evidence.js";
import type { Mention } from "./mentions.js";
import { standing, type Parties } from "./parties.js";
import { isBystander } from "./roles.js";

export { standing, type Parties };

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
  markOnlyDefanged(suspects, inText);
  markLookalikes(suspects, parties.sender);
  compareSuspects(suspects, inText);
  return suspects;
}

/** Whoever defangs one page, and leaves other names live, means that page, be it on a "legitimate" site. */
function markOnlyDefanged(suspects: Suspect[], inText: Map<string, Mention[]>): void {
  const mentionsOf = ({ name }: Suspect) => inText.get(name) ?? [];
  const [only, another] = suspects.filter((one) =>
    mentionsOf(one).some(({ link }) => link.defanged),
  );
  if (
    !only ||
    another ||
    suspects.length < 2 ||
    suspects.some((one) => weight(one.evidence) >= ACCUSED)
  )
    return;
  const isPage = mentionsOf(only).some(({ link }) => link.defanged && hasPath(link));
  if (isPage && only.evidence.includes("called-genuine")) only.evidence.push("alone-defanged");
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
