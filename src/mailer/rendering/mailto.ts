import type { Policy } from "../../rules/policy.js";
import { messageIdOf } from "../message/threads.js";

/** What a button's draft is about. */
export interface DraftSubject {
  token: string;
  ref: string;
  /** The domain, in words. */
  about?: string;
}

/** The words in capitals are for the person to fill in. */
const PLACEHOLDER = / [A-Z]{3,}( |$).*/;

/**
 * RFC 6068. Mail programs put the caret at either end of the draft, so the command has a blank line
 * on each side. The subject repeats it, which lets the desk tell it from what is typed.
 */
export function mailto(
  policy: Policy,
  command: string,
  { token, ref, about }: DraftSubject,
): string {
  const address = policy.addresses.complaints ?? "";
  const typed = command.replace(PLACEHOLDER, " ");
  const fields = {
    subject: ["Re:", `${command}:`, about, ref && `[${ref}]`, `(${token})`]
      .filter(Boolean)
      .join(" "),
    body: `\r\n\r\n${typed}${typed === command ? "\r\n\r\n" : ""}`,
    "In-Reply-To": `<${messageIdOf(token, address)}>`,
  };
  const query = Object.entries(fields).map(
    ([name, value]) => `${name}=${encodeURIComponent(value)}`,
  );
  return `mailto:${address}?${query.join("&")}`;
}
