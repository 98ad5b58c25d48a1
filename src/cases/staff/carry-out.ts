import type { CommandLine } from "../../reading/reading.js";
import { readPapers } from "../../reading/documents/papers.js";
import { addressOf, type Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { findCommand, unknownCommand } from "../../rules/commands/orders.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { loadEnclosures } from "../../store/queries/enclosures.js";
import { Notices } from "../../store/entities.js";
import { casesByRef } from "../../store/queries/cases.js";
import { worksUnder } from "../rota.js";
import { DESK_COMMANDS, usagesUnder } from "./desk-commands.js";
import type { CommandContext, Request } from "./command-context.js";
import { ownerOfMessage, withWrappedNames } from "./request.js";
import { noMoreWords, select, someCases } from "./selection.js";

/** Runs the commands in order. It throws at the first mistake, and the caller undoes the rest. */
export async function carryOut(context: CommandContext, asked: Request): Promise<void> {
  const request = withWrappedNames(asked, context.scope, context.handling.desk.reading.zones);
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
  if (command?.wholeAppeal) await widenToAppeal(context);
  const { words, cases } = select(context, takesText ? "" : line.argument);
  if (deskCommand) await deskCommand.run(context, words, cases);
  else await order(context, takesText ? line : { name, argument: words.join(" ") }, cases);
  context.done.push(line);
}

/** A step of a consolidated appeal is a step for each of its cases. */
async function widenToAppeal(context: CommandContext): Promise<void> {
  const { handling, scope } = context;
  const refs = scope.flatMap((state) => [
    state.ref,
    ...(handling.latest(state).appeal?.consolidated ?? []),
  ]);
  if (new Set(refs).size > scope.length) context.scope = await casesByRef(handling.db, refs);
}

async function order(context: CommandContext, line: CommandLine, cases: Case[]): Promise<void> {
  const { handling, request, answered } = context;
  const reads = findCommand(procedureOf(context.policy), line.name)?.readsPapers;
  const decisions = await handling.apply(someCases(cases), {
    type: "order",
    ...line,
    message: request.message,
    by: context.member.name,
    together: cases.map((state) => ({
      ref: state.ref,
      registrant: addressOf(state, "registrant"),
    })),
    papers: reads ? await readPapers(await loadEnclosures(handling.db, request.enclosures)) : [],
    follows: context.done.length > 0,
    confirmed: request.final,
    complaintsSeen:
      answered?.cases.length === 1 ? (answered.cases[0]?.complaints as number) : undefined,
    correspondent: answered?.correspondent ?? undefined,
  });
  const asking = decisions.filter((decision) => decision.proposal);
  if (asking.length === 0) return;
  const refs = asking.map(({ state }) => state.ref);
  context.proposal = { command: line, message: request.message, refs, final: true };
}

/** Does what the answered mail offered: once, and only while its cases stand as they did. */
async function confirm(context: CommandContext, line: CommandLine): Promise<void> {
  const { handling, answered, request } = context;
  noMoreWords("confirm", line.argument.split(" ").filter(Boolean));
  if (!answered?.offer) throw new Mistake("nothing-to-confirm");
  const { offer } = answered;
  if (offer.used) throw new Mistake("already-confirmed");
  const cases = await casesByRef(handling.db, Object.keys(offer.turns));
  if (cases.some(({ ref, turn }) => turn !== offer.turns[ref])) throw new Mistake("overtaken");

  context.answered = { ...answered, offer: { ...offer, used: true } };
  await handling.db.update(Notices, answered.id, { offer: context.answered.offer });
  context.scope = cases;
  // A word of agreement under #confirm must not replace the reason that was given before.
  await carryOut(context, { ...offer, message: offer.message || request.message });
}
