import type { Case, Holder } from "./case/case.js";
import type { CaseEvent, EventOf } from "./case/events.js";
import { evolve } from "./case/evolve.js";
import { carryOut } from "./commands/orders.js";
import { recordComparison } from "./comparison/reports.js";
import { Decision } from "./decision.js";
import type { Input, Opening } from "./input.js";
import type { Policy } from "./policy.js";
import { procedureOf } from "./procedures/procedures.js";
import { assign, awaitRegistry } from "./steps/any-case.js";
import { keepAClockRunning, recountClocks } from "./steps/clocks.js";
import { endTrial, mergeAway } from "./steps/closing.js";
import { correctDomain, recordFinding, registerComplaint } from "./steps/complaint.js";
import { warnOfExpiry } from "./steps/expiry.js";
import { consultDirectory } from "./steps/holder.js";
import { receiveLetter } from "./steps/letters.js";
import { recordNonDelivery } from "./steps/parties.js";
import { expirePeriods, passTime } from "./steps/passing-time.js";
import { askAboutProtected, imposesRestriction } from "./steps/protection.js";
import { awaitPlacing, moveMailAway } from "./steps/waiting-mail.js";
import type { Instant } from "./time/time.js";

const WITHOUT_DIRECTORY: Input["type"][] = ["new-domain", "legal-hold", "export", "end-of-trial"];

/**
 * What follows from one input: events, the notices they owe, and the new state.
 * Throws a Mistake for an order that does not fit the case.
 */
export function decide(from: Case | Opening, input: Input, now: Instant, policy: Policy): Decision {
  const decision = decideBy(follow, from, input, now, policy);
  if (input.type !== "order" || !input.protection || input.confirmed) return decision;
  // Judged by its effect, so that no command of any procedure can restrict the name at one word.
  const restricts = imposesRestriction(decision, input.name);
  return restricts
    ? decideBy((anew) => askAboutProtected(anew, input), from, input, now, policy)
    : decision;
}

function decideBy(
  step: (decision: Decision, input: Input) => void,
  from: Case | Opening,
  input: Input,
  now: Instant,
  policy: Policy,
): Decision {
  const decision = begin(from, input, now, policy);
  // A closed case may come back after the name has become somebody else's.
  const revives = input.type === "order" && ["undo", "reopen", "holder"].includes(input.name);
  if (!WITHOUT_DIRECTORY.includes(input.type)) consultDirectory(decision, revives);
  // The commands of one mail may tell a whole story, with no period running out in the middle.
  const fresh = input.type === "letter" || (input.type === "order" && !input.follows);
  if (fresh) expirePeriods(decision, now);
  const [events, notices] = [decision.events.length, decision.notices.length];
  step(decision, input);
  keepAClockRunning(decision);
  const command = input.type === "order" ? input.name : input.command;
  if (command) markStep(decision, command, events, notices);
  warnOfExpiry(decision);
  return decision;
}

/** The mark goes before the step's own events, and so after whatever time alone had brought. */
function markStep(decision: Decision, name: string, firstEvent: number, firstNotice: number): void {
  const told = decision.notices
    .slice(firstNotice)
    .flatMap(({ to, template, address }) =>
      to === "staff" || to === "escalation" ? [] : { to, template, ...(address && { address }) },
    );
  const isIdle = decision.events.slice(firstEvent).every(isHousekeeping) && told.length === 0;
  if (!isIdle)
    decision.events.splice(firstEvent, 0, { type: "commanded", at: decision.now, name, told });
}

/** Any command brings these about, even one that only asks to be confirmed. */
function isHousekeeping(event: CaseEvent): boolean {
  if (event.type === "clock-started") return event.clock.id === "next-step";
  if (event.type === "clock-stopped") return event.id === "next-step";
  return event.type === "held" || event.type === "refusal-proposed";
}

function begin(from: Case | Opening, input: Input, now: Instant, policy: Policy): Decision {
  const { holder, partial = false } = input.listing;
  const known = "turn" in from ? from.holder : null;
  const listing = {
    ...input.listing,
    holder: holder && withMediaStatus(holder, known, policy, partial),
  };
  const setting = { now, policy, procedure: procedureOf(policy), listing };
  if ("turn" in from) return new Decision(from, setting);

  const at = input.type === "complaint" ? input.receivedAt : now;
  const opened: EventOf<"opened"> = { type: "opened", at, ...from };
  const decision = new Decision(evolve(null, opened), setting);
  decision.events.push(opened);
  return decision;
}

/** It matters only where the policy has a clause for it, and outlasts a directory that stops knowing. */
function withMediaStatus(
  listed: Holder,
  known: Holder | null,
  policy: Policy,
  partial: boolean,
): Holder {
  // The source that could not be asked may be the one that knows.
  const unanswered = partial && listed.media === null ? "?" : undefined;
  const { mediaDoubt = unanswered, ...holder } = listed;
  if (!policy.clauses.media) return { ...holder, media: false };
  const was = known?.registrantEmail === holder.registrantEmail && known.media === true;
  return { ...holder, media: holder.media ?? was, ...(mediaDoubt && { mediaDoubt }) };
}

function follow(decision: Decision, input: Input): void {
  switch (input.type) {
    case "complaint":
      return registerComplaint(decision, input);
    case "finding":
      return recordFinding(decision, input.kind, input.reason);
    case "letter":
      return receiveLetter(decision, input);
    case "order":
      return carryOut(decision, input, procedureOf(decision.policy));
    case "unplaced":
      return awaitPlacing(decision, input);
    case "mail-moved":
      return moveMailAway(decision, input);
    case "note":
      return decision.record("note-added", { text: input.text });
    case "new-domain":
      return correctDomain(decision, input.domain);
    case "merger":
      return mergeAway(decision, input.into);
    case "assignment":
      return assign(decision, input.to, input.by);
    case "non-delivery":
      return recordNonDelivery(decision, input);
    case "enforcement":
      return awaitRegistry(decision, input);
    case "legal-hold":
      return decision.record("legal-hold-set", { held: input.held, reason: input.reason });
    case "export":
      return decision.record("exported", { released: input.released });
    case "end-of-trial":
      return endTrial(decision);
    case "mark":
      return decision.record("protection-marked", { marked: input.marked, reason: input.reason });
    case "comparison":
      return recordComparison(decision, input);
    case "directory":
      return;
    case "recount":
      return recountClocks(decision);
    case "time":
      return passTime(decision, input.mailReadUntil);
  }
}
