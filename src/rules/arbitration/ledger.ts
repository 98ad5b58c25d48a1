import { listedAddressesOf } from "../case/case.js";
import type { LedgerEntry, Side } from "../case/appeal.js";
import type { Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import { meetClock } from "../steps/clocks.js";
import { closeIfDone } from "../steps/closing.js";
import type { Instant } from "../time/time.js";

type Item = LedgerEntry["item"];

/** The registry has paid the arbitrator what it owed. */
export const paid: Command = {
  usage: ["#paid"],
  takes: 0,
  whenClosed: true,
  wholeAppeal: true,
  run(decision, step) {
    const items = new Set(unpaid(decision, "registry").map(({ item }) => item));
    items.delete("refund");
    if (items.size === 0) throw new Mistake("nothing-owed");
    for (const item of items) pay(decision, item, "registry", step.at);
  },
};

/** Rule 22: a winning appellant gets the filing fee back. */
export const refunded: Command = {
  usage: ["#refunded"],
  takes: 0,
  whenClosed: true,
  wholeAppeal: true,
  run(decision, step) {
    const entry = unpaid(decision, "registry").find(({ item }) => item === "refund");
    // In a consolidated appeal that was won in part, the lost cases owe nothing.
    if (!entry && step.together.length > 1 && decision.state.appeal?.ending === "registry") return;
    if (!entry) throw new Mistake("nothing-owed");
    pay(decision, "refund", "registry", step.at);
    meetClock(decision, "refund", step.at);
    const { amount, currency } = entry;
    // The fee goes back to whoever appealed, though the name has changed hands since.
    const { contacts, review, holder } = decision.state;
    const isHolders = listedAddressesOf(holder, "registrant").includes(review?.from ?? "");
    const address = isHolders ? undefined : contacts.former;
    decision.notify(["registrant"], "refunded", { amount, currency, paidAt: step.at }, { address });
    closeIfDone(decision, step.at);
  },
};

/** Enters a fee, if the policy has one. */
export function owe(decision: Decision, item: Item, payer: Side): void {
  const { fees } = decision.policy;
  const amount = fees?.[item === "filing" ? payer : item === "refund" ? "appellant" : item];
  if (!fees || !amount) return;
  decision.record("money-owed", { entry: { item, payer, amount, currency: fees.currency } });
}

export function pay(decision: Decision, item: Item, payer: Side, at: Instant): void {
  if (unpaid(decision, payer).some((entry) => entry.item === item)) {
    decision.record("money-paid", { item, payer }, at);
  }
}

export function unpaid({ state }: Pick<Decision, "state">, payer: Side): LedgerEntry[] {
  return state.ledger.filter((entry) => entry.payer === payer && entry.paidAt === null);
}
