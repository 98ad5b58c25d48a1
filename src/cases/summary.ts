import { clocksByUrgency, stageOf } from "../rules/case/card.js";
import type { Case } from "../rules/case/case.js";
import { policyNamed } from "../rules/policy.js";
import type { Desk } from "./desk.js";

/** A case in one line. */
export function summaryOf(desk: Pick<Desk, "policies">, state: Case) {
  const { ref, domain, abuse } = state;
  const stage = state.outcome ?? stageOf(state, policyNamed(desk, state.policy));
  return { ref, domain, abuse, stage, clocks: clocksByUrgency(state).slice(0, 1) };
}
