import { isRestricted } from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { Letter } from "../../input.js";
import { providerAt } from "../../parties/roles.js";
import { startClock } from "../../steps/clocks.js";

/** A name has one case at a time, so another provider's or another number's dispute joins a queue. */
export function noteFurtherDispute(decision: Decision, { from, says }: Letter): boolean {
  const { state, policy, now } = decision;
  const { ursProvider, arbitratorNumber, ursNext = [] } = state.particulars;
  const given = providerAt(policy, from);
  const { number } = says.announcement;
  if (!given || !ursProvider || !says.urs?.asksLock) return false;
  const isSame = (email: string, known?: string | null) =>
    email === given.email && (!number || !known || known === number);
  if (isSame(ursProvider.email, arbitratorNumber)) return false;
  if (ursNext.some((each) => isSame(each.provider.email, each.number))) return true;

  const provider = { name: given.name ?? null, email: given.email, writer: null };
  decision.recordParticulars({ ursNext: [...ursNext, { provider, number }] });
  const receipt = { step: "received" as const, at: now, number };
  decision.notify(["arbitrator"], "urs-receipt", receipt, { address: given.email });
  // A first dispute that has yet to get its lock keeps its place.
  if (!isRestricted(state) && state.restrictedAt !== null) takeUpNextDispute(decision);
  return true;
}

/** The case goes on as the next dispute's. Returns whether there is one. */
export function takeUpNextDispute(decision: Decision): boolean {
  const [next, ...ursNext] = decision.state.particulars.ursNext ?? [];
  if (!next) return false;
  decision.reopenIfClosed();
  const { provider: ursProvider, number: arbitratorNumber } = next;
  decision.recordParticulars({
    ursNext,
    ursProvider,
    arbitratorNumber,
    ursStep: null,
    ursServers: null,
  });
  if (!isRestricted(decision.state)) startClock(decision, "urs-lock", decision.now);
  decision.warn("urs-next", { provider: ursProvider.email, number: arbitratorNumber });
  return true;
}
