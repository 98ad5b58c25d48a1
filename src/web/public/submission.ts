import MailComposer from "nodemailer/lib/mail-composer";
import { unicode } from "../../mailer/rendering/wording.js";
import { formSubject } from "../../placing/author.js";
import type { Form } from "../../placing/incoming.js";
import { withoutTokens } from "../../reading/codes.js";
import { refang } from "../../reading/links/defang.js";
import { registrableName } from "../../reading/links/domain-name.js";
import { plainAddress } from "../../rules/parties/address.js";
import { reviewAddress, serves, type Policy } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { asAttachments, posted } from "../http/posted.js";
import type { RequestContext } from "../site.js";

export const LIMITS = { text: 20_000, line: 254, link: 2000, files: 5 };

/** RFC 2606: nothing can be sent there. */
const NOBODY = "form@web.invalid";

export type Submission = Awaited<ReturnType<typeof readSubmission>>;

/** RU.NET 3.4.2. */
export function needsConsent(policy: Policy): boolean {
  return "consent" in procedureOf(policy).commands;
}

export async function readSubmission(c: RequestContext, form: Form, policy: Policy) {
  const { text, line, files } = await posted(c);
  const typed = line("domain");
  const { zones } = c.var.site.docket.desk;
  const kind =
    form === "complaint" && Object.hasOwn(policy.kinds, line("kind")) ? line("kind") : "";
  return {
    form,
    typed,
    domain: typed.length > LIMITS.link ? null : registrableName(refang(typed), zones),
    kind,
    text: text("text"),
    name: line("name"),
    email: line("email"),
    consent: line("consent") !== "",
    files,
  };
}

/** For each field that is wrong, a key of templates/web/phrases under `problem`. */
export function problemsOf(given: Submission, policy: Policy, megabytes: number) {
  const { form, domain, text, name, email, consent, files } = given;
  const size = files.reduce((sum, file) => sum + file.size, 0);
  const badAddress = email.length > LIMITS.line || !plainAddress(email);
  const found = {
    domain: domain ? !serves(policy, domain) && "outside" : "domain",
    text: text ? text.length > LIMITS.text && "long" : "text",
    files: (files.length > LIMITS.files || size > megabytes << 20) && "files",
    name: name.length > LIMITS.line && "name",
    email: (email || form === "review") && badAddress && "email",
    consent: needsConsent(policy) && (name || email) && !consent && "consent",
  };
  return Object.fromEntries(Object.entries(found).filter(([, problem]) => problem));
}

/** The mail that the sender would have written. Their address is one to answer at, and no more. */
export async function asMail(given: Submission, policy: Policy, date: Date) {
  const { form, typed, domain, kind, name, email, consent } = given;
  const asks =
    form === "review" ? `Please lift the suspension of ${unicode(domain)}.` : `Reported: ${typed}`;
  const opening = [
    asks,
    consent && needsConsent(policy) && "I consent to the processing of my personal data.",
    email && `Address given on the form, not verified: ${email}`,
  ];
  const composer = new MailComposer({
    from: { name, address: NOBODY },
    to: form === "review" ? reviewAddress(policy) : policy.addresses.complaints,
    subject: formSubject(form, domain ?? "", kind),
    date,
    text: withoutTokens(`${opening.filter(Boolean).join("\n")}\n\n${given.text}\n`),
    attachments: await asAttachments(given.files),
    // RFC 3834 section 2: an empty return path gets no answer.
    ...(email ? { replyTo: { name: "", address: email } } : { headers: { "Return-Path": "<>" } }),
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  return composer.compile().build();
}
