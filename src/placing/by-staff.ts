import { isSanctioned, type Case } from "../rules/case/case.js";
import type { Role } from "../rules/parties/roles.js";
import { policyNamed } from "../rules/policy.js";
import { channelUnder } from "./addresses.js";
import { concernsOn } from "./concerns.js";
import type { Incoming, Known } from "./incoming.js";
import type { Concern } from "./placement.js";

/** What a mail is to the case that staff put it on. Where they name no role, the facts give it. */
export function placedByStaff(mail: Incoming, known: Known, state: Case, given?: Role): Concern {
  const [found] = concernsOn(mail, known, [state]);
  const role = given ?? found?.role ?? "stranger";
  const verified = given ? given !== "stranger" : (found?.verified ?? false);
  const channel = channelUnder(policyNamed(known, state.policy), mail);
  return { state, role, verified, channel, plea: isSanctioned(state) ? pleaOf(role, given) : null };
}

function pleaOf(role: Role, given?: Role): Concern["plea"] {
  if (role === "registrant") return "counts";
  return role === "stranger" && !given ? "offered" : null;
}
