import { Mistake } from "../../rules/commands/mistake.js";
import { requestEnforcement } from "../enforcement/requests.js";
import { Handling, Inapplicable } from "../handling.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import type { CommandContext } from "./command-context.js";
import { doneAnswer } from "./done-answer.js";
import type { Intent } from "./offers.js";
import { repaired } from "./repairs.js";
import { checkForm } from "./request.js";
import { runCommands } from "./run-commands.js";

/** How far the commands came, and what stopped them. */
export interface Failure {
  error: Mistake | Inapplicable;
  trial: CommandContext;
}

/** Commands that a dry run has shown to work. */
export interface Workable extends Intent {
  certain: boolean;
  /** They will ask for `#confirm` by themselves. */
  asksFirst: boolean;
}

const MOST_REPAIRS = 4;

/** Rolls a dry run back. */
class Rehearsed extends Error {
  constructor(readonly asksFirst: boolean) {
    super("rehearsed");
  }
}

/** All of the commands or none. The answer is null where it is to follow later, or is not wanted. */
export function carryOut(context: CommandContext): Promise<{ answer: Draft | null } | Failure> {
  return inTrial(context, async (trial) => {
    const { handling, request } = trial;
    await runCommands(trial, request);
    await requestEnforcement(handling, trial.request.enclosures);
    const owed = await owedNotices(handling, trial.request.enclosures);
    await queueNotices(handling, owed);
    trial.told.push(...owed);
    return { answer: await doneAnswer(trial) };
  });
}

/** The nearest thing to the request that would work, or else why the request itself would not. */
export async function workable(
  context: CommandContext,
  intent: Intent,
  inSentence = false,
): Promise<Workable | Failure> {
  const { zones } = context.handling.desk;
  let candidate = { ...intent, certain: true };
  let failure: Failure | undefined;
  for (let repairs = 0; ; repairs++) {
    const result = await dryRun({ ...context, ...candidate });
    if (result instanceof Rehearsed) return { ...candidate, asksFirst: result.asksFirst };
    // In a sentence, the words after a command were never meant for it.
    failure = inSentence ? result : (failure ?? result);
    const { error, trial } = result;
    const mistake = error instanceof Inapplicable ? error.mistakes[0]?.mistake : error;
    const repair =
      mistake && repaired(candidate, { mistake, place: trial.done.length, zones, inSentence });
    if (!repair || repairs === MOST_REPAIRS) return failure;
    candidate = {
      ...candidate,
      request: repair.request,
      certain: candidate.certain && repair.certain,
    };
  }
}

function dryRun(context: CommandContext): Promise<Rehearsed | Failure> {
  const rehearsal = inTrial<never>(context, async (trial) => {
    await runCommands(trial, trial.request);
    throw new Rehearsed(trial.proposal?.final ?? false);
  });
  return rehearsal.catch((error) => {
    if (error instanceof Rehearsed) return error;
    throw error;
  });
}

/** Whatever it throws undoes all that it did. */
async function inTrial<T>(
  context: CommandContext,
  task: (trial: CommandContext) => Promise<T>,
): Promise<T | Failure> {
  const { work, now, mail } = context.handling;
  const trial = { ...context, done: [], carriedOut: new Set<string>(), extras: {}, told: [] };
  try {
    checkForm(context);
    return await work.inSavepoint(async (work) => {
      trial.handling = new Handling(work, now, mail);
      trial.handling.actor = context.member.email;
      trial.scope = await work.cases.byRef(context.scope.map(({ ref }) => ref));
      return task(trial);
    });
  } catch (error) {
    if (error instanceof Mistake || error instanceof Inapplicable) return { error, trial };
    throw error;
  }
}
