import { addressOf, isRestricted, liveClock } from "../../case/case.js";
import type { Notifier, Ruling } from "../../case/particulars.js";
import { askFirst, choose, type Command, type Step } from "../../commands/command.js";
import { Mistake } from "../../commands/mistake.js";
import type { Decision } from "../../decision.js";
import type { Complaint, Letter } from "../../input.js";
import { awaitOthers, markDecided, tellResult } from "../../steps/action.js";
import { restartClock, termOf } from "../../steps/clocks.js";
import { closeIfDone } from "../../steps/closing.js";
import { mayWantSilence } from "../../steps/officials.js";
import { mayBeOurs } from "../../steps/refusal.js";
import { groundsOf } from "../../steps/restriction.js";
import { receiveRegistrarsAnswer } from "../../steps/suspension/referral.js";
import { followMeasure, suspend as suspendDomain } from "../../steps/suspension/suspension.js";
import { sendRecord } from "./record.js";

const NO_NOTIFIER: Notifier = {
  type: "other",
  seemsOfficial: false,
  name: "",
  email: null,
  details: "",
  receivedBy: "registry",
  attachments: [],
};

/** Who sent the notice, and who received it. The text below gives a designation and telephone. */
const notifier: Command = {
  usage: ["#notifier TYPE", "#notifier TYPE via registrar", "#notifier TYPE via both"],
  takes: 3,
  run(decision, step) {
    const before = decision.state.particulars.notifier ?? NO_NOTIFIER;
    const type = choose(step, ["court", "police", "authority", "other"]);
    const via = step.words.length > 1 && choose(step, ["via"], 1);
    const receivedBy = via ? choose(step, ["registrar", "both"], 2) : before.receivedBy;
    const details = step.message || before.details;
    decision.recordParticulars({
      notifier: { ...before, type, receivedBy, details, seemsOfficial: false },
    });
  },
};

const sought: Command = {
  usage: ["#sought ACTION"],
  takes: Infinity,
  run(decision, step) {
    if (!step.argument) throw new Mistake("no-message");
    decision.recordParticulars({ sought: step.argument });
  },
};

/** The registrar's investigation. The text below says what it did or recommends. */
const finding: Command = {
  usage: ["#finding compromised", "#finding not-compromised"],
  takes: 1,
  run(decision, step) {
    const compromised = choose(step, ["compromised", "not-compromised"]) === "compromised";
    decision.recordParticulars({ finding: { compromised, action: step.message } });
    if (liveClock(decision.state, "referral")) receiveRegistrarsAnswer(decision);
  },
};

/** For a compromised domain, its registrant and web host are asked to take the content down. */
const remove: Command = {
  usage: ["#remove"],
  takes: 0,
  run(decision, step) {
    if (!mayBeOurs(decision.state)) throw new Mistake("not-ours");
    if (decision.state.confidential) throw new Mistake("confidential");
    awaitOthers(decision, "warning", step);
    decision.recordParticulars({ removalAskedAt: step.at, warnedAt: step.at });
    const term = termOf(liveClock(decision.state, "warning"));
    const facts = { ...groundsOf(decision), reason: step.message, term };
    decision.notify(["registrant", "host", "registrar"], "remove-content", facts);
    if (!addressOf(decision.state, "host")) decision.warn("no-host");
  },
};

/** It acts and notifies at once, and the sign-off follows. */
const suspend: Command = {
  ...suspendDomain,
  run(decision, step) {
    if (mayWantSilence(decision.state) && askFirst(decision, step, "silence-asked")) return;
    rule(decision, "suspend", step);
    suspendDomain.run(decision, step);
    sendRecord(decision, ["registrar", "staff"]);
  },
};

const decide: Command = {
  usage: ["#decide remove-content", "#decide no-action"],
  takes: 1,
  run(decision, step) {
    const ruling = choose(step, ["suspend", "remove-content", "no-action"]);
    if (ruling === "suspend") return suspend.run(decision, { ...step, words: [] });
    if (!mayBeOurs(decision.state)) throw new Mistake("not-ours");
    if (isRestricted(decision.state)) throw new Mistake("already-ruled");
    if (ruling === "no-action" && decision.state.contentOrdered) return keepOrder(decision, step);
    const before = decision.state;
    rule(decision, ruling, step);
    if (ruling === "remove-content") {
      decision.record(
        "restricted",
        { from: "none", to: "none", reason: step.message, content: true },
        step.at,
      );
      followMeasure(decision, step, before);
    } else {
      markDecided(decision, step.at);
      tellResult(decision, step.message);
      const warned = decision.state.told.filter((party) => party !== "registrar");
      decision.notify(warned, "closed", { restriction: "none", toBeSigned: true });
    }
    sendRecord(decision, ["registrar", "staff"]);
  },
};

export const INVESTIGATION_COMMANDS = { notifier, sought, finding, remove, block: suspend, decide };

export function noteNotifier(decision: Decision, { author, says }: Complaint): void {
  if (decision.state.particulars.notifier || !author) return;
  const { name, address: email, attachments } = author;
  const seemsOfficial = says?.official ?? false;
  decision.recordParticulars({
    notifier: { ...NO_NOTIFIER, name, email, attachments, seemsOfficial },
  });
}

/** The registrar answers in its own words, so what it seems to have found is offered to staff. */
export function proposeFinding(decision: Decision, { says, fromName }: Letter): void {
  decision.recordParticulars({ nodalContact: fromName || undefined });
  const { finding, ruling } = decision.state.particulars;
  if (finding || ruling || says.compromised === null) return;
  const argument = says.compromised ? "compromised" : "not-compromised";
  decision.proposal = { command: "finding", argument, message: says.gist };
}

/** A later complaint needs nothing more. The order stands, and so does the right to its review. */
function keepOrder(decision: Decision, step: Step): void {
  if (!decision.state.particulars.undecided) throw new Mistake("order-stands");
  markDecided(decision, step.at);
  tellResult(decision, step.message);
  closeIfDone(decision, step.at);
}

function rule(decision: Decision, ruling: Ruling, { at }: Step): void {
  const { confidential } = decision.state;
  decision.recordParticulars({ ruling: { decision: ruling, at, confidential }, signatures: {} });
  restartClock(decision, "sign-off", at);
}
