import { createHash } from "node:crypto";
import type { Incoming } from "../../placing/incoming.js";
import { untagged } from "../../rules/parties/address.js";
import { serves } from "../../rules/policy.js";
import { after, DAY, HOUR, type Instant } from "../../rules/time/time.js";
import type { Handling } from "../handling.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

const ANSWERS_IN_A_THREAD = 3;
/** Fresh mails on one topic are one thread for this long, since some robots keep no headers. */
const TOPIC_LASTS = 7 * DAY;
const THREAD_LASTS = 30 * DAY;

/** An officer's answers are counted apart from those to mail that only bears their address. */
export type Cap = "answers" | "unproved";

export interface Conversation {
  recipient: string;
  thread: string;
  refs: string[];
  cap?: Cap;
}

export function capOn(recipient: string, cap: Cap = "answers"): string {
  return `${cap} ${untagged(recipient)}`;
}

export function loadAnswers({ notices }: UnitOfWork, recipients: string[], at: Instant) {
  return notices.load(
    recipients.map((each) => capOn(each)),
    after(at, -THREAD_LASTS),
  );
}

/** Whether an automatic answer would neither keep a robot talking nor help to flood someone. */
export async function mayAnswer({ work, now, mail }: Handling, talk: Conversation) {
  const lastMail = { answered: mail?.answered ?? null, receivedAt: now };
  if (await exhaustedThread(work, lastMail, talk)) return false;
  return hasRoom(work, capOn(talk.recipient, talk.cap), now);
}

export async function hasRoom(work: UnitOfWork, cap: string, now: Instant): Promise<boolean> {
  const hourAgo = new Date(after(now, -HOUR));
  const answers = await answersUnder(work, cap, now);
  return answers.filter(({ countedAt }) => countedAt > hourAgo).length < work.desk.answersPerHour;
}

/** The last answer in a thread that has had all that it may. */
export async function exhaustedThread(
  work: UnitOfWork,
  { answered, receivedAt }: Pick<Incoming, "answered" | "receivedAt">,
  { recipient, cap, thread, refs }: Conversation,
) {
  const topicSince = new Date(after(receivedAt, answered ? -THREAD_LASTS : -TOPIC_LASTS));
  const cases = new Set(refs);
  const answers = (await answersUnder(work, capOn(recipient, cap), receivedAt)).filter(
    (each) =>
      each.automatic &&
      (each.refs.some((ref) => cases.has(ref)) ||
        (each.thread === thread && each.countedAt > topicSince)),
  );
  return answers.length >= ANSWERS_IN_A_THREAD ? answers.at(-1) : undefined;
}

export function answersUnder({ notices }: UnitOfWork, cap: string, now: Instant) {
  return notices.countedAs(cap, after(now, -THREAD_LASTS));
}

/** The thread that a mail answers, or else its topic: the served names that it complains of. */
export function topicOf(mail: Incoming, policy = mail.policy): string {
  const names = mail.domains.map(({ name }) => name).filter((name) => serves(policy, name));
  return mail.answered?.thread ?? createHash("sha1").update(names.sort().join()).digest("hex");
}
