import { policyNamed } from "../rules/policy.js";
import type { Instant } from "../rules/time/time.js";
import type { Filter, Viewer } from "../store/queries/board.js";
import type { Desk } from "./desk.js";
import { worksUnder, type StaffMember } from "./rota.js";

export function viewerOf(desk: Desk, member: StaffMember, now: Instant): Viewer {
  const policies = desk.policies.map(({ name }) => name).filter((name) => worksUnder(member, name));
  const urgentKinds = desk.policies.flatMap(({ name, kinds }) =>
    Object.keys(kinds).flatMap((kind) => (kinds[kind]?.category === 1 ? `${name} ${kind}` : [])),
  );
  return {
    policies,
    now,
    urgentKinds,
    timeZone: member.timeZone ?? policyNamed(desk, policies[0]).timeZone,
  };
}

/** Their own cases and those of nobody. The escalation contact has every case. */
export function theirCases({ escalation, email }: StaffMember): Filter {
  return escalation ? {} : { assignees: [email, null] };
}
