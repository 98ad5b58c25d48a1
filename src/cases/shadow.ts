import type { Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { withholdUnsent } from "../store/queries/answered-notices.js";
import { activeRefs } from "../store/queries/case-rows.js";
import { forgetOwedNumbers } from "../store/queries/complaints.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";
import type { Desk } from "./desk.js";
import { withHandling, type Handling } from "./handling.js";
import { alertStaff } from "./notices/draft.js";

const MOST_LISTED = 100;

/**
 * Nobody outside has heard of a case from the trial, and its restrictions were never applied. So
 * leaving shadow mode closes them all in silence, and no later notice can follow from them.
 */
export async function enterMode(db: Db, desk: Desk, now: Instant): Promise<void> {
  const wasShadow = (await loadMemo<{ shadow: boolean }>(db, "mode"))?.shadow ?? false;
  if (desk.shadow === wasShadow) return;
  if (desk.shadow && (await activeRefs(db)).length > 0) {
    throw new Error(
      "shadow: this desk has live cases, whose notices would be withheld. Try it with another `data` folder.",
    );
  }
  await withHandling(db, desk, now, async (handling) => {
    await handling.work.withStore((db) => saveMemo(db, "mode", { shadow: desk.shadow }));
    if (!desk.shadow) await endTrial(handling);
  });
}

async function endTrial(handling: Handling): Promise<void> {
  const { work } = handling;
  const cases = await work.cases.byRef(await work.withStore(activeRefs));
  await handling.apply(cases, { type: "end-of-trial" });
  await work.withStore(forgetOwedNumbers);
  await work.withStore(withholdUnsent);
  const open = cases.filter((state) => state.outcome === null);
  const listed = open.slice(0, MOST_LISTED).map(({ ref, domain }) => ({ ref, domain }));
  await alertStaff(handling, {
    template: "gone-live",
    facts: { total: open.length, open: listed },
  });
}
