import { closest } from "fastest-levenshtein";
import { isStayed } from "../case/appeal.js";
import { isOpen, isWaitingMail } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Order } from "../input.js";
import type { Procedure } from "../procedures/procedure.js";
import { ANY_CASE } from "../steps/any-case.js";
import { meetClock } from "../steps/clocks.js";
import { checkNotMerged } from "../steps/closing.js";
import { hold } from "../steps/refusal.js";
import { WHILE_UNPLACED } from "../steps/waiting-mail.js";
import type { Instant } from "../time/time.js";
import { readDate } from "../time/typed-date.js";
import type { Command, Step } from "./command.js";
import { Mistake } from "./mistake.js";

const WHILE_AWAITED = ["note", "reply", "hold"];

const WHEN_MERGED = ["note", "hold", "undo"];

const SYNONYMS = new Map([
  ["suspend", "block"],
  ["unblock", "lift"],
  ["arbitrator", "forum"],
  ["answer", "verify"],
  ["verify", "answer"],
]);

export function commandsOf(procedure: Procedure): Map<string, Command> {
  return new Map(Object.entries({ ...ANY_CASE, ...procedure.commands }));
}

export function findCommand(procedure: Procedure, name: string): Command | undefined {
  const commands = commandsOf(procedure);
  return commands.get(name) ?? commands.get(SYNONYMS.get(name) ?? name);
}

export function unknownCommand(name: string, known: string[]): Mistake {
  const synonyms = [...SYNONYMS].filter((pair) => pair.some((each) => known.includes(each))).flat();
  const nearest = closest(name, [...known, ...synonyms]);
  return new Mistake("unknown-command", { command: name, nearest });
}

export function carryOut(decision: Decision, order: Order, procedure: Procedure): void {
  const { state } = decision;
  const command = findCommand(procedure, order.name);
  if (!command) throw unknownCommand(order.name, [...commandsOf(procedure).keys()]);
  if (!WHEN_MERGED.includes(order.name)) checkNotMerged(state);
  if (!isOpen(state) && !command.whenClosed) throw new Mistake("closed");
  if (isWaitingMail(state) && !WHILE_UNPLACED.includes(order.name)) throw new Mistake("not-placed");
  if (state.awaited && !WHILE_AWAITED.includes(order.name)) throw new Mistake("awaited");

  const step = readStep(decision, order, command);
  if (step.words.length > command.takes) {
    const extra = step.words.slice(command.takes).join(" ");
    throw new Mistake("extra-words", { command: order.name, word: extra });
  }
  if (command.wholeAppeal) {
    if (isStayed(state.appeal) && !command.duringStay) throw new Mistake("stayed");
    meetClock(decision, "arbitrator-mail");
  }
  if (order.name !== "note" && order.name !== "undo") meetClock(decision, "next-step");
  command.run(decision, step);
  hold(decision);
}

function readStep(decision: Decision, order: Order, command: Command): Step {
  const words = order.argument.split(" ").filter(Boolean);
  const takesText = command.takes === Infinity;
  const on = takesText ? -1 : words.findIndex((word) => word.toLowerCase() === "on");
  if (on < 0) return { ...order, words, at: decision.now, dated: false };
  const at = pastMoment(decision, words.slice(on + 1).join(" "), command);
  return { ...order, words: words.slice(0, on), at, dated: true };
}

/** A day with no time means its end, so that no deadline is recorded as met on a guess. */
function pastMoment({ now, policy, state }: Decision, typed: string, command: Command): Instant {
  const { first, last } = readDate(typed, policy.timeZone);
  if (first > now) throw new Mistake("future-date", { word: typed });
  // An appeal may have begun before the desk heard of it.
  if (last < state.receivedAt && !command.anyDate && !command.wholeAppeal) {
    throw new Mistake("early-date", { word: typed, date: state.receivedAt });
  }
  return last < now ? last : now;
}
