import type { Incoming } from "../../placing/incoming.js";
import { isSanctioned, type Case } from "../../rules/case/case.js";
import type { CaseHeading } from "../../rules/notices/notice.js";

/** Only DMARC shows that an address asked for our answer, and then only the author's own. */
export function isVouchedFor(mail: Incoming, address: string | null): boolean {
  return mail.authenticated === true && address === mail.from;
}

/**
 * A case as its complainant is told of it. A name that the registry does not know is the sender's
 * own words, which anyone could have us send to any address.
 */
export function headingFor(state: Case, vouched: boolean): CaseHeading {
  const { ref, domain, holder } = state;
  if (vouched || domain === null || holder || isSanctioned(state)) return { ref, domain };
  return { ref, domain: zoneOnly(domain), masked: true };
}

export function zoneOnly(name: string): string {
  return `*${name.slice(name.indexOf("."))}`;
}
