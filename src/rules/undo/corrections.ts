import type { Clock } from "../case/case.js";
import { isLive, isOpen, isSanctioned, type Case } from "../case/case.js";
import type { Told } from "../case/events.js";
import type { Decision } from "../decision.js";
import { addressesOf, type Role } from "../parties/roles.js";
import { termOf, withdrawClocks } from "../steps/clocks.js";
import type { Instant } from "../time/time.js";
import type { PastStep } from "./past-step.js";
import { startsReview } from "./restore.js";

/** One person, or with no address each complainant, and the notices that they are to disregard. */
export interface Correction {
  to: Role;
  address?: string;
  notices: string[];
}

/** All who were told. Their addresses are taken first, since the step may have set them. */
export function correctionsFor({ state, policy }: Decision, step: PastStep): Correction[] {
  const corrections = new Map<string, Correction>();
  for (const { to, template, address } of [
    ...step.told,
    ...toldSince(state, step),
    ...toldOfLapse(state, step),
  ]) {
    const known = to === "complainant" ? [undefined] : addressesOf(state, to, policy);
    for (const each of address ? [address] : known) {
      const key = `${to} ${each}`;
      const notices = new Set([...(corrections.get(key)?.notices ?? []), template]);
      corrections.set(key, { to, address: each, notices: [...notices] });
    }
  }
  return [...corrections.values()];
}

/** Whoever complains of a restricted domain is told of the restriction at once. */
function toldSince(state: Case, { before, after, told }: PastStep): Told[] {
  const hasJoined =
    isSanctioned(after) && !isSanctioned(before) && state.complaints > after.complaints;
  const wereTold = hasJoined && !state.confidential && !told.some(({ to }) => to === "complainant");
  return wereTold && state.clocks.some(({ id }) => id === "result")
    ? [{ to: "complainant", template: "result" }]
    : [];
}

function toldOfLapse({ review, confidential }: Case, step: PastStep): Told[] {
  const hasLapsed = startsReview(step) && Boolean(review?.ending) && !confidential;
  return hasLapsed ? [{ to: "registrant", template: "appeal-open" }] : [];
}

/** Each says how the case stands now, to those who may know that. */
export function sendCorrections(
  decision: Decision,
  step: Pick<PastStep, "before" | "after"> & { at: Instant | null },
  all: Correction[],
): void {
  const { state, policy } = decision;
  const ending = state.appeal?.ending;
  for (const { to, address, notices } of all) {
    const isParty = to === "complainant" || addressesOf(state, to, policy).includes(address ?? "");
    const mayKnow = isParty && !(state.confidential && to !== "registrar");
    const clock = state.clocks.find(
      (each) => isLive(each) && each.owedBy === to && isAskedOf(each),
    );
    const standing = {
      restriction: state.restriction,
      contentOrdered: state.contentOrdered,
      changed: step.before.restriction !== step.after.restriction,
      open: isOpen(state),
      ...((ending === "appellant" || ending === "registry") && { winner: ending }),
      awaited: clock?.id ?? null,
      term: termOf(clock),
    };
    const facts = { notices, sentAt: step.at, standing: mayKnow ? standing : null };
    // The notice was about the domain that the step had given the case.
    const domain = step.after.domain;
    decision.notices.push({ to, template: "correction", facts, address, domain });
  }
}

/** The periods of which the desk has told the one who owes them. */
function isAskedOf({ id, owedBy }: Clock): boolean {
  return owedBy === "registrant" || owedBy === "expert" || id === "referral";
}

/** Those who were asked to act on a domain that staff have now corrected. */
export function withdrawRequests(decision: Decision): void {
  const { state, policy } = decision;
  const { referredAt, warnedAt } = state.particulars;
  const sentAt = referredAt ?? warnedAt;
  if (!sentAt) return;
  for (const to of state.told) {
    const notices = [to === "registrar" && referredAt ? "referred" : "warning"];
    const facts = { notices, sentAt, standing: null };
    for (const address of addressesOf(state, to, policy))
      decision.notices.push({ to, template: "correction", facts, address, domain: state.domain });
  }
  withdrawClocks(decision, "referral", "warning");
  decision.recordParticulars({ referredAt: null, warnedAt: null });
}
