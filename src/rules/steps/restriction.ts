import { addressOf, type Case, type Restriction } from "../case/case.js";
import type { Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { NoticeFacts } from "../notices/notice.js";
import type { RelayedTemplate } from "../notices/outsider-facts.js";
import type { Grounds } from "../notices/shared-facts.js";
import type { Policy } from "../policy.js";
import { serves } from "../policy.js";
import { accept } from "./complaint.js";
import { mayBeOurs } from "./refusal.js";

/** Locks or blocks the domain. The procedure then starts its clocks and announces it. */
export function restrict(decision: Decision, to: "locked" | "blocked", step: Step): void {
  const { state, policy } = decision;
  if (!state.domain) throw new Mistake("no-domain");
  if (state.superseded) throw new Mistake("superseded");
  if (!serves(policy, state.domain)) throw new Mistake("outside-zone");
  // A name that may be too new for the list is restricted only when it is singled out.
  const doubted = state.refusal?.ground === "unregistered" && step.together.length > 1;
  if (!mayBeOurs(state) || doubted) throw new Mistake("unregistered");
  if (state.restriction === to || state.restriction === "blocked") {
    throw new Mistake("already", { restriction: state.restriction });
  }
  // The notice must give reasons, and a kind of abuse is the least of them.
  const unnamed = !policy.kinds[state.abuse ?? ""] || state.abuse === "other";
  const compelled = state.authority || state.ordered;
  if (isExcluded(state, policy)) throw new Mistake("excluded");
  if (unnamed && !compelled && !step.message) throw new Mistake("no-grounds");

  changeRestriction(decision, to, step);
  accept(decision);
  for (const role of ["registrant", "registrar"] as const) {
    if (!addressOf(state, role)) decision.warn("no-address", { role });
  }
  if (isCutOff(decision.state)) decision.warn("address-cut-off");
}

export function changeRestriction(
  decision: Decision,
  to: Restriction,
  step: Step,
  more: { byRegistrar?: boolean } = {},
): void {
  const { restriction, superseded } = decision.state;
  if (superseded && to !== "none") throw new Mistake("superseded");
  // Its statuses went with the old registration, and the new one's are not this case's to change.
  const from = superseded ? "none" : restriction;
  decision.record("restricted", { from, to, reason: step.message, ...more }, step.at);
}

export function groundsOf({ state, policy }: Decision): Grounds {
  const rule = policy.kinds[state.abuse ?? ""];
  const guessed = state.certainty === "unsure" && state.reason !== "";
  const named = rule !== undefined && state.abuse !== "other" && !guessed;
  return {
    abuse: named ? state.abuse : null,
    abuseClause: named ? rule.clause : null,
    origin: state.origin,
    authority: state.authority,
    reason: state.reason,
    since: state.restrictedAt,
    relay: needsRelay({ state }),
  };
}

export function isUnreached({ state }: Pick<Decision, "state">): boolean {
  return !addressOf(state, "registrant") || state.unreached.includes("registrant");
}

/** Where the registrant's mail cannot arrive, the registrar is asked to pass the notice on. */
export function notifyRegistrant<T extends RelayedTemplate>(
  decision: Decision,
  template: T,
  facts: NoticeFacts[T],
): void {
  const { contacts, confidential } = decision.state;
  decision.notify(["registrant"], template, facts);
  if (needsRelay(decision) && !contacts.representative && !confidential)
    decision.notify(["registrar"], template, { ...facts, relay: true });
}

function needsRelay({ state }: Pick<Decision, "state">): boolean {
  return isUnreached({ state }) || isCutOff(state);
}

/** A block stops the mail of an address at the domain itself. */
function isCutOff(state: Case): boolean {
  const host = addressOf(state, "registrant")?.split("@").at(-1);
  return state.restriction === "blocked" && `.${host ?? ""}`.endsWith(`.${state.domain ?? ""}`);
}

/** The policy allows no measure for this kind of complaint, unless an authority compels one. */
export function isExcluded({ abuse, authority, ordered }: Case, { kinds }: Policy): boolean {
  return !authority && !ordered && kinds[abuse ?? ""]?.category === "excluded";
}
