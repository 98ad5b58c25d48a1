import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { changeWaitingEnforcements, type WaitingChange } from "../../store/queries/enforcements.js";
import type { Handling } from "../handling.js";
import type { DeskCommand } from "./command-context.js";
import { noMoreWords } from "./selection.js";

/** Staff have done in the registry by hand what the hook could not. */
export const applied: DeskCommand = {
  usage: ["#applied"],
  async run({ handling }, words, cases) {
    noMoreWords("applied", words);
    await changeWaiting(handling, cases, { state: "applied" });
  },
};

export const abandon: DeskCommand = {
  usage: ["#abandon"],
  async run({ handling, extras }, words, cases) {
    noMoreWords("abandon", words);
    await changeWaiting(handling, cases, { state: "dropped" });
    const waiting = cases.filter((state) => state.awaited);
    await handling.apply(waiting, { type: "enforcement", awaited: null });
    extras.abandoned = true;
  },
};

export async function changeWaiting({ work }: Handling, cases: Case[], change: WaitingChange) {
  const refs = cases.map(({ ref }) => ref);
  const changed = await work.withStore((db) => changeWaitingEnforcements(db, refs, change));
  if (changed === 0) throw new Mistake("nothing-awaited");
}
