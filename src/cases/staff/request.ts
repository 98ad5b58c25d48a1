import type { Incoming } from "../../placing/incoming.js";
import { withoutTokens } from "../../reading/codes.js";
import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { linksTo } from "../notices/shown-mail.js";
import type { CommandContext, Request } from "./command-context.js";
import { findNamed, SELECTOR } from "./selection.js";

const MOST_COMMANDS = 50;

/** These have no use for the text below them. */
const WORDLESS_COMMANDS = [
  "help",
  "status",
  "retry",
  "sample",
  "related",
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
  "holder",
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

/** The text of these stays on the file, where only staff read it. */
const INTERNAL =
  /^(note|hold|undo|open|(un)?protect|noplea|confidential|notifier|sign|close silently|forum (?!decided|withdrawn|dismissed))/;

/** Thunderbird attaches the writer's own, with their telephone number, to every mail. */
const VISITING_CARD = /\.vcf$/i;

/** The names below these are their own text or list, and choose no cases. */
const TAKES_NAMES = ["note", "open", "protect", "unprotect"];

const NOTE: CommandLine = { name: "note", argument: "" };

/** A reply with no command is a note. */
export function requestOf(mail: Incoming): Request {
  const { instructions } = mail;
  if (instructions.commands.length > 0)
    return { ...withFiles(mail, instructions), above: instructions.above };
  return { commands: [NOTE], message: withoutTokens(instructions.message), enclosures: [] };
}

/** A mail client embeds the pictures of the quoted brief, and those are a complainant's. */
export function withFiles(
  { files, papers }: Incoming,
  { commands, message }: Pick<Request, "commands" | "message">,
): Request {
  const attached = files.filter(
    ({ embedded, filename }) => !embedded && !VISITING_CARD.test(filename),
  );
  return { commands, message: withoutTokens(message), enclosures: linksTo(attached), papers };
}

/** Throws where the request cannot be carried out, whatever its commands are. */
export function checkForm({ request, scope, answered }: CommandContext): void {
  const { commands } = request;
  if (commands.length > MOST_COMMANDS) throw new Mistake("too-many", { count: MOST_COMMANDS });
  const shown = new Map(answered?.cases.map(({ ref, domain }) => [ref, domain]));
  const changed = scope.find(({ ref, domain }) => shown.has(ref) && shown.get(ref) !== domain);
  if (changed && commands[0] !== NOTE)
    throw new Mistake("other-domain", { domain: changed.domain });
}

export function isConfirmation({ commands }: Pick<Request, "commands">): boolean {
  return commands.length === 1 && commands[0]?.name === "confirm";
}

/** Whether someone outside may read its text, now or in a later notice. */
export function speaksOutside(request: Request): boolean {
  const [owner] = possibleOwners(request);
  return (
    request.message !== "" &&
    owner !== undefined &&
    !INTERNAL.test(`${owner.name} ${owner.argument}`)
  );
}

/** A mail client wraps a long list of names, and people put `only …` on a line of its own. */
export function withWrappedNames(request: Request, scope: Case[], zones: string[]): Request {
  const commands = [...request.commands];
  const lines = request.message.split("\n");
  for (
    let last;
    scope.length > 1 && (last = commands.at(-1)) && !TAKES_NAMES.includes(last.name) && lines[0];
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
export function ownerOfMessage(request: Request): CommandLine | undefined {
  const [owner, another] = possibleOwners(request);
  if (another) throw new Mistake("two-messages");
  return owner;
}

function possibleOwners({ commands }: Request): CommandLine[] {
  const usable = commands.filter(({ name, argument }) => !WORDLESS.test(`${name} ${argument}`));
  const named = usable.filter(({ name }) => name === "reply" || name === "note");
  return named.length > 0 ? named : usable.slice(-1);
}
