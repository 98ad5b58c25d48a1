import { weight, type Suspect } from "../accused/evidence.js";
import { readMentions } from "../accused/mentions.js";
import { standing, weighMentions, type Parties } from "../accused/suspects.js";
import { isAccused } from "../accused/verdict.js";
import { has, readSentences, type Reader, type Sentence } from "../language/sentences.js";
import { htmlText } from "../mime/html-text.js";
import { partText, type Part } from "../mime/mime.js";
import type { AbuseReading } from "../reading.js";
import { separateText } from "../replies/new-text.js";
import { readAbuse } from "./abuse.js";
import { readAttachedText } from "./attached-lists.js";
import type { PassedOn } from "./passed-on.js";

/** What one part of a mail says: the names it weighs, and the prose that may give the abuse. */
export interface Account {
  suspects: Suspect[];
  subject: Sentence[];
  text: Sentence[];
}

/** A forwarded mail that accuses a name this plainly is somebody's complaint, and no lure. */
const PLAINLY_ACCUSED = 5;

export function readAccount(
  subject: Sentence[],
  text: Sentence[],
  parties: Parties,
  { words }: Reader,
): Account {
  return {
    subject,
    text,
    suspects: weighMentions(readMentions(subject), readMentions(text), parties, words),
  };
}

/** The account in the HTML, if the plain alternative is a stub or has lost the links. */
export function fullerAccount(
  plain: Account,
  html: string,
  parties: Parties,
  reader: Reader,
): Account {
  if (!html || plain.suspects.some(isAccused)) return plain;
  const { written } = separateText(htmlText(html), false, reader.words);
  const rich = readAccount(plain.subject, readSentences(written, reader), parties, reader);
  return rich.suspects.length > plain.suspects.length ? rich : plain;
}

export function attachedAccount(part: Part, parties: Parties, reader: Reader): Account {
  const isTable = /csv|tab-separated/.test(part.contentType) || /\.[ct]sv$/i.test(part.filename);
  return textAccount(partText(part), isTable, parties, reader);
}

export function textAccount(
  text: string,
  isTable: boolean,
  parties: Parties,
  reader: Reader,
): Account {
  const { listed, sentences } = readAttachedText(text, isTable, reader);
  const prose = readAccount([], sentences, parties, reader);
  const inList = listed.map(({ name, text }): Suspect => ({
    name,
    links: new Set([text]),
    evidence: ["attached-list", ...standing(name, parties, reader.words)],
  }));
  // Logs and page sources name much that nobody complains about.
  const inProse = prose.suspects.filter(
    (suspect) => isAccused(suspect) || suspect.evidence.includes("defanged"),
  );
  return { ...prose, suspects: [...inList, ...inProse] };
}

/** Somebody else's complaint that the sender passes on, or null if the mail is itself the abuse. */
export function relayedAccount(mail: PassedOn, parties: Parties, reader: Reader): Account | null {
  const authors = {
    ...parties,
    sender: mail.sender ? [...parties.sender, mail.sender] : parties.sender,
    recipients: [...parties.recipients, ...mail.recipients],
  };
  const relayed = readAccount(readSentences(mail.subject, reader), mail.sentences, authors, reader);
  if (!isComplaint(relayed, reader)) return null;
  for (const { evidence } of relayed.suspects) evidence.push("forwarded");
  return relayed;
}

function isComplaint({ suspects, subject, text }: Account, { words }: Reader): boolean {
  const accused = suspects.filter(({ evidence }) => weight(evidence) >= PLAINLY_ACCUSED);
  if (accused.length === 0) return false;
  if (accused.some(({ evidence }) => evidence.includes("defanged"))) return true;
  const { sure, alternatives } = readAbuse(subject, text, new Set());
  // Lures warn of fraud too, but they also tell their reader to act.
  const urges = text.some(({ clauses }) =>
    clauses.some((clause) => words.markers.lure.opens(clause.text.replace(/^\s*please/i, ""))),
  );
  return (sure || alternatives.length > 0) && !urges;
}

export function wordedAbuse(accounts: Account[]): AbuseReading {
  const accused = accounts.flatMap(({ suspects }) => suspects.filter(isAccused));
  return readAbuse(
    accounts.flatMap(({ subject }) => subject),
    accounts.flatMap(({ text }) => text),
    new Set(accused.map(({ name }) => name)),
  );
}

/** It asks that something be stopped. */
export function makesDemand({ text }: Pick<Account, "text">): boolean {
  return text.some((sentence) => has(sentence, "demand"));
}
