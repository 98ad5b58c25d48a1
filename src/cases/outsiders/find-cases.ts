import { ArrayContains, In } from "typeorm";
import { isSanctioned, type Case } from "../../rules/case/case.js";
import { serves } from "../../rules/policy.js";
import { isArbitrator, rolesOf, type Role } from "../../rules/parties/roles.js";
import { Complaints } from "../../store/entities.js";
import { activeCases, casesByNumber, casesByRef, casesKnownTo } from "../../store/queries/cases.js";
import { findCases, followMergers } from "../../store/queries/cases.js";
import { policyNamed } from "../desk.js";
import type { Incoming } from "../incoming.js";
import { numbersIn } from "../numbers.js";
import type { Handling, Target } from "../handling.js";

const MOST_NUMBERS = 100;
const APPEAL_NUMBER = /\b[A-Z]{2}\d{6,}\b/g;

export interface Concern<T extends Target = Case> {
  state: T;
  role: Role;
  /** By the sender's own token, rather than by an address that anyone can write. */
  verified: boolean;
}

/** The cases that an outsider's mail is about, with what the sender is to each. */
export async function casesConcerned(handling: Handling, mail: Incoming): Promise<Concern[]> {
  if (isArbitrator(mail.policy, mail.from)) {
    return withRoles(handling, mail, await arbitratorsCases(handling, mail));
  }
  const named = await followMergers(handling.db, await namedCases(handling, mail));
  const known = named.length > 0 ? named : await partysCases(handling, mail);
  return withRoles(handling, mail, known.length > 0 ? known : await pleadedCases(handling, mail));
}

export async function withRoles({ db, desk }: Handling, mail: Incoming, cases: Case[]) {
  if (cases.length === 0) return [];
  const { answered, from, returnAddress } = mail;
  const senders = [from, returnAddress].filter((address) => address !== null);
  const where = { returnAddress: In(senders), ref: In(cases.map((state) => state.ref)) };
  const complained = new Set((await db.findBy(Complaints, where)).map(({ ref }) => ref));
  const bearer = answered?.recipient === from ? answered : null;
  return cases.map((state): Concern => {
    const roles = rolesOf(state, from, policyNamed(desk, state.policy));
    if (complained.has(state.ref)) roles.push("complainant");
    const role = roles.find((each) => each === bearer?.role) ?? roles[0] ?? "stranger";
    const proved = (role === bearer?.role && !bearer.revoked) || mail.authenticated === true;
    return { state, role, verified: role !== "stranger" && proved };
  });
}

/** The served names in a mail's subject and new text, accused or not. */
export function namesIn({ mentioned, domains, policy }: Incoming): string[] {
  const names = [...mentioned.inSubject, ...mentioned.inText, ...domains.map(({ name }) => name)];
  return [...new Set(names)].filter((name) => serves(policy, name));
}

export function quotesANumber({ subject, text }: Incoming): boolean {
  const theirs = subject.toUpperCase().match(APPEAL_NUMBER);
  return theirs !== null || numbersIn(`${subject}\n${text}`).length > 0;
}

async function namedCases(
  { db }: Handling,
  { answered, subject, text }: Incoming,
): Promise<Case[]> {
  if (answered?.refs.length) return casesByRef(db, answered.refs);
  const ours = await casesByNumber(db, numbersIn(`${subject}\n${text}`));
  const theirs = ours.length > 0 ? null : subject.toUpperCase().match(APPEAL_NUMBER);
  return theirs ? findCases(db, { appealNumber: In(theirs) }) : ours;
}

/** A fresh mail from the address on record finds its case by the domain. */
async function partysCases({ db, desk }: Handling, mail: Incoming): Promise<Case[]> {
  const { from } = mail;
  if (!from) return [];
  const names = namesIn(mail);
  if (names.length > 0) return casesKnownTo(db, from, names);
  if (mail.domains.length > 0 && mail.abuse.kind !== null && !mail.says.pleads) return [];
  // "Why is my site down?" names nothing. A registrar has too many cases for that to settle it.
  const isPersonal = (role: Role) => role !== "registrar" && role !== "host";
  const all = await findCases(db, { active: true, notified: ArrayContains([from]) });
  return all.filter((state) =>
    rolesOf(state, from, policyNamed(desk, state.policy)).some(isPersonal),
  );
}

/** A block stops the domain's own mail, so its owner often writes from an unknown address. */
async function pleadedCases({ db }: Handling, mail: Incoming): Promise<Case[]> {
  const accuses = mail.domains.some(({ name }) => serves(mail.policy, name));
  if (accuses && mail.abuse.kind !== null && !mail.says.pleads) return [];
  return (await activeCases(db, mail.policy.name, namesIn(mail))).filter(isSanctioned);
}

/** By its own case number first, since a case manager may answer any old mail of ours. */
async function arbitratorsCases(handling: Handling, mail: Incoming): Promise<Case[]> {
  const { db } = handling;
  for (const text of [mail.subject, mail.text]) {
    const words = text.toUpperCase().match(/[A-Z\d][\w/-]{3,40}\d/g) ?? [];
    const appealNumber = In([...new Set(words)].slice(0, MOST_NUMBERS));
    const numbered = await findCases(db, { policy: mail.policy.name, appealNumber });
    if (numbered.length > 0) return numbered;
  }
  const named = await namedCases(handling, mail);
  const found = named.length > 0 ? named : await activeCases(db, mail.policy.name, namesIn(mail));
  const appealable = found.filter((state) => isSanctioned(state) || state.appeal || state.review);
  return casesByRef(
    db,
    appealable.flatMap(({ ref, appeal }) => appeal?.consolidated ?? [ref]),
  );
}
