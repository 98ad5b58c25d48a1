import type { Evidence, Suspect } from "../accused/evidence.js";
import { readMentions, type Mention } from "../accused/mentions.js";
import { firstLabel, isServed } from "../links/domain-name.js";

import { standing, type Parties } from "../accused/suspects.js";
import type { Reader, Sentence } from "../language/sentences.js";
import type { AbuseReading } from "../reading.js";
import { readAbuse } from "./abuse.js";
import { GRAVEST } from "./allegations.js";

/** An abusive mail that the complainant passes on. */
export interface Lure {
  /** The registrable name of its From address. */
  sender: string | null;
  /** The registrable name of its envelope sender. */
  returnPath: string | null;
  /** The names of the hosts that its Received lines say it came from. */
  relays: string[];
  /** Its subject and its sender's display name, where it says whom it pretends to be. */
  pretence: string;
  recipients: string[];
  sentences: Sentence[];
}

/**
 * Finds where a lure leads. It also links to the brand it imitates, and its sender may be forged,
 * so only its likeliest names are accused and the others are left in doubt.
 */
export function weighLure(
  lure: Lure,
  parties: Parties,
  reader: Reader,
  isSpam: boolean,
): Suspect[] {
  // The complaint may go to the lure's own site too, but the lure went to its victims.
  const victims = {
    ...parties,
    recipients: [...parties.recipients.slice(0, 1), ...lure.recipients],
  };
  const isUnknown = (name: string) => standing(name, victims, reader.words).length === 0;
  const mentions = readMentions(lure.sentences).filter(
    ({ link, setting }) =>
      setting !== "log" && isUnknown(link.name) && (link.form === "url" || link.form === "name"),
  );
  const leads = new Set(likeliest(mentions, lure, reader).map(({ link }) => link.name));
  const suspects = new Map<string, Suspect>();
  for (const { link } of mentions.filter(({ shown }) => !shown)) {
    const evidence: Evidence[] = [leads.has(link.name) ? "lure-link" : "also-in-lure"];
    const suspect = suspects.get(link.name) ?? { name: link.name, links: new Set(), evidence };
    suspects.set(link.name, suspect);
    suspect.links.add(link.text);
  }
  const { sender } = lure;
  if (sender && isUnknown(sender) && !leads.has(sender)) {
    const links = suspects.get(sender)?.links ?? new Set();
    // Phishing is sent from broken-into mailboxes, whereas sending is the whole offence of spam.
    const isSpammer =
      isSpam && isServed(sender, reader.finder.zones) && (isBorneOut(lure) || links.size > 0);
    const isSource = isSpammer || (mentions.length === 0 && isBorneOut(lure));
    suspects.set(sender, {
      name: sender,
      links,
      evidence: [isSource ? "sender-of-lure" : "also-in-lure"],
    });
  }
  return [...suspects.values()];
}

/** A From address is easily forged, so it counts only if the envelope or a relay's name agrees with it. */
function isBorneOut({ sender, returnPath, relays }: Lure): boolean {
  return returnPath === sender || relays.some((name) => name === sender);
}

function likeliest(mentions: Mention[], lure: Lure, { words }: Reader): Mention[] {
  const masks = new Set(mentions.filter(({ shown }) => shown).map(({ link }) => link.name));
  const pretence = lure.pretence.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const urged = new Set(
    lure.sentences
      .filter((sentence, at) =>
        [sentence, lure.sentences[at - 1]].some((one) =>
          one?.clauses.some(({ text }) => words.markers.lure.isIn(text)),
        ),
      )
      .flatMap(({ links }) => links),
  );
  const preferences: ((mention: Mention) => boolean)[] = [
    ({ concealed }) => concealed,
    ({ link }) => link.form === "url",
    ({ link }) => !pretence.includes(firstLabel(link.name).replaceAll("-", "")),
    ({ link }) => urged.has(link),
    ({ role }) => role !== "reference",
    ({ setting }) => setting === "text",
    ({ link }) => link.name !== lure.sender,
  ];
  const clickable = mentions.filter(({ link }) => !masks.has(link.name));
  const narrowed = preferences.reduce(
    (left, prefers) => (left.some(prefers) ? left.filter(prefers) : left),
    clickable,
  );
  return narrowed.filter(({ link }) => link.name === narrowed[0]?.link.name);
}

/** A guess at the abuse from the lures' own words, for a complainant who gives none. */
export function abuseOfLures(lures: Lure[], { words }: Reader): AbuseReading | null {
  const clauses = lures.flatMap(({ sentences }) =>
    sentences.flatMap((sentence) => sentence.clauses),
  );
  const bait = clauses.find(({ text }) => words.markers.lure.isIn(text));
  if (!bait) {
    // What is passed on may be somebody's complaint, too plainly worded to be known for one.
    const worded = readAbuse(
      [],
      lures.flatMap(({ sentences }) => sentences),
      new Set(),
    );
    return worded.sure || worded.kind === GRAVEST ? { ...worded, sure: false } : null;
  }
  const quoted = bait.text.replace(/[\s<>\ue000-\ue002¤]+/g, " ").trim();
  return {
    kind: "phishing",
    words: [quoted.slice(0, 80).toWellFormed()],
    sure: false,
    alternatives: [],
  };
}
