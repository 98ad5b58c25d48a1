import { addressOf, isRestricted, isSanctioned, type Case } from "../../case/case.js";
import { choose, type Command } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import type { CaseRecord } from "../../notices/case-record.js";
import type { Audience } from "../../parties/roles.js";
import { meetClock } from "../../steps/clocks.js";
import { closeIfDone } from "../../steps/closing.js";

/** Document 2's form has two authorised signatories. */
export const sign: Command = {
  usage: ["#sign", "#sign registrar"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    const party = step.words.length > 0 ? choose(step, ["registry", "registrar"]) : "registry";
    const { ruling, signatures: before } = decision.state.particulars;
    if (!ruling) throw new Mistake("no-ruling");
    if (before?.[party]) throw new Mistake("no-change");
    const name = party === "registry" ? step.by : step.message.split("\n")[0];
    if (!name) throw new Mistake("no-signatory");
    const signatures = { ...before, [party]: { name, at: step.at } };
    decision.recordParticulars({ signatures });
    if (!signatures.registry || !signatures.registrar) return;
    meetClock(decision, "sign-off", step.at);
    sendRecord(decision, ["registrar", "staff"]);
    closeIfDone(decision, step.at);
  },
};

export const record: Command = {
  usage: ["#record", "#record registrar", "#record registrant"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    const { state } = decision;
    const to = step.words.length > 0 ? choose(step, ["registrar", "registrant"]) : "staff";
    if (to !== "staff" && !addressOf(state, to)) throw new Mistake("no-address", { role: to });
    if (to === "registrant" && state.confidential) throw new Mistake("confidential");
    sendRecord(decision, [to]);
  },
};

/** The mailer makes the PDF from these facts. */
export function sendRecord(decision: Decision, audiences: Audience[]): void {
  const { state } = decision;
  const signed = Boolean(state.particulars.signatures?.registrar);
  for (const to of audiences) {
    const each = { record: fieldsOf(state, to === "registrant") };
    const facts = {
      signed,
      decided: Boolean(state.particulars.ruling),
      confidential: state.confidential,
    };
    decision.notify([to], to === "staff" ? "record-copy" : "record", facts, { each });
  }
}

/** Every field of the form. The registrant's copy has nothing that could name the notifier. */
function fieldsOf(state: Case, forRegistrant: boolean): CaseRecord {
  const { notifier, sought, referredAt, finding, removalAskedAt, ruling, warnedAt, signatures } =
    state.particulars;
  return {
    ref: state.ref,
    noticeNumber: state.firstNumber,
    receivedAt: state.receivedAt,
    withoutNotifier: forRegistrant,
    ...(forRegistrant ? {} : { notifier, sought, links: state.withheld ? [] : state.links }),
    abuse: state.abuse,
    domain: state.domain,
    registrantName: state.holder?.registrantName,
    registrar: state.holder?.registrar,
    registrarEmail: addressOf(state, "registrar"),
    referredAt,
    finding: finding && forRegistrant ? { compromised: finding.compromised } : finding,
    removalAskedAt,
    ruling,
    conveyed: Boolean(ruling && notifier?.email && !(state.confidential && isRestricted(state))),
    nodalContact: state.particulars.nodalContact,
    ordered: state.ordered,
    warnedAt,
    noticeOwed: isSanctioned(state),
    signatures,
  };
}
