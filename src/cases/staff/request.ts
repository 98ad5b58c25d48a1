import type { Incoming } from "../../placing/incoming.js";
import { withoutTokens } from "../../reading/codes.js";
import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { linksTo } from "../notices/shown-mail.js";
import type { CommandContext, Request } from "./command-context.js";
import { usagesUnder } from "./desk-commands.js";
import { findNamed, SELECTOR } from "./selection.js";

const MOST_COMMANDS = 50;

/** These have no use for the text below them. */
const WORDLESS_COMMANDS = [
  "help",
  "status",
  "retry",
  "sample",
  "assign",
  "kind",
  "domain",
  "merge",
  "move",
  "take",
  "show",
  "aside",
  "contact",
  "media",
  "reopen",
  "paid",
  "refunded",
  "consent",
  "sought",
  "record",
  "verify",
  "suspended",
  "expert internal",
  "note .",
];
const WORDLESS = new RegExp(`^(${WORDLESS_COMMANDS.join("|")})`);

/** A reply with no command is a note. */
export function requestOf({ instructions, files, papers }: Incoming): Request {
  const { commands } = instructions;
  const message = withoutTokens(instructions.message);
  if (commands.length === 0)
    return { commands: [{ name: "note", argument: "" }], message, enclosures: [] };
  // A mail client embeds the pictures of the quoted brief, and those are a complainant's.
  const attached = files.filter(({ embedded }) => !embedded);
  return { commands, message, enclosures: linksTo(attached), papers };
}

/** Throws where a mail could be meant in two ways. */
export function checkForm({ policy, scope, answered }: CommandContext, mail: Incoming): void {
  const { commands, misplaced, message } = mail.instructions;
  if (misplaced[0]) throw new Mistake("misplaced", { command: misplaced[0].name });
  if (commands.length > MOST_COMMANDS) throw new Mistake("too-many", { count: MOST_COMMANDS });

  const [firstLine = ""] = message.toLowerCase().split("\n");
  const command = firstLine.replace(/[\s.!]+$/, "");
  if (commands.length === 0 && usagesUnder(policy).includes(`#${command}`)) {
    throw new Mistake("no-hash", { command });
  }
  // "Looks clean, #lift" would pass for a note, and its writer would think the step taken.
  const [, trailing] = /\s(#\p{L}+)$/u.exec(command) ?? [];
  if (commands.length === 0 && trailing && usagesUnder(policy).includes(trailing)) {
    throw new Mistake("misplaced", { command: trailing.slice(1) });
  }
  const shown = new Map(answered?.cases.map(({ ref, domain }) => [ref, domain]));
  const changed = scope.find(({ ref, domain }) => shown.has(ref) && shown.get(ref) !== domain);
  if (changed && commands.length > 0) throw new Mistake("other-domain", { domain: changed.domain });
}

/** A mail client wraps a long list of names, and people put `only …` on a line of its own. */
export function withWrappedNames(request: Request, scope: Case[], zones: string[]): Request {
  const commands = [...request.commands];
  const lines = request.message.split("\n");
  for (
    let last;
    scope.length > 1 && (last = commands.at(-1)) && last.name !== "note" && lines[0];
  ) {
    const words = lines[0].split(/[\s,]+/).filter(Boolean);
    const opens = SELECTOR.test(words[0] ?? "");
    const named = words.slice(opens ? 1 : 0).map((word) => findNamed(scope, word, zones));
    const continues = opens !== last.argument.split(" ").some((word) => SELECTOR.test(word));
    if (!named[0] || (!opens && !continues && named.includes(undefined))) break;
    if (!continues || named.includes(undefined))
      throw new Mistake("stray-names", { word: lines[0] });
    commands[commands.length - 1] = {
      ...last,
      argument: [last.argument, ...words].join(" ").trim(),
    };
    lines.shift();
  }
  return { ...request, commands, message: lines.join("\n").trim() };
}

/**
 * The text has one owner, so that words meant for an expert or for the file never become the reason
 * in a notice: `#note` or `#reply` if there is one, and else the last command that can use it.
 */
export function ownerOfMessage({ commands }: Request): CommandLine | undefined {
  const usable = commands.filter(({ name, argument }) => !WORDLESS.test(`${name} ${argument}`));
  const [owner, another] = usable.filter(({ name }) => name === "reply" || name === "note");
  if (another) throw new Mistake("two-messages");
  return owner ?? usable.at(-1);
}
