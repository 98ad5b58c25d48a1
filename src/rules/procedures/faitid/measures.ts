import { addressOf, isRestricted, lastClock, liveClock } from "../../case/case.js";
import { choose, readAddress, type Command, type Step } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import type { Statements } from "../../input.js";
import { Mistake } from "../../commands/mistake.js";
import type { Audience } from "../../parties/roles.js";
import { markDecided, tellResult } from "../../steps/action.js";
import { meetClock, restartClock, settleClock, startClock, termOf } from "../../steps/clocks.js";
import { releaseExpert } from "../../steps/expert.js";
import { cureInForce, cureTermFor } from "../../steps/cure/notice-time.js";
import { mayBeOurs } from "../../steps/refusal.js";
import { changeRestriction, groundsOf, restrict } from "../../steps/restriction.js";
import type { Instant } from "../../time/time.js";
import { consentAwaited } from "./complaints.js";

const PARTIES: Audience[] = ["registrant", "registrar"];

/** 4.1.1: a ban on transactions, or the suspension of delegation as well. */
function measure(name: string, restriction: "locked" | "blocked"): Command {
  return {
    usage: [`#${name}`],
    takes: 0,
    run(decision, step) {
      // The registry can add its own measure to the registrar's.
      if (decision.state.particulars.byRegistrar) {
        decision.record("restricted", {
          from: decision.state.restriction,
          to: "none",
          reason: "",
          byRegistrar: true,
        });
      }
      restrict(decision, restriction, step);
      markDecided(decision, step.at);
      announce(decision, PARTIES);
      tellResult(decision);
    },
  };
}

/** 4.2 and 4.3: the registrar's own measure, which it must report within 24 hours. */
const registrar: Command = {
  usage: ["#registrar blocked on DATE", "#registrar locked on DATE"],
  takes: 1,
  anyDate: true,
  run(decision, step) {
    const { state } = decision;
    const to = choose(step, ["blocked", "locked"]);
    if (!step.dated) throw new Mistake("needs-date", { command: `registrar ${to}` });
    if (!mayBeOurs(state)) throw new Mistake("not-ours");
    if (isRestricted(state)) throw new Mistake("already", { restriction: state.restriction });
    changeRestriction(decision, to, step, { byRegistrar: true });
    markDecided(decision, step.at);
    decision.record("party-told", { party: "registrar" });

    const { due } = startClock(decision, "registrar-report", step.at);
    const reportedAt = state.particulars.registrarReportedAt ?? decision.now;
    const { late } = settleClock(decision, "registrar-report", reportedAt);
    if (late) decision.warn("late-report", { date: due });
  },
};

/** 4.3: after the registrar's measure, the registry may go on under 4.1.2. */
const notify: Command = {
  usage: ["#notify"],
  takes: 0,
  run(decision) {
    if (!isRestricted(decision.state)) throw new Mistake("not-restricted");
    if (lastClock(decision.state, "cure")) throw new Mistake("already-told");
    announce(decision, PARTIES);
    tellResult(decision);
  },
};

/** 3.2, 3.4 and 4.1.3: a Competent Organization looks into the complaint, or checks a cure. */
const inspect: Command = {
  usage: ["#inspect WHO"],
  takes: 6,
  run(decision, step) {
    const { state } = decision;
    if (!mayBeOurs(state)) throw new Mistake("not-ours");
    const address = organizationNamed(decision, step);
    releaseExpert(decision, address);
    decision.record("expert-engaged", { mode: "external", address }, step.at);
    meetClock(decision, "action", step.at);
    restartClock(decision, "inspection", step.at);
    const { abuse, explanations, withheld } = state;
    const facts = {
      abuse,
      withheld,
      text: step.message,
      ...termOf(liveClock(decision.state, "inspection")),
    };
    // 3.4.2: a complainant's own words go to a third party only with their consent.
    const file = { complaints: consentAwaited(state).length === 0, explanations };
    decision.notify(["expert"], "expert-file", facts, { file, passesAttachments: true });
  },
};

export const MEASURE_COMMANDS = {
  block: measure("block", "blocked"),
  lock: measure("lock", "locked"),
  registrar,
  notify,
  inspect,
};

/** 4.1.2: it is the notice that gives the thirty days, so with no notice they do not start. */
export function announce(decision: Decision, parties: Audience[]): void {
  const { state, now } = decision;
  const reachable = addressOf(state, "registrant") ?? addressOf(state, "registrar");
  if (parties.length === 0 || !reachable) return;
  if (!cureInForce(state)) startClock(decision, "cure", now);
  decision.notify(parties, "blocked", {
    ...groundsOf(decision),
    ...cureTermFor(decision, parties),
    locked: state.restriction === "locked",
    byRegistrar: state.particulars.byRegistrar,
  });
}

/** The registrar's mail is only offered to staff, as anyone can write its address. */
export function receiveRegistrarsReport(
  decision: Decision,
  says: Statements | undefined,
  at: Instant,
) {
  const { state } = decision;
  if (!says?.measure || isRestricted(state)) return;
  if (!state.particulars.registrarReportedAt)
    decision.recordParticulars({ registrarReportedAt: at });
  const { restriction, when } = says.measure;
  if (!when) return;
  decision.proposal = { command: "registrar", argument: `${restriction} on ${when}`, message: "" };
}

function organizationNamed({ policy }: Decision, { words }: Step): string {
  const typed = words.join(" ").toLowerCase();
  const wanted = typed.includes("@") ? readAddress(typed) : typed;
  const { organizations } = policy;
  const [found, another] = organizations.filter(
    ({ name, email }) => email === wanted || name.toLowerCase().startsWith(wanted),
  );
  if (found && !another) return found.email;
  throw new Mistake("unknown-organization", { choices: organizations.map(({ name }) => name) });
}
