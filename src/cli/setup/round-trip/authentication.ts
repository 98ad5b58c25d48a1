import { getDomain } from "tldts";
import type { Desk } from "../../../cases/desk.js";
import { dmarcVerdict, MICROSOFT } from "../../../cases/mail/authentication.js";
import type { Incoming } from "../../../placing/incoming.js";
import { parseAuthenticationResults } from "../../../reading/mime/authentication-results.js";
import { note, type Finding } from "./finding.js";

/** The servers that checked a mail, topmost first, with what each found. */
export function checksOn(mail: Incoming): Finding {
  const seen = mail.authenticationResults.map(parseAuthenticationResults).map((header) => {
    const dmarc = header.results.find(({ method }) => method === "dmarc");
    return `${header.authservId ?? "no name"} (${dmarc ? `dmarc=${dmarc.result}` : "no DMARC"})`;
  });
  return { level: "ok", words: `Authentication-Results: ${seen.join(", ") || "none"}` };
}

/** What to put under `trust`, by the mail that came. */
export function adviceOnTrust({ trust }: Desk, mails: Incoming[]): Finding[] {
  const findings = [adviceOnServers(trust.authservId, mails)];
  if (!trust.microsoftInternal && mails.some(({ markedInternal }) => markedInternal)) {
    const words = "Microsoft 365 marks mail within your organization, which gets no DMARC verdict";
    findings.push(note(`${words}. To believe that mark:`, "trust:\n  microsoftInternal: true"));
  }
  return findings;
}

function adviceOnServers(trusted: string[], mails: Incoming[]): Finding {
  const hasVerdict = (mail: Incoming, ids: string[]) => dmarcVerdict(mail, ids) !== "none";
  const unheard = mails.filter((mail) => !hasVerdict(mail, trusted));
  if (unheard.length === 0) return { level: "ok", words: "`trust.authservId` fits every mail" };
  const ids = [...new Set(unheard.flatMap((mail) => topmostServer(mail) ?? []))];
  const useful = ids.filter((id) => unheard.some((mail) => hasVerdict(mail, [id])));
  if (useful.length > 0) {
    const names = [...trusted, ...asPatterns(useful)].map((name) => JSON.stringify(name));
    const words = "if this is your own server, which checks all mail from outside, put:";
    return note(words, `trust:\n  authservId: [${names.join(", ")}]`);
  }
  const whose = ids.length > 0 ? `${ids.join(", ")} gave` : "some mail came with";
  const advice =
    trusted.length > 0
      ? "An officer whose mail has none must confirm each command"
      : "With `trust.authservId` unset, a command is taken on its reply code";
  return note(`${whose} no DMARC pass or failure. ${advice}`);
}

/** RFC 8601 section 5: any header below it may be the sender's own. */
function topmostServer({ authenticationResults: [top] }: Incoming): string | null {
  return top === undefined ? null : (parseAuthenticationResults(top).authservId ?? MICROSOFT);
}

/** Some providers name the very host that took the mail, and so another each time. */
function asPatterns(ids: string[]): string[] {
  const parentOf = (id: string) => id.slice(id.indexOf(".") + 1);
  const patterns = ids.map((id) => {
    const hasSibling = ids.some((other) => other !== id && parentOf(other) === parentOf(id));
    return hasSibling && getDomain(parentOf(id)) ? `*.${parentOf(id)}` : id;
  });
  return [...new Set(patterns)];
}
