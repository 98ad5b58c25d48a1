import {
  isPending,
  whenReached,
  type Appeal,
  type Milestone,
  type Standing,
} from "../case/appeal.js";
import type { Case } from "../case/case.js";
import { isSanctioned, lastClock } from "../case/case.js";
import type { Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import { tellRegistrant } from "../review/request.js";
import { restartClock, settleClock, termOf, withdrawClocks } from "../steps/clocks.js";
import { countDeadline } from "../time/deadline.js";
import { dayOf, isPast, type Instant } from "../time/time.js";
import { owe } from "./ledger.js";

/** Rule 9. A late appeal is recorded too, since only the arbitrator can dismiss it. */
export function recordFiling(decision: Decision, step: Step): void {
  const appeal = ensureAppeal(decision, step);
  advance(decision, "filed", step);
  judge(decision, step.at);
  if (!whenReached(appeal, "paid") && !whenReached(appeal, "notified"))
    restartClock(decision, "fee", step.at);
}

/** The registry often first hears of an appeal at a later step, with its filing date unknown. */
export function ensureAppeal(decision: Decision, step: Step): Appeal {
  const { state } = decision;
  if (isPending(state.appeal)) return state.appeal;
  if (!isSanctioned(state)) throw new Mistake(state.appeal ? "appeal-over" : "no-record");
  if (state.appeal && !mayFileAgain(state, step)) throw new Mistake("appeal-over");
  // Rule 10 joins the names of one appellant.
  const holders = new Set(step.together.map(({ registrant }) => registrant));
  if (holders.size > 1) throw new Mistake("not-one-appellant");

  decision.reopenIfClosed();
  decision.record("appeal-opened", { consolidated: step.together.map(({ ref }) => ref) }, step.at);
  owe(decision, "filing", "appellant");
  owe(decision, "filing", "registry");
  // Whenever it was filed, it was not later than this.
  if (!["late", "arguable"].includes(standingAt(decision, step.at))) judge(decision, step.at);
  else withdrawClocks(decision, "appeal");
  return pendingAppeal(decision);
}

/** A decision binds (Rule 16), so only a later measure has another appeal. A dismissal does not. */
function mayFileAgain(state: Case, { words }: Step): boolean {
  if (!isOfPresentMeasure(state)) return true;
  return (
    !isDecidedOnAppeal(state) &&
    ["filed", "paid", "notified"].includes(words[0]?.toLowerCase() ?? "")
  );
}

export function isDecidedOnAppeal(state: Case): boolean {
  const ending = state.appeal?.ending;
  return isOfPresentMeasure(state) && (ending === "appellant" || ending === "registry");
}

/** The case has an appeal, and no measure has been imposed since that. */
export function isOfPresentMeasure(state: Case): boolean {
  const { appeal, restrictedAt } = state;
  const lastStep = appeal?.steps.at(-1)?.at;
  const isNewMeasure = isSanctioned(state) && lastStep && restrictedAt && restrictedAt > lastStep;
  return appeal !== null && !isNewMeasure;
}

export function pendingAppeal({ state }: Decision): Appeal {
  if (isPending(state.appeal)) return state.appeal;
  throw new Mistake(state.appeal ? "appeal-over" : "no-appeal");
}

/** Records a step that happens once. Given again with a date, it corrects the date. */
export function advance(decision: Decision, milestone: Milestone, step: Step): void {
  const date = whenReached(decision.state.appeal, milestone);
  if (date && !step.dated) throw new Mistake("recorded", { date });
  decision.record("appeal-advanced", { step: milestone }, step.at);
}

/** .IN Step 2: the appellant must also tell the registry, within the same time. */
export function recordNotice(decision: Decision, verified: boolean, at: Instant): void {
  const { state, policy } = decision;
  if (!state.review) throw new Mistake("no-request");
  if (state.review?.noticedAt) return;
  decision.reopenIfClosed();
  decision.record("appeal-noticed", {}, at);
  const clock = lastClock(state, "appeal");
  const filedAt = whenReached(state.appeal, "filed");
  if (filedAt) judge(decision, filedAt);
  if (!policy.arbitrator?.email) decision.warn("no-tribunal");
  tellRegistrant(decision, "appeal-noticed", {
    verified,
    late: clock !== undefined && isPast(clock.due, at),
    filed: filedAt !== null,
    due: clock?.due,
    term: termOf(clock),
  });
}

export function judge(decision: Decision, filedAt: Instant): void {
  const { state, procedure } = decision;
  const noticedAt = procedure.review?.needsNotice ? state.review?.noticedAt : filedAt;
  const completeAt = noticedAt && noticedAt > filedAt ? noticedAt : filedAt;
  const standing = standingAt(decision, completeAt);
  if (standing !== state.appeal?.standing) decision.record("appeal-judged", { standing });
  if (noticedAt) settleClock(decision, "appeal", completeAt);
}

function standingAt({ state, policy, procedure }: Decision, at: Instant): Standing {
  const { review } = state;
  if (state.ordered || review?.ending === "excluded") return "excluded";
  if (!review || review.late) return "no-request";
  const clock = lastClock(state, "appeal");
  const day = (instant: Instant) => dayOf(instant, policy.timeZone);
  if (!review.endedAt || !clock || day(at) < day(clock.start)) return "early";
  if (!isPast(clock.due, at)) return "in-time";

  // .ORG's FAQ offers late filing generally, and under .IN a late refusal may start the time anew.
  const anew = procedure.review?.appealsFromLapse;
  const rule = policy.clocks[anew ? "appeal" : "late"];
  const from = anew ? review.upheldAt : clock.due;
  return rule && from && !isPast(countDeadline(rule, from, policy).due, at) ? "arguable" : "late";
}
