import Handlebars from "handlebars";
import type { Language, Policy } from "../../rules/policy.js";
import type { Notice } from "../../store/rows.js";
import { registerBlocks, type RenderState, type Section } from "./blocks.js";
import { compiledLayout } from "./layout.js";
import { mailto } from "./mailto.js";
import { Phrases } from "./phrases.js";
import { domainsOf, outsidersSubject, staffSubject, tagOf } from "./subject.js";
import { readTemplateFiles, type TemplateFile } from "./template-files.js";
import { registerWording, type Locale } from "./wording.js";

const LAYOUT = "layout.mjml";
/** So many cases can be listed above the complaint and the buttons. */
const FEW_CASES = 10;

type Template = Handlebars.TemplateDelegate;

export type Renderable = Pick<
  Notice,
  "template" | "role" | "language" | "facts" | "cases" | "offer" | "token"
> & {
  /** The page that it links to, where pages are served. */
  page?: string;
  /** When it is written, which may be long after it became due. */
  now?: Date;
};

export interface Rendered {
  sender: { name: string; address: string };
  subject: string;
  text: string;
  html: string;
  /** Pages to enclose as a PDF. */
  records: Section[];
  /** The first deadline that it sets out, in each language. */
  deadlines: { label: string; value: string; at?: string }[];
}

/** Turns a notice into words. */
export class Templates {
  readonly phrases: Phrases;
  private readonly compiled = new Map<string, Template>();

  static async load(operatorsFolder?: string, cache?: string): Promise<Templates> {
    const files = readTemplateFiles(operatorsFolder);
    const layout = files.findLast(({ name }) => name === LAYOUT);
    if (!layout) throw new Error("templates/layout.mjml is missing.");
    return new Templates([...files, { ...layout, text: await compiledLayout(layout, cache) }]);
  }

  /** A later file replaces an earlier one of its name. The last layout has been through MJML. */
  constructor(readonly files: TemplateFile[]) {
    const handlebars = Handlebars.create();
    this.phrases = new Phrases(handlebars, files);
    registerBlocks(handlebars);
    registerWording(handlebars, this.phrases);
    // Handlebars sets up every helper for every call, so the layouts are spared those they cannot use.
    const bare = Handlebars.create();
    for (const { name, text } of files.filter((file) => /\.(hbs|mjml)$/.test(file.name))) {
      // Only in the HTML layout does text meet markup, so only there is it escaped.
      const template = compile(
        name.startsWith("layout.") ? bare : handlebars,
        text,
        name === LAYOUT,
      );
      this.compiled.set(name, template);
      if (name.startsWith("parts/")) handlebars.registerPartial(name.slice(6, -4), template);
    }
  }

  /** The notices that there are templates for. */
  names(): string[] {
    const names = [...this.compiled.keys()].map((name) =>
      /^(?:notices|staff)\/([\w-]+)/.exec(name),
    );
    return [...new Set(names.flatMap((match) => match?.[1] ?? []))];
  }

  render(notice: Renderable, under: Policy): Rendered {
    // A digest spans policies, and so gives every time in its reader's zone.
    const policy = { ...under, timeZone: (notice.facts.timeZone as string) ?? under.timeZone };
    const languages = this.languagesOf(notice, policy);
    const sections = languages.map((language) => {
      const name =
        notice.role === "staff"
          ? `staff/${notice.template}`
          : `notices/${notice.template}.${language}`;
      const more = { translated: languages.length > 1 && language === languages[0] };
      return this.section(
        ["parts/opening", name, "parts/closing"],
        notice,
        { language, policy },
        more,
      );
    });
    const registry = [
      ...new Set(languages.map((language) => inLanguage(policy.registry, language))),
    ];
    const tokenLabel = languages.map((each) => this.phrases.find(each, "label", "token")({}, {}));
    const subject = this.subjectOf(notice, sections, policy);
    const page = {
      subject,
      sections,
      registry,
      reference: tagOf(notice),
      token: notice.token,
      tokenLabel: tokenLabel.join(" / "),
    };
    return {
      sender: { name: registry.join(" / "), address: addressOf(policy) },
      subject,
      text: this.template("layout.txt.hbs")(page).trim() + "\n",
      html: this.template(LAYOUT)(page),
      deadlines: sections.flatMap(({ blocks }) => blocks.find(({ due }) => due)?.due ?? []),
      records: notice.cases.flatMap(({ facts }) => {
        const record = (facts as { record?: object } | undefined)?.record;
        return record
          ? [this.section(["documents/record"], notice, { language: "en", policy }, record)]
          : [];
      }),
    };
  }

  private subjectOf(notice: Renderable, sections: Section[], policy: Policy): string {
    const [first] = sections;
    if (notice.role !== "staff" || !first) return outsidersSubject(notice, sections);
    const data = { language: first.language, policy };
    return staffSubject(notice, first, (group, key, context = {}) =>
      this.phrases.find(first.language, group, key)(context, { data }),
    );
  }

  /** A notice that has no template in one of the policy's languages goes in English. */
  private languagesOf({ language, role, template }: Renderable, policy: Policy): Language[] {
    const wanted = language ? [language as Language] : policy.languages;
    const isWritten = (each: Language) =>
      role === "staff" || this.compiled.has(`notices/${template}.${each}.hbs`);
    return [...new Set(wanted.map((each) => (isWritten(each) ? each : "en")))];
  }

  private section(names: string[], notice: Renderable, locale: Locale, more: object): Section {
    const { role, facts, cases, offer } = notice;
    const { language, policy } = locale;
    const section: Section = { language, subject: "", blocks: [] };
    const state: RenderState = {
      section,
      times: new Map(),
      mailto: (command, ref) => {
        const about = ref ? { ref } : { ref: tagOf(notice), about: domainsOf(notice) };
        return mailto(policy, command, { token: notice.token, ...about });
      },
    };
    const context = {
      ...facts,
      ...more,
      cases,
      offer,
      page: notice.page,
      offerCount: Object.keys(offer?.turns ?? {}).length,
      case: cases[0],
      masked: cases.some((heading) => heading.masked),
      many: cases.length > 1,
      few: cases.length <= FEW_CASES,
      to: { [role]: true },
      clocks: policy.clocks,
      clauses: policy.clauses,
      policy: {
        ...policy,
        title: inLanguage(policy.title, language),
        registry: inLanguage(policy.registry, language),
        reviewAddress: policy.addresses.review ?? policy.addresses.appeals,
      },
    };
    for (const name of names)
      this.template(`${name}.hbs`)(context, {
        data: { ...locale, ...state, now: notice.now?.toISOString() },
      });
    return role === "staff" ? section : this.admittingDelay(section, notice.now);
  }

  /** Whatever the template, nobody is asked to act by a day that has passed without being told so. */
  private admittingDelay(section: Section, now: Date | undefined): Section {
    const blocks = section.blocks.flatMap((block) => {
      const hasPassed = now && block.due?.at && new Date(block.due.at) < now;
      return hasPassed
        ? [block, { alert: this.phrases.find(section.language, "label", "passed")({}, {}) }]
        : [block];
    });
    return { ...section, blocks };
  }

  private template(name: string): Template {
    const template = this.compiled.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return (context, options) => {
      try {
        return template(context, options);
      } catch (error) {
        throw new Error(`The template ${name} failed: ${(error as Error).message}`, {
          cause: error,
        });
      }
    };
  }
}

function compile(handlebars: typeof Handlebars, text: string, escapes: boolean): Template {
  const names = Object.keys(handlebars.helpers);
  const knownHelpers = Object.fromEntries(names.map((name) => [name, true]));
  return handlebars.compile(text, { noEscape: !escapes, knownHelpers, knownHelpersOnly: true });
}

function addressOf(policy: Policy): string {
  return policy.addresses.complaints ?? "";
}

export function inLanguage(wording: Policy["title"], language: Language): string {
  return wording[language] ?? Object.values(wording)[0] ?? "";
}
