import { has, type Sentence } from "../language/sentences.js";

/**
 * "menu" is a line of a form or a table that is the same in every mail, such as a list of response
 * times. "general" speaks of a kind of abuse at large, and not of this case.
 */
export type Stock = "menu" | "general" | null;

const UNTICKED = /^\W{0,4}(\[ ?\]|\( ?\)|[☐□○◯])/;
const LONGEST_ROW = 40;
/** The rows of a list may have a line or two of other text between them. */
const WIDEST_GAP = 3;

/** For each sentence, whether its words for abuse are stock wording. */
export function stockWording(text: Sentence[]): Stock[] {
  const stock = text.map((sentence): Stock => {
    if (!namesKind(sentence) || sentence.links.some(({ form }) => form === "url")) return null;
    if (UNTICKED.test(sentence.clauses[0]!.text)) return "menu";
    const isReport = has(sentence, "finding") && !has(sentence, "hedge");
    return has(sentence, "general") && !isReport ? "general" : null;
  });
  for (const rows of listsOfKinds(text)) {
    const isTimed = rows.filter((at) => isTimedRow(text, at)).length > 1;
    const heading = text[rows[0]! - 1];
    const isRecited = heading && (has(heading, "general") || has(heading, "rule"));
    for (const at of rows.filter((row) => !has(text[row]!, "finding"))) {
      if (isTimed && isTimedRow(text, at)) stock[at] = "menu";
      else if (isRecited) stock[at] ??= "general";
    }
  }
  // "Phishing within 4 hours, spam within 3 days" is the same table in a sentence.
  return stock.map((one, at) => (isTimetable(text[at]!) ? "menu" : one));
}

/** Runs of lines that name different kinds and no site. */
function listsOfKinds(text: Sentence[]): number[][] {
  const lists: number[][] = [];
  let last = -Infinity;
  text.forEach((sentence, at) => {
    if (sentence.links.length > 0) last = -Infinity;
    else if (namesKind(sentence) && sentence.clauses[0]!.tokens.length <= LONGEST_ROW) {
      if (at - last > WIDEST_GAP) lists.push([]);
      lists.at(-1)!.push(at);
      last = at;
    }
  });
  return lists.filter((rows) => rows.length > 1 && kindsIn(rows.map((at) => text[at]!)) > 1);
}

/** The time may have a line of its own, as a table's next cell has. */
function isTimedRow(text: Sentence[], at: number): boolean {
  const next = text[at + 1];
  const isCell = next && !namesKind(next) && next.clauses[0]!.tokens.length <= 4;
  return periodsIn(text[at]!) > 0 || (isCell === true && periodsIn(next) > 0);
}

function isTimetable(sentence: Sentence): boolean {
  if (sentence.links.length > 0 || !namesKind(sentence)) return false;
  return periodsIn(sentence) > 1 && kindsIn([sentence]) > 1;
}

/** "2 hours", but not "2 hours ago" or "for 2 hours". */
function periodsIn({ clauses }: Sentence): number {
  const cues = clauses.flatMap((clause) => clause.cues);
  if (cues.some(({ meaning }) => meaning === "elapsed")) return 0;
  return cues.filter(({ meaning }) => meaning === "period").length;
}

function kindsIn(sentences: Sentence[]): number {
  const words = sentences.flatMap(({ clauses }) => clauses.flatMap(({ kinds }) => kinds));
  return new Set(words.map(({ meaning }) => meaning.kind)).size;
}

function namesKind({ clauses }: Sentence): boolean {
  return clauses.some(({ kinds }) => kinds.length > 0);
}
