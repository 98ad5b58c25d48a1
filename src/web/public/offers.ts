import { publishes } from "../../cases/rulings.js";
import type { Policy } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";

/** The public pages that a policy has, each at /POLICY/PAGE. */
export function offersOf(policy: Policy): string[] {
  const { review, opensForArbitrator } = procedureOf(policy);
  return [
    // A URS complaint is filed with the dispute's provider, and never here.
    ...(opensForArbitrator ? [] : ["complaint"]),
    ...(review ? ["appeal", "review"] : []),
    ...(publishes(policy) ? ["decisions"] : []),
  ];
}
