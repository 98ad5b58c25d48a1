import { DateTime } from "luxon";
import type { Announcement } from "../../rules/input.js";
import { anyOf, sentencesOf } from "./wording.js";

export const NO_ANNOUNCEMENT: Announcement = {
  steps: [],
  number: null,
  winner: null,
  lastDate: null,
  panelists: [],
};

const SENT = "(attached|enclosed|forward(ed|ing)|sent|served|provided|transmitted)";
const near = (one: string, other: string) => `(${one}).{0,90}(${other})|(${other}).{0,90}(${one})`;

/** The later steps first, since a mail often recites the earlier ones. */
const STEPS = Object.entries({
  corrected: "(corrected|amended) (decision|determination)|clerical (mistake|error)",
  resumed:
    "stay (has been|is|was) (lifted|vacated|dissolved)|(proceedings?|appeal) (resumes?|(has|have|is|are) resumed)",
  stayed: "\\bstayed\\b|(notice|order) of stay",
  withdrawn:
    "notice of withdrawal|withdr(awn|ew) (the|its|his|her|their) appeal|appeal (is|was|has been) withdrawn",
  dismissed: "\\bdismiss(ed|al)\\b",
  postponed: near("decision", "extend(ed|s)|extension|more time"),
  decided:
    near("decision|determination", "attached|enclosed|issued|rendered") +
    "|^(final |notice of )?(decision|appeal determination)\\b" +
    "|(finds?|found|decided|ruled) (for|in favou?r)",
  granted: near("extension", "granted|approved") + "|(has been|is) extended",
  requested: "panel(ist)? (has )?(request|ask|order|direct)",
  disqualified: "(has been|is|was) disqualified|unable to (serve|perform|continue)",
  struck: near("appellant", "struck|stricken|notice of removal"),
  submitted: `${SENT}.{0,60}to (the )?panel`,
  appointed: near("panel", "appoint(ed|ment)|selected"),
  replied: near("\\breply\\b", `${SENT}|filed|received|submitted`) + "|appellant.s reply|reply of",
  forwarded: near("response", `${SENT}.{0,60}to (the )?appellant`),
  notified: `${near("notice of appeal|an? appeal|the appeal", SENT)}|commence(d|ment)|notification of (an )?appeal`,
  paid: near("\\bfee\\b", "paid|received"),
  filed: near("\\bappeal\\b", "filed|received|lodged"),
}).map(([step, words]) => ({ step, words: new RegExp(words, "i") }));

/** These tell what is to come, or did not happen. */
const UNDONE =
  /\b(will|shall|may|must|should|would|if|unless|until|once|upon|not|no (?!later)|denied)\b/i;
const FOR_APPELLANT = anyOf(
  /(for|in favou?r of) (the )?appellant/,
  /appellant (has )?prevail/,
  /appeal (is|was|has been|be) (hereby )?(granted|allowed|upheld|sustained)/,
  /be reinstated/,
  /suspension (is|be|was) (hereby )?(lifted|reversed)/,
);
const FOR_REGISTRY = anyOf(
  /(for|in favou?r of) (the )?(registry|respondent|PIR|NIXI|public interest)/,
  /(registry( operator)?|respondent) (has )?prevail/,
  /appeal (is|was|has been|be) (hereby )?(denied|rejected)/,
  /remains? suspended/,
  /suspension (is|was|be) (hereby )?(upheld|affirmed)/,
);
const NUMBER =
  /\b([A-Z]{2}|[A-Z]{3}-)\d{6,}\b|(?<=\b(?:case|claim|file|dispute) (?:no\.?|number):? )[A-Z\d][\w/-]*\d[A-Z]{0,8}\b/i;
const LONGEST_NUMBER = 100;
const DATE =
  /\d{4}-\d\d-\d\d|[A-Z][a-z]{2,8} \d\d?, \d{4}|\d\d? [A-Z][a-z]{2,8},? \d{4}|\b\d\d?\/\d\d?\/(\d{4}|\d\d\b)/g;
/** FORUM writes the month first. */
const DATE_FORMS = [
  "yyyy-MM-dd",
  "M/d/yyyy",
  "M/d/yy",
  "MMMM d yyyy",
  "MMM d yyyy",
  "d MMMM yyyy",
  "d MMM yyyy",
];
const ADDRESS = /[\w.+-]{1,64}@[a-z\d-]{1,63}(\.[a-z\d-]{1,63})+/gi;

/** The steps that an arbitrator's mail seems to announce. Its subject speaks first. */
export function readAnnouncement(subject: string, text: string): Announcement {
  const sentences = sentencesOf(text);
  const heading = /^\s*(re|fwd?):/i.test(subject) ? [] : subject.slice(0, 500).split(/ [-–] |: /);
  const stated = sentences.filter((sentence) => !/^if\b/i.test(sentence));
  const about = sentences.filter((sentence) => /panel/i.test(sentence));
  return {
    steps: [...new Set([...stepsIn(heading), ...stepsIn(sentences)])],
    number: caseNumberIn(`${subject}\n${text}`),
    winner: winnerIn(stated.join("\n")),
    lastDate: lastDateIn(text),
    panelists: about.join(" ").toLowerCase().match(ADDRESS) ?? [],
  };
}

export function caseNumberIn(text: string): string | null {
  return NUMBER.exec(text)?.[0].toUpperCase().slice(0, LONGEST_NUMBER) ?? null;
}

function stepsIn(sentences: string[]): string[] {
  const clauses = sentences.flatMap((sentence) => sentence.split(/; |, (?:and|who|which) /));
  const done = clauses.filter((clause) => !UNDONE.test(clause));
  return STEPS.filter(({ words }) => done.some((clause) => words.test(clause))).map(
    ({ step }) => step,
  );
}

/** Nothing, unless it is plain. */
export function winnerIn(text: string): Announcement["winner"] {
  const won = FOR_APPELLANT.test(text);
  if (won === FOR_REGISTRY.test(text) || /\bnot (prevail|be reinstated)/i.test(text)) return null;
  return won ? "appellant" : "registry";
}

function lastDateIn(text: string): string | null {
  const days = (text.match(DATE) ?? []).slice(0, 50).flatMap((written) =>
    DATE_FORMS.flatMap((form) => {
      const date = DateTime.fromFormat(written.replace(",", ""), form, {
        locale: "en-US",
        zone: "utc",
      });
      return date.toISODate() ?? [];
    }),
  );
  return days.sort().at(-1) ?? null;
}
