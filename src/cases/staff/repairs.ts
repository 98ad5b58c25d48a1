import { distance } from "fastest-levenshtein";
import { registrableName } from "../../reading/links/domain-name.js";
import type { CommandLine } from "../../reading/reading.js";
import type { Mistake } from "../../rules/commands/mistake.js";
import type { Request } from "./command-context.js";
import type { Intent } from "./offers.js";
import { findNamed } from "./selection.js";

export interface Repair {
  request: Request;
  /** It can mean nothing else, and so needs no `#confirm`. */
  certain: boolean;
}

export interface Slip {
  mistake: Mistake;
  /** Which of the commands it is in. */
  place: number;
  zones: string[];
  /** The command stood in a sentence, whose other words are no reason. */
  inSentence: boolean;
}

const MOST_TYPOS = 2;

/** What a request with this mistake in it was probably meant to be. */
export function repaired({ request, scope }: Intent, slip: Slip): Repair | null {
  const { code, facts } = slip.mistake;
  const line = request.commands[slip.place];
  const { word = "", nearest = "" } = facts as { word?: string; nearest?: string };
  if (!line) return null;
  const withLines = (...lines: CommandLine[]) => ({
    request: { ...request, commands: request.commands.toSpliced(slip.place, 1, ...lines) },
    certain: false,
  });
  if (code === "unknown-command")
    return isTypo(line.name, nearest) ? withLines({ ...line, name: nearest }) : null;

  const stray = strayWords(line, code, word);
  if (!stray) return null;
  const kept = line.argument.slice(0, -stray.length).trim();
  const withArgument = (more: string) => ({ ...line, argument: `${kept} ${more}`.trim() });
  if (code === "unknown-word" && isTypo(word, nearest))
    return withLines(withArgument(nearest + stray.slice(word.length)));

  const [, name, argument = ""] = /^(?:and |then )?#(\p{L}+) ?(.*)/u.exec(stray) ?? [];
  if (name) return withLines(withArgument(""), { name: name.toLowerCase(), argument });

  const names = stray.split(/[\s,]+/).filter(Boolean);
  const named = new Set(names.map((each) => findNamed(scope, each.replace(/\.$/, ""), slip.zones)));
  if (!named.has(undefined)) {
    const isAll = named.size === scope.length;
    return { ...withLines(withArgument(isAll ? "" : `only ${stray}`)), certain: isAll };
  }
  // It names another domain, so the command must not be offered for this one.
  if (registrableName(names[0] ?? "", slip.zones)) return null;
  const repair = withLines(withArgument(""));
  if (!slip.inSentence) repair.request.message = reasonWith(stray, request.message, code);
  return repair;
}

/** The end of the command's line, from the words that it could not use. */
function strayWords({ argument }: CommandLine, code: string, word: string): string | null {
  if (!["extra-words", "unknown-word", "bad-date"].includes(code) || !word) return null;
  const from = code === "bad-date" ? `on ${word}` : word;
  const at = argument.toLowerCase().lastIndexOf(from.toLowerCase());
  return at < 0 ? null : argument.slice(at);
}

/** A first word that was taken for a choice belongs on the line of the words after it. */
function reasonWith(stray: string, message: string, code: string): string {
  const joint = code === "unknown-word" ? " " : "\n";
  return `${stray.replace(/^[-–—:,\s]+/, "")}${joint}${message}`.trim();
}

function isTypo(typed: string, nearest: string): boolean {
  const isShortened = typed.length > 3 && nearest.startsWith(typed);
  return (
    isShortened || distance(typed, nearest) <= Math.min(MOST_TYPOS, Math.ceil(typed.length / 4))
  );
}
