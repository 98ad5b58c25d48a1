import { isRestricted, liveClock } from "../../case/case.js";
import { askFirst, type Command, type Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision } from "../../decision.js";
import type { Audience } from "../../parties/roles.js";
import * as clocks from "../../steps/clocks.js";
import { closeIfDone } from "../../steps/closing.js";
import { liftRestriction } from "../../steps/cure/cure.js";
import { restrict } from "../../steps/restriction.js";
import { takeUpNextDispute } from "./further-disputes.js";
import { tellProvider } from "./provider.js";

const PARTIES: Audience[] = ["registrant", "registrar"];

export const lock: Command = {
  usage: ["#lock"],
  takes: 0,
  run(decision, step) {
    const asked = liveClock(decision.state, "urs-lock") ? "urs-lock" : "arbitrator-mail";
    restrict(decision, "locked", step);
    clocks.meetClock(decision, asked, step.at);
    if (decision.state.particulars.ursStep === "dismissed") {
      clocks.withdrawClocks(decision, "urs-complainant-appeal");
      decision.recordParticulars({ ursStep: null });
    }
    announce(decision, PARTIES);
    tellProvider(decision, { step: "locked", at: step.at });
  },
};

export const suspend: Command = {
  usage: ["#suspend"],
  takes: 0,
  run(decision, step) {
    if (!liveClock(decision.state, "implement")) throw new Mistake("no-determination");
    const { ursServers } = decision.state.particulars;
    // Whoever names the servers gets the domain's visitors and its mail.
    if (ursServers?.proven === false && askFirst(decision, step, "unproven-servers", ursServers))
      return;
    restrict(decision, "blocked", step);
    for (const id of ["implement", "arbitrator-mail"]) clocks.meetClock(decision, id, step.at);
    announce(decision, PARTIES);
    const { nameservers, ds } = ursServers ?? {};
    tellProvider(decision, { step: "suspended", at: step.at, nameservers, ds });
    closeIfDone(decision, step.at);
  },
};

export const lift: Command = {
  usage: ["#lift"],
  takes: 0,
  whenClosed: true,
  run: (decision, step) => restore(decision, step, liftRestriction),
};

/** `end` takes the restriction off, and may close the case. */
export function restore(decision: Decision, step: Step, end: typeof liftRestriction): void {
  if (!isRestricted(decision.state)) throw new Mistake("not-restricted");
  const { restriction: was, superseded, particulars } = decision.state;
  clocks.meetClock(decision, "arbitrator-mail", step.at);
  end(decision, step);
  const dismissed = particulars.ursStep === "dismissed";
  const facts = { was, byRegistrar: undefined, reason: step.message, superseded, dismissed };
  decision.notify(PARTIES, "lifted", facts);
  const isRestored = was === "blocked" && !superseded;
  tellProvider(decision, { step: isRestored ? "restored" : "unlocked", at: step.at });
  takeUpNextDispute(decision);
}

export function announce(decision: Decision, parties: Audience[]): void {
  const { state, policy } = decision;
  decision.notify(parties, "urs", {
    suspended: state.restriction === "blocked",
    since: state.restrictedAt,
    reason: state.reason,
    term: clocks.termOf(liveClock(state, "urs-appeal")),
    provider: state.particulars.ursProvider?.email ?? policy.arbitrator?.email,
  });
}
