import { isRestricted, isWaitingMail } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Letter } from "../input.js";
import { addressesOf } from "../parties/roles.js";
import { weighFollowUp } from "./complaint.js";
import { noteOfficialsRequests } from "./officials.js";
import { offerMail } from "./pleas.js";
import { hold, screen } from "./refusal.js";

/** Whatever else follows from a letter, staff are shown it. */
export function receiveLetter(decision: Decision, letter: Letter): void {
  const { mailId, role, from, verified, plea } = letter;
  decision.record("letter-received", { mailId, role, from });
  if (letter.unauthenticated && role !== "stranger") decision.warn("unauthenticated");
  if (role === "panelist") decision.warn("panelist");
  weighFollowUp(decision, letter);
  noteSender(decision, letter);
  reopenForPlea(decision, letter);
  if (plea === "offered") offerMail(decision, { mailId, from, at: decision.now });
  if (role !== "panelist" && !isWaitingMail(decision.state)) {
    decision.procedure.receiveLetter(decision, letter);
  }
  if (role === "complainant" || role === "stranger") noteOfficialsRequests(decision, letter.says);
  screen(decision);
  hold(decision);

  const { state, proposal } = decision;
  const warnings = decision.warnings.map(({ code, facts }) => ({ code, ...facts }));
  const asksReview = state.review?.mailId === mailId;
  const offered = state.undealt?.some((mail) => mail.mailId === mailId);
  const counted = asksReview || state.explanations.includes(mailId);
  const taken = offered ? "offered" : counted ? "counts" : null;
  const facts = { role, verified, warnings, asksReview, plea: taken } as const;
  decision.notify(["staff"], "letter", facts, { quotesMail: true, proposal });
}

/** So that the sender's next mail finds the case by itself. */
function noteSender(decision: Decision, { role, from, mailId, moved, says }: Letter): void {
  const { state, policy } = decision;
  if (role === "arbitrator" && !state.appeal?.number && !state.particulars.arbitratorNumber) {
    decision.recordParticulars({ arbitratorNumber: says.announcement.number ?? undefined });
  }
  if (!moved || role !== "registrant" || !from) return;
  if (addressesOf(state, role, policy).includes(from)) return;
  decision.record("contact-set", { party: "representative", address: from, mailId });
  decision.warn("now-representative", { address: from });
}

/** Where there is no review, the notice promises that the registry will consider an answer. */
function reopenForPlea(decision: Decision, { plea }: Letter): void {
  const { state, procedure } = decision;
  const liftable = isRestricted(state) && !state.ordered && !procedure.review;
  if (plea === "counts" && liftable) decision.reopenIfClosed();
}
