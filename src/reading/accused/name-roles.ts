import { hasPath } from "../links/links.js";
import { fieldName } from "../replies/quote-headers.js";
import { allegesAbuse, endsIn, endsInColon } from "./cues.js";
import { isBystander, roleAfter, roleBefore, roleBelow, type Role } from "./roles.js";
import { has, type Clause, type Sentence } from "../language/sentences.js";

/** The role that a heading, or the line above, hands down to the lines of a list. */
interface Heading {
  role: Role | null;
  lasts: "paragraph" | "list";
}

const NO_HEADING: Heading = { role: null, lasts: "list" };

const LONGEST_GREETING = 4;
/** On a line of its own it belongs to contact details, which end a list. */
const PHONE_NUMBER = /^\+\d[\d ()-]{8,20}$/;

/** The role of each link of each sentence, carried along series and down lists. */
export function assignRoles(sentences: Sentence[]): (Role | null)[][] {
  let heading = NO_HEADING;
  let followsOffender = false;
  return sentences.map((sentence) => {
    if (sentence.opensParagraph && heading.lasts === "paragraph") heading = NO_HEADING;
    // "The same people run X" says of X what was said of the name before.
    const isAlike = followsOffender && sentence.links.length > 0 && has(sentence, "likewise");
    const roles = rolesIn(sentence, heading).map((role) =>
      isAlike && (role === null || role === "label") ? "offender" : role,
    );
    if (roles.length > 0) followsOffender = roles.includes("offender") || roles.includes("field");
    heading = nextHeading(sentence, roles, heading);
    return roles;
  });
}

function rolesIn(sentence: Sentence, heading: Heading): (Role | null)[] {
  const { clauses, links } = sentence;
  const roles: (Role | null)[] = [];
  for (const [at, clause] of clauses.slice(0, -1).entries()) {
    const own = roleBefore(clause);
    const continuesSeries =
      at > 0 &&
      isJoint(clause) &&
      !opensStatement(clause, clauses[at + 1]!) &&
      !isAside(sentence, at);
    const handedDown = at === 0 && isUnderHeading(sentence, own, heading) ? heading.role : null;
    roles.push((continuesSeries ? roles[at - 1] : handedDown) ?? own);
  }
  // "A, B and C are phishing" speaks of all three.
  let said: Role | null = null;
  for (let at = links.length - 1; at >= 0; at--) {
    const after = clauses[at + 1]!;
    const goesOn = isJoint(after) || isAside(sentence, at + 1);
    said = roleAfter(after) ?? (goesOn ? said : null);
    if (said && !isAside(sentence, at) && !isBystander(roles[at] ?? null)) roles[at] = said;
  }
  return roles;
}

/** In "A (on a server of B) spreads malware", what is said after the bracket is said of A. */
function isAside({ clauses }: Sentence, at: number): boolean {
  const [before, after] = [clauses[at], clauses[at + 1]];
  if (at === 0 || !before?.tokens.length || !after?.text.startsWith(")")) return false;
  return before.text.lastIndexOf("(") > before.text.lastIndexOf(")");
}

/** In "according to A, B spreads malware" the comma begins a statement, and continues no list. */
function opensStatement(before: Clause, after: Clause): boolean {
  return before.text.trim() === "," && /^ \p{L}/u.test(after.text) && roleAfter(after) !== null;
}

/** Nothing but punctuation or an "and" between two names. */
export function isJoint(clause: Clause): boolean {
  const isLoaded =
    clause.cues.some(({ meaning }) => meaning !== "contrast" && meaning !== "conjunction") ||
    allegesAbuse(clause);
  return clause.tokens.length <= 2 && !isLoaded && !endsInColon(clause);
}

export function isListItem(sentence: Sentence): boolean {
  const { clauses, links } = sentence;
  if (links.length === 1 && hasPath(links[0]!) && isLastCell(sentence)) return true;
  const leading = clauses.slice(0, -1);
  return (
    clauses[0]?.tokens.length === 0 &&
    leading.every(isJoint) &&
    (clauses.at(-1)?.tokens.length ?? 0) <= 3
  );
}

function isUnderHeading(sentence: Sentence, own: Role | null, heading: Heading): boolean {
  const lead = sentence.clauses[0]!;
  const isAnnotated =
    lead.tokens.length === 0 && /^( {2}|\s*[-–—([,;|\t\d])/.test(sentence.clauses[1]!.text);
  // A row may give the title of a work before its link.
  const isTitled = own === null && heading.role === "offender" && isLastCell(sentence);
  const isBareField = own === "field" && lead.tokens.length <= 2 && heading.lasts === "list";
  const standsApart = sentence.opensParagraph && isBystander(heading.role);
  const opensWithPage =
    lead.tokens.length === 0 && hasPath(sentence.links[0]!) && !sentence.opensParagraph;
  return (
    isListItem(sentence) ||
    isAnnotated ||
    opensWithPage ||
    isTitled ||
    (isBareField && !standsApart)
  );
}

function isLastCell({ clauses }: Sentence): boolean {
  return (
    /(\s[-–—|>]|\t| {2}|->)\s*$/.test(clauses[0]!.text.slice(-4)) && clauses[1]!.tokens.length === 0
  );
}

/** "The sites below are scams that copy X." has a name of its own, and still heads a list. */
function announcesList(sentence: Sentence): boolean {
  const [lead] = sentence.clauses as [Clause];
  const points = lead.cues.some(({ meaning }) => meaning === "pointer");
  return points && !endsInColon(lead) && allegesAbuse(lead) && !isListItem(sentence);
}

/** A title that neither accuses nor clears is part of the list: a song, a brand or a page number. */
function roleUnderTitle(title: Clause, heading: Heading): Role | null {
  const role = roleBelow(title);
  const standing = heading.lasts === "list" ? heading.role : null;
  if (role !== "label") return role ?? standing;
  return standing === "offender" ? standing : "field";
}

function nextHeading(sentence: Sentence, roles: (Role | null)[], heading: Heading): Heading {
  const last = sentence.clauses.at(-1)!;
  const opened = (role: Role | null): Heading => ({ role, lasts: "list" });
  if (endsInColon(last)) {
    return opened(roleBelow(last) ?? (sentence.clauses.some(allegesAbuse) ? "offender" : null));
  }
  if (PHONE_NUMBER.test(last.text) && roles.length === 0) return NO_HEADING;
  if (roles.length > 0) {
    if (announcesList(sentence)) return opened("offender");
    if (isListItem(sentence) || (heading.role && roles[0] === heading.role)) return heading;
    const role = last.tokens.length === 0 ? (roles.at(-1) ?? null) : null;
    return { role, lasts: "paragraph" };
  }
  if (last.tokens.length === 0 || fieldName(last.text) !== null) return heading;
  const ending = last.text.trimEnd().slice(-1);
  if (ending === "," && last.tokens.length <= LONGEST_GREETING) return NO_HEADING;
  // A form asks its questions where a letter has headings.
  const isTitle = !/[.!?]/.test(ending) || (ending === "?" && endsIn(last, "label"));
  if (isTitle) return opened(roleUnderTitle(last, heading));
  if (last.cues.some(({ meaning }) => meaning === "pointer")) return opened(roleBelow(last));
  return opened(allegesAbuse(last) ? "field" : null);
}
