import type { ReportedDomain } from "../reading/reading.js";
import { isActive, isSanctioned, type Case } from "../rules/case/case.js";
import { serves, type Policy } from "../rules/policy.js";
import { procedureOf } from "../rules/procedures/procedures.js";
import { addressedPolicies, isSentTo } from "./addresses.js";
import type { Incoming } from "./incoming.js";
import { saysNothing, speaksAsHolder } from "./marks.js";
import { accusedIn, bare } from "./names.js";
import type { Accusation, Concern, OnCases } from "./placement.js";
import type { Situation } from "./situation.js";

/** Each name goes to the addressed policies that serve it, or else to the first that does. */
export function byPolicy({ mail, known }: Situation, accused: ReportedDomain[]): Accusation[] {
  const addressed = addressedPolicies(known.policies, mail);
  const takesComplaints = (policy: Policy) => !procedureOf(policy).opensForArbitrator;
  const fallback = [...known.policies.filter(takesComplaints), ...known.policies];
  const policiesOf = (name: string) => {
    const asked = oneForEachAddress(addressed.filter((policy) => serves(policy, name)));
    return asked.length > 0 ? asked : fallback.filter((policy) => serves(policy, name)).slice(0, 1);
  };
  const found = new Map<Policy, ReportedDomain[]>();
  for (const domain of accused) {
    for (const policy of policiesOf(domain.name)) {
      found.set(policy, [...(found.get(policy) ?? []), domain]);
    }
  }
  return [...found].map(([policy, domains]) => ({ policy, domains }));
}

/** Policies that share an address were written to once. */
export function oneForEachAddress(policies: Policy[]): Policy[] {
  const addressOf = ({ addresses }: Policy) => addresses.complaints;
  return policies.filter(
    (policy) => policy === policies.find((each) => addressOf(each) === addressOf(policy)),
  );
}

/**
 * A letter on these cases, and whatever its words add to that: people answer an old mail to report
 * another domain, or the same one gone bad again.
 */
export function asLetter(situation: Situation, concerns: Concern[]): OnCases {
  const letters = concerns.map((concern) => withOffer(situation.mail, concern));
  const complaints = byPolicy(situation, newlyAccused(situation, letters));
  return { to: "cases", letters, complaints };
}

/** Mail about a domain under a measure may be its holder's answer, by any hand. */
function withOffer(mail: Incoming, concern: Concern): Concern {
  const { state, role, plea } = concern;
  const mayBeTheHolders =
    ["stranger", "registrar", "host"].includes(role) ||
    (role === "complainant" && (mail.says.pleads || hasBeenOffered(state, mail.from)));
  const offered = plea === null && isSanctioned(state) && mayBeTheHolders && !saysNothing(mail);
  return offered ? { ...concern, plea: "offered" } : concern;
}

function hasBeenOffered({ undealt = [] }: Case, sender: string | null): boolean {
  return undealt.some(({ from }) => from === sender);
}

function newlyAccused({ mail, known, thread }: Situation, letters: Concern[]): ReportedDomain[] {
  const { abuse, says } = mail;
  const alleges = abuse.kind !== null && !says.pleads && !says.thanks;
  const all = (...roles: string[]) => letters.every(({ role }) => roles.includes(role));
  if (!all("complainant", "registrar", "stranger", "registrant")) return [];
  // An explanation names its writer's other sites, and their visitors'.
  const explains = letters.some(({ role, plea }) => role === "registrant" || plea === "counts");
  if (explains && !(alleges && abuse.sure)) return [];

  const toComplain = known.policies.some(({ addresses }) => isSentTo(mail, addresses.complaints));
  const complainsAgain = ({ state, role, plea }: Concern) => {
    if (role === "complainant") return alleges && (!isActive(state) || thread === null);
    if (role !== "stranger" || speaksAsHolder(mail)) return false;
    return alleges && (plea !== "counts" || (toComplain && !mail.answered));
  };
  const accused = accusedIn(known.policies, mail);
  const meant = accused.length > 0 || !abuse.sure ? accused : impliedBy(letters);
  return meant.filter(({ name }) =>
    letters.filter(({ state }) => state.domain === name).every(complainsAgain),
  );
}

/** "It is back" names nothing, and means the one domain that its writer had complained of. */
function impliedBy([only, another]: Concern[]): ReportedDomain[] {
  const { domain = null, holder = null } = only?.state ?? {};
  return !another && only?.role === "complainant" && domain && holder ? [bare(domain)] : [];
}
