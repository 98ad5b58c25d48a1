import type { Case } from "../../rules/case/case.js";
import { lastStep, type PastStep } from "../../rules/undo/past-step.js";
import { removeComplaints } from "../../store/queries/complaints.js";
import { eventsOfCases } from "../../store/queries/verify.js";
import type { EventRow } from "../../store/rows.js";
import { eventOf } from "../stored-event.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import type { CommandContext } from "./command-context.js";

export type Steps = Map<Case, PastStep | null>;

/** The newest step on any of these cases, for each case that it was taken on. */
export async function stepsToUndo(context: CommandContext, cases: Case[]): Promise<Steps> {
  const { work } = context.handling;
  const merged = await mergedInto(work, cases);
  const all = [...new Map([...cases, ...merged].map((state) => [state.ref, state])).values()];
  const rows = await work.withStore((db) =>
    eventsOfCases(
      db,
      all.map(({ ref }) => ref),
    ),
  );
  const histories = new Map(all.map(({ ref }) => [ref, [] as EventRow[]]));
  for (const row of rows) histories.get(row.ref)?.push(row);

  const found = all.map((state) => {
    const history = histories.get(state.ref) ?? [];
    const step = lastStep(history.map((row) => ({ event: eventOf(row), cause: causeOf(row) })));
    return { state, step, id: Number(step ? history[step.place]?.id : 0) };
  });
  const [newest] = found.filter(({ state }) => cases.includes(state)).sort((a, b) => b.id - a.id);
  const meant = found.filter(({ state, step }) =>
    step ? step.cause === newest?.step?.cause : state === newest?.state,
  );
  context.scope = [
    ...new Map(
      [...context.scope, ...meant.map(({ state }) => state)].map((state) => [state.ref, state]),
    ).values(),
  ];
  return new Map(meant.map(({ state, step }) => [state, step]));
}

/** A merger that is taken back leaves each complaint on its own case alone. */
export async function separateComplaints({ handling: { work } }: CommandContext, steps: Steps) {
  for (const [{ ref }, step] of steps) {
    const into = step?.after.mergedInto;
    if (!into || step.before.mergedInto) continue;
    const heir = [...steps].find(([state]) => state.ref === into)?.[1];
    const copied = (await work.complaints.on([ref])).map(({ number }) => number);
    const numbers = copied.filter((number) => heir?.numbers.includes(number));
    await work.withStore((db) => removeComplaints(db, into, numbers));
  }
}

function causeOf({ mailId, actor, recordedAt }: EventRow): string {
  return [mailId, actor, recordedAt.toISOString()].join(" ");
}

/** A merger is one step on two cases, and staff may answer a mail about either. */
async function mergedInto(work: UnitOfWork, cases: Case[]): Promise<Case[]> {
  const refs = cases.map(({ ref }) => ref);
  const numbers = (await work.complaints.on(refs)).map(({ number }) => number);
  const heirs = cases.flatMap((state) => state.mergedInto ?? []);
  const related = await work.cases.byRef([
    ...(await work.complaints.refsOf([...new Set(numbers)])),
    ...heirs,
  ]);
  return related.filter(
    ({ ref, mergedInto }) => refs.includes(mergedInto ?? "") || heirs.includes(ref),
  );
}
