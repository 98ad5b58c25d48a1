import { isOpen, isRestricted, liveClock, type Case } from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { Complaint, Letter, UrsStatements } from "../../input.js";
import type { Flag, NoticeFacts } from "../../notices/notice.js";
import { isAmong, providerAt, sendersOf } from "../../parties/roles.js";
import { startClock } from "../../steps/clocks.js";
import { noteFurtherDispute } from "./further-disputes.js";

/** Whoever seems to be a provider gets the 24 hours. Staff are told if nothing shows that it is one. */
export function receiveNotice(decision: Decision, complaint: Complaint): void {
  const { author, sender, says, moved } = complaint;
  const { state, policy } = decision;
  const urs = says?.urs;
  decision.record("classified", { abuse: "trademark", certainty: "decided" });
  decision.recordParticulars({ arbitratorNumber: says?.announcement.number ?? undefined });
  if (isRestricted(state) || moved) return;

  const from = author?.address ?? null;
  const isNotice = providerAt(policy, from) !== undefined || urs?.isNotice === true;
  decision.recordParticulars({
    ursAttached: urs?.attached.includes(state.domain ?? ""),
  });
  if (state.restrictedAt === null)
    decision.recordParticulars({
      ursStep: state.complaints === 1 && !isNotice ? "misdirected" : null,
    });
  if (isNotice) noteProvider(decision, from, sender, urs);
}

/** A rollback may be asked for long after the case has closed. */
export function receiveLetter(decision: Decision, letter: Letter): void {
  const { role, from, says, automatic } = letter;
  const isNotice = says.urs?.isNotice === true && (role === "complainant" || role === "stranger");
  if (role !== "arbitrator" && !isNotice) return;
  const asksNothing = automatic || (says.thanks && !says.urs?.servers && !says.urs?.asksLock);
  if (says.urs?.isNotice || !asksNothing) reopenUnlessFinal(decision);
  if (!isOpen(decision.state)) return;
  const isFurther = noteFurtherDispute(decision, letter);
  if (!isFurther || !liveClock(decision.state, "urs-lock"))
    startClock(decision, "arbitrator-mail", decision.now);
  if (!isFurther) noteProvider(decision, from, null, says.urs);
}

function reopenUnlessFinal(decision: Decision): void {
  const { outcome } = decision.state;
  if (outcome === "closed" || outcome === "lifted") decision.reopenIfClosed();
}

/** What a proven mail has said stands against any that is not. */
function noteProvider(
  decision: Decision,
  from: string | null,
  sender: string | null,
  urs?: UrsStatements,
): void {
  const provider = providerAt(decision.policy, from);
  const { ursProvider, ursDoubt } = decision.state.particulars;
  const proven = provider !== undefined && urs?.proven !== false;
  if (provider && (!ursProvider || (proven && ursDoubt))) {
    const { name = null, email, nameservers, ds = [] } = provider;
    const writer = sender !== email && isAmong(sendersOf(provider), sender) ? sender : null;
    decision.recordParticulars({ ursProvider: { name, email, writer } });
    if (nameservers) decision.recordParticulars({ ursServers: { nameservers, ds, proven: true } });
  }
  if (proven) decision.recordParticulars({ ursDoubt: null });
  else if (!ursProvider && !isRestricted(decision.state))
    decision.recordParticulars({ ursDoubt: provider ? "unproven" : "unlisted" });

  const isOwn = provider?.email === decision.state.particulars.ursProvider?.email;
  if (urs?.servers) noteServers(decision, { ...urs.servers, proven: proven && isOwn });
}

function noteServers(decision: Decision, given: NonNullable<Case["particulars"]["ursServers"]>) {
  const { restriction, awaited, holder, particulars } = decision.state;
  const areRegistrants = given.nameservers.some((host) => holder?.nameservers?.includes(host));
  if (restriction === "blocked" || awaited === "blocked" || areRegistrants) return;
  if (given.proven || !particulars.ursServers?.proven)
    decision.recordParticulars({ ursServers: given });
}

/** It goes to the provider's address on record, whatever a notice gave as its Reply-To. */
export function tellProvider(decision: Decision, facts: NoticeFacts["urs-receipt"]): void {
  const { ursProvider, arbitratorNumber: number } = decision.state.particulars;
  const receipt = { ...facts, number };
  if (!ursProvider) return decision.notify(["complainant"], "urs-receipt", receipt);
  for (const address of [ursProvider.email, ursProvider.writer ?? []].flat())
    decision.notify(["arbitrator"], "urs-receipt", receipt, { address });
}

export function flags(state: Case): Flag[] {
  const { ursDoubt, ursAttached, ursServers } = state.particulars;
  const isNew = isOpen(state) && state.restrictedAt === null;
  const found: Flag[] = [];
  if (isNew && ursDoubt === "unlisted") found.push({ code: "urs-unlisted" });
  if (isNew && ursDoubt === "unproven") found.push({ code: "urs-unproven" });
  if (isNew && ursAttached) found.push({ code: "urs-attached" });
  if (isOpen(state) && state.restriction !== "blocked" && ursServers)
    found.push({ code: "urs-servers", ...ursServers });
  for (const { provider, number } of state.particulars.ursNext ?? [])
    found.push({ code: "urs-further", provider: provider.email, number });
  return found;
}
