import type { Case } from "./case/case.js";
import { Decision } from "./decision.js";
import type { EventOf } from "./case/events.js";
import { evolve } from "./case/evolve.js";
import type { Input, Opening } from "./input.js";
import { carryOut } from "./commands/orders.js";
import type { Policy } from "./policy.js";
import { procedureOf } from "./procedures/procedures.js";
import { assign, awaitRegistry } from "./steps/any-case.js";
import { keepAClockRunning, recountClocks } from "./steps/clocks.js";
import { endTrial, mergeAway } from "./steps/closing.js";
import { correctDomain, recordFinding, registerComplaint } from "./steps/complaint.js";
import { consultDirectory, recordNonDelivery } from "./steps/parties.js";
import { expirePeriods, passTime } from "./steps/passing-time.js";
import type { Instant } from "./time/time.js";
import { awaitPlacing, moveMailAway } from "./steps/waiting-mail.js";
import { receiveLetter } from "./steps/letters.js";

const WITHOUT_DIRECTORY: Input["type"][] = ["new-domain", "legal-hold", "export", "end-of-trial"];

/**
 * What follows from one input: events, the notices they owe, and the new state.
 * Throws a Mistake for an order that does not fit the case.
 */
export function decide(from: Case | Opening, input: Input, now: Instant, policy: Policy): Decision {
  const decision = begin(from, input, now, policy);
  if (!WITHOUT_DIRECTORY.includes(input.type)) consultDirectory(decision);
  // The commands of one mail may tell a whole story, with no period running out in the middle.
  const fresh = input.type === "letter" || (input.type === "order" && !input.follows);
  if (fresh) expirePeriods(decision, now);
  follow(decision, input);
  keepAClockRunning(decision);
  return decision;
}

function begin(from: Case | Opening, input: Input, now: Instant, policy: Policy): Decision {
  const { holder } = input.listing;
  // Being a media outlet matters only where the policy has a clause for it.
  const media = Boolean(holder?.media && policy.clauses.media);
  const listing = { ...input.listing, holder: holder && { ...holder, media } };
  const setting = { now, policy, procedure: procedureOf(policy), listing };
  if ("turn" in from) return new Decision(from, setting);

  const at = input.type === "complaint" ? input.receivedAt : now;
  const opened: EventOf<"opened"> = { type: "opened", at, ...from };
  const decision = new Decision(evolve(null, opened), setting);
  decision.events.push(opened);
  return decision;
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
    case "recount":
      return recountClocks(decision);
    case "time":
      return passTime(decision, input.mailReadUntil);
  }
}
