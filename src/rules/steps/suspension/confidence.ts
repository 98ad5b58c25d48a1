import { isRestricted, isSanctioned, liveClock } from "../../case/case.js";
import { readTerm, type Command, type Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision } from "../../decision.js";
import { tellWhereItStands } from "../../review/ending.js";
import { restoreSecretPeriods } from "../../review/secret-periods.js";
import { awaitOthers, tellResult } from "../action.js";
import { meetClock, termOf } from "../clocks.js";
import { closeIfDone } from "../closing.js";
import { mayBeOurs } from "../refusal.js";
import { groundsOf } from "../restriction.js";

/** On a law-enforcement demand, or under .IN's "Confidential", the registrant is told afterwards. */
export const confidential: Command = {
  usage: ["#confidential"],
  takes: 0,
  run(decision, step) {
    const { state } = decision;
    if (state.confidential) throw new Mistake("no-change");
    if (isSanctioned(state)) throw new Mistake("already-told");
    decision.record("confidence-set", { confidential: true, reason: step.message });
    decision.recordParticulars({ silenceAsked: false });
    if (state.told.length > 0) decision.warn("told-before");
  },
};

/** Ends the confidence. After a measure it sends the notice, and before one, a warning of it. */
export const notify: Command = {
  usage: ["#notify", "#notify by DATE"],
  takes: 5,
  run(decision, step) {
    const { state } = decision;
    if (isSanctioned(state) && !state.confidential) throw new Mistake("already-told");
    if (state.confidential) decision.record("confidence-set", { confidential: false, reason: "" });
    if (isSanctioned(state)) sendWithheldNotice(decision);
    else warnBeforehand(decision, step);
  },
};

function sendWithheldNotice(decision: Decision): void {
  const { procedure } = decision;
  meetClock(decision, "withheld-notice");
  restoreSecretPeriods(decision);
  procedure.announce(decision, ["registrant", "registrar"]);
  if (isRestricted(decision.state)) tellResult(decision);
  if (decision.state.review) tellWhereItStands(decision);
  closeIfDone(decision);
}

function warnBeforehand(decision: Decision, step: Step): void {
  if (!mayBeOurs(decision.state)) throw new Mistake("not-ours");
  awaitOthers(decision, "warning", step, readTerm(decision, step, step.words, "by"));
  decision.recordParticulars({ warnedAt: step.at });
  const term = termOf(liveClock(decision.state, "warning"));
  const facts = { ...groundsOf(decision), reason: step.message, term };
  decision.notify(["registrant", "registrar"], "warning", facts);
}
