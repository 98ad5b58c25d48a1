import { compile, type DomNode, type FormatCallback, type HtmlToTextOptions } from "html-to-text";
import { checkLimit, LIMITS } from "../limits.js";
import { plainText } from "./charset.js";

const LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 };
const NEVER_NESTED = /^(area|base|br|col|dd|dt|hr|img|input|li|link|meta|option|p|t[dhr]|wbr)$/i;
const QUOTES = ["blockquote", "div.yahoo_quoted", "div.protonmail_quote", "div.zmail_extra"];

/** Writes a link as mail programs do in plain text: its words, then its target in angle brackets. */
const link: FormatCallback = (element, walk, builder) => {
  walk(element.children, builder);
  const target = ((element.attribs as { href?: string } | undefined)?.href ?? "").trim();
  const isWeb = /^h[tx]{2}ps?:/i.test(target);
  if (isWeb && bare(target) !== bare(textOf(element))) builder.addInline(` <${target}>`);
};

/** Where a lure's form sends what is typed into it. */
const form: FormatCallback = (element, walk, builder) => {
  builder.openBlock(LINE);
  walk(element.children, builder);
  const target = ((element.attribs as { action?: string } | undefined)?.action ?? "").trim();
  if (/^https?:/i.test(target)) builder.addInline(` <${target}>`);
  builder.closeBlock(LINE);
};

const cell: FormatCallback = (element, walk, builder) => {
  walk(element.children, builder);
  builder.addLiteral("\t");
};

/** The elements in which Roundcube, Thunderbird, Gmail, Outlook and others put the signature. */
const SIGNATURES = [
  ...["#signature", "#_rc_sig", ".moz-signature", ".gmail_signature", "#Signature"],
  ...["#ms-outlook-mobile-signature", ".protonmail_signature_block", "[data-signature-widget]"],
];
const LONGEST_SIGNATURE = 2000;

const OPTIONS: HtmlToTextOptions = {
  wordwrap: false,
  limits: { maxDepth: 2 * LIMITS.htmlDepth, maxInputLength: undefined },
  baseElements: { selectors: [] },
  formatters: { link, form, cell },
  selectors: [
    { selector: "a", format: "link" },
    { selector: "form", format: "form" },
    { selector: "hr", options: { length: 32 } },
    { selector: "p.MsoNormal", format: "block", options: LINE },
    ...["td", "th"].map((selector) => ({ selector, format: "cell" })),
    ...["img", "title", "style", "script"].map((selector) => ({ selector, format: "skip" })),
    ...["tr", "li", "dt", "dd"].map((selector) => ({ selector, format: "block", options: LINE })),
    ...["ul", "ol", "h1", "h2", "h3", "h4", "h5", "h6"].map((selector) => ({
      selector,
      format: "paragraph",
    })),
    ...QUOTES.map((selector) => ({ selector, format: "blockquote" })),
  ],
};

const convert = compile(OPTIONS);
const convertSignature = compile({
  ...OPTIONS,
  limits: { ...OPTIONS.limits, maxBaseElements: 1 },
  baseElements: { selectors: SIGNATURES, orderBy: "occurrence", returnDomByDefault: false },
});

/** HTML as plain text, with quotations marked by ">". */
export function htmlText(html: string): string {
  checkLimit("htmlDepth", depthOf(html));
  return plainText(convert(html));
}

/** The text that the mail program marks as the signature, if it marks any. */
export function signatureIn(html: string): string {
  if (!/sig(nature|\b)/i.test(html) || !isShallow(html)) return "";
  const signature = plainText(convertSignature(html));
  return signature.length > LONGEST_SIGNATURE ? "" : signature;
}

/** Where the HTML is only an alternative, a mail need not fail for its depth. */
export function isShallow(html: string): boolean {
  return depthOf(html) <= LIMITS.htmlDepth;
}

/** The HTML parser takes quadratic time on deep nesting, so the depth is counted first. */
function depthOf(html: string): number {
  const open = new Map<string, number>();
  let depth = 0;
  for (const [, closing, tag = ""] of html.matchAll(/<(\/?)([a-z][^\s/<>]*)(?![^\s/<>]|@)/gi)) {
    if (NEVER_NESTED.test(tag)) continue;
    const name = tag.toLowerCase();
    const before = open.get(name) ?? 0;
    const after = Math.max(0, before + (closing ? -1 : 1));
    open.set(name, after);
    depth += after - before;
    if (depth > LIMITS.htmlDepth) break;
  }
  return depth;
}

function textOf(node: DomNode): string {
  return node.type === "text" ? (node.data ?? "") : (node.children ?? []).map(textOf).join("");
}

function bare(address: string): string {
  return address.trim().replace(/^https?:\/\/|\/$/gi, "");
}
