import { burstOf } from "../../registry/burst.js";
import { hasSharedAddress } from "../../registry/privacy.js";
import type { Names } from "../../rules/background/background.js";
import type { Case } from "../../rules/case/case.js";
import { policyNamed, serves } from "../../rules/policy.js";
import type { Db } from "../../store/database.js";
import { createdAround, domainsHeldBy } from "../../store/queries/related-domains.js";
import type { Desk } from "../desk.js";

const MOST_FOUND = 1000;

/** The holder's own address, by which their other names and cases are found. */
export function holdersKey({ privacyServices }: Desk, { holder }: Case): string | null {
  return holder && !hasSharedAddress(holder, privacyServices) ? holder.registrantEmail : null;
}

/** The names of the domain list that are related to the case's, under the case's own policy. */
export async function relatedTo(db: Db, desk: Desk, state: Case, shown: number) {
  const policy = policyNamed(desk, state.policy);
  const own = state.domain ?? "";
  const namesOf = (found: string[], more: boolean): Names => {
    const names = found.filter((name) => name !== own && serves(policy, name));
    return { shown: names.slice(0, shown), unshown: names.slice(shown).length, more };
  };
  const address = holdersKey(desk, state);
  const held = address ? await domainsHeldBy(db, address, MOST_FOUND + 1) : [];
  const burst = burstOf(own, await createdAround(db, own, MOST_FOUND), MOST_FOUND);
  return {
    holders: namesOf(held, held.length > MOST_FOUND),
    burst: namesOf(burst.names, burst.more),
  };
}
