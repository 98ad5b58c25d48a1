import { isOpen, isRestricted } from "../case/case.js";
import { choose, type Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Happening } from "../input.js";
import type { NoticeList } from "../notices/outsider-facts.js";
import { undo } from "../undo/undo.js";
import { close } from "./closing.js";
import { kind, reassess } from "./complaint.js";
import { holder } from "./holder.js";
import { contact, reply } from "./parties.js";
import { noPlea } from "./pleas.js";
import { refuse } from "./refusal.js";

const note: Command = {
  usage: ["#note"],
  takes: Infinity,
  whenClosed: true,
  run(decision, step) {
    decision.record("note-added", { text: [step.argument, step.message].join("\n").trim() });
  },
};

const reopen: Command = {
  usage: ["#reopen"],
  takes: 0,
  whenClosed: true,
  run(decision) {
    const { state } = decision;
    if (isOpen(state)) throw new Mistake("open");
    if (state.outcome === "cancelled") throw new Mistake("final", { stage: state.outcome });
    decision.record("reopened", {});
    if (!isRestricted(state)) reassess(decision, decision.now);
  },
};

const hold: Command = {
  usage: ["#hold", "#hold off"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    const held = step.words.length === 0 || choose(step, ["off"]) !== "off";
    if (held === decision.state.legalHold) throw new Mistake("no-change");
    decision.record("legal-hold-set", { held, reason: step.message });
  },
};

export function awaitRegistry(
  decision: Decision,
  { awaited, facts }: Extract<Happening, { type: "enforcement" }>,
) {
  if (awaited !== decision.state.awaited) decision.record("enforcement-awaited", { awaited });
  if (facts) decision.report(facts, "escalation");
}

export function assign(decision: Decision, to: string | null, by: string | null): void {
  decision.record("assigned", { to });
  if (to && by) decision.report({ news: "assigned", to, by });
}

export const ANY_CASE_CLOCKS = ["refusal", "next-step", "placing"];
export const ANY_CASE_NOTICES: NoticeList = {
  acknowledged: "To the complainant, at once, with the complaint's number",
  numbers: "To a complainant, an hour later, with the numbers that a cap held back",
  received: "To whoever writes about a case",
  refused: "To each complainant, on #refuse, or by itself on a mechanical ground",
  "party-reminder": "To a party, before its time runs out",
  reply: "To the party named, on #reply",
  correction: "To all who were told of a step, on #undo",
  closed: "To each complainant, and the parties who were told of the case, on #close",
};

/** The commands that every procedure has, besides those that reach beyond one case. */
export const ANY_CASE: Record<string, Command> = {
  note,
  reply,
  kind,
  refuse,
  contact,
  close,
  reopen,
  hold,
  noplea: noPlea,
  undo,
  holder,
};
