import { isLive, isOpen, isRestricted, isSanctioned, liveClock, type Case } from "../case/case.js";
import { askFirst, type Command, type Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import { clockRule } from "../policy.js";
import { moveClock, withdrawClocks } from "../steps/clocks.js";
import { closeCase } from "../steps/closing.js";
import { reassess } from "../steps/complaint.js";
import { countDeadline } from "../time/deadline.js";
import { DAY, isPast } from "../time/time.js";
import { correctionsFor, sendCorrections } from "./corrections.js";
import type { PastStep } from "./past-step.js";
import { restoredFields } from "./restore.js";

/** These put a mail somewhere, and another `#move` puts it elsewhere. */
const PLACING = ["move", "take"];
/** A correction can follow these, though they went to the arbitrator. */
const NO_FILINGS = ["reply", "urs-receipt"];

const TO_DECIDE = ["refusal", "action", "block"];

/** Takes back the last step of staff's, by new events. */
export const undo: Command = {
  usage: ["#undo"],
  takes: 0,
  whenClosed: true,
  run(decision, step) {
    const { last } = step;
    if (!last) throw new Mistake("nothing-to-undo");
    if (step.dated) throw new Mistake("extra-words", { command: "undo", word: step.argument });
    checkReversible(decision.state, last);
    if (last.followsUndo && askFirst(decision, step, "undo-further", { commands: last.commands }))
      return;

    const corrections = correctionsFor(decision, last);
    restore(decision, last, step);
    sendCorrections(decision, last, corrections);
    decision.warn("undone", { commands: last.commands, date: last.at });
    if (corrections.length > 0) decision.warn("stays-read");
  },
};

function checkReversible(state: Case, { commands, told, before, after }: PastStep): void {
  const facts = { commands };
  if (after.restriction === "cancelled") throw new Mistake("undo-deleted");
  const isFiled = told.some(
    ({ to, template }) => to === "arbitrator" && !NO_FILINGS.includes(template),
  );
  if (isFiled) throw new Mistake("undo-filed", facts);
  if (before.confidential && !after.confidential && isSanctioned(before))
    throw new Mistake("undo-told");
  if (
    commands.some((name) => PLACING.includes(name)) ||
    (before.origin === "mail" && after.mergedInto)
  )
    throw new Mistake("undo-placed");
  if (state.superseded && before.restriction !== after.restriction) throw new Mistake("superseded");
  if (state.successor && isRestricted(before) && !isRestricted(state))
    throw new Mistake("which-holder");
}

function restore(decision: Decision, last: PastStep, { message }: Step): void {
  const { state, now } = decision;
  const restored = restoredFields(state, last, now);
  const { restriction: to = state.restriction } = restored;
  if (last.changedRegistry && to !== state.restriction)
    decision.record("restricted", { from: state.restriction, to, reason: "" });
  // That event has changed more than the restriction, and all of it is to be as it was.
  const all = changedFields(decision.state, { ...state, ...restored });
  decision.record("undone", { step: last.place, commands: last.commands, restored: all });
  if (message) decision.record("note-added", { text: message });

  if (last.opens && state.complaints <= last.after.complaints)
    return closeCase(decision, { outcome: "closed", reason: "" }, now);
  if (decision.state.clocks.some(isLive)) decision.reopenIfClosed();
  giveBackTime(decision, last);
  if (state.complaints > last.after.complaints) weighNewComplaints(decision, last);
}

/** They came while the step stood, and are now about a domain in another state. */
function weighNewComplaints(decision: Decision, { before }: PastStep): void {
  const { state } = decision;
  if (isOpen(state) && !isRestricted(state)) return reassess(decision, state.lastComplaintAt);
  if (!isRestricted(state)) return;
  withdrawClocks(decision, ...TO_DECIDE.filter((id) => !liveClock(before, id)));
  decision.recordParticulars({ undecided: false });
}

function changedFields(from: Case, to: Case): Partial<Case> {
  const changed = Object.entries(to).filter(
    ([name, value]) => name !== "turn" && value !== from[name as keyof Case],
  );
  return Object.fromEntries(changed);
}

/** A period that the step had stopped keeps its date, unless half of what was left has gone meanwhile. */
function giveBackTime(decision: Decision, { at, after }: PastStep): void {
  const { state, now, policy } = decision;
  for (const { id, due, owedBy } of state.clocks.filter((clock) => clock.state === "running")) {
    const left = Date.parse(due) - Date.parse(at);
    const isSpent = left > 0 && Date.parse(due) - Date.parse(now) < left / 2;
    const ranOn = liveClock(after, id)?.due === due && !isPast(due, now);
    if (owedBy !== "registrant" || !isSpent || ranOn) continue;
    const period = { length: Math.max(1, Math.floor(left / DAY)), unit: "days" } as const;
    moveClock(decision, id, countDeadline({ ...clockRule(policy, id), period }, now, policy).due);
  }
}
