import type { CommandLine } from "../../reading/reading.js";
import { addressOf, type Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { findCommand, unknownCommand } from "../../rules/commands/orders.js";
import type { Order, Paper } from "../../rules/input.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { loadEnclosures } from "../../store/queries/enclosures.js";
import { worksUnder } from "../rota.js";
import type { CommandContext, DeskCommand, Request } from "./command-context.js";
import { correctComplainant } from "./complainant.js";
import { DESK_COMMANDS, usagesUnder } from "./desk-commands.js";
import { seenOn } from "./mail-seen.js";
import { confirmedRequest, useOffer } from "./offers.js";
import { ownerOfMessage, withWrappedNames } from "./request.js";
import { noMoreWords, select, someCases } from "./selection.js";
import { separateComplaints, stepsToUndo } from "./undoing.js";

/** Runs the commands in order. It throws at the first mistake, and the caller undoes the rest. */
export async function runCommands(context: CommandContext, asked: Request): Promise<void> {
  const request = withWrappedNames(asked, context.scope, context.handling.desk.zones);
  const owner = ownerOfMessage(request);
  for (const line of request.commands) {
    const message = owner === line ? request.message : "";
    context.request = { ...request, message };
    if (line.name === "confirm") await confirm(context, line);
    else await run(context, line);
  }
}

async function run(context: CommandContext, line: CommandLine): Promise<void> {
  const { name } = line;
  const deskCommand = DESK_COMMANDS.get(name);
  const command = findCommand(procedureOf(context.policy), name);
  if (!deskCommand && !command) {
    const known = usagesUnder(context.policy).map((usage) => usage.split(/[# ]/)[1] ?? "");
    throw unknownCommand(name, known);
  }
  if (context.scope.some(({ policy }) => !worksUnder(context.member, policy))) {
    throw new Mistake("not-your-policy");
  }
  const takesText = command?.takes === Infinity;
  if (command?.wholeAppeal || name === "undo") await widenToAppeal(context);
  const { words, cases } = select(context, takesText ? "" : line.argument);
  context.handling.command = name;
  const given = takesText ? line : { name, argument: words.join(" ") };
  if (deskCommand) await runDeskCommand(context, deskCommand, words, cases);
  else if (name === "undo") await undo(context, given, cases);
  else await order(context, given, cases);
  context.handling.command = undefined;
  context.done.push(line);
}

async function runDeskCommand(
  context: CommandContext,
  command: DeskCommand,
  words: string[],
  cases: Case[],
) {
  const { showing } = context;
  await command.run(context, words, cases);
  // A mail that an earlier command showed belongs to that command's cases.
  if (
    context.showing === showing &&
    context.scope.some(({ ref }) => cases.every((each) => each.ref !== ref))
  )
    context.showing = null;
}

/** A step of a consolidated appeal is a step for each of its cases. */
async function widenToAppeal(context: CommandContext): Promise<void> {
  const { handling, scope } = context;
  const refs = scope.flatMap((state) => [
    state.ref,
    ...(handling.latest(state).appeal?.consolidated ?? []),
  ]);
  if (new Set(refs).size > scope.length) context.scope = await handling.work.cases.byRef(refs);
}

async function undo(context: CommandContext, line: CommandLine, cases: Case[]): Promise<void> {
  const steps = await stepsToUndo(context, someCases(cases));
  await order(context, line, [...steps.keys()], (state) => ({ last: steps.get(state) }));
  if (!context.proposal) await separateComplaints(context, steps);
}

async function order(
  context: CommandContext,
  line: CommandLine,
  cases: Case[],
  more?: (state: Case) => Partial<Order>,
): Promise<void> {
  const { handling, request, answered, showing } = context;
  const reads = findCommand(procedureOf(context.policy), line.name)?.readsPapers;
  const given = {
    type: "order" as const,
    ...line,
    message: request.message,
    by: context.member.name,
    together: cases.map((state) => ({
      ref: state.ref,
      registrant: addressOf(state, "registrant"),
    })),
    papers: reads ? await papersOf(context) : [],
    follows: context.done.length > 0,
    confirmed: request.final,
  };
  const decisions = await handling.apply(someCases(cases), (state) => ({
    ...given,
    ...more?.(state),
    ...(showing?.correspondent
      ? { correspondent: showing.correspondent }
      : seenOn(answered, state.ref)),
  }));
  await correctComplainant(context, decisions);
  const asking = decisions.filter((decision) => decision.proposal);
  if (asking.length === 0) return;
  const refs = asking.map(({ state }) => state.ref);
  context.proposal = { command: line, message: request.message, refs, final: true };
}

async function papersOf({ handling, request }: CommandContext): Promise<Paper[]> {
  if (request.papers) return request.papers;
  const files = await handling.work.withStore((db) => loadEnclosures(db, request.enclosures));
  return handling.desk.reader.readPapers(files);
}

/** Does what the answered mail offered. */
async function confirm(context: CommandContext, line: CommandLine): Promise<void> {
  noMoreWords("confirm", line.argument.split(" ").filter(Boolean));
  const { request, scope } = await confirmedRequest(context);
  await useOffer(context);
  context.scope = scope;
  await runCommands(context, request);
}
