import type Handlebars from "handlebars";
import { DateTime } from "luxon";
import { domainToUnicode } from "node:url";
import type { Age } from "../../rules/background/background.js";
import type { CaseCard, CaseHeading, Facts } from "../../rules/notices/notice.js";
import type { Language, Period, Policy } from "../../rules/policy.js";
import { zoneNamed } from "../../rules/time/zone.js";
import type { Offer } from "../../store/rows.js";
import { bansIn } from "./bans.js";
import { defang } from "./defang.js";
import type { Phrases } from "./phrases.js";

const MOST_FLAGS = 20;
const ANSWERS_TO_THE_HOLDER = /^#(lift|reply registrant|opinion none)$/;

/** Whom a rendering is for. */
export interface Locale {
  language: Language;
  policy: Policy;
  /** The times that have been put into words so far, by those words. */
  times?: Map<string, string>;
  now?: string;
}

type Options = Omit<Handlebars.HelperOptions, "data"> & { data: Locale };
type Word = (locale: Locale, ...given: never[]) => unknown;

/** The helpers that put a value into words. docs/notices.md lists them. */
export function registerWording(handlebars: typeof Handlebars, phrases: Phrases): void {
  const say = (locale: Locale, group: string, key: string, context: object = {}) =>
    phrases.find(locale.language, group, key)(context, { data: locale });
  const local = ({ policy, language }: Locale, instant: string) =>
    DateTime.fromMillis(Date.parse(instant), {
      zone: zoneNamed(policy.timeZone),
      locale: language,
    });
  const format = (locale: Locale, instant: string, form: string) =>
    local(locale, instant).toFormat(say(locale, "format", form));
  const zoned = (locale: Locale, instant: string, form: string) => {
    const zone = say(locale, "zone", locale.policy.timeZone);
    const offset = local(locale, instant).toFormat("Z");
    const words = `${format(locale, instant, form)} ${zone} (UTC${offset})`;
    locale.times?.set(words, instant);
    return words;
  };
  const cite = (locale: Locale, clause: string | null) => {
    if (!clause) return "";
    const form = clause.includes(",") ? "clauses" : "clause";
    return /^\d/.test(clause) ? say(locale, "label", form, { clause }) : clause;
  };

  const words: Record<string, Word> = {
    day: (locale, instant: string) => format(locale, instant, "day"),
    shortDay: (locale, instant: string) => format(locale, instant, "short-day"),
    soon: (locale, instant: string) => format(locale, instant, "soon"),
    when: (locale, instant: string) => zoned(locale, instant, "time"),
    moment: (locale, instant: string) => zoned(locale, instant, "moment"),
    within: (locale, { length, unit }: Period) => {
      const single =
        locale.language === "ru" ? length % 10 === 1 && length % 100 !== 11 : length === 1;
      return `${length} ${say(locale, single ? "within-one" : "within", unit)}`;
    },
    span: ({ language }, { count, unit }: Age) =>
      count.toLocaleString(language, {
        style: "unit",
        unit: unit.slice(0, -1),
        unitDisplay: "long",
      }),
    // A registry's dates are in UTC, and a bare one must not slip to the day before.
    utcDay: (locale, instant: string) =>
      format({ ...locale, policy: { ...locale.policy, timeZone: "UTC" } }, instant, "day"),
    names: (_, list: string[] | undefined) => list?.map(unicode).join(", "),
    passed: ({ now }, instant: string | null) => hasPassed(instant, now),
    safeDate: ({ now }, advised: string | null, due: string) =>
      advised && !hasPassed(advised, now) ? advised : due,
    cite,
    under: (locale, clause: string | null) => (clause ? ` (${cite(locale, clause)})` : ""),
    money: (_, amount: number, currency: string) =>
      amount.toLocaleString("en-US", {
        style: "currency",
        currency,
        trailingZeroDisplay: "stripIfInteger",
      }),
    unicode: (_, name: string | null) => unicode(name),
    punycode: (_, name: string | null) => (unicode(name) === name ? "" : name),
    defang: (_, text: string | null) => defang(text ?? ""),
    lines: (_, ...texts: string[]) => texts.filter(Boolean).join("\n\n"),
    join: (_, list: string[] | undefined) => list?.join(", "),
    anyProtected: (_, cases: CaseCard[]) => cases.some(({ protection }) => protection),
    sameFacts: (_, cases: { facts?: Facts }[]) =>
      new Set(cases.map(({ facts }) => JSON.stringify(facts))).size === 1,
    anyLinks: (_, cases: CaseHeading[]) => cases.some(({ links }) => links?.length),
    stepsOf: (_, cases: CaseCard[], offer: Offer | null, news?: string) =>
      stepsOf(cases, offer, news),
    bans: (locale, restriction: "locked" | "blocked") =>
      bansIn(locale.policy.statuses[restriction], locale.language, (it) => say(locale, "ban", it)),
    isUrgentKind: ({ policy }, kind: string | null) => policy.kinds[kind ?? ""]?.category === 1,
    groundsOf: ({ policy }) => Object.keys(policy.grounds),
    flagsOf: (_, cases: CaseCard[]) => flagsOf(cases),
    eq: (_, one: unknown, other: unknown) => one === other,
    or: (_, ...values: unknown[]) => values.find((value) => !handlebars.Utils.isEmpty(value)),
  };
  for (const [name, word] of Object.entries(words)) {
    handlebars.registerHelper(name, (...all: unknown[]) =>
      word((all.pop() as Options).data, ...(all as never[])),
    );
  }
  handlebars.registerHelper("t", function (this: object, group: string, key: string, ...rest) {
    const options = rest.at(-1) as Options;
    const more = options.hash as object;
    const context = Object.keys(more).length > 0 ? { ...this, ...more } : this;
    return say(options.data, group, key, context);
  });
}

function hasPassed(instant: string | null | undefined, now: string | undefined): boolean {
  return Boolean(instant && now && instant < now);
}

export function unicode(name: string | null): string {
  return name ? domainToUnicode(name) || name : "";
}

/** The likeliest first. A further complaint is no reason to lift, whatever else the case awaits. */
function stepsOf(cases: CaseCard[], offer: Offer | null, news?: string): string[] {
  const offered = offer?.final ? offer.commands.map(({ name }) => `#${name}`) : [];
  const protectedFirst = cases.toSorted((a, b) => Number(!a.protection) - Number(!b.protection));
  const steps = protectedFirst
    .flatMap(({ steps }) => steps)
    .filter((step) => !offered.includes(step));
  const isComplaint = news === "joined" || news === "graver" || news === "complaint";
  const answers = isComplaint && steps[0] && ANSWERS_TO_THE_HOLDER.test(steps[0]);
  return [...new Set(answers ? ["#reply", ...steps] : steps)];
}

/** A flag that all the cases have is given once, and any other with its domain. */
function flagsOf(cases: CaseCard[]): Facts[] {
  const domains = new Map<string, (string | null)[]>();
  for (const { domain, flags = [] } of cases) {
    for (const key of flags.map((flag) => JSON.stringify(flag))) {
      domains.set(key, [...(domains.get(key) ?? []), domain]);
    }
  }
  const all = [...domains].flatMap(([key, names]) =>
    (names.length < cases.length ? names : [null]).map((about) => ({
      ...(JSON.parse(key) as Facts),
      about,
    })),
  );
  const rank = ({ code }: Facts) => Number(code !== "protected");
  return all.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_FLAGS);
}
