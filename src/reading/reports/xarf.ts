import { EMPTY_REPORT, type Report } from "./report.js";

type Json = Record<string, unknown>;

/**
 * Paths into a report, by the part that their values play. XARF 1 to 3 and XARF 4 name their fields
 * alike but for case and underscores. No other field accuses: not the target of an attack, a name
 * server, a screenshot or the reporter's own domain.
 */
const FIELDS = {
  offenders: [
    ...["sourceidentifier", "sourceurl", "source.url", "url", "domain", "infringingurl"],
    ...["submissionurl", "c2server", "c2servers", "c2servers.address", "c2url", "c2domain"],
  ],
  hints: [
    ...["redirectchain", "relateddomains.domain", "linkedcontent.targeturl", "downstreamlinks"],
    ...["spamindicators.suspiciouslinks", "compromiseindicators.value", "rpzdomain"],
    "additionalinfo.c2server",
  ],
  imitated: [
    ...["targetbrand", "targetedbrands", "affectedbrand", "claimedentity", "trademarkedmaterial"],
    ...["clonedsite", "legitimatesite", "originalurl"],
  ],
};
/** A blocklist entry, a threat or a hacked site is of the kind that these give. */
const EXACT_TYPES = ["threattype", "compromisetype"];
const TYPES = ["type", "reporttype", "attackvector", "category", "class"];

/** The reports in a JSON text, or null if it holds none. */
export function readXarf(text: string): Report[] | null {
  if (!/^\s*[[{]/.test(text)) return null;
  const reports = [parseJson(text)].flat().flatMap((json) => reportOf(fieldsOf(json)) ?? []);
  return reports.length > 0 ? reports : null;
}

function reportOf(top: Json): Report | null {
  const isFourth = "xarfversion" in top;
  if (!isFourth && !("report" in top && ("version" in top || "reporterinfo" in top))) return null;
  const report = isFourth ? top : fieldsOf(top.report);
  const values = (paths: string[]) => paths.flatMap((path) => valuesAt(report, path));
  return {
    ...EMPTY_REPORT,
    types: [...values(EXACT_TYPES).filter((type) => type !== "other"), ...values(TYPES)],
    offenders: values(FIELDS.offenders),
    hints: values(FIELDS.hints),
    imitated: values(FIELDS.imitated),
  };
}

function valuesAt(report: Json, path: string): string[] {
  const [name = "", inner] = path.split(".");
  const values = [report[name]].flat();
  const found = inner ? values.flatMap((value) => fieldsOf(value)[inner]) : values;
  return found.filter((value) => typeof value === "string");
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
