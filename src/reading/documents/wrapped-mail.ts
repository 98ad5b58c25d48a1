import { header, parseMessage, type Message } from "../mime/mime.js";
import { asMime, type OutlookMail } from "./containers/outlook-mail.js";
import { readTnef } from "./containers/tnef.js";
import { unread, type Contents } from "./contents.js";
import type { Opening } from "./openers.js";
import { partOfFile } from "./unpacked-part.js";

const MIME_ENTITY = /^(content-[\w-]+|mime-version):/im;

/** An attached .msg file becomes an enclosed mail. */
export async function openMsg(opening: Opening): Promise<Contents> {
  const { part, allowance, guard } = opening;
  const { readMsg } = await import("./containers/msg.js");
  return enclose(
    await guard("text", part.content, () => readMsg(part.content, allowance)),
    opening,
  );
}

/** The mail's own winmail.dat gives way to the files and the rich text in it. */
export async function openTnef(opening: Opening): Promise<Contents> {
  const { part, message, allowance, guard } = opening;
  const mail = await guard("text", part.content, () => readTnef(part.content));
  if (part.isPacked || !/^(win(mail)?\.dat|)$/i.test(part.filename)) return enclose(mail, opening);
  const { text, html, htmlSource, whole } = await parseMessage(asMime(mail), allowance.totals);
  const files = mail.files.slice(0, allowance.mostFiles);
  message.parts.push(
    ...files.map(({ name, content, contentId }) => partOfFile(name, content, undefined, contentId)),
  );
  const gap = mail.isPartial || whole || files.length < mail.files.length ? "partly" : null;
  // Words that were only attached must not pass for the sender's own, which may be commands.
  const isOwn =
    message.headers.has("x-ms-tnef-correlator") || /ms-tnef/i.test(header(message, "content-type"));
  if (isOwn && message.text.trim() === "")
    Object.assign(message, { text, html, htmlSource, whole });
  else if (isOwn && !message.htmlSource && htmlSource)
    Object.assign(message, { html: htmlSource, htmlSource });
  else if (text.trim() !== "") return { text, aside: htmlSource, gap };
  part.isReplaced = gap === null;
  return unread(gap);
}

/** RFC 8551 section 3.5.2: signed data holds the mail's own body, or else a file. */
export async function openSigned({ part, message, allowance, guard }: Opening): Promise<Contents> {
  const { signedContent } = await import("./containers/cms.js");
  const content = await guard("text", part.content, () => signedContent(part.content));
  if (!content) return unread(null);
  const [head = ""] = content.toString("latin1", 0, 2000).split(/\n\r?\n/, 1);
  const isBody =
    /^application\/(x-)?pkcs7-mime/i.test(header(message, "content-type")) && !part.isPacked;
  if (!isBody && !MIME_ENTITY.test(head)) {
    message.parts.push(partOfFile(part.filename.replace(/^.*\/|\.\w+$/g, ""), content, part));
    return unread(null);
  }
  const inner = await guard("mail", part.content, () =>
    parseMessage(withHead(content, head), allowance.totals),
  );
  const { text, html, htmlSource, whole, parts, enclosed } = inner;
  message.parts.push(...parts.map((each) => ({ ...each, isPacked: !isBody })));
  message.enclosed.push(...enclosed);
  if (!isBody) return { text, aside: htmlSource, gap: whole ? "partly" : null };
  Object.assign(message, { text, html, htmlSource, whole });
  part.isReplaced = true;
  return unread(null);
}

/** A signed text may have no header at all. */
function withHead(content: Buffer, head: string): Buffer {
  return MIME_ENTITY.test(head)
    ? content
    : Buffer.concat([Buffer.from("Content-Type: text/plain\n\n"), content]);
}

async function enclose(
  mail: OutlookMail,
  { part, message, allowance }: Opening,
): Promise<Contents> {
  const raw = asMime(mail);
  const inner: Message = await parseMessage(raw, allowance.totals);
  const files = mail.files.slice(0, allowance.mostFiles);
  inner.parts.push(
    ...files.map(({ name, content, contentId }) => partOfFile(name, content, undefined, contentId)),
  );
  message.parts.push({ ...partOfFile("mail.eml", raw, part), contentType: "message/rfc822" });
  message.enclosed.push(inner);
  return unread(mail.isPartial || files.length < mail.files.length ? "partly" : null);
}
