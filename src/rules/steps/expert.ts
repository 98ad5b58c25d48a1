import { isWithExpert } from "../case/case.js";
import type { Decision } from "../decision.js";

/** .РУС 5.3.2(e): a review stops only if the expert hears of it. `next` is who takes it over. */
export function releaseExpert(decision: Decision, next: string | null = null): void {
  const { state } = decision;
  const { address, receivedAt } = state.expertReview ?? {};
  const term = state.clocks.findLast(({ owedBy }) => owedBy === "expert");
  const answered = Boolean(receivedAt) || term?.state === "met" || term?.state === "late";
  if (!address || address === next || !isWithExpert(state) || answered) return;
  decision.notify(["expert"], "expert-released", {}, { address });
}
