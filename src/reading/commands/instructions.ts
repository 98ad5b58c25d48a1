import type { Words } from "../language/words.js";
import type { Attempt, CommandLine, Instructions, Officer } from "../reading.js";
import type { PartedText } from "../replies/new-text.js";
import { isProse } from "../replies/signature.js";
import { attemptInQuote, attemptInSentence, attemptInSubject, attemptInWords } from "./attempts.js";
import { withoutBanner, withoutBoilerplate } from "./boilerplate.js";
import { buttonIn, withCommandApart } from "./button.js";
import { commandOf, inOurWords, isCommandName, withoutSlip } from "./command-lines.js";
import { isCourtesy } from "./courtesy.js";
import { personalDetailsIn, type Writer } from "./personal.js";
import { withoutClosing } from "./reason.js";

/** What reading a mail's commands takes besides its text. */
export interface Setting {
  /** Without its "Re:". */
  subject: string;
  writer: Writer;
  /** The signatures, banners and footers that are known outright. */
  boilerplate: Pick<Officer, "signature" | "banner" | "footer">[];
  words: Words;
}

/** The typed text around the first lines that are commands. */
interface Around {
  above: string;
  commands: CommandLine[];
  /** As far as the next quote. */
  below: string;
  /** What was typed after each further quote. */
  beyond: string[];
}

/** They change nothing, or answer the desk's own question, so words above them raise no doubt. */
const PLAIN = ["confirm", "help", "status", "aside"];

const POSTSCRIPT = /^\s*(p\.? ?s|з\.?ы)[.:\s]/i;
const SPEAKING = ["reply", "note"];

export const NO_INSTRUCTIONS: Instructions = {
  commands: [],
  message: "",
  attempt: null,
  personal: [],
  above: "",
  leftOut: [],
};

/** Reads the commands in what a sender newly wrote. */
export function readInstructions(text: PartedText, setting: Setting): Instructions {
  const typed = typedText(text, setting);
  const around = aroundCommands(typed, setting);
  const note = typed
    .map((each) => closed(each, setting))
    .filter(Boolean)
    .join("\n\n");
  const read = around ? fromCommands(around, setting) : { attempt: attemptIn(note, text, setting) };
  const instructions = { ...NO_INSTRUCTIONS, message: note, ...read };
  const { commands, attempt, message } = instructions;
  const outgoing = attempt?.message ?? (commands.length > 0 ? message : "");
  return { ...instructions, personal: personalDetailsIn(outgoing, setting.writer, setting.words) };
}

/** Each stretch of it between two quotes. */
function typedText({ stretches }: PartedText, { subject, boilerplate, words }: Setting): string[] {
  const [top = "", ...others] = stretches.map((each) => withoutBoilerplate(each, boilerplate));
  const button = buttonIn(subject);
  const opening = withoutSlip(withoutBanner(top, words));
  return [button ? withCommandApart(opening, button) : opening, ...others.map(withoutSlip)];
}

function aroundCommands(typed: string[], setting: Setting): Around | null {
  const { words } = setting;
  for (const [place, stretch] of typed.entries()) {
    const lines = stretch.split("\n");
    const first = lines.findIndex((line) => commandOf(line, words));
    if (first < 0) continue;
    const prose = lines.findIndex(
      (line, at) => at > first && line.trim() && !commandOf(line, words),
    );
    const end = prose < 0 ? lines.length : prose;
    const above = [...typed.slice(0, place), lines.slice(0, first).join("\n")];
    return {
      above: above
        .map((each) => spoken(each, setting))
        .filter(Boolean)
        .join("\n\n"),
      commands: lines.slice(first, end).flatMap((line) => commandOf(line, words) ?? []),
      below: lines.slice(end).join("\n"),
      beyond: typed.slice(place + 1),
    };
  }
  return null;
}

function fromCommands(around: Around, setting: Setting): Partial<Instructions> {
  const { above, commands, beyond } = around;
  const later = laterCommands(around, setting);
  const lines = around.below.split("\n").filter((line) => laterCommand(line, setting).length === 0);
  const isReply = commands.some(({ name }) => SPEAKING.includes(name));
  const below = (isReply ? closed : spoken)(lines.join("\n"), setting);
  const isPlain = commands.every(({ name }) => PLAIN.includes(name));
  const isSignature =
    !below.split("\n").some(isProse) &&
    personalDetailsIn(below, setting.writer, setting.words).length > 0;
  const message = isPlain || (below && !(above && isSignature)) ? below : above;
  const leftOut = [
    ...(above && message !== above && !isPlain ? ["above" as const] : []),
    ...(seemsCut(lines, below) ? ["end" as const] : []),
    ...typedBeyond(beyond, setting),
  ];

  const isInPlace = later.length === 0 && standsInPlace(around, below, setting);
  const meant = [...commands, ...later].map((line) => inOurWords(line, setting.words));
  if (isInPlace && meant.every((line, n) => line === commands[n]))
    return { commands, message, above, leftOut };
  const attempt: Attempt = {
    form: isInPlace ? "other-word" : "misplaced",
    commands: meant,
    message,
  };
  return { attempt, above, leftOut };
}

/** In a button's draft, the reason is typed wherever the caret happens to be. So are second thoughts. */
function standsInPlace({ above, commands }: Around, below: string, setting: Setting): boolean {
  if (commands.every(({ name }) => PLAIN.includes(name))) return true;
  const pressed = buttonIn(setting.subject)?.command?.split(" ")[0];
  const place = commands.findIndex(({ name }) => pressed === `#${name}`);
  if (place !== 0) return place < 0 && !above;
  const isReason = !commands.some(({ name }) => SPEAKING.includes(name));
  const typed = `${above}\n${below}`;
  if (isReason && (/\?(\s|$)/.test(typed) || setting.words.markers.doubt.isIn(typed))) return false;
  return !above || (!below && commands.length === 1);
}

function laterCommands({ below, beyond }: Around, setting: Setting): CommandLine[] {
  const lines = [below, ...beyond].flatMap((text) => text.split("\n"));
  return lines.flatMap((line) => laterCommand(line, setting));
}

/** Within a reason, a line such as "#phishing" is just text. */
function laterCommand(line: string, { words }: Setting): CommandLine[] {
  const command = commandOf(line, words);
  return command && isCommandName(command.name, words) ? [command] : [];
}

/** It leads up to something that was taken for a quote, or has a postscript below its signature. */
function seemsCut(typed: string[], kept: string): boolean {
  return (
    kept.endsWith(":") || typed.some((line) => POSTSCRIPT.test(line) && !kept.includes(line.trim()))
  );
}

function typedBeyond(beyond: string[], setting: Setting): Instructions["leftOut"] {
  const said = beyond.map((each) => spoken(each, setting) !== "");
  if (said.slice(0, -1).includes(true)) return ["between"];
  return said.includes(true) ? ["below"] : [];
}

function attemptIn(note: string, { earlier, forwarded }: PartedText, { subject, words }: Setting) {
  return (
    attemptInSentence(note, words) ??
    attemptInSubject(subject, note, words) ??
    attemptInWords(note, words) ??
    (note || forwarded ? null : attemptInQuote(earlier, words))
  );
}

function closed(text: string, { writer, words }: Setting): string {
  return withoutClosing(text, writer, words);
}

/** The same, and nothing where it only greets or thanks. */
function spoken(text: string, setting: Setting): string {
  const typed = closed(text, setting);
  return isCourtesy(typed, setting.words) ? "" : typed;
}
