import Handlebars from "handlebars";
import { DateTime } from "luxon";
import { defang } from "../mailer/rendering/defang.js";
import { Phrases } from "../mailer/rendering/phrases.js";
import { readTemplateFiles } from "../mailer/rendering/template-files.js";
import { inLanguage } from "../mailer/rendering/templates.js";
import { registerWording, type Locale } from "../mailer/rendering/wording.js";
import { withoutTokens } from "../reading/codes.js";
import type { Policy } from "../rules/policy.js";

type Options = Omit<Handlebars.HelperOptions, "data"> & { data: Locale };

/** The templates of templates/web. They have the mail's helpers and phrases, and escape everything. */
export class Pages {
  readonly phrases: Phrases;
  private readonly handlebars = Handlebars.create();
  private readonly compiled = new Map<string, Handlebars.TemplateDelegate>();

  constructor(operatorsFolder?: string) {
    const { handlebars } = this;
    const files = readTemplateFiles(operatorsFolder);
    const named = files.map((file) => ({ ...file, name: file.name.replace(/^web\//, "") }));
    this.phrases = new Phrases(handlebars, named);
    registerWording(handlebars, this.phrases);
    registerPageWords(handlebars);
    for (const { name, text } of files) {
      const [, page] = /^web\/(.*)\.hbs$/.exec(name) ?? [];
      if (!page) continue;
      // Parsed now, so that a fault in an operator's page stops the desk at its start.
      const template = handlebars.compile(handlebars.parse(text), { preventIndent: true });
      this.compiled.set(page, template);
      if (page.startsWith("parts/")) handlebars.registerPartial(page.slice(6), template);
    }
  }

  render(name: string, context: object, locale: Locale): string {
    const template = this.compiled.get(name);
    if (!template) throw new Error(`There is no page ${name}.`);
    return template(context, { data: locale });
  }

  say(locale: Locale, group: string, key: string, context: object = {}): string {
    return this.phrases.find(locale.language, group, key)(context, { data: locale });
  }
}

function registerPageWords(handlebars: typeof Handlebars): void {
  handlebars.registerHelper({
    // A list may mix policies, and each has its own time zone.
    inPolicy(this: object, policy: Policy, { fn, data }: Options) {
      return fn(this, { data: { ...data, policy } });
    },
    worded: (wording: Policy["title"], { data }: Options) => inLanguage(wording, data.language),
    first: (list: unknown[], count: number) => list.slice(0, count),
    iso: (date: Date) => date.toISOString(),
    inert: (text: string | null) => inert(text ?? ""),
    plain: (text?: string) => plain(text ?? ""),
    number: (count: number, { data }: Options) => count.toLocaleString(data.language),
    weekday: (day: string, { data }: Options) =>
      DateTime.fromISO(day, { locale: data.language }).toFormat("ccc"),
    date: (day: string, { data }: Options) =>
      DateTime.fromISO(day, { locale: data.language }).toFormat("d MMM"),
    fromNow: (instant: string, now: Date, { data }: Options) =>
      DateTime.fromISO(instant).toRelative({
        base: DateTime.fromJSDate(now),
        locale: data.language,
        unit: ["days", "hours", "minutes"],
      }),
  });
}

/** Other people's text, with no link to follow and nobody's token. */
function inert(text: string): string {
  return plain(defang(withoutTokens(text)));
}

/** Direction overrides could make a name read as another. */
function plain(text: string): string {
  return text.replace(/[\u202A-\u202E\u2066-\u2069]/g, "");
}
