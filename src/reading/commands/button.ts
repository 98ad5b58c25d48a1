import { numbersIn, tokensIn, withoutTokens } from "../codes.js";

/** The button from which a draft was made, as the draft's subject tells. */
export interface Button {
  /** What it put in the draft. Null for the buttons of release 0.1.0, whose subjects do not say. */
  command: string | null;
  /** It leaves a word for the officer to fill in. */
  needsWord: boolean;
}

const NAMED = /^(#[a-z]+(?: [a-z-]+)*)( [A-Z]{3,}[^:]*)?:/;
/** Where the subject does not name the command, only the missing space shows that a button wrote it. */
const GLUED = /^([^#]*[\p{L}\d][.!])(#[a-z]+(?: [a-z-]+)*) *(?=\n|$)/u;
const TAGS = /^(\[[^\]]{0,60}\] ?){0,3}/;

export function buttonIn(bareSubject: string): Button | null {
  if (tokensIn(bareSubject).length === 0) return null;
  const [, command, placeholder] = NAMED.exec(withoutTags(bareSubject)) ?? [];
  if (command) return { command, needsWord: placeholder !== undefined };
  const words = numbersIn(bareSubject).reduce((rest, ref) => rest.replace(ref, ""), bareSubject);
  return /\p{L}/u.test(withoutTokens(withoutTags(words)))
    ? null
    : { command: null, needsWord: false };
}

/** Lists and gateways put their own before a subject. */
export function withoutTags(subject: string): string {
  return subject.replace(TAGS, "");
}

/**
 * Mail programs put the caret before the button's command or after it, and some drop the line ends
 * around it. This gives the command a line of its own again, with the word that it was waiting for.
 */
export function withCommandApart(text: string, { command, needsWord }: Button): string {
  if (!command) return text.replace(GLUED, "$2\n$1");
  const at = text.toLowerCase().indexOf(command);
  if (at < 0) return text;
  const end = at + command.length;
  const [before, after] = [text.slice(0, at).trimEnd(), text.slice(end)];
  const isWaiting = needsWord && /^ *(\n|$)/.test(after);
  if (isWaiting && before) return `${command} ${before}\n${after}`;
  // Further down stands the signature, if nothing was typed.
  if (isWaiting && /^\s*\S+ *(\n|$)/.test(after) && !/^\s*[-_]/.test(after))
    return `${command} ${after.trimStart()}`;
  const gap = needsWord ? " " : /^\p{Lu}/u.test(after) ? "\n" : "";
  return `${before}\n${text.slice(at, end)}${gap}${after}`;
}
