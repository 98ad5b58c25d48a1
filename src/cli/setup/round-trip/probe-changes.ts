import { decodeHTML } from "entities";
import { addressesUnder } from "../../../reading/mime/addresses.js";
import { htmlText } from "../../../reading/mime/html-text.js";
import { header, type Message } from "../../../reading/mime/mime.js";
import { note, type Finding } from "./finding.js";
import { PROBE_LINK } from "./probes.js";

const ON_OFFICERS_MAIL =
  "If officers' mail gets it too, put it under each of them in `staff`, as this:";

/** How a probe that has arrived differs from the bytes that were sent. */
export function changesTo(sent: Message, came: Message): Finding[] {
  return [...rewrittenHeaders(sent, came), ...addedText(sent, came), ...rewrittenLinks(sent, came)];
}

/** As a key of the settings, ready to be pasted. */
export function asSetting(key: string, text: string): string {
  const lines = text.split("\n").map((line) => line.trim());
  return [`${key}: |`, ...lines.filter(Boolean).map((line) => `  ${line}`)].join("\n");
}

function rewrittenHeaders(sent: Message, came: Message): Finding[] {
  const fields: Record<string, (message: Message) => string> = {
    "Message-ID": (message) => header(message, "message-id"),
    From: (message) => addressesUnder(message, ["from"]).join(", "),
    "Reply-To": (message) => addressesUnder(message, ["reply-to"]).join(", "),
    Subject: ({ subject }) => subject.replace(/\s+/g, " "),
    "Auto-Submitted": (message) => header(message, "auto-submitted"),
  };
  return Object.entries(fields)
    .filter(([, valueIn]) => valueIn(sent) !== valueIn(came))
    .map(([name, valueIn]) =>
      note(valueIn(came) ? `${name} was rewritten to: ${valueIn(came)}` : `${name} was removed`),
    );
}

/** A gateway may add its words to the plain text or to the HTML alone. */
function addedText(sent: Message, came: Message): Finding[] {
  const parts = [
    around(sent.text, came.text),
    around(htmlText(sent.htmlSource), htmlText(came.htmlSource)),
  ].filter((part) => part !== null);
  if (parts.length === 0) return [note("its text was replaced", came.text.slice(0, 1000))];
  const places = [
    ["above", "banner"],
    ["below", "footer"],
  ] as const;
  return places.flatMap(([where, key]) => {
    const text = parts.map((part) => part[where]).find(Boolean);
    const words = `a ${key} was added ${where} the text. ${ON_OFFICERS_MAIL}`;
    return text ? note(words, asSetting(key, text)) : [];
  });
}

/** What stands before the first line that was sent, and after the last. Lines may be rewrapped. */
function around(sent: string, came: string) {
  const lines = sent.trim().split("\n");
  const [first] = came.matchAll(patternOf(lines[0]));
  const last = [...came.matchAll(patternOf(lines.at(-1)))].at(-1);
  if (!first || !last) return null;
  const end = last.index + last[0].length;
  return { above: came.slice(0, first.index).trim(), below: came.slice(end).trim() };
}

function patternOf(line = ""): RegExp {
  const literal = line.trim().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(literal.replace(/\s+/g, "\\s+"), "g");
}

function rewrittenLinks(sent: Message, came: Message): Finding[] {
  const [before, after] = [linksIn(sent), linksIn(came)];
  const hasHtml = came.htmlSource !== "";
  const isKept =
    came.text.split(/[\s<>[\]]+/).includes(PROBE_LINK) &&
    (!hasHtml || before.every((link) => after.includes(link)));
  if (isKept) return [];
  const [instead] = after.filter((link) => !before.includes(link) && URL.canParse(link));
  return [note(`its links were rewritten${instead ? `, through ${new URL(instead).host}` : ""}`)];
}

function linksIn({ htmlSource }: Message): string[] {
  const targets = [...htmlSource.matchAll(/\bhref\s*=\s*["']([^"']*)/gi)];
  return targets.map(([, target = ""]) => decodeHTML(target));
}
