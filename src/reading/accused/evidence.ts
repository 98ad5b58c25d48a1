/**
 * What each piece of evidence adds to the case against a name. The keys are worded for staff in
 * templates/phrases.
 */
export const WEIGHTS = {
  "report-field": 20,
  "called-offender": 4,
  "lure-link": 4,
  "attached-list": 4,
  defanged: 3,
  "in-subject": 3,
  "in-field": 3,
  "called-a-site": 2,
  "near-abuse-words": 2,
  "on-its-own-line": 2,
  "sender-of-abuse": 2,
  "also-in-subject": 3,
  lookalike: 2,
  "alone-defanged": 8,
  "listed-with-accused": 2,
  "spoken-of": 1,
  "before-abuse-words": 1,
  "likeliest-name": 0,
  rewritten: 0,
  "in-a-series": 0,
  "sender-of-lure": 3,
  forwarded: 0,
  "in-document": 0,
  "in-picture": 0,
  "in-passing": 0,
  "also-in-lure": 0,
  arguable: 0,
  "singled-out": 0,
  "in-copy": -1,
  "only-a-recipient": -7,
  "under-attack": -8,
  "only-in-subject": -4,
  "not-defanged": -2,
  "all-defanged": -3,
  "like-the-offender": -3,
  "like-the-sender": -2,
  "tracking-link": -6,
  "only-shown": -6,
  "behind-a-link": 2,
  "in-a-list": 1,
  "shared-service": -3,
  "help-page": -3,
  "cited-elsewhere": -2,
  "looks-up-another": -5,
  "beside-plainer": -3,
  "cleared-elsewhere": -4,
  "maybe-words": -6,
  "in-log": -4,
  "in-signature": -6,
  reference: -5,
  infrastructure: -6,
  "called-victim": -6,
  "called-genuine": -7,
  "own-domain": -10,
  "well-known": -8,
} as const;

export type Evidence = keyof typeof WEIGHTS;

/** The case for and against one name. */
export interface Suspect {
  name: string;
  links: Set<string>;
  evidence: Evidence[];
}

/** A name with this much against it is accused. */
export const ACCUSED = 3;

export function weight(evidence: Evidence[]): number {
  return evidence.reduce((sum, key) => sum + WEIGHTS[key], 0);
}

/** The evidence whose condition holds. */
export function holding(findings: [Evidence, boolean][]): Evidence[] {
  return findings.filter(([, holds]) => holds).map(([key]) => key);
}

/** Evidence that a name is no party to the complaint, wherever it stands. */
const UNINVOLVED: Evidence[] = [
  "well-known",
  "own-domain",
  "in-signature",
  "maybe-words",
  "tracking-link",
];
/** Evidence of the same that rests on the nearby words, which can be misread. */
const CLEARED: Evidence[] = [
  "called-genuine",
  "called-victim",
  "reference",
  "infrastructure",
  "in-log",
  "only-shown",
  "only-a-recipient",
  "under-attack",
];
const CONTESTED = 6;

/** The sender's own words clear it, whatever an attachment says. */
export function isCalledInnocent({ evidence }: Suspect): boolean {
  const isCalledSo = evidence.includes("called-genuine") || evidence.includes("called-victim");
  return isCalledSo && weight(evidence) <= -ACCUSED && !evidence.includes("arguable");
}

/** Whether nothing clears a name but words that may be about another. */
export function isArguable({ evidence }: Suspect): boolean {
  const rest = evidence.filter((key) => key === "in-log" || !CLEARED.includes(key));
  return evidence.includes("arguable") && weight(rest) >= 0;
}

/**
 * Whether a person should see a name: nothing clears it, or much speaks both ways. When an abuse
 * is alleged and nobody is accused, words that seemed to clear a name are no longer trusted.
 */
export function isInDoubt({ evidence }: Suspect, lacksOffender: boolean): boolean {
  if (weight(evidence.filter((key) => WEIGHTS[key] > 0)) >= CONTESTED) return true;
  const clearing = lacksOffender ? UNINVOLVED : [...UNINVOLVED, ...CLEARED];
  return !evidence.some((key) => clearing.includes(key));
}
