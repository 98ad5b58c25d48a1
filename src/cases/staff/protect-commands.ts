import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { serves } from "../../rules/policy.js";
import type { PastStep } from "../../rules/undo/past-step.js";
import {
  addMarks,
  markedNames,
  marksOn,
  removeMarks,
} from "../../store/queries/protected-names.js";
import { protectionsFor } from "../background/protection.js";
import { worksUnder } from "../rota.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { readName, withWrappedList } from "./typed-names.js";

const MOST_LISTED = 200;
const LONGEST_REASON = 300;

export const protect: DeskCommand = {
  usage: ["#protect", "#protect NAME"],
  async run(context, typed, cases) {
    const { handling, extras } = context;
    const { names, reason } = namesMeant(context, "protect", typed, cases);
    if (names.length === 0) {
      extras.marks = await handling.work.withStore((db) => markedNames(db, MOST_LISTED));
      return;
    }
    await mark(context, names, reason);
    await noteOnCases(context, names, true, reason);
  },
};

export const unprotect: DeskCommand = {
  usage: ["#unprotect", "#unprotect NAME"],
  async run(context, typed, cases) {
    const { work, desk } = context.handling;
    const { names, reason } = namesMeant(context, "unprotect", typed, cases);
    if (names.length === 0) throw new Mistake("bad-name", { command: "unprotect", word: "" });
    const marked = new Set(
      (await work.withStore((db) => marksOn(db, names))).map(({ name }) => name),
    );
    const name = names.find((each) => !marked.has(each));
    if (name) {
      const reported = cases.find(({ domain }) => domain === name) ?? { domain: name };
      const protectionOf = await work.withStore((db) => protectionsFor(db, desk, [reported]));
      throw new Mistake("not-marked", { name, protection: protectionOf(reported) });
    }
    await work.withStore((db) => removeMarks(db, names));
    await noteOnCases(context, names, false, reason);
  },
};

/** A mark belongs to the name rather than the case, so `#undo` must reach it here. */
export async function undoMarks(context: CommandContext, steps: Map<Case, PastStep | null>) {
  const namesOf = (command: string) =>
    [...steps].flatMap(([{ domain }, step]) => (step?.commands.includes(command) && domain) || []);
  await context.handling.work.withStore((db) => removeMarks(db, namesOf("protect")));
  if (namesOf("unprotect").length > 0) await mark(context, namesOf("unprotect"), "");
}

function namesMeant(context: CommandContext, command: string, typed: string[], cases: Case[]) {
  const { handling, member } = context;
  const { words, text } = withWrappedList(context, typed);
  const given = words.map((word) => readName(context, command, word));
  const names = [
    ...new Set(given.length > 0 ? given : cases.flatMap(({ domain }) => domain ?? [])),
  ];
  for (const name of names) {
    const policies = handling.desk.policies.filter((policy) => serves(policy, name));
    if (policies.length === 0) throw new Mistake("outside-zone");
    if (!policies.some((policy) => worksUnder(member, policy.name)))
      throw new Mistake("not-your-policy");
  }
  return { names, reason: text.replace(/\s+/g, " ").slice(0, LONGEST_REASON).toWellFormed() };
}

function mark(
  { handling, member }: CommandContext,
  names: string[],
  reason: string,
): Promise<void> {
  const marks = names.map((name) => ({ name, markedBy: member.name, reason }));
  return handling.work.withStore((db) => addMarks(db, marks));
}

async function noteOnCases(
  { handling, extras }: CommandContext,
  names: string[],
  marked: boolean,
  reason: string,
) {
  const cases = await handling.work.cases.find("activeDomain", names);
  await handling.apply(cases, { type: "mark", marked, reason });
  extras.marked = { names, isProtected: marked };
}
