import { readFields } from "../mime/fields.js";
import { header, isText, partText, type Message, type Part } from "../mime/mime.js";

/** What a structured report states in its fields. */
export interface Report {
  /** Its words for the abuse, the most exact first. */
  types: string[];
  /** The links and names that it reports. */
  offenders: string[];
  /** Names that it gives for a mail's origin, which are often the reporter's own. */
  hints: string[];
  /** The parts it was read from. */
  parts: Part[];
}

type Json = Record<string, unknown>;

const X_ARF_OFFENDERS = ["source", "domain", "download-link", "url", "uri"];
/** XARF 1 to 3 and XARF 4 name these alike but for case and underscores. */
const XARF_OFFENDERS = [
  "sourceurl",
  "url",
  "infringingurl",
  "domain",
  "sourceidentifier",
  "c2url",
  "c2domain",
];
const COMPLAINT_HEADERS = ["x-apple-unsubscribe", "x-xarf", "x-arf"];

/** Reads ARF (RFC 5965), X-ARF and XARF 1 to 4. Null if the mail is none of them. */
export function readReport(message: Message): Report | null {
  const reports = message.parts.flatMap((part) => reportsIn(part) ?? []);
  const inline = reports.length === 0 ? (xarf(message.text) ?? xArf(message.text)) : null;
  const all = inline ? [inline].flat() : reports;
  if (all.length === 0)
    return isMarkedAsReport(message) ? { types: [], offenders: [], hints: [], parts: [] } : null;
  return {
    types: all.flatMap(({ types }) => types),
    offenders: all.flatMap(({ offenders }) => offenders),
    hints: all.flatMap(({ hints }) => hints),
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
  const found = isArf ? arf(text) : (xarf(text) ?? xArf(text));
  return found && [found].flat().map((report) => ({ ...report, parts: [part] }));
}

function arf(text: string): Report {
  const fields = readFields(text);
  // RFC 5965 section 7.3 has "fraud" stand for phishing too, which is what it nearly always is.
  const types = (fields.get("feedback-type") ?? []).map((type) =>
    /^fraud$/i.test(type) ? "fraud or phishing" : type,
  );
  return {
    types,
    offenders: (fields.get("reported-uri") ?? []).filter((uri) => !/^<?mailto:/i.test(uri)),
    hints: fields.get("reported-domain") ?? [],
    parts: [],
  };
}

/** X-ARF is flat YAML, which its senders often leave unquoted and so invalid. */
function xArf(text: string): Report | null {
  if (!/^report-type ?:/im.test(text) || !/^(reported-from|schema-url) ?:/im.test(text))
    return null;
  const fields = readFields(text);
  const values = (names: string[]) => names.flatMap((name) => fields.get(name) ?? []);
  const offenders = values(X_ARF_OFFENDERS).filter((value) => !/^[^/]*@/.test(value));
  return { types: values(["report-type"]), offenders, hints: [], parts: [] };
}

function xarf(text: string): Report[] | null {
  if (!/^\s*[[{]/.test(text)) return null;
  const reports = [parseJson(text)].flat().flatMap((json) => xarfReport(fieldsOf(json)) ?? []);
  return reports.length > 0 ? reports : null;
}

function xarfReport(top: Json): Report | null {
  const isFourth = "xarfversion" in top;
  if (!isFourth && !("report" in top && ("version" in top || "reporterinfo" in top))) return null;
  const report = isFourth ? top : fieldsOf(top.report);
  const strings = (values: unknown[]) => values.flat().filter((value) => typeof value === "string");
  return {
    types: strings([report.type, report.reporttype, report.category]),
    offenders: strings([
      ...XARF_OFFENDERS.map((name) => report[name]),
      fieldsOf(report.source).url,
    ]),
    hints: [],
    parts: [],
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function fieldsOf(json: unknown): Json {
  const entries = typeof json === "object" && json !== null ? Object.entries(json) : [];
  return Object.fromEntries(
    entries.map(([key, value]) => [key.toLowerCase().replaceAll("_", ""), value]),
  );
}
