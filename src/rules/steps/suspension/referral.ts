import { addressOf, isSanctioned, lastClock, liveClock } from "../../case/case.js";
import { readTerm, type Command } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import { awaitOthers, setActionClock } from "../action.js";
import { settleClock, termOf } from "../clocks.js";
import { mayBeOurs } from "../refusal.js";
import { groundsOf } from "../restriction.js";

/** Hands the complaint and its evidence to the registrar, with a time to have it cured. */
export const refer: Command = {
  usage: ["#refer", "#refer by DATE"],
  takes: 5,
  run(decision, step) {
    if (!mayBeOurs(decision.state)) throw new Mistake("not-ours");
    if (!addressOf(decision.state, "registrar"))
      throw new Mistake("no-address", { role: "registrar" });
    awaitOthers(decision, "referral", step, readTerm(decision, step, step.words, "by"));
    decision.recordParticulars({ referredAt: step.at });

    const facts = {
      ...groundsOf(decision),
      reason: step.message,
      confidential: decision.state.confidential,
      withheld: decision.state.withheld,
      term: termOf(liveClock(decision.state, "referral")),
    };
    const file = { complaints: true, explanations: [] };
    decision.notify(["registrar"], "referred", facts, { file, passesAttachments: true });
  },
};

/** The registrar has written, so the decision is the registry's again. */
export function receiveRegistrarsAnswer(decision: Decision): void {
  if (!lastClock(decision.state, "referral") || isSanctioned(decision.state)) return;
  settleClock(decision, "referral", decision.now);
  setActionClock(decision, decision.now);
}

/** Those whom the registry was waiting for have not answered in their time. */
export function endWaiting(decision: Decision, clock: { id: string; due: string }): void {
  setActionClock(decision, clock.due);
  decision.report({ news: "unanswered", clock: clock.id, due: clock.due });
}
