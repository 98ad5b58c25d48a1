import { addressOf, lastClock, type Case, type Clock } from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { CureTerm } from "../../notices/shared-facts.js";
import type { Audience } from "../../parties/roles.js";
import { clockRule } from "../../policy.js";
import { countDeadline } from "../../time/deadline.js";
import { isPast, type Instant } from "../../time/time.js";

/** The time to cure the present restriction, whether it is running or has run out. */
export function cureInForce(state: Case): Clock | undefined {
  const cure = lastClock(state, "cure");
  return cure?.state === "met" || cure?.state === "withdrawn" ? undefined : cure;
}

/**
 * The latest date that any reading gives the registrant: the announced one, that of a changed
 * calendar, or a whole period from when the notice really went. Nothing irreversible precedes it.
 */
export function fairEndOfCure({ state, policy }: Decision): Instant | undefined {
  const cure = lastClock(state, "cure");
  if (!cure) return undefined;
  const { noticeSentAt } = state.particulars;
  const sentLater = noticeSentAt && noticeSentAt > cure.start;
  const fromNotice = sentLater
    ? countDeadline(clockRule(policy, "cure"), noticeSentAt, policy).due
    : null;
  return [cure.due, cure.recounted, fromNotice]
    .filter((date) => date !== null)
    .sort()
    .at(-1);
}

/** The announced date, and once that has passed, any later one that a late notice has left. */
export function endToState(decision: Decision, cure: Clock): Instant | undefined {
  return isPast(cure.due, decision.now) ? fairEndOfCure(decision) : cure.due;
}

/** Notes that the notice goes to the registrant now, and gives the date that it should state. */
export function cureTermFor(decision: Decision, parties: Audience[]): CureTerm {
  const { state, now } = decision;
  const cure = cureInForce(state);
  if (!cure) return {};
  // A second notice to the same address, as of a block after a lock, gives no new time.
  const isNew = decision.events.some(
    (event) =>
      ["contact-set", "holder-listed"].includes(event.type) ||
      (event.type === "clock-started" && event.clock.id === "cure"),
  );
  if (
    isNew &&
    parties.includes("registrant") &&
    addressOf(state, "registrant") &&
    now > cure.start
  ) {
    decision.recordParticulars({ noticeSentAt: now });
  }
  const due = endToState(decision, cure);
  return due && !isPast(due, now) ? { due, provisional: cure.provisional } : {};
}
