import { isFinal } from "../case/appeal.js";
import { isSanctioned, liveClock, type Case, type MailRef } from "../case/case.js";
import type { Decision, Pleas } from "../decision.js";
import { reviewAddress } from "../policy.js";
import { restartClock, termOf, withdrawClocks } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import { notifyRegistrant } from "../steps/restriction.js";
import { openReview, requestClock, requestClockId } from "./request.js";

export const REQUESTS: Pleas = { command: "#verify", undecided, withdraw };

/** Once staff have refused it, or an appeal rests on it, it was a request. */
function undecided({ review, appeal }: Case): MailRef[] {
  if (!review?.mailId || review.upheldAt || review.ending === "excluded" || appeal) return [];
  const first = { mailId: review.mailId, from: review.from, at: review.receivedAt };
  return [first, ...(review.additions ?? [])];
}

function withdraw(decision: Decision, mail: MailRef, silent: boolean): void {
  const { mailId, additions: all = [] } = decision.state.review ?? {};
  const [next, ...additions] = all.filter((each) => each.mailId !== mail.mailId);
  if (mailId !== mail.mailId) {
    return decision.record("additions-set", { additions: next ? [next, ...additions] : [] });
  }
  undoRequest(decision, mail, silent || next !== undefined);
  if (!next) return closeIfDone(decision);
  const { at, ...request } = next;
  openReview(decision, { ...request, additions, countedAt: decision.now }, at);
}

/** The case goes back to where it stood before that mail, and the registrant loses no time by it. */
function undoRequest(decision: Decision, { at }: MailRef, silent: boolean): void {
  const { review } = decision.state;
  const earlier = review?.replaced;
  const wasTold = review?.verified || (isSanctioned(decision.state) && !review?.late);
  withdrawClocks(decision, "review", "appeal");
  decision.record("request-withdrawn", { earlier: earlier?.review ?? null });
  if (earlier?.clock) resume(decision, earlier.clock);

  const request = requestClock(decision);
  const stillMet = earlier && isFinal(earlier.review);
  if (request?.state === "met" && !stillMet) resume(decision, request);
  if (wasTold && !silent) tellOfWithdrawal(decision, at);
}

function resume(decision: Decision, clock: { id: string; start: string; due: string }): void {
  decision.reopenIfClosed();
  restartClock(decision, clock.id, clock.start, { until: clock.due });
}

function tellOfWithdrawal(decision: Decision, receivedAt: string): void {
  const { state, policy } = decision;
  notifyRegistrant(decision, "not-a-plea", {
    receivedAt,
    reviewable: true,
    term: termOf(liveClock(state, requestClockId(decision))),
    appealTerm: termOf(liveClock(state, "appeal")),
    replyTo: reviewAddress(policy),
  });
}
