import { isMedia, isOpen, isRestricted, isSanctioned, isWaitingMail } from "../case/case.js";
import { choose, type Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Complaint, Letter } from "../input.js";
import type { Instant } from "../time/time.js";
import { withdrawRequests } from "../undo/corrections.js";
import { startClock, withdrawClocks } from "./clocks.js";
import { checkNotMerged } from "./closing.js";
import { categoryOf, classify, isGraver, mayBeChildAbuse } from "./gravity.js";
import { noteOfficialsRequests } from "./officials.js";
import { offerMail } from "./pleas.js";
import { hold, screen } from "./refusal.js";

/** Staff hear of the first few complaints that join a case, and then of the 10th, the 100th… */
const BRIEFED_COMPLAINTS = 4;

export const kind: Command = {
  usage: ["#kind KIND"],
  takes: 1,
  run(decision, step) {
    const abuse = choose(step, Object.keys(decision.policy.kinds));
    decision.record("classified", { abuse, certainty: "decided" });
    reassess(decision);
  },
};

/** Every complaint is registered, whatever becomes of it (.РУС 5.1). */
export function registerComplaint(decision: Decision, complaint: Complaint): void {
  const { numbers, links, doubts, receivedAt, abuse } = complaint;
  const first = decision.events[0]?.type === "opened";
  const reopens = !isOpen(decision.state);
  const withheld = mayBeChildAbuse(abuse);
  if (reopens) decision.record("reopened", {});
  decision.record("complaint-registered", { numbers, links, withheld, doubts }, receivedAt);
  if (first) startClock(decision, "refusal", receivedAt);

  const offered = offerAsAnswer(decision, complaint);
  const graver = takeGraverKind(decision, abuse, first);
  decision.procedure.receiveComplaint?.(decision, complaint);
  const rescreened = screen(decision);
  if (first || graver || rescreened || complaint.moved) {
    decision.procedure.setClocks(decision, receivedAt);
  }

  if (complaint.moved) return;
  noteOfficialsRequests(decision, complaint.says);
  const { sender } = complaint;
  if (sender && isMedia(decision.state)) {
    decision.notify(["complainant"], "media-advice", {}, { address: sender });
  }
  const notable = offered || (reopens && isOpen(decision.state)) || decision.proposal;
  if (first || graver || notable || isWorthABrief(decision.state.complaints)) {
    const news = first ? "complaint" : graver ? "graver" : "joined";
    const to = isUrgentMedia(decision) && news !== "joined" ? "escalation" : "staff";
    decision.notify(
      [to],
      "brief",
      { news, offered },
      { quotesMail: true, proposal: decision.proposal },
    );
  }
}

/** A holder's cure speaks of the abuse too, and may come from any address. */
function offerAsAnswer(decision: Decision, { mailId, author, receivedAt: at }: Complaint): boolean {
  if (!mailId || !isSanctioned(decision.state)) return false;
  offerMail(decision, { mailId, from: author?.address ?? null, at });
  return true;
}

/** A follow-up may show graver abuse than the complaint did, and then starts the graver clock. */
export function weighFollowUp(decision: Decision, { role, abuse }: Letter): void {
  const { state } = decision;
  if (!state.withheld && mayBeChildAbuse(abuse)) decision.record("content-withheld", {});
  const alleges = role === "complainant" && abuse.kind !== null && abuse.sure && isOpen(state);
  if (alleges && takeGraverKind(decision, abuse, false)) reassess(decision, decision.now);
}

/** The registry's own inspection has found abuse (.РУС 6.1). Its clocks count from the finding. */
export function recordFinding(decision: Decision, abuse: string, reason: string): void {
  decision.record("classified", { abuse, certainty: "decided" });
  if (reason) decision.record("note-added", { text: reason });
  reassess(decision);
  hold(decision);
}

export function correctDomain(decision: Decision, domain: string): void {
  checkNotMerged(decision.state);
  if (!isOpen(decision.state)) throw new Mistake("closed");
  if (isSanctioned(decision.state)) throw new Mistake("restricted");
  if (decision.state.awaited) throw new Mistake("awaited");
  withdrawRequests(decision);
  decision.record("domain-corrected", { domain });
  const { holder } = decision.listing;
  if (holder) decision.record("holder-listed", { holder });
  reassess(decision);
  hold(decision);
}

/** After a correction, the clocks count from the original receipt. */
export function reassess(decision: Decision, from: Instant = decision.state.receivedAt): void {
  if (isWaitingMail(decision.state)) return;
  screen(decision);
  decision.procedure.setClocks(decision, from);
}

/** Once the registry acts on a complaint, it can no longer refuse it. */
export function accept(decision: Decision): void {
  withdrawClocks(decision, "refusal");
}

function takeGraverKind(decision: Decision, read: Complaint["abuse"], first: boolean): boolean {
  const { state, policy } = decision;
  const { abuse, certainty } = classify(read, policy);
  const judged = state.certainty === "decided" || isRestricted(state);
  const vague = certainty === "unsure" && categoryOf({ abuse, certainty }, policy) !== 1;
  const graver = isGraver({ abuse, certainty }, state, policy) && !(judged && vague);
  if (first || graver) decision.record("classified", { abuse: abuse ?? state.abuse, certainty });
  return graver && !first;
}

function isWorthABrief(complaints: number): boolean {
  return complaints <= BRIEFED_COMPLAINTS || /^10+$/.test(String(complaints));
}

function isUrgentMedia({ state, policy }: Decision): boolean {
  return isMedia(state) && categoryOf(state, policy) === 1;
}
