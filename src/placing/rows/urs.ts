import { isActive, isOpen, isWaitingMail, type Case } from "../../rules/case/case.js";
import { isArbitrator } from "../../rules/parties/roles.js";
import { isUrs, serves, type Policy } from "../../rules/policy.js";
import { asLetter, byPolicy } from "../accusations.js";
import { activeOn, caseInForce, concernsOn } from "../concerns.js";
import type { Incoming } from "../incoming.js";
import { isJunk } from "../marks.js";
import { accusedIn, bare, namesAnywhere, namesWritten } from "../names.js";
import type { Accusation, OnCases } from "../placement.js";
import { seemsANotice, ursPoliciesOf } from "../providers.js";
import type { Row, Situation } from "../situation.js";

/** Such a notice only names the domains in dispute, and accuses nobody in so many words. */
export const providersNotice: Row = (situation) => {
  const placed = underUrs(situation);
  return placed?.complaints.some(({ policy }) => isUrs(policy)) ? placed : null;
};

export const providersLetter: Row = underUrs;

/** With no case to give it 24 hours, it waits for a person, and is never refused as a trademark claim. */
export const seemingNotice: Row = (situation) => {
  const { mail, known } = situation;
  if (mail.takenUp || !seemsANotice(situation) || abuseAlleged(situation).length > 0) return null;
  const names = [...disputedIn(mail, known.policies), ...namesAnywhere(known.policies, mail)];
  const policy = known.policies.find((each) => names.some((name) => serves(each, name)));
  if (!policy && isJunk(mail) && mail.unread.length === 0) return null;
  return { to: "waiting", policy: policy ?? mail.policy };
};

function underUrs(situation: Situation): OnCases | null {
  const { mail, known } = situation;
  const policies = ursPoliciesOf(situation);
  const cases = policies.length > 0 ? lastOfEach(disputesOf(situation, policies)) : [];
  const disputes = newDisputes(mail, policies, cases);
  if (cases.length + disputes.length === 0) return null;
  const { letters } = asLetter(situation, concernsOn(mail, known, cases));
  return { to: "cases", letters, complaints: [...disputes, ...abuseAlleged(situation)] };
}

/** By the provider's number and by the names. The thread speaks last, since any old mail may be answered. */
function disputesOf({ mail, known }: Situation, policies: Policy[]): Case[] {
  const theirs = (cases: Case[]) =>
    cases
      .filter((state) => policies.some(({ name }) => name === state.policy))
      .map((state) => caseInForce(known, state))
      .filter((state) => !isWaitingMail(state) && state.outcome !== "refused");
  const names = disputedIn(mail, policies);
  const found = theirs([...known.arbitrated, ...activeOn(known, names)]);
  if (found.length > 0) return found;
  const followed = theirs([...known.answered, ...known.quoted, ...known.followed]);
  const isNew = (state: Case) => !isActive(state) && mail.says.urs?.asksLock;
  if (names.length > 0)
    return followed.filter((state) => names.includes(state.domain ?? "") && !isNew(state));
  return followed.length > 0 ? followed : known.arbitrated.filter(isWaitingMail).filter(isOpen);
}

/** A letter may reopen a case, and a domain can have only one that is open. */
function lastOfEach(cases: Case[]): Case[] {
  return [...new Map(cases.map((state) => [state.domain ?? state.ref, state])).values()];
}

/** A determination cites other cases' names, so its attachments add none unless it asks for a lock. */
function newDisputes(mail: Incoming, policies: Policy[], cases: Case[]): Accusation[] {
  const { attached = [], asksLock = false } = mail.says.urs ?? {};
  const cited = cases.length > 0 && !asksLock ? attached : [];
  const known = new Set([...cases.map(({ domain }) => domain), ...cited]);
  const fresh = disputedIn(mail, policies).filter((name) => !known.has(name));
  return policies.flatMap((policy) => {
    const names = fresh.filter((name) => policies.find((each) => serves(each, name)) === policy);
    return names.length > 0 ? { policy, domains: names.map(bare) } : [];
  });
}

/** Staff may have said which name is meant. */
function disputedIn(mail: Incoming, policies: Policy[]): string[] {
  const { urs } = mail.says;
  const read = urs ? [...urs.names, ...urs.attached] : namesWritten(policies, mail);
  const names = read.filter((name) => policies.some((policy) => serves(policy, name)));
  const given = mail.takenUp && names.length === 0 ? accusedIn(policies, mail) : [];
  return [...names, ...given.map(({ name }) => name)];
}

/** Words can only add: a stranger who reports phishing and speaks of URS has still reported it. */
function abuseAlleged(situation: Situation): Accusation[] {
  const { mail, known } = situation;
  const { kind, sure } = mail.abuse;
  const isArbitrators = known.policies.some((policy) => isArbitrator(policy, mail.from));
  if (isArbitrators || !sure || kind === null || kind === "trademark") return [];
  const accusations = byPolicy(situation, accusedIn(known.policies, mail));
  return accusations.filter(({ policy }) => !isUrs(policy));
}
