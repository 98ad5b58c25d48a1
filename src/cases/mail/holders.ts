import type { Policy } from "../../rules/policy.js";
import type { Handling } from "../handling.js";

/** A complaint about a name that has been registered anew must not join the old registration's case. */
export async function settleHolders(handling: Handling, policy: Policy, names: string[]) {
  const { work } = handling;
  const listingOf = await work.lookUp(names);
  const changed = (await work.cases.active(policy.name, names)).filter(({ domain, holder }) => {
    const listed = listingOf(domain).holder;
    return (
      holder &&
      listed &&
      (listed.created !== holder.created || listed.registrantEmail !== holder.registrantEmail)
    );
  });
  await handling.apply(changed, { type: "directory" });
}
