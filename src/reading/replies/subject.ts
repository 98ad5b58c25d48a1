import type { Words } from "../language/words.js";

export type Prefix = "reply" | "forward" | "recall";

const PREFIX = /^(?:\[[^\]]{0,60}\] ?){0,3}([^:：]{1,30})[:：] ?/;
const MOST_PREFIXES = 30;

/** Whether a subject opens with "Re:" or "Fwd:", in any language and after any [tags]. */
export function subjectPrefix(subject: string, words: Words): "reply" | "forward" | null {
  const prefix = splitPrefix(subject, words)?.prefix ?? null;
  return prefix === "recall" ? null : prefix;
}

export function bareSubject(subject: string, words: Words): string {
  let bare = subject;
  for (let count = 0; count < MOST_PREFIXES; count++) {
    const split = splitPrefix(bare, words);
    if (!split) break;
    bare = split.rest;
  }
  return bare;
}

export function splitPrefix(
  subject: string,
  { markers }: Words,
): { prefix: Prefix; rest: string } | null {
  const [whole = "", word = ""] = PREFIX.exec(subject) ?? [];
  const rest = subject.slice(whole.length);
  if (markers.recallPrefix.isAllOf(word)) return { prefix: "recall", rest };
  // Numbers are no words, so "Re[2]:" counts; a longer run of them is somebody's reference.
  if (word.length > 12) return null;
  if (markers.replyPrefix.isAllOf(word)) return { prefix: "reply", rest };
  return markers.forwardPrefix.isAllOf(word) ? { prefix: "forward", rest } : null;
}
