import type Handlebars from "handlebars";

/**
 * A template writes no markup. It lists blocks of plain text, and the layouts turn those into
 * text and HTML, so that both say the same and nobody's words can become markup.
 */
export interface Block {
  title?: string;
  heading?: string;
  paragraph?: string;
  small?: string;
  alert?: string;
  link?: { text: string; href: string };
  due?: { label: string; value: string; note: string; at?: string };
  rows?: { label: string; value: string }[];
  items?: string[];
  quote?: string[];
  buttons?: { command: string; meaning: string; href: string; first: boolean }[];
}

/** A notice in one language. */
export interface Section {
  language: string;
  /** What a subject opens with, where that is not how urgent its case is. */
  lead?: string;
  subject: string;
  blocks: Block[];
}

/** What the helpers of one rendering share. */
export interface RenderState {
  section: Section;
  times: Map<string, string>;
  /** A draft about the mail's own cases, or about that one. */
  mailto: (command: string, ref?: string) => string;
}

type Options = Omit<Handlebars.HelperOptions, "data"> & { data: RenderState };

export function registerBlocks(handlebars: typeof Handlebars): void {
  const block = (
    name: string,
    add: (state: RenderState, text: string, ...given: string[]) => void,
  ) =>
    handlebars.registerHelper(name, function (this: unknown, ...all: unknown[]) {
      const options = all.pop() as Options;
      // Unescaped, a block that holds one number gives a number.
      const text = options.fn ? oneLine(String(options.fn(this))) : "";
      add(options.data, text, ...all.map((each) => (typeof each === "string" ? each : "")));
    });
  const plain = (name: string, key: keyof Block) =>
    block(name, ({ section }, text) => text && section.blocks.push({ [key]: text }));

  plain("Title", "title");
  plain("Heading", "heading");
  plain("P", "paragraph");
  plain("Small", "small");
  plain("Alert", "alert");
  block("Subject", ({ section }, text) => (section.subject = text));
  block("Lead", ({ section }, text) => (section.lead = text));
  block("Due", ({ section, times }, note, label, value) => {
    section.blocks.push({ due: { label, value, note, at: times.get(value) } });
  });
  block("Link", ({ section }, text, href) => href && section.blocks.push({ link: { text, href } }));
  block(
    "Row",
    ({ section }, value, label) => value && openBlock(section, "rows").push({ label, value }),
  );
  block("Item", ({ section }, text) => text && openBlock(section, "items").push(text));
  block("Quote", ({ section }, _, text) => {
    if (text.trim())
      section.blocks.push({ quote: text.trim().split(/\r\n|[\r\n\v\f\x85\u2028\u2029]/) });
  });
  block("Button", ({ section, mailto }, meaning, command) => {
    const buttons = openBlock(section, "buttons");
    buttons.push({ command, meaning, href: mailto(command), first: buttons.length === 0 });
  });
  block("CaseButton", ({ section, mailto }, meaning, ref) => {
    const href = mailto("#status", ref);
    openBlock(section, "buttons").push({ command: ref, meaning, href, first: false });
  });
}

/** Neighbouring rows, items or buttons make one block. */
function openBlock<Key extends "rows" | "items" | "buttons">(section: Section, key: Key) {
  if (!section.blocks.at(-1)?.[key]) section.blocks.push({ [key]: [] });
  return section.blocks.at(-1)?.[key] as NonNullable<Block[Key]>;
}

/** Direction overrides could make a name read as another. */
function oneLine(text: string): string {
  const visible = text.replace(/[\u202A-\u202E\u2066-\u2069]/g, "");
  return visible.replace(/[^\S\u00A0]+/g, " ").trim();
}
