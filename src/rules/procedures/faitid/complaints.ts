import { domainToUnicode } from "node:url";
import { isOpen, type Case } from "../../case/case.js";
import type { Command } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import type { Complaint, Letter } from "../../input.js";
import { Mistake } from "../../commands/mistake.js";
import type { Flag } from "../../notices/notice.js";
import { tellLatecomer, tellResult } from "../../steps/action.js";
import { meetClock, startClock } from "../../steps/clocks.js";
import { classify } from "../../steps/gravity.js";
import { refuse as refuseCase } from "../../steps/refusal.js";

const MOST_ADDRESSES = 50;

/** 3.4.3: the result so far, for a case that will outlast the sixty days. */
export const result: Command = {
  usage: ["#result"],
  takes: 0,
  run(decision, step) {
    if (!step.message) throw new Mistake("no-message");
    tellResult(decision, step.message);
  },
};

export const consent: Command = {
  usage: ["#consent"],
  takes: 0,
  whenClosed: true,
  run(decision, { correspondent }) {
    const awaited = consentAwaited(decision.state);
    const given =
      awaited.length > 1 ? awaited.filter((each) => each === correspondent?.address) : awaited;
    if (!given[0]) throw new Mistake("no-consent-awaited");
    recordConsent(decision, given[0]);
  },
};

/** 3.5: a similar complaint that joined a case is refused alone, and the case goes on. */
export const refuse: Command = {
  ...refuseCase,
  run(decision, step) {
    const { state, policy } = decision;
    const joined = state.complaints > 1 && step.words[0]?.toLowerCase() === "similar";
    if (!joined) return refuseCase.run(decision, step);
    const { role, address } = step.correspondent ?? {};
    if (role !== "complainant" || !address) throw new Mistake("which-complaint");
    const facts = { ground: "similar", clause: policy.grounds.similar, reason: step.message };
    decision.record("replied", { party: "complainant", text: `Refused as similar: ${address}` });
    decision.notify(["complainant"], "refused", facts, { address });
    meetClock(decision, "refusal", step.at);
  },
};

export function receiveComplaint(decision: Decision, complaint: Complaint): void {
  const { state, policy } = decision;
  const { abuse, author, earlier, receivedAt } = complaint;
  const first = state.complaints === complaint.numbers.length;
  startClock(decision, "result", receivedAt);
  startClock(decision, "refusal", receivedAt);

  const sameKind = [first ? earlier : state, earlier].find(
    (each) => abuse.kind && each?.abuse === abuse.kind,
  );
  const onlyWithWww = Boolean(complaint.onlyWithWww && (first || state.particulars.onlyWithWww));
  const organization = policy.organizations.find(({ email }) => email === author?.address)?.name;
  decision.recordParticulars({ onlyWithWww, similarTo: sameKind?.ref, organization });
  if (!organization) askForWhatIsMissing(decision, complaint);
  tellLatecomer(decision, complaint);
}

/** 3.4.2: a complaint needs its basis and, from an individual, consent to process their data. */
function askForWhatIsMissing(decision: Decision, { abuse, author, says }: Complaint): void {
  const { consentAskedOf = [], consentGivenBy = [] } = decision.state.particulars;
  const address = author?.address;
  if (abuse.kind === null) decision.asks.push("basis");
  if (!address || !says?.individual || consentGivenBy.includes(address)) return;
  if (says.consent === "explicit") return recordConsent(decision, address);
  decision.asks.push("consent");
  decision.recordParticulars({ consentAskedOf: withAddress(consentAskedOf, address) });
}

export function receiveComplainantsAnswer(decision: Decision, { from, says, abuse }: Letter): void {
  const { state, policy } = decision;
  if (from && says.consent && consentAwaited(state).includes(from)) recordConsent(decision, from);
  if (isOpen(state) && state.abuse === null && abuse.kind) {
    decision.record("classified", classify(abuse, policy));
  }
}

export function complaintFlags(state: Case): Flag[] {
  const { similarTo, organization } = state.particulars;
  const flags: Flag[] = [];
  if (consentAwaited(state).length > 0)
    flags.push({ code: "no-consent", addresses: consentAwaited(state) });
  if (similarTo) flags.push({ code: "similar", ref: similarTo });
  if (state.restriction !== "none") return flags;
  if (organization) flags.push({ code: "organization", organization });
  if (hasDigitsForLetters(state.domain ?? "")) flags.push({ code: "digits-for-letters" });
  if (state.links.length > 0 && !state.refusal) flags.push({ code: "named-by-link" });
  return flags;
}

/** 2.6: a digit that looks like a letter, inside a word. A trailing number is just a number. */
function hasDigitsForLetters(domain: string): boolean {
  const [label = ""] = domainToUnicode(domain).split(".");
  return /\p{L}[013-8]{1,2}\p{L}|(^|-)[015]\p{L}{3}|\p{L}{3}[01](-|$)/u.test(label);
}

export function consentAwaited({ particulars }: Case): string[] {
  const { consentAskedOf = [], consentGivenBy = [] } = particulars;
  return consentAskedOf.filter((address) => !consentGivenBy.includes(address));
}

function recordConsent(decision: Decision, address: string): void {
  const { consentGivenBy = [] } = decision.state.particulars;
  decision.recordParticulars({ consentGivenBy: withAddress(consentGivenBy, address) });
}

/** The history has them all. The case itself keeps the latest. */
function withAddress(addresses: string[], address: string): string[] {
  return [...new Set([...addresses, address])].slice(-MOST_ADDRESSES);
}
