import { untagged } from "../rules/parties/address.js";
import { reviewAddress, serves, type Policy } from "../rules/policy.js";
import { procedureOf } from "../rules/procedures/procedures.js";
import type { Incoming } from "./incoming.js";

type Addressed = Pick<Incoming, "addressedTo">;

export function isOwnAddress(policies: Policy[], address: string | null): boolean {
  return policies.some((policy) => receivesAt(policy, address));
}

export function isSentTo({ addressedTo }: Addressed, own: string | undefined): boolean {
  return addressedTo.some((address) => isAt(own, address));
}

/** A mailbox may collect several policies' mail, so the headers speak before its own address. */
export function addressedPolicies(policies: Policy[], { addressedTo }: Addressed): Policy[] {
  const [mailbox = null, ...headers] = addressedTo;
  const under = (address: string | null) => policies.filter((each) => receivesAt(each, address));
  return [...new Set([...headers, mailbox].flatMap(under))];
}

/** The address selects the policy. Where it allows several or none, the domain settles it. */
export function policyFor(
  policies: Policy[],
  mail: Pick<Incoming, "addressedTo" | "domains" | "answered">,
): Policy {
  const addressed = addressedPolicies(policies, mail);
  const possible = addressed.length > 0 ? addressed : policies;
  const chosen =
    possible.find((policy) => mail.domains.some(({ name }) => serves(policy, name))) ??
    possible.find((policy) => policy.name === mail.answered?.policy) ??
    possible[0];
  if (!chosen) throw new Error("The settings list no policy.");
  return chosen;
}

/** Which of a policy's addresses for review the mail was sent to, if any. */
export function channelUnder(policy: Policy, mail: Addressed): "review" | "appeal" | null {
  const { review, appeals } = policy.addresses;
  if (!procedureOf(policy).review) return null;
  if (review !== undefined && isSentTo(mail, appeals)) return "appeal";
  return isSentTo(mail, reviewAddress(policy)) ? "review" : null;
}

/** The policies at whose address for appeals it came. One that takes complaints too says nothing. */
export function appealedUnder(policies: Policy[], mail: Incoming): Policy[] {
  const asks = mail.says.asksToLift || mail.says.pleads;
  const isShared = (policy: Policy) => reviewAddress(policy) === policy.addresses.complaints;
  return policies.filter((policy) => channelUnder(policy, mail) && (asks || !isShared(policy)));
}

function receivesAt(policy: Policy, address: string | null): boolean {
  return Object.values(policy.addresses).some((own) => isAt(own, address));
}

function isAt(own: string | undefined, address: string | null): boolean {
  return address !== null && (own === address || own === untagged(address));
}
