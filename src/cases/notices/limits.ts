import { after, HOUR, MINUTE, type Instant } from "../../rules/time/time.js";
import type { Notice } from "../../store/rows.js";
import type { Handling } from "../handling.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { answersUnder, capOn, hasRoom, type Cap } from "./answer-caps.js";

/** Past this many of one kind to one person, briefs and letters are gathered. */
const MOST_NEWS = 10;
const NEWS_WINDOW = 10 * MINUTE;
const LONGEST_WAIT = { urgent: MINUTE, routine: 10 * MINUTE };

const NEWS: Record<string, string> = {
  brief: "briefs",
  letter: "letters",
  unplaced: "unplaced",
  unmatched: "unplaced",
};

export interface Limited extends Pick<Notice, "policy" | "role" | "recipient" | "template"> {
  automatic?: boolean;
  cap?: Cap;
  /** Past its cap it waits, where any other answer would have been left unwritten. */
  deferrable?: boolean;
  /** It was held under this limit, and goes now. */
  releasedFrom?: string;
  /** Staff asked for it. */
  unlimited?: boolean;
}

type Counting = Pick<Notice, "countedAs" | "countedAt" | "nextTryAt"> & { held: boolean };

const UNCOUNTED = { countedAs: null, countedAt: null, nextTryAt: null, held: false };

/** Which limit a notice counts against, and whether that holds it back. */
export async function countAgainstLimit({ work, now }: Handling, draft: Limited, urgent: boolean) {
  const { role, template, recipient, policy, releasedFrom } = draft;
  if (draft.unlimited) return UNCOUNTED;
  if (releasedFrom) return counted(releasedFrom, work.now);
  const news = role === "staff" && NEWS[template];
  if (news) {
    const limit = [urgent ? "urgent" : "routine", news, policy, recipient].join(" ");
    const isFull = (await recentNews(work, limit)).length >= MOST_NEWS;
    return isFull ? held(limit, after(work.now, longestWait(limit))) : counted(limit, work.now);
  }
  if (!draft.automatic && template !== "refused" && template !== "numbers") return UNCOUNTED;
  const cap = capOn(recipient, draft.cap);
  const isFull = !(await hasRoom(work, cap, now));
  return isFull && draft.deferrable
    ? held(cap, after(work.now, longestWait(cap)))
    : counted(cap, now);
}

/**
 * Whether what a limit holds back from staff should go now. The first gathered mail of a flood waits
 * only for the queue to empty, and each later one for its turn.
 */
export async function isStaffsTurn(work: UnitOfWork, limit: string, due: Date, idle: boolean) {
  const isCap = limit.startsWith("unproved");
  const hourAgo = new Date(after(work.now, -HOUR));
  const recent = isCap
    ? (await answersUnder(work, limit, work.now)).filter(({ countedAt }) => countedAt > hourAgo)
    : await recentNews(work, limit);
  const isFirst = recent.length <= (isCap ? work.desk.answersPerHour : MOST_NEWS);
  const rested = new Date(after(work.now, -longestWait(limit)));
  const hasRested = recent.every(({ countedAt }) => countedAt <= rested);
  return due <= new Date(work.now) || (idle && (isFirst || hasRested));
}

export function isRoutine(limit: string): boolean {
  return limit.startsWith("routine");
}

function longestWait(limit: string): number {
  return LONGEST_WAIT[isRoutine(limit) ? "routine" : "urgent"];
}

/** By when they were written, since a backlog arrives at once however it was received. */
async function recentNews({ notices, now }: UnitOfWork, limit: string) {
  const recent = await notices.countedAs(limit, after(now, -NEWS_WINDOW));
  return recent.filter(({ countedAt }) => countedAt <= new Date(now));
}

function counted(limit: string, at: Instant): Counting {
  return { ...UNCOUNTED, countedAs: limit, countedAt: new Date(at) };
}

function held(limit: string, until: Instant): Counting {
  return { countedAs: limit, countedAt: null, nextTryAt: new Date(until), held: true };
}
