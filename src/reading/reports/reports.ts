import { readFields } from "../mime/fields.js";
import { header, isText, partText, type Message, type Part } from "../mime/mime.js";
import { EMPTY_REPORT, type Report } from "./report.js";
import { readXarf } from "./xarf.js";

export type { Report };

const X_ARF_OFFENDERS = ["source", "domain", "download-link", "url", "uri"];
const COMPLAINT_HEADERS = ["x-apple-unsubscribe", "x-xarf", "x-arf"];

/** Reads ARF (RFC 5965), X-ARF and XARF 1 to 4. Null if the mail is none of them. */
export function readReport(message: Message): Report | null {
  const reports = message.parts.flatMap((part) => reportsIn(part) ?? []);
  const inline = reports.length === 0 ? (readXarf(message.text) ?? xArf(message.text)) : null;
  const all = inline ? [inline].flat() : reports;
  if (all.length === 0) return isMarkedAsReport(message) ? EMPTY_REPORT : null;
  return {
    types: all.flatMap(({ types }) => types),
    offenders: all.flatMap(({ offenders }) => offenders),
    hints: all.flatMap(({ hints }) => hints),
    imitated: all.flatMap(({ imitated }) => imitated),
    parts: all.flatMap(({ parts }) => parts),
  };
}

function isMarkedAsReport(message: Message): boolean {
  return (
    /report-type="?feedback-report/i.test(header(message, "content-type")) ||
    COMPLAINT_HEADERS.some((name) => message.headers.has(name)) ||
    (message.text.trim() === "" &&
      message.enclosed.some(({ headers }) => headers.has("x-hmxmroriginalrecipient"))) ||
    /notificationType\\?" ?: ?\\?"Complaint/.test(message.text.slice(0, 1000))
  );
}

function reportsIn(part: Part): Report[] | null {
  const isArf = part.contentType === "message/feedback-report";
  if (!isArf && !isText(part)) return null;
  const text = partText(part);
  const found = isArf ? arf(text) : (readXarf(text) ?? xArf(text));
  return found && [found].flat().map((report) => ({ ...report, parts: [part] }));
}

function arf(text: string): Report {
  const fields = readFields(text);
  // RFC 5965 section 7.3 has "fraud" stand for phishing too, which is what it nearly always is.
  const types = (fields.get("feedback-type") ?? []).map((type) =>
    /^fraud$/i.test(type) ? "fraud or phishing" : type,
  );
  return {
    ...EMPTY_REPORT,
    types,
    offenders: (fields.get("reported-uri") ?? []).filter((uri) => !/^<?mailto:/i.test(uri)),
    hints: fields.get("reported-domain") ?? [],
  };
}

/** X-ARF is flat YAML, which its senders often leave unquoted and so invalid. */
function xArf(text: string): Report | null {
  if (!/^report-type ?:/im.test(text) || !/^(reported-from|schema-url) ?:/im.test(text))
    return null;
  const fields = readFields(text);
  const values = (names: string[]) => names.flatMap((name) => fields.get(name) ?? []);
  const offenders = values(X_ARF_OFFENDERS).filter((value) => !/^[^/]*@/.test(value));
  return { ...EMPTY_REPORT, types: values(["report-type"]), offenders };
}
