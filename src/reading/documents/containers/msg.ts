import msgreader, { type FieldsData } from "@kenjiuno/msgreader";
import { decodeText } from "../../mime/charset.js";
import type { Allowance } from "../allowance.js";
import { Unopened } from "../contents.js";
import { headOf, withRtfBody, type OutlookMail } from "./outlook-mail.js";

const utf16 = (name: string) => Buffer.from(name, "utf16le");
/** Old Word and Excel files, and new ones with a password, are compound files too (MS-CFB). */
const PROPERTY_STREAM = utf16("__substg1.0_");
const ENCRYPTED_OFFICE_FILE = utf16("EncryptedPackage");

/** A mail saved from Outlook (MS-OXMSG). */
export function readMsg(content: Buffer, allowance: Allowance): OutlookMail {
  if (!content.includes(PROPERTY_STREAM)) {
    throw new Unopened(content.includes(ENCRYPTED_OFFICE_FILE) ? "password" : "format");
  }
  const reader = new msgreader.default(new Uint8Array(content).buffer);
  // A file that is not in Unicode states its code page within, so its bytes are decoded later.
  reader.parserConfig = { ansiEncoding: "latin1" };
  const fields = reader.getFileData();
  if (fields.error) throw new Unopened("damaged");
  const codePage = fields.messageCodepage ?? fields.internetCodepage;
  const decoded = (value = "") =>
    isAnsi(content) ? inCodePage(Buffer.from(value, "latin1"), codePage) : value;

  const attachments = fields.attachments ?? [];
  const stored = attachments.filter(({ dataId, innerMsgContent }) => dataId ?? innerMsgContent);
  const files = stored.slice(0, allowance.mostFiles).map((attachment) => {
    allowance.spend("bytes", attachment.contentLength ?? 0);
    const file = reader.getAttachment(attachment);
    const name = decoded(file.fileName ?? attachment.fileNameShort);
    return { name, content: Buffer.from(file.content), contentId: attachment.pidContentId };
  });
  const html = fields.html && inCodePage(Buffer.from(fields.html), fields.internetCodepage);
  const mail = {
    head: decoded(fields.headers?.includes(":") ? fields.headers : headFrom(fields)),
    text: decoded(fields.body),
    html: html ?? decoded(fields.bodyHtml),
    files,
    isPartial: files.length < attachments.length,
  };
  return withRtfBody(mail, fields.compressedRtf);
}

/** The type of its message class tells. */
function isAnsi(content: Buffer): boolean {
  return content.includes(utf16("__substg1.0_001A001E"));
}

function inCodePage(bytes: Buffer, codePage: number | undefined): string {
  return decodeText(bytes, codePage ? `cp${codePage}` : "");
}

/** Mail that never left Exchange has no Internet headers. */
function headFrom(fields: FieldsData): string {
  const sender = [fields.senderSmtpAddress, fields.senderEmail].find((it) => it?.includes("@"));
  const recipients = (fields.recipients ?? []).map(
    ({ smtpAddress, email }) => smtpAddress ?? email,
  );
  return headOf({
    From: sender && `"${fields.senderName?.replace(/["\\]/g, "") ?? ""}" <${sender}>`,
    To: recipients.filter((address) => address?.includes("@")).join(", "),
    Date: fields.clientSubmitTime,
    Subject: fields.subject ?? " ",
  });
}
