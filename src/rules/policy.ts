import type { Side } from "./case/appeal.js";
import type { Delegation } from "./case/registry-entry.js";
import type { Calendar } from "./time/calendar.js";

export type Language = "ru" | "en";
export type Wording = Partial<Record<Language, string>>;

/** A policy file, checked and with the operator's overrides applied. */
export interface Policy {
  name: string;
  procedure: string;
  title: Wording;
  registry: Wording;
  /** Starts each case reference. */
  prefix: string;
  languages: Language[];
  timeZone: string;
  calendar: Calendar;
  /** ASCII suffixes. */
  zones: string[];
  addresses: Partial<Record<"complaints" | "review" | "appeals", string>>;
  /** Where the policy is published. */
  url?: string;
  kinds: Record<string, KindRule>;
  /** The grounds for refusing a complaint, each with its clause. */
  grounds: Record<string, string | null>;
  /** The clauses that notices cite, besides those of the clocks. */
  clauses: Record<string, string>;
  clocks: Record<string, ClockRule>;
  /** The EPP statuses that each restriction sets (RFC 5731 section 2.3). */
  statuses: Record<"locked" | "blocked", string[]>;
  expert?: { email: string };
  /** RU.NET's Competent Organizations. */
  organizations: { name: string; email: string }[];
  /** Labels that may not be registered. */
  reserved: Set<string>;
  arbitrator?: { name?: string; email?: string; url?: string; senders?: string[] };
  /** The URS providers, besides any `arbitrator`. */
  providers: Provider[];
  fees?: { currency: string } & Partial<Record<Side | "extension" | "late", number>>;
  /** The most pages of each submission, annexes apart. */
  pages?: Partial<Record<"appeal" | "response" | "reply", number>>;
  strikes?: Record<Side, number>;
  /** How many the arbitrator may grant each side, and how long each may be. */
  extensions?: { count: number; days: number };
}

/** Its name servers and DS records serve where its mail gives none. */
export interface Provider extends Partial<Delegation> {
  name?: string;
  email: string;
  senders?: string[];
}

export interface KindRule {
  category?: 1 | 2 | "excluded";
  clause?: string;
}

export interface Period {
  length: number;
  unit: "minutes" | "hours" | "days" | "business days";
}

export type Debtor =
  "registry" | "registrant" | "registrar" | "expert" | "arbitrator" | "complainant";

export interface ClockRule {
  period: Period;
  /** Which last days move to the next day. */
  roll: "never" | "non-working" | "holiday";
  /** Null for a target that the desk sets itself. */
  clause: string | null;
  owedBy: Debtor;
  /** It is a right or a window of the registry's, which runs out rather than being missed. */
  lapses: boolean;
  /** The text only suggests this period. */
  provisional: boolean;
  /** The shorter period of a stricter reading, which whoever must act is advised to keep to. */
  strictPeriod?: Period;
  /** If its last day is not a working day, a request on the next one is still taken. */
  grace: boolean;
  /** How long before the deadline whoever owes it is reminded. */
  remind?: Period[];
  /** How long before the deadline the escalation contact hears of it. */
  escalate?: Period;
}

/** With no name, the first one, which speaks for the desk as a whole. */
export function policyNamed({ policies }: { policies: Policy[] }, name?: string): Policy {
  const policy = policies.find((each) => name === undefined || each.name === name);
  if (!policy) throw new Error(`The settings no longer list the policy ${name}.`);
  return policy;
}

export function serves(policy: Policy, domain: string): boolean {
  return policy.zones.some((zone) => domain.endsWith(`.${zone}`));
}

export function isUrs({ procedure }: Pick<Policy, "procedure">): boolean {
  return procedure === "urs";
}

export function clockRule(policy: Policy, id: string): ClockRule {
  const rule = Object.hasOwn(policy.clocks, id) ? policy.clocks[id] : undefined;
  if (rule) return rule;
  const known = Object.keys(policy.clocks).join(", ");
  throw new Error(`The policy ${policy.name} has no clock "${id}". Its clocks are: ${known}.`);
}

/** Where a registrant asks for a review. */
export function reviewAddress({ addresses }: Policy): string | undefined {
  return addresses.review ?? addresses.appeals;
}

/** The reserved labels in a host name, whichever level they stand at below the zone. */
export function reservedIn({ reserved, zones }: Policy, host: string): string[] {
  const suffixes = zones.filter((zone) => host.endsWith(`.${zone}`)).map((zone) => zone.length);
  const labels = suffixes.length > 0 ? host.slice(0, -Math.max(...suffixes) - 1).split(".") : [];
  return labels.filter((label) => reserved.has(label));
}
