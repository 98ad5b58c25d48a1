import { registrableName } from "../../reading/links/domain-name.js";
import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { CommandContext } from "./command-context.js";

export const SELECTOR = /^(only|except)$/i;

/** A mail about several cases commands them all, unless it ends `only …` or `except …`. */
export function select({ scope, handling }: CommandContext, argument: string) {
  const cases = scope.map((state) => handling.latest(state));
  const words = argument.split(" ").filter(Boolean);
  const place = words.findIndex((word) => SELECTOR.test(word));
  if (place < 0) return { words, cases };

  const listed = words.slice(place + 1).flatMap((word) => word.split(",").filter(Boolean));
  const named = new Set(listed.map((word) => caseNamed(cases, word, handling.desk.zones)));
  const only = words[place]?.toLowerCase() === "only";
  const chosen = cases.filter((state) => named.has(state) === only);
  if (named.size === 0 || chosen.length === 0) throw new Mistake("none-chosen");
  return { words: words.slice(0, place), cases: chosen };
}

export function someCases(cases: Case[]): Case[] {
  if (cases.length === 0) throw new Mistake("no-case");
  return cases;
}

export function oneCase(cases: Case[], command: string): Case {
  const [state, ...others] = someCases(cases);
  if (!state || others.length > 0) throw new Mistake("one-case", { command });
  return state;
}

export function noMoreWords(command: string, extra: string[]): void {
  if (extra.length > 0) throw new Mistake("extra-words", { command, word: extra.join(" ") });
}

export function findNamed(cases: Case[], word: string, zones: string[]): Case | undefined {
  const name = registrableName(word, zones);
  return cases.find(({ ref, domain }) => ref === word.toUpperCase() || (name && domain === name));
}

function caseNamed(cases: Case[], word: string, zones: string[]): Case {
  const state = findNamed(cases, word, zones);
  if (!state) throw new Mistake("not-in-mail", { word });
  return state;
}
