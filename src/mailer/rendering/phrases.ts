import Handlebars from "handlebars";
import { parse } from "yaml";
import type { TemplateFile } from "./template-files.js";

/** An operator can add to these lists, and a word with no phrase then stands as it is. */
const OPEN_GROUPS = ["abuse", "kind", "ground", "evidence", "clock", "zone"];

const BARE = Handlebars.create();
const PARSED = new Map<string, [string, string][]>();

type Phrase = (context: unknown, options: Handlebars.RuntimeOptions) => string;

/** The short wordings of templates/phrases, by language, group and key. */
export class Phrases {
  private readonly known = new Map<string, Phrase>();

  constructor(handlebars: typeof Handlebars, files: TemplateFile[]) {
    for (const file of files) {
      const [, language] = /^phrases\/.*\.(\w+)\.yaml$/.exec(file.name) ?? [];
      for (const [key, text] of language ? parsedOnce(file) : []) {
        this.known.set(
          `${language} ${key}`,
          text.includes("{{") ? compiled(handlebars, text) : () => text,
        );
      }
    }
  }

  find(language: string, group: string, key: string): Phrase {
    const phrase = this.known.get(`${language} ${group}.${key}`);
    if (phrase) return phrase;
    if (OPEN_GROUPS.includes(group)) return () => key;
    throw new Error(`There is no phrase ${group}.${key} in the language "${language}".`);
  }

  keys(language: string): string[] {
    const own = [...this.known.keys()].filter((key) => key.startsWith(`${language} `));
    return own.map((key) => key.slice(language.length + 1));
  }
}

/** Handlebars sets up every helper that it has at every call, so a phrase gets only those it names. */
function compiled(handlebars: typeof Handlebars, text: string): Phrase {
  const template = BARE.compile(text, { noEscape: true });
  const words = text.split(/\W+/);
  let helpers: Handlebars.RuntimeOptions["helpers"];
  return (context, { data }) => {
    helpers ??= Object.fromEntries(
      Object.entries(handlebars.helpers).filter(([name]) => words.includes(name)),
    );
    return template(context, { data: data as unknown, helpers });
  };
}

/** Parsing takes most of the time to load, and a process may load the same files again. */
function parsedOnce(file: TemplateFile): [string, string][] {
  const entries = PARSED.get(file.text) ?? entriesOf(file);
  PARSED.set(file.text, entries);
  return entries;
}

function entriesOf({ path, text }: TemplateFile): [string, string][] {
  try {
    const groups = (parse(text) ?? {}) as Record<string, Record<string, unknown>>;
    return Object.entries(groups).flatMap(([group, phrases]) =>
      Object.entries(phrases).map(([key, phrase]): [string, string] => {
        if (typeof phrase !== "string") throw new Error(`${group}.${key} must be text`);
        return [`${group}.${key}`, phrase];
      }),
    );
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
  }
}
