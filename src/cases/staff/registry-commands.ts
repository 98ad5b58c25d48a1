import { differenceOf, type Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { changeWaitingEnforcements, type WaitingChange } from "../../store/queries/enforcements.js";
import { checksOn, endChecks, saveChecks } from "../../store/queries/measure-checks.js";
import { beginningAt } from "../comparison/checks.js";
import type { Handling } from "../handling.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { noMoreWords } from "./selection.js";

/** Staff have done in the registry by hand what the hook could not, or what its data lacked. */
export const applied: DeskCommand = {
  usage: ["#applied"],
  async run(context, words, cases) {
    noMoreWords("applied", words);
    const { handling } = context;
    const differing = await endDifferences(context, cases, "applied");
    if (!differing || cases.some(({ awaited }) => awaited))
      await changeWaiting(handling, cases, { state: "applied" });
  },
};

export const abandon: DeskCommand = {
  usage: ["#abandon"],
  async run(context, words, cases) {
    noMoreWords("abandon", words);
    const { handling, extras } = context;
    const waiting = cases.filter((state) => state.awaited);
    if ((await endDifferences(context, cases, "abandoned")) && waiting.length === 0) return;
    await changeWaiting(handling, cases, { state: "dropped" });
    await handling.apply(waiting, { type: "enforcement", awaited: null });
    extras.abandoned = true;
  },
};

/** Returns whether any of the cases differed from the registry's data. */
async function endDifferences(
  { handling, extras }: CommandContext,
  cases: Case[],
  ending: "applied" | "abandoned",
) {
  const { work, desk, now } = handling;
  const differing = cases.filter((state) => differenceOf(state) && !state.awaited);
  if (differing.length === 0) return false;
  const refs = differing.map(({ ref }) => ref);
  await work.withStore(async (db) => {
    if (ending === "abandoned") return endChecks(db, refs);
    const checks = [...(await checksOn(db, refs)).values()];
    await saveChecks(
      db,
      checks.map((check) => ({ ...check, ...beginningAt(desk, now) })),
    );
  });
  // It decides nothing, so it is no step for #undo to take back.
  handling.command = undefined;
  await handling.apply(differing, { type: "comparison", difference: null, ending });
  extras.compared = ending;
  return true;
}

export async function changeWaiting({ work }: Handling, cases: Case[], change: WaitingChange) {
  const refs = cases.map(({ ref }) => ref);
  const changed = await work.withStore((db) => changeWaitingEnforcements(db, refs, change));
  if (changed === 0) throw new Mistake("nothing-awaited");
}
