import { allAddressesOf, type Case, type Contact } from "../case/case.js";
import type { Policy, Provider } from "../policy.js";

/** What someone is to a case. */
export type Role =
  | "staff"
  | "complainant"
  | "registrant"
  | "registrar"
  | "expert"
  | "host"
  | "arbitrator"
  | "panelist"
  | "stranger";

/** "staff" are those on duty; "escalation" adds the escalation contact. */
export type Audience = Role | "escalation";

const PARTIES = ["registrant", "registrar", "host"] as const;

/** The addresses on record for a role. A representative gets whatever the registrant does. */
export function addressesOf(state: Case, role: Role, policy: Policy): string[] {
  const of = (...parties: Contact[]) => parties.flatMap((party) => allAddressesOf(state, party));
  const known: Partial<Record<Role, (string | null | undefined)[]>> = {
    registrant: of("registrant", "representative", "former"),
    registrar: of("registrar"),
    host: of("host"),
    expert: [state.expertReview?.address],
    arbitrator: [state.particulars.ursProvider?.email ?? policy.arbitrator?.email],
  };
  return [...new Set(known[role])].filter((address) => typeof address === "string");
}

/** Those whose mail may be about this case though it names none. A registrar has too many. */
export function personalAddressesOf(state: Case): string[] {
  const holders = (["registrant", "representative", "former"] as const).flatMap((party) =>
    allAddressesOf(state, party),
  );
  const addresses = [...holders, state.expertReview?.address, ...(state.appeal?.panelists ?? [])];
  return addresses.filter((address) => typeof address === "string");
}

/**
 * What the owner of an address is to a case, besides a complainant. An inspection is kept from the
 * registrant (.РУС 4.4), so nobody is a party until told.
 */
export function rolesOf(state: Case, address: string | null, policy: Policy): Role[] {
  if (address === null) return [];
  if (isPanelist(state, address)) return ["panelist"];
  const known: Role[] = [...PARTIES.filter((party) => state.told.includes(party)), "expert"];
  const roles = known.filter((role) => addressesOf(state, role, policy).includes(address));
  return isArbitrator(policy, address) ? ["arbitrator", ...roles] : roles;
}

export function isPanelist({ appeal }: Case, address: string | undefined): boolean {
  return appeal?.panelists.includes(address ?? "") ?? false;
}

export function isArbitrator(policy: Policy, address: string | null): boolean {
  return isAmong(arbitratorsSenders(policy), address);
}

export function arbitratorsSenders(policy: Policy): string[] {
  return providersOf(policy).flatMap(sendersOf);
}

/** Whoever decides disputes under a policy: its arbitrator, and any URS providers. */
export function providersOf({ arbitrator, providers }: Policy): Provider[] {
  return arbitrator?.email ? [...providers, { ...arbitrator, email: arbitrator.email }] : providers;
}

export function providerAt(policy: Policy, address: string | null): Provider | undefined {
  return providersOf(policy).find((provider) => isAmong(sendersOf(provider), address));
}

/** Case managers write from addresses of their own, so by default its whole domain counts. */
export function sendersOf({ email, senders }: Provider): string[] {
  return [email, ...(senders ?? [atDomain(email)])];
}

/** Each sender is an address, or an @domain. */
export function isAmong(senders: string[], address: string | null): boolean {
  return address !== null && (senders.includes(address) || senders.includes(atDomain(address)));
}

function atDomain(address: string): string {
  return address.slice(address.lastIndexOf("@"));
}
