import { firstLabel, hostOfLink } from "../links/domain-name.js";
import { hasPath } from "../links/links.js";
import { ACCUSED, holding, weight, type Evidence, type Suspect } from "./evidence.js";
import { isBuiltOn } from "./lookalikes.js";
import type { Mention } from "./mentions.js";
import { isBystander } from "./roles.js";

/** Names are compared in pairs only while they are few. */
const MOST_COMPARED = 20;
const CLEAR_LEAD = 3;
const MOST_OUTWEIGHED = 5;

/** What the names that are accused most plainly have in common. */
interface Lead {
  accused: Suspect[];
  weight: number;
  places: Set<string>;
  /** The paragraphs in which an accused name is an item of a list. */
  lists: Set<number>;
  /** The series, as in "A, B and C", in which an accused name stands. */
  series: Set<string>;
  isDefanged: boolean;
  isAboveSignature: boolean;
  /** The sender defangs innocent names too, so defanging says nothing. */
  defangsAll: boolean;
}

/** Adds what speaks for each name when it is seen beside those accused more plainly. */
export function compareSuspects(suspects: Suspect[], inText: Map<string, Mention[]>): void {
  const lead = suspects.length > 1 ? leadOf(suspects, inText) : null;
  if (!lead) return;
  for (const suspect of suspects) {
    const mentions = inText.get(suspect.name) ?? [];
    const isInList = mentions.some(
      ({ listed, role, paragraph }) => listed && !isBystander(role) && lead.lists.has(paragraph),
    );
    const isInSeries = mentions.some((one) => one.joined && lead.series.has(seriesOf(one)));
    const isPeer =
      isInList || isInSeries || mentions.some((mention) => lead.places.has(placeOf(mention)));
    if (isInSeries)
      suspect.evidence = suspect.evidence.filter((key) => key !== "like-the-offender");
    if ((isInList || isInSeries) && weight(suspect.evidence) < ACCUSED)
      suspect.evidence.push("listed-with-accused");
    const isDefanged = suspect.evidence.includes("defanged") || mentions.some(isDefangedMention);
    if (!isDefanged) suspect.evidence.push(...besidePlain(suspect, mentions, isPeer, lead));
    else if (!isPeer) suspect.evidence.push(...besideDefanged(suspect, mentions, lead));
  }
}

function leadOf(suspects: Suspect[], inText: Map<string, Mention[]>): Lead | null {
  const mentionsOf = ({ name }: Suspect) => inText.get(name) ?? [];
  const accused = suspects.filter(
    ({ name, evidence }) => weight(evidence) >= ACCUSED && inText.has(name),
  );
  if (accused.length === 0) return null;
  const most = Math.max(...accused.map(({ evidence }) => weight(evidence)));
  const plainest = accused.filter(({ evidence }) => weight(evidence) === most).flatMap(mentionsOf);
  return {
    accused: accused.slice(0, MOST_COMPARED),
    weight: most,
    places: new Set(plainest.map(placeOf)),
    lists: new Set(
      accused.flatMap(mentionsOf).flatMap(({ listed, paragraph }) => (listed ? [paragraph] : [])),
    ),
    series: new Set(
      accused
        .flatMap(mentionsOf)
        .filter(({ joined, role }) => joined && !isBystander(role))
        .map(seriesOf),
    ),
    isDefanged: accused.some((one) => mentionsOf(one).some(isDefangedMention)),
    isAboveSignature: plainest.some(({ setting }) => setting === "text"),
    defangsAll: suspects.some(
      ({ evidence }) => evidence.includes("defanged") && weight(evidence) <= 0,
    ),
  };
}

function besidePlain(suspect: Suspect, mentions: Mention[], isPeer: boolean, lead: Lead) {
  const { name, evidence } = suspect;
  const others = lead.accused.filter((other) => other !== suspect);
  const isApart =
    !isPeer && !evidence.includes("on-its-own-line") && !evidence.includes("singled-out");
  const isCopied =
    evidence.includes("in-copy") &&
    others.length > 0 &&
    !mentions.some(({ link }) => hasPath(link));
  // Whoever defangs the offender does not leave another offender live in passing.
  const isLeftLive = lead.isDefanged && isApart && !mentions.some(({ setOff }) => setOff);
  const isImitated =
    isApart &&
    !evidence.includes("called-offender") &&
    others.some((other) => imitates(other, name));
  return holding([
    ["only-in-subject", mentions.length === 0],
    ["not-defanged", lead.isDefanged],
    ["beside-plainer", !isPeer && (isOutweighed(evidence, lead) || isCopied || isLeftLive)],
    ["like-the-offender", isImitated && !evidence.includes("like-the-offender")],
    ["looks-up-another", others.some((other) => looksUp(suspect, other.name))],
  ]);
}

function besideDefanged({ evidence }: Suspect, mentions: Mention[], lead: Lead): Evidence[] {
  if (evidence.includes("called-offender") || mentions.length === 0) return [];
  const signs = mentions.every(({ setting, role }) => setting === "signature" && role === null);
  return holding([
    ["in-signature", signs && lead.isAboveSignature],
    ["all-defanged", lead.defangsAll],
    ["beside-plainer", lead.defangsAll && isOutweighed([...evidence, "all-defanged"], lead)],
  ]);
}

function isOutweighed(evidence: Evidence[], lead: Lead): boolean {
  if (evidence.includes("called-offender") && evidence.includes("singled-out")) return false;
  return weight(evidence) <= Math.min(lead.weight - CLEAR_LEAD, MOST_OUTWEIGHED);
}

function isDefangedMention({ link }: Mention): boolean {
  return link.defanged;
}

/** Names that stand alike, as in one list, are accused alike. */
function placeOf({ role, alone, nearAbuse, setting }: Mention): string {
  return [role, alone, nearAbuse, setting].join();
}

function seriesOf(mention: Mention): string {
  return `${mention.sentence} ${placeOf(mention)}`;
}

function imitates({ name, links }: Suspect, victim: string): boolean {
  const label = firstLabel(victim);
  const [link = name] = links;
  const isInHost =
    label.length >= 4 && firstLabel(name) !== label && hostOfLink(link).includes(label);
  return isInHost || isBuiltOn(name, victim);
}

/** A scanner's or a vendor's page about another name, as in /report/offender.example. */
function looksUp({ name, links, evidence }: Suspect, other: string): boolean {
  const [link = ""] = links;
  // A phishing link often carries its victim's name in the same way.
  if (evidence.includes("also-in-subject") || name.includes(firstLabel(other))) return false;
  return (
    links.size === 1 &&
    link.slice(link.indexOf(name) + name.length).includes(other) &&
    weight(evidence) <= ACCUSED + 3
  );
}
