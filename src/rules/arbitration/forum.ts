import { isPending, isStayed, whenReached } from "../case/appeal.js";
import { isSanctioned, type Clock } from "../case/case.js";
import { choose, type Command, type Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import { abandonClocks, restartClock } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import * as exchange from "./exchange.js";
import { ensureAppeal, recordFiling, recordNotice } from "./filing.js";
import * as outcome from "./outcome.js";
import * as panel from "./panel.js";

interface ForumStep {
  usage: string[];
  record(decision: Decision, step: Step): void;
}

const plain = (name: string, record: ForumStep["record"]) => ({ usage: [name], record });

const STEPS = {
  noticed: plain("noticed", (decision, { at }) => recordNotice(decision, true, at)),
  filed: plain("filed", recordFiling),
  paid: plain("paid", exchange.recordFee),
  notified: plain("notified NUMBER", exchange.recordNotification),
  forwarded: plain("forwarded", exchange.recordForwarding),
  replied: plain("replied", exchange.recordReply),
  appointed: { usage: ["appointed", "appointed ADDRESS"], record: panel.recordAppointment },
  struck: plain("struck", panel.recordAppellantsStrike),
  disqualified: plain("disqualified", panel.recordDisqualification),
  submitted: plain("submitted", panel.recordSubmission),
  requested: plain("requested by DATE", panel.recordRequestForMaterial),
  postponed: plain("postponed to DATE", panel.recordPostponement),
  decided: { usage: ["decided appellant", "decided registry"], record: outcome.recordDecision },
  withdrawn: plain("withdrawn", outcome.recordWithdrawal),
  dismissed: plain("dismissed", outcome.recordDismissal),
  corrected: plain("corrected", recordCorrection),
  nothing: plain("nothing", recordNothing),
} satisfies Record<string, ForumStep>;

export type ForumStepName = keyof typeof STEPS;

export const EVERY_STEP = Object.keys(STEPS) as ForumStepName[];

const DURING_STAY = ["withdrawn", "dismissed", "corrected", "nothing"];
const WITH_OWN_WORDS = ["appointed", "requested", "postponed", "decided"];

/** Records what the arbitrator did. A policy takes the steps that its proceeding has. */
export function forum(names: ForumStepName[]): Command {
  return {
    usage: names.flatMap((name) => STEPS[name].usage.map((usage) => `#forum ${usage}`)),
    takes: 6,
    whenClosed: true,
    wholeAppeal: true,
    duringStay: true,
    run(decision, step) {
      const name = choose(step, names);
      if (isStayed(decision.state.appeal) && !DURING_STAY.includes(name))
        throw new Mistake("stayed");
      if (!WITH_OWN_WORDS.includes(name)) takeNumber(decision, step, name);
      STEPS[name].record(decision, step);
    },
  };
}

/** Nothing follows by itself when a period of the proceeding runs out, but staff are told. */
export function runOutInProceeding(decision: Decision, clock: Clock): void {
  const { appeal } = decision.state;
  const { id, due } = clock;
  if (!isPending(appeal)) return;
  if (id === "response" && exchange.lateWindowEnd(decision, appeal, clock)) {
    restartClock(decision, "late", due);
  }
  if (id === "late") abandonClocks(decision, "response");
  if (id === "late" || id === "fee") decision.report({ news: `${id}-expired`, due });
  if (clock.owedBy === "arbitrator") decision.report({ news: "arbitrator-late", clock: id, due });
}

function takeNumber(decision: Decision, step: Step, name: ForumStepName): void {
  const [, typed, ...extra] = step.words;
  if (!typed) return;
  if (
    extra.length > 0 ||
    !/^[\w/.-]*\d[\w/.-]*$/.test(typed) ||
    !["filed", "paid", "notified"].includes(name)
  ) {
    throw new Mistake("extra-words", {
      command: `forum ${name}`,
      word: step.words.slice(1).join(" "),
    });
  }
  const number = typed.toUpperCase();
  if (ensureAppeal(decision, step).number !== number)
    decision.record("appeal-numbered", { number });
}

/** Rule 24. */
function recordCorrection(decision: Decision, step: Step): void {
  if (!decision.state.appeal) throw new Mistake("no-appeal");
  decision.record("appeal-advanced", { step: "corrected" }, step.at);
  if (step.message) decision.record("note-added", { text: step.message });
  recordNothing(decision);
}

/** The arbitrator's mail announced no step. */
function recordNothing(decision: Decision): void {
  const { state } = decision;
  decision.recordParticulars({ decisionSentAt: null });
  const settling = state.appeal?.ending === "settled" && isSanctioned(state);
  if (!settling && (isSanctioned(state) || whenReached(state.appeal, "filed")))
    closeIfDone(decision);
}
