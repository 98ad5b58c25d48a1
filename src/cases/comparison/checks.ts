import { statusesHeld } from "../../registry/statuses.js";
import type { Case } from "../../rules/case/case.js";
import type { Expected } from "../../rules/comparison/difference.js";
import { after, MINUTE, type Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { activeCasesUnderAnyPolicy } from "../../store/queries/cases.js";
import { holdingsOf, saveHoldings } from "../../store/queries/holdings.js";
import { checksOn, saveChecks } from "../../store/queries/measure-checks.js";
import type { MeasureCheck, Plan } from "../../store/registry-rows.js";
import type { Desk } from "../desk.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

/** Records these changes as made in the registry, and has its later data checked for them. */
export function recordPlans(work: UnitOfWork, plans: Plan[]): Promise<void> {
  return work.withStore(async (db) => {
    await saveHoldings(
      db,
      plans.map(({ holding }) => holding),
    );
    const earlier = await checksOn(
      db,
      plans.map(({ holding }) => holding.ref),
    );
    const checks = plans.map(({ holding: { ref, statuses }, remove, servers }) => {
      const removed = new Set([...(earlier.get(ref)?.removed ?? []), ...remove]);
      return {
        ...beginningAt(work.desk, work.now),
        ref,
        removed: [...removed].filter((status) => !statuses.includes(status)),
        nameservers: servers?.to?.nameservers ?? null,
      };
    });
    await saveChecks(db, checks);
  });
}

/** The fields of a check for which only data from after this time counts. */
export function beginningAt(desk: Desk, now: Instant) {
  const since = new Date(now);
  return {
    since,
    nextAt: new Date(countsFrom(desk, { since })),
    toldAt: null,
    chased: false,
    unlisted: false,
  };
}

/** Staff need time to make a change, and the registry's data needs time to show it. */
export function countsFrom({ comparison }: Desk, { since }: Pick<MeasureCheck, "since">): Instant {
  return after(since.toISOString(), (comparison?.graceMinutes ?? 0) * MINUTE);
}

/** The answer says how the registry should have each case's name, given what other cases hold. */
export async function expectationsFor(db: Db, cases: Case[]) {
  const active = await activeCasesUnderAnyPolicy(
    db,
    cases.flatMap(({ domain }) => domain ?? []),
  );
  const holdings = await holdingsOf(
    db,
    [...cases, ...active].map(({ ref }) => ref),
  );
  const heldBy = ({ ref, restriction, particulars }: Case) =>
    particulars.byRegistrar ? [] : statusesHeld(restriction, holdings.get(ref));

  return (state: Case, check: MeasureCheck): Expected => {
    const onName = active.filter(({ domain }) => domain === state.domain);
    // A change that waits for its confirmation may have been made already.
    const isChanging = onName.some(({ awaited }) => awaited);
    const held = onName.flatMap(heldBy);
    const removed = isChanging ? [] : check.removed.filter((status) => !held.includes(status));
    const hasExpired = (state.holder?.expires ?? "~") < check.since.toISOString();
    const isHeldByRegistrar = onName.some(({ particulars }) => particulars.byRegistrar);
    return {
      set: heldBy(state),
      removed,
      nameservers: check.nameservers,
      deleted: state.restriction === "cancelled",
      delegated: removed.includes("serverHold") && !hasExpired && !isHeldByRegistrar,
    };
  };
}
