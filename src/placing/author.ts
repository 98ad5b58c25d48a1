import { domainToASCII, domainToUnicode } from "node:url";
import type { AbuseReading } from "../reading/reading.js";
import type { Summary } from "../reading/summary.js";
import type { Form, Incoming } from "./incoming.js";
import { bare } from "./names.js";

/** Only the forms store mail under this source, so no sender can claim it. */
export const FORM_SOURCE = "web form";

const TITLES = { complaint: "Web form, complaint", review: "Web form, request for review" };
const SUBJECT = /^Web form, (complaint|request for review)(?: \((.+)\))?: (\S+)$/;

const BY_A_PERSON = {
  kind: "human",
  automatic: false,
  mark: null,
  stock: false,
  gesture: null,
  markedAsSpam: false,
  delivery: null,
} as const;

export type Authored = Summary & Pick<Incoming, "form" | "forwardedBy" | "takenUp">;

/** A mail as its author's, where a form or a member of staff only carried it. */
export function asAuthored(read: Summary, source: string, ownAddress: (of: string) => boolean) {
  const plain: Authored = { ...read, form: null, forwardedBy: null, takenUp: false };
  if (source === FORM_SOURCE) return fromForm(plain);
  const { forwarded } = read;
  // An officer who forwards one of the desk's own mails is writing a note on it.
  if (!forwarded || !read.from || ownAddress(forwarded.from ?? "")) return plain;
  // So is one who answers a brief, whatever they attach.
  if (read.isReply && read.tokens.some((token) => read.inReplyTo?.includes(token))) return plain;

  const { mayBeLure, ...inner } = forwarded;
  const authored: Authored = {
    ...plain,
    ...inner,
    ...BY_A_PERSON,
    messageId: inner.messageId ?? read.messageId,
    recipients: [...read.recipients, ...inner.recipients],
    scan: read.scan,
    forwardedBy: { address: read.from, remark: read.instructions.message },
  };
  // The officer knows the abuse better than its own words tell, and nothing goes to its sender.
  const { domains, doubtful, abuse } = read;
  if (mayBeLure) return { ...authored, domains, doubtful, abuse, returnAddress: null };
  return inner.domains.length > 0 ? authored : { ...authored, domains, doubtful };
}

export function asTakenUp(mail: Authored): Authored {
  return { ...mail, ...BY_A_PERSON, takenUp: true };
}

export function formSubject(form: Form, domain: string, kind: string): string {
  return `${TITLES[form]}${kind && ` (${kind})`}: ${domainToUnicode(domain)}`;
}

/**
 * Anyone can type any address into a form, so its mail has no sender: it is never staff's, a
 * registrant's or the arbitrator's. It is about the one domain that the form checked, so that no
 * other name that was typed is repeated in an answer.
 */
function fromForm(read: Authored): Authored {
  const [, title, kind, typed = ""] = SUBJECT.exec(read.subject) ?? [];
  const name = domainToASCII(typed);
  const seen = [...read.domains, ...read.doubtful];
  const form = title === "complaint" ? "complaint" : "review";
  return {
    ...read,
    ...BY_A_PERSON,
    form,
    from: null,
    tokens: [],
    domains: form === "complaint" ? [seen.find((each) => each.name === name) ?? bare(name)] : [],
    doubtful: seen.filter((each) => each.name !== name),
    mentioned: { inSubject: [name], inText: [name] },
    abuse: kind ? withChoice(read.abuse, kind) : read.abuse,
  };
}

/** What the text alleges stays possible, so a mild choice hides no graver kind. */
function withChoice(read: AbuseReading, kind: string): AbuseReading {
  const others = [read.kind ?? kind, ...read.alternatives].filter((each) => each !== kind);
  return { kind, words: read.words, sure: true, alternatives: others };
}
