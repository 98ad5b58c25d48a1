import type { Words } from "../language/words.js";
import { filenameOf, openedParts } from "../mime/attachments.js";
import { readEnvelope } from "../mime/envelope.js";
import { htmlText, isShallow } from "../mime/html-text.js";
import { header, isText, partText, type Message } from "../mime/mime.js";
import type { Passage } from "../reading.js";
import type { Letter } from "../replies/letter.js";
import { fieldName, quoteHeaderAt, RULE } from "../replies/quote-headers.js";
import { linesNotIn } from "./new-lines.js";

/** Enough for the longest of our notices in two languages, with answers between its lines. */
const LONGEST = 50_000;
const MOST_PASSAGES = 12;
const LONGEST_HEADING = 15;
/** Those that show where a mail came from. The others mostly tell who received it. */
const TRACE =
  /^(return-path|received(-spf)?|authentication-results|message-id|sender|x-mailer|x-originating-ip)$/;

/** All the text of a mail besides what its sender newly wrote. The `accusing` files come first. */
export function passagesOf(
  message: Message,
  letter: Letter,
  words: Words,
  accusing: string[],
): Passage[] {
  const all = [
    {
      source: letter.forwarded ? "forwarded" : "quoted",
      ...withHeading(letter.earlier, words),
    } as const,
    onlyInHtml(message),
    ...documentsIn(message, accusing, true),
    ...attachedTo(message),
    ...documentsIn(message, accusing, false),
  ];
  const filled = all.filter(({ heading, text, cut }) => heading || text.trim() || cut);
  return filled.slice(0, MOST_PASSAGES).map(({ source, heading = "", text, cut }, n) => ({
    source,
    heading: heading.slice(0, LONGEST),
    text: text.trim().slice(0, LONGEST),
    cut:
      Boolean(cut) ||
      text.length > LONGEST ||
      (n === MOST_PASSAGES - 1 && filled.length > MOST_PASSAGES),
  }));
}

type Found = Pick<Passage, "source" | "text"> & Partial<Passage>;

/** The plain alternative may be a placeholder, or hide where a link leads. */
function onlyInHtml({ html, text }: Message): Found {
  if (!html) return { source: "html", text: "" };
  if (!isShallow(html)) return { source: "html", text: "", cut: true };
  const rich = htmlText(html).replace(/^[ >]*> ?/gm, "");
  const known = text.slice(0, 2 * LONGEST);
  return {
    source: "html",
    text: linesNotIn(rich.slice(0, LONGEST), [known]),
    cut: rich.length > LONGEST && text.length < LONGEST / 2,
  };
}

function documentsIn(message: Message, accusing: string[], isAccusing: boolean): Found[] {
  return openedParts(message).flatMap((part, index): Found[] => {
    const heading = filenameOf(part, index);
    if (accusing.includes(heading) !== isAccusing) return [];
    const { text = "", recognized = "" } = part.contents ?? {};
    const found = [
      { source: "document", heading, text: withCellsParted(text) },
      { source: "picture", heading, text: recognized },
    ] as const;
    return found.filter((each) => each.text.trim() !== "");
  });
}

function withCellsParted(text: string): string {
  return text.replace(/[^\n]+/g, (row) => row.split("\t").filter(Boolean).join(" | "));
}

function attachedTo({ parts, enclosed }: Message): Found[] {
  const texts = parts.filter(
    (part) => isText(part) || part.contentType === "message/feedback-report",
  );
  return [
    ...enclosed.flatMap(enclosedMail),
    ...texts
      .slice(0, MOST_PASSAGES + 1)
      .map((part): Found => ({ source: "attached", heading: part.filename, text: partText(part) })),
  ];
}

function enclosedMail(mail: Message): Found[] {
  const { from, fromName } = readEnvelope(mail);
  const fields = {
    From: `${fromName} ${from ? `<${from}>` : ""}`.trim(),
    "Reply-To": header(mail, "reply-to"),
    To: header(mail, "to"),
    Date: header(mail, "date"),
    Subject: mail.subject,
  };
  const lines = (entries: [string, string][]) =>
    entries
      .filter(([, value]) => value)
      .map(([name, value]) => `${name}: ${value}`)
      .join("\n");
  const trace = [...mail.headers]
    .filter(([name]) => TRACE.test(name))
    .flatMap(([name, values]) =>
      values.map((value): [string, string] => [capitalized(name), value]),
    );
  return [
    { source: "enclosed", heading: lines(Object.entries(fields)), text: mail.text },
    onlyInHtml(mail),
    { source: "headers", text: lines(trace) },
    ...attachedTo(mail),
  ];
}

function capitalized(name: string): string {
  return name.replace(/\b(id|ip|spf|[a-z])/g, (letters) => letters.toUpperCase());
}

/** The lines that introduce an earlier mail, apart from the mail itself. */
function withHeading(earlier: string, words: Words): Pick<Found, "heading" | "text" | "cut"> {
  const lines = earlier.split("\n");
  let end = 0;
  while (end < Math.min(lines.length, LONGEST_HEADING)) {
    const length = headingLength(lines, end, words);
    if (length === 0) break;
    end += length;
  }
  const heading = lines.slice(0, end).filter((line) => line.trim() !== "" && !RULE.test(line));
  return { heading: heading.join("\n"), text: lines.slice(end).join("\n") };
}

function headingLength(lines: string[], at: number, words: Words): number {
  const line = lines[at] ?? "";
  const { fromHeader, toHeader, subjectHeader, dateHeader, replyToHeader } = words.markers;
  const books = [fromHeader, toHeader, subjectHeader, dateHeader, replyToHeader];
  const isField = books.some((book) => book.isAllOf(fieldName(line) ?? ""));
  if (isField || line.trim() === "" || RULE.test(line)) return 1;
  return quoteHeaderAt(lines, at, words)?.length ?? 0;
}
