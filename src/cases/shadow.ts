import type { Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { Cases, Complaints, Notices } from "../store/entities.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";
import { findCases } from "../store/queries/cases.js";
import type { Desk } from "./desk.js";
import { alertStaff } from "./notices/draft.js";
import { Handling } from "./handling.js";

const MOST_LISTED = 100;

/**
 * Nobody outside has heard of a case from the trial, and its restrictions were never applied. So
 * leaving shadow mode closes them all in silence, and no later notice can follow from them.
 */
export async function enterMode(db: Db, desk: Desk, now: Instant): Promise<void> {
  const wasShadow = (await loadMemo<{ shadow: boolean }>(db, "mode"))?.shadow ?? false;
  if (desk.shadow === wasShadow) return;
  if (desk.shadow && (await db.existsBy(Cases, { active: true }))) {
    throw new Error(
      "shadow: this desk has live cases, whose notices would be withheld. Try it with another `data` folder.",
    );
  }
  await db.transaction(async (db) => {
    await saveMemo(db, "mode", { shadow: desk.shadow });
    if (desk.shadow) return;
    const handling = new Handling(db, desk, now);
    const cases = await findCases(db, { active: true });
    await handling.apply(cases, { type: "end-of-trial" });
    await db.update(Complaints, { numberOwed: true }, { numberOwed: false });
    await db.update(Notices, { state: "waiting" }, { state: "withheld" });
    const open = cases
      .filter((state) => state.outcome === null)
      .map(({ ref, domain }) => ({ ref, domain }));
    await alertStaff(handling, "gone-live", {
      total: open.length,
      open: open.slice(0, MOST_LISTED),
    });
  });
}
