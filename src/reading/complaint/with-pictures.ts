import { isInDoubt, weight } from "../accused/evidence.js";
import { isAccused } from "../accused/verdict.js";
import { speaksOfChildAbuse } from "../documents/picture-rules.js";
import type { Reader } from "../language/sentences.js";
import { isServed } from "../links/domain-name.js";
import type { AbuseReading, Reading, ReportedDomain } from "../reading.js";
import { wordedAbuse } from "./accounts.js";
import { GRAVEST } from "./allegations.js";
import type { DocumentAccount } from "./documents.js";

type Found = Pick<Reading, "domains" | "doubtful" | "abuse">;

const MOST_OFFERED = 100;

/** What a machine read may be wrong: its names are only offered to staff, and its kind is never sure. */
export function withPictures<T extends Found>(
  found: T,
  pictures: DocumentAccount[],
  { words, finder: { zones } }: Reader,
): T {
  if (pictures.length === 0) return found;
  const worded = wordedAbuse(pictures);
  // A machine breaks sentences apart, so here any phrase for it counts.
  const said = pictures.flatMap(({ text }) =>
    text.flatMap(({ clauses }) => clauses.map((clause) => clause.text)),
  );
  const isGrave = !mayBeGravest(worded) && speaksOfChildAbuse(said.join(" "), words);
  const abuse = abuseWith(found.abuse, isGrave ? { ...worded, kind: GRAVEST } : worded);
  const known = new Set([...found.domains, ...found.doubtful].map(({ name }) => name));
  const offered = namesIn(pictures, zones).filter(
    ({ name }) => !known.has(name) && known.add(name),
  );
  // Staff cannot act without the name, but are shown nothing else of such a picture.
  const shown = mayBeGravest(abuse)
    ? offered.map((each) => ({ ...each, file: undefined }))
    : offered;
  return { ...found, abuse, doubtful: [...shown.slice(0, MOST_OFFERED), ...found.doubtful] };
}

function abuseWith(own: AbuseReading, theirs: AbuseReading): AbuseReading {
  const isGrave = mayBeGravest(theirs);
  if (own.kind === null) return { ...theirs, sure: false, words: isGrave ? [] : theirs.words };
  return isGrave && !mayBeGravest(own)
    ? { ...own, alternatives: [...own.alternatives, GRAVEST] }
    : own;
}

function mayBeGravest({ kind, alternatives }: AbuseReading): boolean {
  return kind === GRAVEST || alternatives.includes(GRAVEST);
}

/** The likeliest first, and without links, since nobody has checked their letters. */
function namesIn(pictures: DocumentAccount[], zones: string[]): ReportedDomain[] {
  const lacksOffender = !pictures.some(({ suspects }) => suspects.some(isAccused));
  return pictures
    .flatMap(({ filename, suspects }) =>
      suspects.map((suspect) => ({ ...suspect, file: filename })),
    )
    .filter((suspect) => isServed(suspect.name, zones) && isInDoubt(suspect, lacksOffender))
    .sort((one, other) => weight(other.evidence) - weight(one.evidence))
    .map(({ name, evidence, file }) => ({
      name,
      links: [],
      evidence: [...new Set(evidence), "in-picture"],
      file,
    }));
}
