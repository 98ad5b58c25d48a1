import { allAddressesOf, isActive, isSanctioned, type Case } from "../rules/case/case.js";
import type { Role } from "../rules/parties/roles.js";
import { rolesOf } from "../rules/parties/roles.js";
import { policyNamed } from "../rules/policy.js";
import type { Incoming, Known } from "./incoming.js";
import { accusedIn, namesAnywhere, namesWritten } from "./names.js";
import type { Concern } from "./placement.js";

/** How a mail points to cases by itself: by its token, a number in it, or its thread. */
export interface Thread {
  by: "token" | "number" | "earlier-mail";
  /** A case that it points to is over, and the one now in force for that domain stands in. */
  superseded: boolean;
  concerns: Concern[];
}

export function threadOf(mail: Incoming, known: Known): Thread | null {
  const ways = [
    ["token", known.answered],
    ["number", known.quoted],
    ["number", known.arbitrated],
    ["earlier-mail", known.followed],
  ] as const;
  const [by, cases = []] = ways.find(([, found]) => found.length > 0) ?? [];
  if (!by) return null;
  const inForce = cases.map((state) => caseInForce(known, state));
  const superseded = inForce.some((state, n) => state !== cases[n]);
  return { by, superseded, concerns: concernsOn(mail, known, inForce) };
}

export function caseInForce({ active }: Known, state: Case): Case {
  // The case on a new registration of the name is somebody else's.
  if (isActive(state) || state.superseded || state.domain === null) return state;
  const isHeir = ({ domain, policy }: Case) => domain === state.domain && policy === state.policy;
  return active.find(isHeir) ?? state;
}

/** The active cases on the names that it gives. Where it accuses none, on any name in it. */
export function namedConcerns(mail: Incoming, known: Known): Concern[] {
  const { policies } = known;
  const accuses = mail.abuse.kind !== null && accusedIn(policies, mail).length > 0;
  const written = activeOn(known, namesWritten(policies, mail));
  const isEnough = accuses || written.length > 0;
  return concernsOn(
    mail,
    known,
    isEnough ? written : activeOn(known, namesAnywhere(policies, mail)),
  );
}

export function activeOn({ active }: Known, names: string[]): Case[] {
  const wanted = new Set<string | null>(names);
  return active.filter(({ domain }) => wanted.has(domain));
}

/** Each of these cases once, with what the sender is to it. */
export function concernsOn(mail: Incoming, known: Known, cases: Case[]): Concern[] {
  const bearer = mail.answered?.recipient === mail.from ? mail.answered : null;
  const complainedOn = new Set(known.complainedOn);
  return [...new Map(cases.map((state) => [state.ref, state])).values()].map((state) => {
    const roles = rolesOn(mail, known, state);
    if (complainedOn.has(state.ref)) roles.push("complainant");
    const role = roles.find((each) => each === bearer?.role) ?? roles[0] ?? "stranger";
    const isSigned = role === "arbitrator" && mail.signature?.verdict === "good";
    const proved =
      (role === bearer?.role && !bearer.revoked) || mail.authenticated === true || isSigned;
    return { state, role, verified: role !== "stranger" && proved, plea: null, channel: null };
  });
}

/** A registrant sees a measure for themselves, and may write before the desk has told them. */
function rolesOn({ from }: Incoming, known: Known, state: Case): Role[] {
  const roles = rolesOf(state, from, policyNamed(known, state.policy));
  const isHolder = from !== null && allAddressesOf(state, "registrant").includes(from);
  return isHolder && isSanctioned(state) ? [...roles, "registrant"] : roles;
}

/** Someone whom the desk has written to about the case, besides its complainants. */
export function isParty({ role }: Concern): boolean {
  return role !== "stranger" && role !== "complainant";
}
