import { isMedia } from "../../case/case.js";
import { choose, type Command, type Step } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import { withdrawClocks } from "../../steps/clocks.js";
import { reassess } from "../../steps/complaint.js";
import { changeRestriction } from "../../steps/restriction.js";
import { announce } from "./announce.js";

/** 7.1: a reasoned written decision of an investigative body follows the first category. */
export const authority: Command = {
  usage: ["#authority"],
  takes: 0,
  run(decision, step) {
    if (decision.state.authority) throw new Mistake("no-change");
    decision.record("authority-decided", { reason: step.message }, step.at);
    reassess(decision, step.dated ? step.at : decision.state.lastComplaintAt);
    if (isMedia(decision.state)) decision.report({ news: "media-authority" }, "escalation");
  },
};

/** 7.2: an online media outlet's domain is never suspended or cancelled. */
export const media: Command = {
  usage: ["#media", "#media no"],
  takes: 1,
  run(decision, step) {
    const outlet = step.words.length === 0 || choose(step, ["yes", "no"]) === "yes";
    const { state } = decision;
    const blocked = state.restriction === "blocked";
    if (outlet === isMedia(state) && !(outlet && blocked)) throw new Mistake("no-change");
    decision.record("media-set", { media: outlet }, step.at);
    if (outlet && blocked) reduceToInterdiction(decision, step);
    if (outlet) decision.notify(["complainant"], "media-advice", {});
    reassess(decision, state.restriction === "none" ? state.receivedAt : decision.now);
  },
};

function reduceToInterdiction(decision: Decision, step: Step): void {
  changeRestriction(decision, "locked", { ...step, message: decision.state.reason });
  withdrawClocks(decision, "cancel-notice");
  announce(decision, ["registrant", "registrar"]);
}
