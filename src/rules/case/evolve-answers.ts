import { earliest } from "../time/time.js";
import type { Case } from "./case.js";
import type { Changes, EventOf } from "./events.js";

/** The history has them all. */
const MOST_KEPT = 100;

type AnswerEvent =
  | "letter-received"
  | "mail-offered"
  | "mail-dealt-with"
  | "mail-moved"
  | "answer-received"
  | "answer-withdrawn"
  | "answer-decided";

/** What letters change, and the registrant's answers among them. */
export const ANSWER_CHANGES: Changes<AnswerEvent> = {
  "letter-received": ({ role, mailId, from, at }) => ({
    ...(role === "stranger" && { unverified: { mailId, from, at } }),
    ...((role === "stranger" || role === "registrant") && { lastLetter: { mailId, from, at } }),
  }),
  "mail-offered": ({ mailId, from, at }, { undealt = [] }) => ({
    undealt: [...without(undealt, mailId), { mailId, from, at }].slice(-MOST_KEPT),
  }),
  "mail-dealt-with": ({ mailId }, { undealt = [], unverified }) => ({
    undealt: without(undealt, mailId),
    unverified: unverified?.mailId === mailId ? null : unverified,
  }),
  "mail-moved": ({ mailId }, { lastLetter, unverified }) => ({
    lastLetter: lastLetter?.mailId === mailId ? null : lastLetter,
    unverified: unverified?.mailId === mailId ? null : unverified,
  }),
  "answer-received": (event, state) => ({
    answeredAt: state.answeredAt ?? event.at,
    explanations: [...new Set([...state.explanations, ...(event.mailId ? [event.mailId] : [])])],
    unreached: state.unreached.filter((party) => party !== "registrant"),
    unverified: state.unverified?.mailId === event.mailId ? null : state.unverified,
    ...((event.from !== undefined || state.answers) && withAnswer(event, state)),
  }),
  "answer-withdrawn": ({ mailId }, state) => {
    const answers = without(state.answers ?? [], mailId);
    const explanations = state.explanations.filter((each) => each !== mailId);
    return { answers, explanations, answeredAt: earliest(...answers.map(({ at }) => at)) };
  },
  "answer-decided": (_, { answers }) => ({ answeredAt: null, ...(answers && { answers: [] }) }),
};

/** An answer from before there was a list stands in it by its time alone. */
function withAnswer({ mailId, from = null, at }: EventOf<"answer-received">, state: Case) {
  const unlisted = state.answeredAt ? [{ mailId: null, from: null, at: state.answeredAt }] : [];
  const answers = [...(state.answers ?? unlisted), { mailId, from, at }].slice(0, MOST_KEPT);
  return { answers, answeredAt: earliest(state.answeredAt, at) };
}

function without<Mail extends { mailId: string | null }>(mails: Mail[], mailId: string): Mail[] {
  return mails.filter((mail) => mail.mailId !== mailId);
}
