import { isDeepStrictEqual } from "node:util";
import type { Case, Doubt, ProposedRefusal } from "../case/case.js";
import { addressOf, isOpen, isSanctioned, lastClock } from "../case/case.js";
import { asksAboutNewcomers, choose, type Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import { isUrs, serves } from "../policy.js";
import { businessDaysBefore } from "../time/calendar.js";
import { dayOf, endOf, type Instant } from "../time/time.js";
import { meetClock } from "./clocks.js";
import { closeCase } from "./closing.js";
import { categoryOf } from "./gravity.js";

export const refuse: Command = {
  usage: ["#refuse", "#refuse GROUND"],
  takes: 1,
  run(decision, step) {
    const { state, policy } = decision;
    if (isSanctioned(state) || state.appeal) throw new Mistake("restricted");
    if (state.review && !state.review.ending) throw new Mistake("already-asked");
    const proposed = step.words.length === 0 ? state.refusal?.ground : undefined;
    const explained = step.words.length === 0 && step.message ? "other" : undefined;
    const ground = proposed ?? explained ?? choose(step, Object.keys(policy.grounds));
    if (ground === "other" && !step.message) throw new Mistake("no-reason");
    if (asksAboutNewcomers(decision, step)) return;
    sendRefusal(decision, ground, step.message, step.at);
  },
};

/** Proposes a refusal, or drops the proposal, to fit what is now known. Returns whether it changed. */
export function screen(decision: Decision): boolean {
  const { state } = decision;
  if (!isOpen(state) || state.restriction !== "none") return false;
  const beyondRefusal =
    ["appeal", "mail"].includes(state.origin) || state.appeal || state.particulars.ruling;
  const refusal = beyondRefusal ? null : fittingRefusal(decision);
  if (isDeepStrictEqual(refusal, state.refusal)) return false;
  if (refusal) decision.record("refusal-proposed", { refusal });
  else decision.record("refusal-dropped", {});
  return true;
}

/** Once somebody has stepped in, a proposed refusal waits for a person. */
export function hold(decision: Decision): void {
  if (!decision.state.refusal || decision.state.held) return;
  decision.record("held", {});
  screen(decision);
}

export function refuseIfDue(decision: Decision, mailReadUntil: Instant): void {
  const { refusal } = decision.state;
  if (!refusal?.automaticAt || decision.state.awaited || refusal.automaticAt > mailReadUntil)
    return;
  sendRefusal(decision, refusal.ground, "", decision.now, true);
}

/** Whether the registry could act on the domain, for all that the desk knows. */
export function mayBeOurs(state: Case): boolean {
  const { refusal } = state;
  if (state.superseded) return false;
  if (!refusal) return state.domain !== null;
  return (
    ["trademark", "www"].includes(refusal.ground) || refusal.doubts.includes("stale-directory")
  );
}

function sendRefusal(
  decision: Decision,
  ground: string,
  reason: string,
  at: Instant,
  automatic = false,
): void {
  if (lastClock(decision.state, "refusal")?.state === "expired") {
    decision.record("clock-stopped", { id: "refusal", state: "late" }, at);
  }
  meetClock(decision, "refusal", at);
  const clause = decision.policy.grounds[ground];
  decision.notify(["complainant"], "refused", { ground, clause, reason }, { automatic });
  closeCase(decision, { outcome: "refused", ground, reason }, at);
}

function fittingRefusal(decision: Decision): ProposedRefusal | null {
  const ground = groundFor(decision);
  if (!ground) return null;
  const doubts = doubtsAbout(decision, ground);
  return { ground, doubts, automaticAt: doubts.length > 0 ? null : lastSafeMoment(decision) };
}

function groundFor({ state, policy, procedure }: Decision): string | null {
  if (!state.domain) return "no-domain";
  if (!serves(policy, state.domain)) return "outside-zone";
  const known = state.holder ?? addressOf(state, "registrant") ?? addressOf(state, "registrar");
  if (!known) return "unregistered";
  return categoryOf(state, policy) === "excluded"
    ? "trademark"
    : (procedure.groundFor?.(state) ?? null);
}

function doubtsAbout({ state, listing, policy }: Decision, ground: string): Doubt[] {
  if (ground === "trademark") return ["judgement"];
  const doubts = [...state.doubts];
  if (ground === "unregistered" && isUrs(policy)) doubts.push("provider");
  // Abusive names are often hours old, and a list made before the complaint cannot hold them.
  const stale = listing.asOf === null || listing.asOf < state.lastComplaintAt;
  if (ground === "unregistered" && stale) doubts.push("stale-directory");
  if (state.held) doubts.push("held");
  return doubts;
}

/** One business day before the refusal is due. */
function lastSafeMoment({ state, policy }: Decision): Instant | null {
  const clock = lastClock(state, "refusal");
  if (!clock) return null;
  const { calendar, timeZone } = policy;
  return endOf(businessDaysBefore(calendar, dayOf(clock.due, timeZone), 1), timeZone);
}
