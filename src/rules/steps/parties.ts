import { hasPanelist } from "../case/appeal.js";
import { addressOf, isOpen, isRestricted, type Party } from "../case/case.js";
import {
  askFirst,
  choose,
  chooseWord,
  readAddress,
  type Command,
  type Step,
} from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Happening } from "../input.js";
import { untagged } from "../parties/address.js";
import { addressesOf, isPanelist, type Role } from "../parties/roles.js";
import { reassess } from "./complaint.js";
import { dealWith, mailsShown } from "./pleas.js";

export const CONTACTS = ["registrant", "registrar"] as const;
const PARTIES = ["complainant", "registrant", "registrar", "host", "expert", "arbitrator"] as const;

export const reply: Command = {
  usage: ["#reply", "#reply PARTY"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    if (!step.message) throw new Mistake("no-message");
    const { role, address } = addressee(decision, step);
    // .ORG Rule 15.
    if (role === "panelist" || isPanelist(decision.state, address)) throw new Mistake("panelist");
    const kept = decision.state.confidential && (role === "registrant" || role === "host");
    if (kept) throw new Mistake("confidential");
    const unknown = role === "stranger" && hasPanelist(decision.state.appeal);
    if (unknown && askFirst(decision, step, "may-be-panelist")) return;
    const count = decision.state.complaints;
    const toAll = step.words.length === 0 && !address && role === "complainant" && count > 1;
    if (toAll && askFirst(decision, step, "all-complainants", { count })) return;
    decision.record("replied", { party: role, text: step.message });
    for (const { mailId } of address ? mailsShown(step) : []) dealWith(decision, mailId);
    decision.notify([role], "reply", { text: step.message }, { address, passesAttachments: true });
  },
};

export const contact: Command = {
  usage: ["#contact PARTY ADDRESS"],
  whenClosed: true,
  takes: 2,
  run(decision, step) {
    const party = choose(step, [...CONTACTS, "complainant", "representative", "host", "panelist"]);
    const address = readAddress(step.words[1] ?? "");
    if (isPanelist(decision.state, address)) throw new Mistake("panelist");
    if (Object.values(decision.policy.addresses).includes(untagged(address)))
      throw new Mistake("own-address");
    if (party === "panelist") return namePanelist(decision, address);
    if (party === "complainant") return setComplainant(decision, step, address);
    decision.record("contact-set", { party, address });
    if (party === "host") return;
    if (isRestricted(decision.state))
      repeatNotice(decision, [party === "registrar" ? party : "registrant"]);
    else if (isOpen(decision.state)) reassess(decision);
  },
};

/** .IN's record names the first complainant, as the notifier. */
function setComplainant(decision: Decision, { correspondent }: Step, address: string): void {
  const {
    complaints,
    particulars: { notifier },
  } = decision.state;
  decision.record("complainant-set", { address });
  if (!notifier || (complaints > 1 && notifier.email !== correspondent?.mail?.from)) return;
  decision.recordParticulars({ notifier: { ...notifier, name: "", email: address } });
}

export function recordNonDelivery(
  decision: Decision,
  { role, address, reason, template }: Extract<Happening, { type: "non-delivery" }>,
): void {
  const { state } = decision;
  const superseded = isContact(role) && addressOf(state, role) !== address;
  decision.record("mail-undelivered", { party: superseded ? "stranger" : role, address, reason });

  const firstFailure = role === "registrant" && !superseded && !state.unreached.includes(role);
  const relayed = firstFailure && isRestricted(state) && addressOf(state, "registrar") !== null;
  if (relayed) repeatNotice(decision, ["registrar"]);
  decision.notify(["staff"], "undelivered", { role, address, reason, template, relayed });
}

function namePanelist(decision: Decision, address: string): void {
  if (!decision.state.appeal) throw new Mistake("no-appeal");
  if (address === decision.policy.arbitrator?.email) throw new Mistake("not-a-panelist");
  decision.record("panelist-named", { address });
}

/** Sends the notice in force to a new address. Once an appeal is on, it would only mislead. */
export function repeatNotice(decision: Decision, parties: Party[]): void {
  const { appeal, told, particulars } = decision.state;
  const neverSent = particulars.byRegistrar && !told.includes("registrant");
  if (!appeal && !neverSent && !decision.state.superseded)
    decision.procedure.announce(decision, parties);
}

function addressee({ state, policy }: Decision, step: Step): { role: Role; address?: string } {
  const { correspondent, words } = step;
  const word = words[0]?.toLowerCase().replace(/^forum$/, "arbitrator");
  if (word === "panelist") return { role: word };
  if (!word && !correspondent && mailsShown(step).length > 0) throw new Mistake("which-mail");
  const role = word ? chooseWord("reply", word, PARTIES) : (correspondent?.role ?? "complainant");
  // Filings go to the arbitrator's address on record, whoever wrote in its name.
  const address = correspondent?.role === role && role !== "arbitrator" && correspondent.address;
  if (address) return { role, address };
  const reachable =
    role === "complainant" ? state.complaints : addressesOf(state, role, policy).length;
  if (!reachable) throw new Mistake("no-address", { role });
  return { role };
}

function isContact(role: Role): role is "registrant" | "registrar" {
  return role === "registrant" || role === "registrar";
}
