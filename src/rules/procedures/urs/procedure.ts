import { isRestricted, liveClock, type Case } from "../../case/case.js";
import * as clocks from "../../steps/clocks.js";
import { closeIfDone } from "../../steps/closing.js";
import { mayBeOurs } from "../../steps/refusal.js";
import type { Procedure } from "../procedure.js";
import { announce, lift, lock, suspend } from "./measures.js";
import { providerStep } from "./provider-steps.js";
import { flags, receiveLetter, receiveNotice } from "./provider.js";
import { nameservers } from "./servers.js";

const DETERMINATIONS = ["#urs determined complainant", "#urs determined registrant"];

/** Uniform Rapid Suspension: ICANN's, and the one that .IN's Document 4 sketches. A provider decides. */
export const urs: Procedure = {
  clocks: [
    "urs-lock",
    "urs-response",
    "urs-extended",
    "implement",
    "urs-appeal",
    "arbitrator-mail",
  ],
  commands: { lock, block: suspend, urs: providerStep, nameservers, lift },
  notices: {
    urs: "To the registrant and registrar, on #lock and on #suspend",
    "urs-receipt": "To the provider, on its notice, and on each lock, suspension and restoration",
    lifted: "To the registrant and registrar, on a determination for the registrant, or on #lift",
  },
  opensForArbitrator: true,
  setClocks(decision, from) {
    const { state } = decision;
    // The provider has checked the name, so it may be the list that is wrong.
    const isOurs = mayBeOurs(state) || state.refusal?.ground === "unregistered";
    const owed = isOurs && !isRestricted(state) && !isDetermined(state);
    if (owed) clocks.startClock(decision, "urs-lock", from);
    else clocks.withdrawClocks(decision, "urs-lock");
  },
  receiveComplaint: receiveNotice,
  groundFor: ({ particulars }) => (particulars.ursStep === "misdirected" ? "not-provider" : null),
  receiveLetter,
  runOut(decision, { id, due }) {
    if (id === "urs-response") decision.report({ news: "unanswered", clock: id, due });
    const isLast = id === "urs-appeal" || id === "urs-complainant-appeal";
    if (isLast && decision.state.restriction !== "locked") closeIfDone(decision, due);
  },
  announce,
  flags,
  stage(state) {
    const isBegun = isRestricted(state) || isDetermined(state);
    return isBegun ? `urs-${state.particulars.ursStep ?? "locked"}` : "new";
  },
  nextSteps(state) {
    if (!liveClock(state, "arbitrator-mail")) return nextSteps(state);
    return [...nextSteps(state), isRestricted(state) ? "#lift" : "#lock", "#urs nothing"];
  },
};

function isDetermined({ particulars: { ursStep } }: Case): boolean {
  return ursStep === "upheld" || ursStep === "dismissed" || ursStep === "appealed";
}

function nextSteps(state: Case): string[] {
  const { ursStep } = state.particulars;
  if (liveClock(state, "implement")) return ["#suspend", "#nameservers HOST HOST"];
  if (ursStep === "upheld" || ursStep === "dismissed") return ["#urs appealed"];
  if (ursStep === "appealed") return DETERMINATIONS;
  if (!isRestricted(state)) return ["#lock", "#domain NAME", "#refuse GROUND"];
  if (ursStep === "served") return ["#urs responded", "#urs extended", ...DETERMINATIONS];
  return ursStep ? DETERMINATIONS : ["#urs served"];
}
