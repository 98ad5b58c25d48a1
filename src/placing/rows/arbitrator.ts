import { isOpen, isSanctioned, isWaitingMail, type Case } from "../../rules/case/case.js";
import { isArbitrator } from "../../rules/parties/roles.js";
import { isUrs, type Policy } from "../../rules/policy.js";
import { addressedPolicies } from "../addresses.js";
import { activeOn, caseInForce, concernsOn } from "../concerns.js";
import { namesWritten } from "../names.js";
import type { Row, Situation } from "../situation.js";

export const onItsCases: Row = (situation) => {
  const cases = arbitratorsCases(situation);
  if (cases.length === 0) return null;
  const letters = concernsOn(situation.mail, situation.known, cases);
  return { to: "cases", letters, complaints: [] };
};

export const unmatched: Row = (situation) => {
  const [policy] = arbitratedBy(situation);
  return policy && !situation.mail.takenUp ? { to: "waiting", policy } : null;
};

/** The policies that have its sender as their arbitrator. Those that it was sent to come first. */
function arbitratedBy({ mail, known }: Situation): Policy[] {
  const policies = new Set([...addressedPolicies(known.policies, mail), ...known.policies]);
  return [...policies].filter((policy) => isArbitrator(policy, mail.from));
}

/** By its own case number first, since a case manager may answer any old mail of ours. */
function arbitratorsCases(situation: Situation): Case[] {
  const { mail, known } = situation;
  const policies = arbitratedBy(situation).filter((policy) => !isUrs(policy));
  const isTheirs = (state: Case) => policies.some(({ name }) => name === state.policy);
  const appealable = (cases: Case[]) =>
    cases.filter(
      (state) => isTheirs(state) && (isSanctioned(state) || state.appeal || state.review),
    );
  const inForce = (cases: Case[]) => cases.map((state) => caseInForce(known, state));

  const numbered = known.arbitrated.filter(isTheirs);
  const named = (names: string[]) => appealable(activeOn(known, names));
  const ways = [
    numbered.filter((state) => !isWaitingMail(state)),
    appealable(inForce(known.answered)),
    appealable(inForce(known.quoted)),
    named(namesWritten(policies, mail)),
    appealable(inForce(known.followed)),
    named(mail.namesInPapers),
    numbered.filter(isOpen),
  ];
  const found = ways.find((cases) => cases.length > 0) ?? [];
  const appealedWith = new Set(found.flatMap(({ appeal }) => appeal?.consolidated ?? []));
  return [...found, ...known.active.filter(({ ref }) => appealedWith.has(ref))];
}
