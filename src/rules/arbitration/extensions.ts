import { isPending, whenReached, type Extension } from "../case/appeal.js";
import { isLive, lastClock, type Clock } from "../case/case.js";
import { chooseWord, readTerm, type Command, type Step } from "../commands/command.js";
import { countDeadline } from "../time/deadline.js";
import type { Decision } from "../decision.js";
import { Mistake } from "../commands/mistake.js";
import { clockRule } from "../policy.js";
import { requestClockId } from "../review/request.js";
import { moveClock, withdrawClocks } from "../steps/clocks.js";
import { notifyRegistrant } from "../steps/restriction.js";
import { daysBetween, isPast, type Instant } from "../time/time.js";
import { sideOf } from "./exchange.js";
import { judge } from "./filing.js";
import { owe } from "./ledger.js";
import { fileWithArbitrator } from "./papers.js";

/** The periods that the arbitrator can extend, the likeliest meant first. */
const GRANTABLE = ["response", "reply", "material", "fee", "appeal", "strike", "disqualify"];
const AGREEABLE = [...GRANTABLE, "implement", "refund", "review"];

/** Rule 18. A request moves nothing: a period changes only when it is granted or agreed. */
export const extend: Command = {
  usage: ["#extend", "#extend granted PERIOD to DATE", "#extend agreed PERIOD to DATE"],
  takes: 7,
  whenClosed: true,
  wholeAppeal: true,
  run(decision, step) {
    const words = step.words.map((word) => word.toLowerCase());
    const mode = words[0] === "granted" || words[0] === "agreed" ? words.shift() : "asked";
    const named = words[0] && !/^(\d+|to)$/.test(words[0]) ? words.shift() : undefined;
    const clock = periodMeant(decision, mode === "agreed", named);
    const due = newEnd(decision, step, clock, words, mode === "asked");
    if (mode !== "agreed") checkExtensionLimits(decision, clock, due);
    if (mode === "asked") return ask(decision, step, clock, due);
    grant(decision, { side: sideOf(clock), clock: clock.id, agreed: mode === "agreed", due });
    if (mode === "agreed" && !step.dated) confirmAgreement(decision, clock, due);
  },
};

function periodMeant(decision: Decision, agreed: boolean, named?: string): Clock {
  if (named === "decision") throw new Mistake("decision-fixed");
  const ids = agreed ? [...AGREEABLE, requestClockId(decision)] : GRANTABLE;
  const chosen = named ? [chooseWord("extend", named, ids)] : ids;
  const clocks = chosen.flatMap((id) => lastClock(decision.state, id) ?? []);
  const ranOut = (clock: Clock) => clock.state === "expired" && (named || clock.id === "response");
  const filedLate = (clock: Clock) =>
    clock.state === "late" && named === "appeal" && isPending(decision.state.appeal);
  const clock = clocks.find(isLive) ?? clocks.find(ranOut) ?? clocks.find(filedLate);
  if (!clock) throw new Mistake("no-such-period", { word: named ?? "" });
  // Once it has lapsed, the registrant has been given the dates that follow from it.
  if (clock.id === "review" && !isLive(clock)) throw new Mistake("review-over");
  return clock;
}

function newEnd(decision: Decision, step: Step, clock: Clock, words: string[], asked: boolean) {
  const { policy } = decision;
  const [first = "", ...rest] = words;
  const inDays = /^\d+$/.test(first) && rest.every((word) => /^days?$/.test(word));
  const until = inDays ? undefined : readTerm(decision, step, words, "to", clock.due);
  const most = asked ? policy.extensions?.days : undefined;
  const days = inDays
    ? Number(first)
    : until
      ? daysBetween(clock.due, until, policy.timeZone)
      : most;
  if (!days || days > 3650) throw new Mistake("needs-term", { command: "extend granted to" });
  return daysAfter(decision, clock, days);
}

/** Rule 1's holiday roll applies to a new last day as to any other. */
export function daysAfter({ policy }: Decision, clock: Clock, length: number): Instant {
  const { roll } = clockRule(policy, clock.id);
  return countDeadline({ period: { length, unit: "days" }, roll }, clock.due, policy).due;
}

function grantsSoFar({ state }: Decision, clock: Clock): Extension[] {
  return (
    state.appeal?.extensions.filter((each) => each.side === sideOf(clock) && !each.agreed) ?? []
  );
}

function checkExtensionLimits(decision: Decision, clock: Clock, due: Instant): void {
  const { days = 0, count = 0 } = decision.policy.extensions ?? {};
  if (grantsSoFar(decision, clock).length >= count) throw new Mistake("no-extensions", { count });
  const date = daysAfter(decision, clock, days);
  if (due > date) throw new Mistake("extension-too-long", { days, date });
}

function ask(decision: Decision, step: Step, clock: Clock, until: Instant): void {
  if (sideOf(clock) !== "registry") throw new Mistake("not-our-period", { clock: clock.id });
  if (!step.message) throw new Mistake("no-reason");
  const [first] = grantsSoFar(decision, clock);
  if (first && isPast(first.due, step.at)) throw new Mistake("too-late", { date: first.due });
  const { due } = clock;
  const facts = {
    clause: clock.clause,
    due,
    until,
    second: Boolean(first),
    late: isPast(due, step.at),
    text: step.message,
  };
  fileWithArbitrator(decision, "forum-extension", step, facts);
  decision.record("note-added", { text: step.message });
  decision.warn(first ? "second-extension" : "not-yet-extended", { date: due });
}

function grant(decision: Decision, extension: Extension): void {
  const { state } = decision;
  const clock = lastClock(state, extension.clock);
  decision.reopenIfClosed();
  if (clock && !extension.agreed && grantsSoFar(decision, clock).length > 0) {
    owe(decision, "extension", extension.side);
  }
  if (isPending(state.appeal)) decision.record("extension-granted", { extension });
  moveClock(decision, extension.clock, extension.due);
  if (extension.clock === "response") withdrawClocks(decision, "late");
  const filedAt = isPending(state.appeal) && whenReached(state.appeal, "filed");
  if (extension.clock === "appeal" && filedAt) judge(decision, filedAt);
}

/** The agreement must be in writing, and the arbitrator holds both sides to the dates it knows. */
function confirmAgreement(decision: Decision, { clause, due }: Clock, until: Instant): void {
  const facts = { clause, due, until };
  notifyRegistrant(decision, "extension-agreed", facts);
  if (isPending(decision.state.appeal)) decision.notify(["arbitrator"], "extension-agreed", facts);
}
