import { accepts } from "hono/accepts";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Locale } from "../mailer/rendering/wording.js";
import { policyNamed, reviewAddress, type Language } from "../rules/policy.js";
import { offersOf } from "./public/offers.js";
import { asked, withQuery, type RequestContext } from "./site.js";

const NAMES = { ru: "Русский", en: "English" };

/** Answers with a page of templates/web. */
export function show(
  c: RequestContext,
  page: string,
  facts: object = {},
  status: ContentfulStatusCode = 200,
) {
  const { site, visitor, policy: own } = c.var;
  const locale = localeOf(c);
  const { policy, language } = locale;
  const others = c.req.method === "GET" ? languagesOf(c).filter((each) => each !== language) : [];
  const context = {
    language,
    policy: { ...policy, reviewAddress: reviewAddress(policy) },
    clocks: policy.clocks,
    clauses: policy.clauses,
    offers: own && !visitor && offersOf(own),
    translations: others.map((lang) => ({ lang, name: NAMES[lang], href: withQuery(c, { lang }) })),
    member: visitor?.member,
    sample: site.web.sample,
    shadow: visitor && site.docket.desk.shadow,
    path: c.req.path,
    now: site.docket.now(),
    ...facts,
  };
  return c.html(site.pages.render(page, context, locale), status);
}

export function localeOf(c: RequestContext): Locale {
  const supports = languagesOf(c);
  const preferred = accepts(c, {
    header: "Accept-Language",
    supports,
    default: supports[0] ?? "en",
  });
  const language = supports.find((each) => each === asked(c, "lang")) ?? (preferred as Language);
  return { language, policy: c.var.policy ?? policyNamed(c.var.site.docket.desk) };
}

/** Staff read their own language, and the public those of the policy. */
function languagesOf({ var: { site, visitor, policy } }: RequestContext): Language[] {
  if (visitor) return [visitor.member.language];
  const policies = policy ? [policy] : site.docket.desk.policies;
  return [...new Set(policies.flatMap(({ languages }) => languages))];
}
