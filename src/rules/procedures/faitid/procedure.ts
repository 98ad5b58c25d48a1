import { allAddressesOf, isOpen, isRestricted, lastClock, type Case } from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { Letter } from "../../input.js";
import type { Policy } from "../../policy.js";
import { setActionClock } from "../../steps/action.js";
import { settleClock } from "../../steps/clocks.js";
import { answer, ANSWERS, receivePlea } from "../../steps/cure/answers.js";
import {
  cancel,
  CURE_CLOCKS,
  CURE_NOTICES,
  endCurePeriod,
  isCureOver,
  lift,
  reject,
} from "../../steps/cure/cure.js";
import type { Procedure } from "../procedure.js";
import * as complaints from "./complaints.js";
import { announce, MEASURE_COMMANDS, receiveRegistrarsReport } from "./measures.js";

const { result, consent, refuse } = complaints;

/** FAITID's Third-Level Domain Anti-Abuse Policy, sections 3 and 4. */
export const faitid: Procedure = {
  clocks: ["result", "action", "inspection", "registrar-report", ...CURE_CLOCKS],
  commands: { ...MEASURE_COMMANDS, result, consent, refuse, answer, lift, reject, cancel },
  notices: {
    ...CURE_NOTICES,
    result: "To each complainant, on a lock or block, or on #result",
    "expert-file": "To a Competent Organization, on #inspect",
    "expert-explanation": "To that organization, when the registrant answers",
    "expert-released": "To that organization, when the case ends or goes to another first",
  },
  cancelsLocked: true,
  pleas: ANSWERS,
  setClocks: setActionClock,
  receiveComplaint(decision, complaint) {
    complaints.receiveComplaint(decision, complaint);
    const from = complaint.author?.address;
    if (from && allAddressesOf(decision.state, "registrar").includes(from)) {
      receiveRegistrarsReport(decision, complaint.says, complaint.receivedAt);
    }
  },
  groundFor: ({ particulars }) => (particulars.onlyWithWww ? "www" : null),
  receiveLetter,
  runOut(decision, clock) {
    if (clock.id === "cure") endCurePeriod(decision, clock);
  },
  announce,
  stage,
  nextSteps,
  flags: complaints.complaintFlags,
};

function receiveLetter(decision: Decision, letter: Letter): void {
  const { state, now } = decision;
  if (letter.role === "complainant") complaints.receiveComplainantsAnswer(decision, letter);
  if (!isOpen(state)) return;
  if (letter.role === "registrar") receiveRegistrarsReport(decision, letter.says, now);
  receivePlea(decision, letter);
  if (letter.role === "expert") {
    settleClock(decision, "inspection", now);
    setActionClock(decision, now);
  }
}

function stage(state: Case): string {
  if (state.answeredAt) return "answered";
  if (!isRestricted(state))
    return lastClock(state, "inspection")?.state === "running" ? "inspected" : "new";
  if (!lastClock(state, "cure") && state.particulars.byRegistrar) return "registrar-measure";
  if (isCureOver(state)) return "cure-expired";
  return state.restriction === "blocked" ? "blocked" : "interdicted";
}

function nextSteps(state: Case, { organizations }: Policy): string[] {
  const inspecting = organizations.length > 0 ? ["#inspect WHO"] : [];
  if (state.answeredAt) return ["#lift", "#reject", ...inspecting, "#reply registrant"];
  if (isCureOver(state) && isRestricted(state)) return ["#cancel", "#lift", "#close"];
  if (stage(state) === "registrar-measure") return ["#notify", "#close"];
  if (isRestricted(state))
    return [...(state.restriction === "locked" ? ["#block"] : []), "#reply registrant", "#lift"];
  const reported = state.particulars.registrarReportedAt ? ["#registrar blocked on DATE"] : [];
  return [...reported, "#block", "#lock", ...inspecting, "#close", "#refuse GROUND"];
}
