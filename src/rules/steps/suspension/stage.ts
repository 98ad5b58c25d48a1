import { isRestricted, isSanctioned, liveClock, type Case } from "../../case/case.js";

export function suspensionStage(state: Case): string {
  if (isSanctioned(state)) return isRestricted(state) ? "suspended" : "decided";
  if (liveClock(state, "referral")) return "referred";
  if (liveClock(state, "warning")) return "warned";
  return state.particulars.ruling ? "decided" : "new";
}

export function suspensionSteps(state: Case): string[] {
  if (isSanctioned(state)) return [state.confidential ? "#notify" : "#reply registrant", "#lift"];
  if (state.particulars.referredAt) return ["#suspend", "#close", "#reply registrar"];
  return ["#refer", "#suspend", "#kind KIND", "#domain NAME", "#refuse GROUND"];
}
