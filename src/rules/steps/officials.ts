import { isOpen, isSanctioned, type Case } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Statements } from "../input.js";

/** Anyone can write as the police, so what they ask is only put to staff. */
export function noteOfficialsRequests(decision: Decision, says: Statements | undefined): void {
  if (says?.asksForRecords && says.official) decision.recordParticulars({ recordsAsked: true });
  if (!says?.asksForSilence || !("confidential" in decision.procedure.commands)) return;
  const { state } = decision;
  if (!isOpen(state) || isSanctioned(state) || state.confidential) return;
  if (says.official) decision.recordParticulars({ silenceAsked: true });
  if (!state.refusal) decision.proposal ??= { command: "confidential", argument: "", message: "" };
}

/** There is still time to keep the case from the registrant, as an official has asked. */
export function mayWantSilence(state: Case): boolean {
  const isUndecided = isOpen(state) && !isSanctioned(state) && !state.confidential;
  return isUndecided && state.particulars.silenceAsked === true;
}
