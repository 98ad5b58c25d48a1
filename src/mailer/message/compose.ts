import { randomUUID } from "node:crypto";
import MailComposer from "nodemailer/lib/mail-composer";
import type MimeNode from "nodemailer/lib/mime-node";
import type { Enclosure } from "../../store/queries/enclosures.js";
import type { Notice } from "../../store/rows.js";
import type { Rendered } from "../rendering/templates.js";
import { inPieces } from "./pieces.js";
import { textPart } from "./text-part.js";
import { messageIdOf, type Thread } from "./threads.js";

/** RFC 5322 section 3.6.4. An outsider chose it, so nothing odd is repeated in our headers. */
const MESSAGE_ID = /^[!-;=?-~]{1,250}$/;

/** Servers refuse a header that runs to many kilobytes. */
const MOST_REFS = 50;

type Envelope = Pick<
  Notice,
  "token" | "recipient" | "cases" | "inReplyTo" | "automatic" | "facts"
> & { thread?: Thread };

/** The bytes of a notice. Its Message-ID holds its token. */
export async function compose(notice: Envelope, words: Rendered, files: Enclosure[], date: Date) {
  const { sender, subject, text, html } = words;
  const { references: ids = [], ticket } = notice.thread ?? {};
  const references = ids.filter((id) => MESSAGE_ID.test(id)).map((id) => `<${id}>`);
  const refs = [...new Set(notice.cases.map(({ ref }) => ref))].slice(0, MOST_REFS).join(", ");
  const enclosed = [...files, ...(await recordFile(words, date))];
  const [plain, marked] = [textPart("plain", text), textPart("html", html)];
  const composer = new MailComposer({
    from: sender,
    to: { name: "", address: notice.recipient },
    replyTo: notice.facts.replyTo as string | undefined,
    subject: ticket ? `${subject} ${ticket}` : subject,
    text: { raw: plain },
    html: { raw: marked },
    date,
    messageId: `<${messageIdOf(notice.token, sender.address)}>`,
    inReplyTo: references.at(-1),
    references,
    headers: {
      // RFC 3834 section 5, and Exchange's own header to the same end.
      "Auto-Submitted": notice.inReplyTo || notice.automatic ? "auto-replied" : "auto-generated",
      "X-Auto-Response-Suppress": "OOF, AutoReply",
      ...(refs && { "X-Docket-Case": refs }),
    },
    attachments: enclosed.map((file) => ({
      ...file,
      content: inPieces(file.content),
      contentDisposition: "attachment" as const,
    })),
    baseBoundary: randomUUID().slice(-12),
    newline: "\r\n",
    disableFileAccess: true,
    disableUrlAccess: true,
  });
  const tree = composer.compile();
  return enclosed.length > 0 ? tree.build() : inOnePiece(tree, [plain, marked]);
}

/** nodemailer's streams suit attachments. On words alone they cost four times what this does. */
function inOnePiece(tree: MimeNode, parts: Buffer[]): Buffer {
  const head = Buffer.from(`${tree.buildHeaders()}\r\n`);
  const boundary = (end = "") => Buffer.from(`\r\n--${tree.boundary}${end}\r\n`);
  return Buffer.concat([head, ...parts.flatMap((part) => [boundary(), part]), boundary("--")]);
}

export async function recordFile({ records }: Rendered, date: Date): Promise<Enclosure[]> {
  if (!records[0]) return [];
  const { toPdf } = await import("./pdf.js");
  const content = await toPdf(records[0].subject, records, date);
  return [{ filename: "case-record.pdf", contentType: "application/pdf", content }];
}
