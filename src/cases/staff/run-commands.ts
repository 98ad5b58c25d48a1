import { isDeepStrictEqual } from "node:util";
import type { CommandLine } from "../../reading/reading.js";
import { addressOf, type Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { findCommand, unknownCommand } from "../../rules/commands/orders.js";
import type { Order, Paper } from "../../rules/input.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { loadEnclosures } from "../../store/queries/enclosures.js";
import { protectionsFor } from "../background/protection.js";
import { worksUnder } from "../rota.js";
import type { CommandContext, DeskCommand, Request } from "./command-context.js";
import { correctComplainant } from "./complainant.js";
import { DESK_COMMANDS, usagesUnder } from "./desk-commands.js";
import { seenOn } from "./mail-seen.js";
import { confirmedRequest, useOffer } from "./offers.js";
import { undoMarks } from "./protect-commands.js";
import { ownerOfMessage, withWrappedNames } from "./request.js";
import { noMoreWords, select, someCases } from "./selection.js";
import { separateComplaints, stepsToUndo } from "./undoing.js";

/** Runs the commands in order. It throws at the first mistake, and the caller undoes the rest. */
export async function runCommands(context: CommandContext, asked: Request): Promise<void> {
  const request = withWrappedNames(asked, context.scope, context.handling.desk.zones);
  const owner = ownerOfMessage(request);
  for (const line of request.commands) {
    const message = owner === line ? request.message : "";
    // Only the first of an offer's commands has been asked about.
    context.request = { ...request, message, final: request.final && line === request.commands[0] };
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
  const isOwn = takesText || deskCommand?.ownSelection;
  const { words, cases } = select(context, isOwn ? "" : line.argument);
  if (isOwn) words.push(...line.argument.split(" ").filter(Boolean));
  context.handling.command = name;
  const given = takesText ? line : { name, argument: words.join(" ") };
  if (deskCommand) await runDeskCommand(context, deskCommand, words, cases);
  else if (name === "undo") await undo(context, given, cases);
  else await orderOrHold(context, given, someCases(cases));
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
  if (context.proposal) return;
  await separateComplaints(context, steps);
  await undoMarks(context, steps);
}

/** Where an earlier command waits for `#confirm`, those after it wait too, since they may rest on it. */
async function orderOrHold(
  context: CommandContext,
  line: CommandLine,
  cases: Case[],
): Promise<void> {
  const { proposal, request } = context;
  const waiting = new Set(proposal?.final && line.name !== "note" ? proposal.refs : []);
  const held = cases.filter(({ ref }) => waiting.has(ref));
  if (proposal && held.length > 0) {
    const only = held.length < waiting.size ? ["only", ...held.map(({ ref }) => ref)] : [];
    proposal.commands.push({ ...line, argument: [line.argument, ...only].join(" ").trim() });
    proposal.message ||= request.message;
  }
  const free = cases.filter(({ ref }) => !waiting.has(ref));
  if (free.length > 0) await order(context, line, free);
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
  const protectionOf = await handling.work.withStore((db) =>
    protectionsFor(db, handling.desk, cases),
  );
  const decisions = await handling.apply(someCases(cases), (state) => ({
    ...given,
    protection: protectionOf(state),
    ...more?.(state),
    ...(showing?.correspondent
      ? { correspondent: showing.correspondent }
      : seenOn(answered, state.ref)),
  }));
  await correctComplainant(context, decisions);
  const refs = decisions.filter(({ proposal }) => proposal).map(({ state }) => state.ref);
  if (refs.length < decisions.length || decisions.length < cases.length)
    context.carriedOut.add(line.name);
  if (refs.length > 0) propose(context, line, refs);
}

/** One answer can offer one step, so a second that needs `#confirm` must come in a mail of its own. */
function propose(context: CommandContext, line: CommandLine, refs: string[]): void {
  const { proposal, request } = context;
  if (!proposal?.final)
    context.proposal = { commands: [line], message: request.message, refs, final: true };
  else if (isDeepStrictEqual(proposal.commands, [line])) proposal.refs.push(...refs);
  else throw new Mistake("two-questions", { command: line.name });
}

async function papersOf({ handling, request }: CommandContext): Promise<Paper[]> {
  if (request.papers) return request.papers;
  const files = await handling.work.withStore((db) => loadEnclosures(db, request.enclosures));
  return handling.desk.reader.readPapers(files);
}

/** Does what the answered mail offered. */
async function confirm(context: CommandContext, line: CommandLine): Promise<void> {
  noMoreWords("confirm", select(context, line.argument).words);
  const { request, scope } = await confirmedRequest(context);
  await useOffer(context);
  context.scope = scope;
  await runCommands(context, request);
}
