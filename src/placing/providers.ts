import { isSanctioned, isWaitingMail, type Case } from "../rules/case/case.js";
import { isArbitrator } from "../rules/parties/roles.js";
import { isUrs, policyNamed, type Policy } from "../rules/policy.js";
import { isSentTo } from "./addresses.js";
import { isParty } from "./concerns.js";
import { speaksAsHolder } from "./marks.js";
import { pleasIn } from "./rows/pleas.js";
import type { Situation } from "./situation.js";

/** The URS policies under which a mail is a provider's, or seems to be. */
export function ursPoliciesOf(situation: Situation): Policy[] {
  const { mail, known } = situation;
  const isTheirs = (policy: Policy) =>
    isArbitrator(policy, mail.from) ? isAsProvider(situation, policy) : seemsANotice(situation);
  return known.policies.filter(isUrs).filter(isTheirs);
}

/** By its words. A party's own letter may speak of URS as much, and stays theirs. */
export function seemsANotice(situation: Situation): boolean {
  const { mail, known, thread, named, own } = situation;
  if (!mail.says.urs?.isNotice || mail.form || speaksAsHolder(mail)) return false;
  const concerns = [...(thread?.concerns ?? []), ...named, ...own];
  if (concerns.some((each) => isParty(each) && each.role !== "arbitrator")) return false;
  const isArbitrators = known.policies.some((policy) => isArbitrator(policy, mail.from));
  return isArbitrators ? !hasAppealsNumber(situation) : pleasIn(situation).length === 0;
}

/** FORUM also hears appeals against suspensions for abuse, and writes of both from one domain. */
function isAsProvider(situation: Situation, policy: Policy): boolean {
  const { mail, known, thread, named } = situation;
  const appeals = known.policies.filter((each) => !isUrs(each) && isArbitrator(each, mail.from));
  const isDispute = (state: Case) => state.policy === policy.name;
  if (appeals.length === 0 || known.arbitrated.some(isDispute)) return true;
  if (hasAppealsNumber(situation)) return false;
  if (mail.says.urs?.isNotice || isMeantFor(situation, policy, appeals)) return true;

  const cases = (thread?.concerns ?? named).map(({ state }) => state);
  const isAppealable = (state: Case) => !isDispute(state) && (isSanctioned(state) || state.review);
  return !cases.some(isAppealable) && (cases.some(isDispute) || mail.says.urs?.asksLock === true);
}

/** It came to an address, or from one, that serves URS alone. */
function isMeantFor({ mail }: Situation, policy: Policy, appeals: Policy[]): boolean {
  const theirs = appeals.flatMap((it) => [it.arbitrator?.email, ...Object.values(it.addresses)]);
  const { complaints } = policy.addresses;
  const isProviders = policy.providers.some(({ email }) => email === mail.from);
  if (isProviders && !theirs.includes(mail.from ?? "")) return true;
  return isSentTo(mail, complaints) && !theirs.includes(complaints);
}

function hasAppealsNumber({ known }: Situation): boolean {
  return known.arbitrated.some(
    (state) => !isWaitingMail(state) && !isUrs(policyNamed(known, state.policy)),
  );
}
