import { domainToASCII } from "node:url";
import { getDomain } from "tldts";
import { hostOfAddress } from "../../reading/mime/addresses.js";
import {
  parseAuthenticationResults,
  type AuthenticationResults,
  type MethodResult,
} from "../../reading/mime/authentication-results.js";
import type { Reading } from "../../reading/reading.js";

type Checked = Pick<Reading, "authenticationResults" | "from" | "via">;

/** "none" is no verdict: no header of ours, no DMARC result in it, or one that settles nothing. */
export type Verdict = "pass" | "fail" | "none";

/** Microsoft 365's headers with no authserv-id are taken as this server's. */
export const MICROSOFT = "mx.microsoft.com";

/** What our own mail server found of the author's domain. */
export function dmarcVerdict(mail: Checked, authservIds: string[]): Verdict {
  const results = ourHeader(mail, authservIds)?.results ?? [];
  const verdicts = results.filter(({ method }) => method === "dmarc");
  if (verdicts.some(({ result }) => result === "fail")) return "fail";
  // A list's pass is for the list, and says nothing of the author whom it names.
  const passes = (verdict: MethodResult) =>
    verdict.result === "pass" && mail.via === null && isAbout(verdict, mail.from ?? "");
  return verdicts.length > 0 && verdicts.every(passes) ? "pass" : "none";
}

/** RFC 8601 section 5: a sender can write these headers too, so only our server's topmost counts. */
function ourHeader(mail: Checked, authservIds: string[]): AuthenticationResults | undefined {
  return mail.authenticationResults
    .map(parseAuthenticationResults)
    .find(({ authservId }, place) => {
      const name = authservId ?? (place === 0 ? MICROSOFT : "");
      return authservIds.some((pattern) => matches(pattern, name));
    });
}

function matches(pattern: string, name: string): boolean {
  const pieces = pattern.split("*").map((piece) => piece.replace(/\W/g, "\\$&"));
  return new RegExp(`^${pieces.join("[\\w.-]*")}\\.?$`).test(name);
}

/** Section 2.2 allows a whole address there. Gmail gives the domain whose DMARC record applied. */
function isAbout({ properties }: MethodResult, from: string): boolean {
  const checked = domainToASCII(hostOfAddress(properties.get("header.from") ?? ""));
  const host = hostOfAddress(from);
  return checked !== "" && [host, getDomain(host, { allowPrivateDomains: true })].includes(checked);
}
