import { isOpen, isRestricted, lastClock, liveClock, type Case } from "../../case/case.js";
import { choose, type Command, type Step } from "../../commands/command.js";
import { countDeadline } from "../../time/deadline.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import { clockRule } from "../../policy.js";
import type { Procedure } from "../procedure.js";
import { isArbitrator, type Audience } from "../../parties/roles.js";
import { tellResult } from "../../steps/action.js";
import * as clocks from "../../steps/clocks.js";
import { closeIfDone } from "../../steps/closing.js";
import { lift } from "../../steps/cure/cure.js";
import { mayBeOurs } from "../../steps/refusal.js";
import { restrict } from "../../steps/restriction.js";

const PARTIES: Audience[] = ["registrant", "registrar"];

const lock: Command = {
  usage: ["#lock"],
  takes: 0,
  run(decision, step) {
    restrict(decision, "locked", step);
    clocks.meetClock(decision, "urs-lock", step.at);
    announce(decision, PARTIES);
    tellResult(decision);
  },
};

const suspend: Command = {
  usage: ["#suspend"],
  takes: 0,
  run(decision, step) {
    if (!liveClock(decision.state, "implement")) throw new Mistake("no-determination");
    restrict(decision, "blocked", step);
    clocks.meetClock(decision, "implement", step.at);
    announce(decision, PARTIES);
    tellResult(decision);
    closeIfDone(decision, step.at);
  },
};

const STEPS = {
  served(decision: Decision, { at }: Step) {
    decision.recordParticulars({ ursStep: "served" });
    clocks.restartClock(decision, "urs-response", at);
  },
  extended(decision: Decision) {
    const { state, policy } = decision;
    const clock = lastClock(state, "urs-response");
    if (!clock || state.particulars.ursStep !== "served")
      throw new Mistake("no-such-period", { word: "" });
    const { due } = countDeadline(clockRule(policy, "urs-extended"), clock.start, policy);
    clocks.moveClock(decision, clock.id, due);
  },
  responded(decision: Decision, { at }: Step) {
    decision.recordParticulars({ ursStep: "responded" });
    if (clocks.settleClock(decision, "urs-response", at).late) decision.warn("late-filing");
  },
  determined(decision: Decision, step: Step) {
    const winner = choose(step, ["complainant", "registrant"], 1);
    clocks.abandonClocks(decision, "urs-response");
    if (winner === "registrant") return lift.run(decision, step);
    const onAppeal = decision.state.particulars.ursStep === "appealed";
    decision.recordParticulars({ ursStep: "upheld" });
    if (decision.state.restriction === "locked") clocks.startClock(decision, "implement", step.at);
    if (onAppeal) closeIfDone(decision, step.at);
    else clocks.restartClock(decision, "urs-appeal", step.at);
  },
  nothing: () => undefined,
  appealed(decision: Decision, { at }: Step) {
    if (decision.state.particulars.ursStep !== "upheld") throw new Mistake("no-determination");
    decision.reopenIfClosed();
    decision.recordParticulars({ ursStep: "appealed" });
    if (clocks.settleClock(decision, "urs-appeal", at).late) decision.warn("late-filing");
  },
};

const provider: Command = {
  usage: [
    "served",
    "extended",
    "responded",
    "determined complainant",
    "determined registrant",
    "appealed",
    "nothing",
  ].map((words) => `#urs ${words}`),
  takes: 2,
  whenClosed: true,
  run(decision, step) {
    const name = choose(step, Object.keys(STEPS) as (keyof typeof STEPS)[]);
    if (!isRestricted(decision.state) && name !== "nothing") throw new Mistake("not-restricted");
    if (decision.state.outcome && name !== "appealed") throw new Mistake("closed");
    clocks.meetClock(decision, "arbitrator-mail");
    STEPS[name](decision, step);
  },
};

/** Uniform Rapid Suspension, which .IN's Document 4 only sketches. A provider decides each case. */
export const urs: Procedure = {
  clocks: [
    "urs-lock",
    "urs-response",
    "urs-extended",
    "implement",
    "urs-appeal",
    "arbitrator-mail",
  ],
  commands: { lock, block: suspend, urs: provider, lift },
  notices: {
    urs: "To the registrant and registrar, on #lock and on #suspend",
    result: "To the provider, on #lock and on #suspend",
    lifted: "To everyone, on a determination for the registrant, or on #lift",
  },
  opensForArbitrator: true,
  setClocks(decision, from) {
    const owed = mayBeOurs(decision.state) && !isRestricted(decision.state);
    if (owed) clocks.startClock(decision, "urs-lock", from);
    else clocks.withdrawClocks(decision, "urs-lock");
  },
  receiveComplaint(decision, { author, says }) {
    const { state, policy } = decision;
    decision.record("classified", { abuse: "trademark", certainty: "decided" });
    decision.recordParticulars({ arbitratorNumber: says?.announcement.number ?? undefined });
    if (isRestricted(state)) return;
    const misdirected = state.complaints === 1 && !isArbitrator(policy, author?.address ?? null);
    decision.recordParticulars({ ursStep: misdirected ? "misdirected" : null });
  },
  groundFor: ({ particulars }) => (particulars.ursStep === "misdirected" ? "not-provider" : null),
  receiveLetter(decision, { role }) {
    if (role === "arbitrator" && isOpen(decision.state))
      clocks.startClock(decision, "arbitrator-mail", decision.now);
  },
  runOut(decision, { id, due }) {
    if (id === "urs-response") decision.report({ news: "unanswered", clock: id, due });
    if (id === "urs-appeal") closeIfDone(decision, due);
  },
  announce,
  stage: (state) => (isRestricted(state) ? `urs-${state.particulars.ursStep ?? "locked"}` : "new"),
  nextSteps: (state) => [
    ...nextSteps(state),
    ...(liveClock(state, "arbitrator-mail") ? ["#urs nothing"] : []),
  ],
};

function announce(decision: Decision, parties: Audience[]): void {
  const { restriction, restrictedAt, reason } = decision.state;
  const term = clocks.termOf(liveClock(decision.state, "urs-appeal"));
  decision.notify(parties, "urs", {
    suspended: restriction === "blocked",
    since: restrictedAt,
    reason,
    term,
  });
}

function nextSteps(state: Case): string[] {
  const { ursStep } = state.particulars;
  const determinations = ["#urs determined complainant", "#urs determined registrant"];
  if (!isRestricted(state)) return ["#lock", "#domain NAME", "#refuse GROUND"];
  if (liveClock(state, "implement")) return ["#suspend"];
  if (ursStep === "served") return ["#urs responded", "#urs extended", ...determinations];
  if (ursStep === "upheld") return ["#urs appealed"];
  return ursStep ? determinations : ["#urs served"];
}
