import type { Case, MailRef } from "../../case/case.js";
import { isRestricted, isWithExpert, lastClock, liveClock } from "../../case/case.js";
import type { Command, Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision, Pleas } from "../../decision.js";
import type { Letter } from "../../input.js";
import { addressesOf } from "../../parties/roles.js";
import { isPast, type Instant } from "../../time/time.js";
import { startClock, termOf, withdrawClocks } from "../clocks.js";
import { dealWith, letterShown, onlySendersMail, undealtMail } from "../pleas.js";
import { notifyRegistrant } from "../restriction.js";
import { fairEndOfCure } from "./notice-time.js";

/** An answer that came by post, through the registrar, or from an address that is not on record. */
export const answer: Command = {
  usage: ["#answer", "#answer on DATE"],
  takes: 0,
  whenClosed: true,
  readsPapers: true,
  run(decision, step) {
    const { state } = decision;
    if (!isRestricted(state)) throw new Mistake("not-restricted");
    decision.reopenIfClosed();
    if (step.message) decision.record("note-added", { text: step.message });
    const shown = letterShown(decision, step);
    const isUnknown = shown?.role === "stranger" || shown?.role === "complainant";
    const appoints = isUnknown && appointSender(decision, shown.mail);
    const hasCounted = shown && state.explanations.includes(shown.mail.mailId);
    if (hasCounted && appoints) return;

    const letter =
      (hasCounted ? null : shown?.mail) ??
      (step.dated ? null : onlySendersMail(undealtMail(state)));
    if (letter) dealWith(decision, letter.mailId);
    receiveAnswer(decision, letter, letter?.at ?? step.at);
    if (!letter) passOnByHand(decision, step);
  },
};

export const ANSWERS: Pleas = { command: "#answer", undecided, withdraw };

function appointSender(decision: Decision, { from, mailId }: MailRef): boolean {
  if (!from || isRegistrants(decision, from)) return false;
  decision.record("contact-set", { party: "representative", address: from, mailId });
  decision.warn("now-representative", { address: from });
  return true;
}

/** .РУС 5.3.2(b): of an answer by post, the expert gets what staff typed and attached. */
function passOnByHand(decision: Decision, { message, papers }: Step): void {
  const { withheld } = decision.state;
  if (!isWithExpert(decision.state) || (!message && papers.length === 0)) return;
  const facts = { withheld, text: withheld ? "" : message };
  decision.notify(["expert"], "expert-explanation", facts, { passesAttachments: !withheld });
}

export function receivePlea(decision: Decision, { plea, mailId, from }: Letter): void {
  const { state, now } = decision;
  if (plea === "counts" && isRestricted(state)) receiveAnswer(decision, { mailId, from }, now);
}

/**
 * .РУС 5.3.1(c) and RU.NET 4.1.3: a cure or an explanation is owed a decision, counted from its receipt so
 * that the registry cannot delay its own clock. A late one is at the registry's discretion.
 */
function receiveAnswer(decision: Decision, mail: Omit<MailRef, "at"> | null, at: Instant): void {
  const { state } = decision;
  const fields = mail ? { mailId: mail.mailId, from: mail.from } : { mailId: null };
  decision.record("answer-received", fields, at);
  startDecisionClock(decision, at);

  // .РУС 5.3.2(b): the expert takes the registrant's explanations into account.
  if (mail && isWithExpert(state)) {
    const file = { complaints: false, explanations: [mail.mailId] };
    decision.notify(["expert"], "expert-explanation", { withheld: state.withheld }, { file });
  }
}

function startDecisionClock(decision: Decision, at: Instant): void {
  const cure = lastClock(decision.state, "cure");
  const late = cure?.state === "expired" && isPast(fairEndOfCure(decision) ?? cure.due, at);
  if (late) return decision.warn("late-answer", { date: cure.due });
  // An answer that staff place afterwards may be older than the one that started the clock.
  if (at < (liveClock(decision.state, "lift")?.start ?? at)) withdrawClocks(decision, "lift");
  startClock(decision, "lift", at);
}

function undecided({ answers = [] }: Case): MailRef[] {
  return answers.flatMap(({ mailId, ...answer }) => (mailId ? { mailId, ...answer } : []));
}

function withdraw(decision: Decision, { mailId, from, at }: MailRef, silent: boolean): void {
  const before = decision.state.answeredAt;
  decision.record("answer-withdrawn", { mailId });
  const { state } = decision;
  if (state.answeredAt !== before) withdrawClocks(decision, "lift");
  if (state.answeredAt) return startDecisionClock(decision, state.answeredAt);
  // Its receipt promised a decision.
  if (silent || !from || !isRegistrants(decision, from)) return;
  const term = termOf(liveClock(state, "cure"));
  const facts = { receivedAt: at, reviewable: false, term, appealTerm: null, replyTo: undefined };
  notifyRegistrant(decision, "not-a-plea", facts);
}

function isRegistrants({ state, policy }: Decision, address: string): boolean {
  return addressesOf(state, "registrant", policy).includes(address);
}
