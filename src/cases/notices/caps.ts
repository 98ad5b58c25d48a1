import { after, DAY, HOUR } from "../../rules/time/time.js";
import { together } from "../../store/together.js";
import type { Handling } from "../handling.js";

const ANSWERS_IN_A_THREAD = 3;
/** Fresh mails on one topic are one thread for this long, since some robots keep no headers. */
const TOPIC_LASTS = 7 * DAY;
const THREAD_LASTS = 30 * DAY;

export interface Conversation {
  recipient: string;
  thread: string;
  refs: string[];
}

type Question = Conversation & Record<"hour" | "topic" | "start", string>;

const answersSoFar = together((db, asked: readonly Question[]) =>
  db.query<{ inThread: number; inHour: number }[]>(
    `SELECT counts.* FROM json_to_recordset($1) AS asked (n int, recipient text, thread text,
       refs text[], hour timestamptz, topic timestamptz, start timestamptz),
     LATERAL (
       SELECT count(*) FILTER (WHERE refs && asked.refs
                OR (thread = asked.thread AND created_at > asked.topic))::int AS "inThread",
              count(*) FILTER (WHERE created_at > asked.hour)::int AS "inHour"
       FROM notices WHERE recipient = asked.recipient AND created_at > asked.start AND automatic
     ) AS counts ORDER BY n`,
    [JSON.stringify(asked.map((question, n) => ({ ...question, n })))],
  ),
);

/** How near the desk is to talking with a robot for ever, or to being used to flood someone. */
export async function capsOn({ db, desk, now, mail, wave }: Handling, talk: Conversation) {
  const start = after(now, -THREAD_LASTS);
  const topic = mail?.answered ? start : after(now, -TOPIC_LASTS);
  const counts = await answersSoFar(db, { ...talk, start, topic, hour: after(now, -HOUR) });
  const promised = wave?.promised ?? [];
  const others = promised.filter((each) => each.to === talk.recipient && each.by !== mail);
  const inThread = others.filter(({ thread }) => thread === talk.thread);
  const threadFull = counts.inThread + inThread.length >= ANSWERS_IN_A_THREAD;
  const hourFull = counts.inHour + others.length >= desk.answersPerHour;
  const mayAnswer = !threadFull && !hourFull;
  if (mayAnswer) promised.push({ to: talk.recipient, thread: talk.thread, by: mail });
  return { threadFull, hourFull, mayAnswer };
}
