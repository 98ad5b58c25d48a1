import { plainText } from "../mime/charset.js";
import { refang } from "../links/defang.js";
import type { Evidence, Suspect } from "../accused/evidence.js";
import { tokenize } from "../language/phrases.js";
import type { AbuseReading } from "../reading.js";
import type { Report } from "./reports.js";
import type { Reader } from "../language/sentences.js";
import type { Words } from "../language/words.js";

/** Report types so broad that the text may know better. */
const BROAD = /^(abuse|other|fraud.*|info)$/i;
const LONGEST_BRAND = 60;

export function reportedSuspects(report: Report | null, { finder }: Reader): Suspect[] {
  const suspects = (values: string[], evidence: Evidence) =>
    values.flatMap((value) =>
      finder
        .scan(refang(plainText(value)))
        .links.filter(({ form }) => form !== "address")
        .map(({ name, text }): Suspect => ({ name, links: new Set([text]), evidence: [evidence] })),
    );
  return [
    ...suspects(report?.offenders ?? [], "report-field"),
    ...suspects(report?.hints ?? [], "in-passing"),
  ];
}

/** The brands that a report says are imitated, and the registrable names of their sites. */
export function reportedBrands(report: Report | null, { finder }: Reader): string[] {
  return (report?.imitated ?? []).flatMap((value) => {
    const text = plainText(value.slice(0, 2000)).replace(/\s+/g, " ").trim();
    const [link] = finder.scan(refang(text)).links;
    return link?.name ?? (text === "" || text.includes("://") ? [] : text.slice(0, LONGEST_BRAND));
  });
}

/** The abuse that a report's type field gives, or else the one that its text gives. */
export function reportedAbuse(
  report: Report | null,
  worded: AbuseReading,
  words: Words,
): AbuseReading {
  const typed = (report?.types ?? []).flatMap((type) => {
    const kind = kindOfType(type, words);
    return kind ? [{ kind, type: plainText(type).slice(0, 100).toWellFormed() }] : [];
  });
  const [first] = typed;
  if (!first) return worded;
  const isRefined =
    BROAD.test(first.type) && worded.sure && ["phishing", "malware"].includes(worded.kind ?? "");
  if (isRefined) return worded;
  const grave = [worded.kind, ...worded.alternatives].filter((kind) => kind === "csam");
  const others = new Set([...typed.map(({ kind }) => kind), ...grave]);
  others.delete(first.kind);
  return { kind: first.kind, words: [first.type], sure: true, alternatives: [...others] };
}

function kindOfType(type: string, words: Words): string | null {
  const tokens = tokenize(type.replace(/([a-z]{2})([A-Z])/g, "$1 $2"));
  return (
    words.reportTypes.find(tokens)[0]?.meaning ?? words.kinds.find(tokens)[0]?.meaning.kind ?? null
  );
}
