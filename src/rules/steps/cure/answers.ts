import { isRestricted, isWithExpert, lastClock, type Case } from "../../case/case.js";
import type { Command, Step } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import { startClock } from "../clocks.js";
import { fairEndOfCure } from "./notice-time.js";
import { isPast, type Instant } from "../../time/time.js";

/** An answer that came by post, through the registrar, or from an address that is not on record. */
export const answer: Command = {
  usage: ["#answer", "#answer on DATE"],
  takes: 0,
  readsPapers: true,
  run(decision, step) {
    const { state } = decision;
    if (!isRestricted(state)) throw new Mistake("not-restricted");
    const shown = letterShown(state, step);
    const letter = step.dated ? null : (shown ?? state.unverified);
    if (step.message) decision.record("note-added", { text: step.message });
    if (shown?.from && step.correspondent?.role === "stranger") {
      decision.record("contact-set", { party: "representative", address: shown.from });
      decision.warn("now-representative", { address: shown.from });
    }
    receiveAnswer(decision, letter?.mailId ?? null, letter?.at ?? step.at);
    if (!letter) passOnByHand(decision, step);
  },
};

/** The mail in the brief that staff are answering, if it can be a new answer to the restriction. */
function letterShown(state: Case, { correspondent, dated }: Step): Case["lastLetter"] {
  const { role, mail } = correspondent ?? {};
  if (dated || !mail || (role !== "stranger" && role !== "registrar")) return null;
  const isNew = !state.explanations.includes(mail.mailId);
  return isNew && mail.at >= (state.restrictedAt ?? mail.at) ? mail : null;
}

/** .РУС 5.3.2(b): of an answer by post, the expert gets what staff typed and attached. */
function passOnByHand(decision: Decision, { message, papers }: Step): void {
  const { withheld } = decision.state;
  if (!isWithExpert(decision.state) || (!message && papers.length === 0)) return;
  const facts = { withheld, text: withheld ? "" : message };
  decision.notify(["expert"], "expert-explanation", facts, { passesAttachments: !withheld });
}

/**
 * .РУС 5.3.1(c) and RU.NET 4.1.3: a cure or an explanation is owed a decision, counted from its receipt so
 * that the registry cannot delay its own clock. A late one is at the registry's discretion.
 */
export function receiveAnswer(decision: Decision, mailId: string | null, at: Instant): void {
  const { state } = decision;
  const cure = lastClock(state, "cure");
  const late = cure?.state === "expired" && isPast(fairEndOfCure(decision) ?? cure.due, at);
  decision.record("answer-received", { mailId }, at);
  if (late) decision.warn("late-answer", { date: cure.due });
  else startClock(decision, "lift", at);

  // .РУС 5.3.2(b): the expert takes the registrant's explanations into account.
  if (mailId && isWithExpert(state)) {
    const file = { complaints: false, explanations: [mailId] };
    decision.notify(["expert"], "expert-explanation", { withheld: state.withheld }, { file });
  }
}
