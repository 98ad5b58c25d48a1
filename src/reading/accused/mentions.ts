import { has, type Clause, type Sentence } from "../language/sentences.js";
import { hasPath, type Link } from "../links/links.js";
import { allegesAbuse, endsIn, endsInColon, endsInOwner, leadsUpToName } from "./cues.js";
import { assignRoles, isJoint, isListItem } from "./name-roles.js";
import { isBystander, roleAfter, type Role } from "./roles.js";

/** A link, and all that its place in the text says of it. */
export interface Mention {
  link: Link;
  role: Role | null;
  setting: Sentence["setting"];
  /** Its sentence alleges abuse. */
  nearAbuse: boolean;
  /** The next sentence, which names no other, alleges abuse. */
  beforeAbuse: boolean;
  /** It stands on a line of its own, as in a list. */
  alone: boolean;
  /** It is one of several names joined by commas or "and". */
  joined: boolean;
  /** It has a word on both sides, and none that leads up to a name. */
  midSentence: boolean;
  /** It is the target of a link whose text shows another name. */
  concealed: boolean;
  /** It is the target of a link that only counts clicks on the way to another page. */
  tracking: boolean;
  /** Another name stands alone on the line above or below. */
  listed: boolean;
  /** The words before it clear it, and yet it may be what the allegation beside it is about. */
  arguable: boolean;
  /** The numbers of its paragraph and its sentence. */
  paragraph: number;
  sentence: number;
  /** The sentence opens with it, and goes on to speak of it. */
  opensSentence: boolean;
  /** It stands after a colon, or on a line of its own. */
  setOff: boolean;
  /** It is said to act, or is asked to be stopped, and does not merely stand by words for abuse. */
  singledOut: boolean;
  /** Its label, such as "Target URL", is used for the victim by some and for the offender by others. */
  eitherWay: boolean;
  /** It is the text of a link that leads to another name. */
  shown: boolean;
}

const POINTING = ["demand", "culprit"];
const CULPRIT_REACH = 5;
const TRACKING_HOST = /:\/\/(clicks?|links?|track\w*|url\d+|e?mail|[rt])\.[^/]+\./i;
const CLICK_COUNTER = /\/(ls|wf|track)\/click/i;

export function readMentions(sentences: Sentence[]): Mention[] {
  const roles = assignRoles(sentences);
  const followsAbuse = afterAllegations(sentences);
  let paragraph = 0;
  return sentences.flatMap((sentence, at) => {
    if (sentence.opensParagraph) paragraph++;
    if (sentence.links.length === 0) return [];
    const { clauses, links, setting } = sentence;
    const next = sentences[at + 1];
    const nearAbuse = clauses.some(allegesAbuse);
    const beforeAbuse = !nearAbuse && next !== undefined && allegesAbuseOfNobody(next);
    const alone = isListItem(sentence) && !(roles[at]![0] === null && isLogo(sentence));
    const listed = alone && hasSibling(sentence, sentences[at - 1], next);
    const isAlleged = nearAbuse || (alone && (beforeAbuse || followsAbuse[at]!));
    return links.map((link, place) => ({
      link,
      role: roles[at]?.[place] ?? null,
      arguable: isBystander(roles[at]?.[place] ?? null) && isArguable(sentence, place, isAlleged),
      setting,
      nearAbuse,
      beforeAbuse,
      alone,
      listed,
      opensSentence: place === 0 && !alone && isBareLead(clauses[0]!),
      paragraph,
      sentence: at,
      setOff: alone || endsInColon(clauses[place]!),
      singledOut: isSingledOut(sentence, place, roles[at]?.[place] ?? null, sentences[at - 1]),
      eitherWay: endsIn(clauses[place]!, "eitherWay"),
      joined: isJoined(sentence, place),
      midSentence: isMidSentence(clauses[place]!, clauses[place + 1]!),
      concealed: targetKind(sentence, place) === "concealed",
      tracking: targetKind(sentence, place) === "tracking",
      shown: targetKind(sentence, place + 1) === "concealed",
    }));
  });
}

/** For each sentence, whether the last one above it that is no list item alleges abuse. */
function afterAllegations(sentences: Sentence[]): boolean[] {
  let alleges = false;
  return sentences.map((sentence) => {
    if (sentence.links.length === 0 || !isListItem(sentence))
      alleges = allegesAbuseOfNobody(sentence);
    return alleges;
  });
}

/** "Phishing against our client: X", but not "phishing against our client X" or its home page. */
function isArguable({ clauses, links }: Sentence, place: number, isAlleged: boolean): boolean {
  const [before, link] = [clauses[place]!, links[place]!];
  if (endsInOwner(before)) return false;
  if (roleAfter(clauses[place + 1]!) === "offender") return true;
  if (endsIn(before, "eitherWay")) return true;
  if (!isAlleged) return false;
  if (hasPath(link)) return true;
  const isSetOff = before.tokens.length === 0 || endsInColon(before) || endsIn(before, "place");
  return isSetOff && !link.text.includes("www.");
}

function isSingledOut(sentence: Sentence, place: number, role: Role | null, above?: Sentence) {
  if (role === "origin") return true;
  if (role === null || isBystander(role)) return false;
  const [before, after] = [sentence.clauses[place]!, sentence.clauses[place + 1]!];
  const lead = (before.tokens.length === 0 && place === 0 && above?.clauses.at(-1)) || before;
  const isNear = (last: number) => lead.tokens.length - last <= CULPRIT_REACH;
  const isPointedAt = lead.cues.some(
    ({ meaning, last }) => POINTING.includes(meaning) && isNear(last),
  );
  return isPointedAt || has(sentence, "likewise") || roleAfter(after) === "offender";
}

function allegesAbuseOfNobody({ links, setting, clauses }: Sentence): boolean {
  return links.length === 0 && setting === "text" && clauses.some(allegesAbuse);
}

function hasSibling(sentence: Sentence, previous?: Sentence, next?: Sentence): boolean {
  // Home pages on lines of their own are more often a signature than a list.
  const isMarked = /[-*•\d]/.test(sentence.clauses[0]!.text);
  const isOther = ({ name, text, form }: Link) =>
    form !== "address" && name !== sentence.links[0]?.name && (isMarked || !text.includes("www."));
  const neighbours = [
    sentence.opensParagraph ? undefined : previous,
    next?.opensParagraph ? undefined : next,
  ];
  return neighbours.some((other) => other && isListItem(other) && other.links.some(isOther));
}

function isJoined({ clauses, links }: Sentence, place: number): boolean {
  const joins = (at: number) => at > 0 && at < links.length && isJoint(clauses[at]!);
  return joins(place) || joins(place + 1);
}

/** What a link is, if it stands in angle brackets as the target of another name. */
function targetKind({ clauses, links }: Sentence, place: number): "tracking" | "concealed" | null {
  const [shown, target] = [links[place - 1], links[place]];
  const before = clauses[place]?.text ?? "";
  if (!target || !before.endsWith("<") || shown?.name === target.name) return null;
  if (!shown || before.trim() !== "<") return CLICK_COUNTER.test(target.text) ? "tracking" : null;
  const isTracker = TRACKING_HOST.test(target.text) || CLICK_COUNTER.test(target.text);
  return shown.defanged || isTracker ? "tracking" : "concealed";
}

/** A picture that links to a home page leaves nothing in the text but that link, in angle brackets. */
function isLogo({ clauses, links }: Sentence): boolean {
  const [link] = links as [Link];
  return clauses[0]!.text.trim() === "<" && !hasPath(link) && !link.defanged;
}

/** No word, or only one such as "Hello,". */
function isBareLead({ tokens, text }: Clause): boolean {
  return tokens.length === 0 || (tokens.length === 1 && text.endsWith(", "));
}

function isMidSentence(before: Clause, after: Clause): boolean {
  return (
    !leadsUpToName(before) &&
    /\p{sc=Latin} $/u.test(before.text.slice(-2)) &&
    /^ \p{sc=Latin}/u.test(after.text)
  );
}
