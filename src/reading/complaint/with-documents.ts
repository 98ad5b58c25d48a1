import {
  ACCUSED,
  isCalledInnocent,
  weight,
  type Evidence,
  type Suspect,
} from "../accused/evidence.js";
import { isAccused, judge, type Findings } from "../accused/verdict.js";
import { LIMITS } from "../limits.js";
import { isServed } from "../links/domain-name.js";
import type { AbuseReading, Reading, ReportedDomain } from "../reading.js";
import { makesDemand, wordedAbuse, type Account } from "./accounts.js";
import { GRAVEST } from "./allegations.js";
import type { DocumentAccount } from "./documents.js";

export type Verdict = Pick<Reading, "domains" | "doubtful"> & {
  /** The documents that accuse more names than one mail may. */
  overfull: string[];
};

/** What the words beside a name give it. A guess in a document needs this much, unless that demands a measure. */
const SUSPECTED = 2;

/** What a mail says without its documents. */
interface Body {
  own: AbuseReading;
  accounts: Account[];
  findingsOf: (abuse: AbuseReading) => Findings;
}

/** Most documents name bystanders, so they accuse only if the mail accuses nobody or points to them. */
export function decide(body: Body, documents: DocumentAccount[], isPointedTo: boolean) {
  const { own, findingsOf } = body;
  const findings = findingsOf(own);
  const alone: Verdict = { ...judge(findings), overfull: [] };
  if (documents.length === 0) return { ...alone, abuse: own };
  const speaks = isPointedTo || !accusesAnyone(alone, own);
  const abuse = abuseWith(body, documents, speaks);
  const verdict = speaks
    ? judgeWithDocuments(findingsOf(abuse), documents)
    : withDoubtsFrom(alone, findings, documents);
  return { ...verdict, abuse };
}

function abuseWith(
  { own, accounts }: Body,
  documents: DocumentAccount[],
  speaks: boolean,
): AbuseReading {
  const theirs = wordedAbuse(documents);
  const isGravest = theirs.kind === GRAVEST && theirs.sure;
  if (theirs.kind === null || own.kind === GRAVEST) return own;
  if (own.kind === null) return theirs;
  if (speaks && (isGravest || !own.sure || own.kind === "trademark"))
    return wordedAbuse([...accounts, ...documents]);
  return isGravest ? { ...own, alternatives: [...new Set([...own.alternatives, GRAVEST])] } : own;
}

/** A covering note may give a name or two in passing, such as its writer's own site. */
function accusesAnyone({ domains }: Pick<Reading, "domains">, abuse: AbuseReading): boolean {
  return domains.some(
    ({ evidence }) => abuse.kind !== null || weight(evidence as Evidence[]) >= ACCUSED,
  );
}

/** The verdict where the documents speak for the mail. */
function judgeWithDocuments(findings: Findings, documents: DocumentAccount[]): Verdict {
  const { taken, overfull } = withinLimit(findings, documents);
  const verdict = judge({
    ...findings,
    stated: [...findings.stated, ...taken.map(({ suspect }) => suspect)],
  });
  const files = new Map(taken.toReversed().map(({ suspect, file }) => [suspect.name, file]));
  const inBody = new Set(findings.stated.filter(isAccused).map(({ name }) => name));
  const withFile = (domain: ReportedDomain) =>
    files.has(domain.name) && !inBody.has(domain.name)
      ? fromFile(domain, files.get(domain.name)!)
      : domain;
  return {
    domains: verdict.domains.map(withFile),
    doubtful: verdict.doubtful.map(withFile),
    overfull,
  };
}

/** The verdict where they do not: the served names that they would accuse are shown to staff. */
function withDoubtsFrom(
  verdict: Verdict,
  findings: Findings,
  documents: DocumentAccount[],
): Verdict {
  const known = new Set([...verdict.domains, ...verdict.doubtful].map(({ name }) => name));
  const doubtful = withinLimit(findings, documents).taken.flatMap(({ suspect, file }) => {
    const { name, evidence } = suspect;
    const isNew = isAccused(suspect) && isServed(name, findings.zones) && !known.has(name);
    if (isNew) known.add(name);
    return isNew ? fromFile({ name, links: [], evidence: [...new Set(evidence)] }, file) : [];
  });
  return { ...verdict, doubtful: [...verdict.doubtful, ...doubtful] };
}

function fromFile(domain: ReportedDomain, file: string): ReportedDomain {
  return { ...domain, evidence: [...domain.evidence, "in-document"], file };
}

function withinLimit({ stated, allegesAbuse, zones }: Findings, documents: DocumentAccount[]) {
  const cleared = new Set(stated.filter(isCalledInnocent).map(({ name }) => name));
  const names = new Set(stated.filter(isAccused).map(({ name }) => name));
  const taken: { suspect: Suspect; file: string }[] = [];
  const overfull = new Set<string>();
  for (const { filename: file, suspects, text } of documents) {
    const demands = makesDemand({ text });
    const least = (name: string) =>
      demands && isServed(name, zones) ? 0 : allegesAbuse ? SUSPECTED : ACCUSED;
    for (const suspect of suspects.filter(({ name }) => !cleared.has(name))) {
      if (weight(suspect.evidence) < least(suspect.name)) continue;
      if (names.has(suspect.name) || names.size < LIMITS.reportedDomains) {
        names.add(suspect.name);
        taken.push({ suspect, file });
      } else overfull.add(file);
    }
  }
  return { taken, overfull: [...overfull] };
}
