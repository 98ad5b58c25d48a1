import type { ReportedDomain } from "../reading/reading.js";
import type { Summary } from "../reading/summary.js";
import { serves, type Policy } from "../rules/policy.js";

export function isServed(policies: Policy[], name: string): boolean {
  return policies.some((policy) => serves(policy, name));
}

/** The served names that the reader takes to be complained about. */
export function accusedIn(policies: Policy[], { domains }: Summary): ReportedDomain[] {
  return domains.filter(({ name }) => isServed(policies, name));
}

/** The served names in a mail's subject and new text, accused or not. */
export function namesWritten(policies: Policy[], { mentioned, domains }: Summary): string[] {
  const names = [...mentioned.inSubject, ...mentioned.inText, ...domains.map(({ name }) => name)];
  return [...new Set(names)].filter((name) => isServed(policies, name));
}

/** The served names anywhere in a mail, and the one in its sender's address. */
export function namesAnywhere(policies: Policy[], mail: Summary): string[] {
  const { doubtful, scan, namesInPapers, from } = mail;
  const names = [
    ...namesWritten(policies, mail),
    ...doubtful.map(({ name }) => name),
    ...scan.names,
    ...namesInPapers,
    ...nameOfAddress(policies, from),
  ];
  return [...new Set(names)].filter((name) => isServed(policies, name));
}

/** The served name that an address is at, if it is at one. */
export function nameOfAddress(policies: Policy[], address: string | null): string[] {
  const labels = address?.slice(address.lastIndexOf("@") + 1).split(".") ?? [];
  const isZone = (place: number) =>
    policies.some(({ zones }) => zones.includes(labels.slice(place).join(".")));
  const zone = labels.findIndex((_, place) => place > 0 && isZone(place));
  return zone < 0 ? [] : [labels.slice(zone - 1).join(".")];
}

export function bare(name: string): ReportedDomain {
  return { name, links: [], evidence: [] };
}
