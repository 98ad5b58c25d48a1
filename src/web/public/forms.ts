import { FORM_SOURCE } from "../../placing/author.js";
import type { Form } from "../../placing/incoming.js";
import { storeMail } from "../../store/queries/mails.js";
import { signLink } from "../../views/signed-links.js";
import type { RateLimit } from "../http/rate-limit.js";
import { localeOf, show } from "../show.js";
import type { RequestContext } from "../site.js";
import type { Submission } from "./submission.js";
import { asMail, LIMITS, needsConsent, problemsOf, readSubmission } from "./submission.js";

export function showForm(c: RequestContext, form: Form, given?: Submission, problems?: object) {
  const { policy } = localeOf(c);
  const facts = {
    form,
    given,
    problems,
    kinds: Object.keys(policy.kinds).filter((kind) => policy.kinds[kind]?.category !== "excluded"),
    needsConsent: needsConsent(policy),
    limits: { ...LIMITS, megabytes: c.var.site.web.uploadMegabytes },
  };
  return show(c, "public/form", facts, problems ? 422 : 200);
}

export async function takeForm(c: RequestContext, form: Form, taken: RateLimit) {
  const { docket, web } = c.var.site;
  const { policy, language } = localeOf(c);
  const given = await readSubmission(c, form, policy);
  const problems = problemsOf(given, policy, web.uploadMegabytes);
  if (Object.keys(problems).length > 0) return showForm(c, form, given, problems);
  taken.spend(c);

  const receivedAt = docket.now();
  const raw = await asMail(given, policy, receivedAt);
  const [id = ""] = await storeMail(docket.db, [
    { raw, receivedAt, source: FORM_SOURCE, address: null },
  ]);
  c.var.site.onMail?.();
  const link = signLink(docket.desk.trust.key, "receipt", `${id}_${form}_${policy.prefix}`);
  return c.redirect(`/receipt/${link}?lang=${language}`, 303);
}
