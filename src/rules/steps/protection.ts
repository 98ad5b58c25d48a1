import { askFirst } from "../commands/command.js";
import type { Decision } from "../decision.js";
import type { Order } from "../input.js";
import { hold } from "./refusal.js";

/** Why restricting a name would harm others, worded in templates/phrases under `protected`. */
export type Protection =
  | { why: "shared"; suffix: string }
  | { why: "well-known" }
  | { why: "listed"; list: string; rank?: number }
  | { why: "marked"; by: string; reason: string };

/** `#suspended` and a registrar's own measure record what is so already, and change nothing. */
export function imposesRestriction({ events }: Decision, command: string): boolean {
  const restricts = events.some(
    (event) =>
      event.type === "restricted" &&
      !event.byRegistrar &&
      (event.to === "blocked" || (event.to === "locked" && event.from === "none")),
  );
  return restricts && command !== "suspended";
}

export function askAboutProtected(decision: Decision, order: Order): void {
  askFirst(decision, order, "protected");
  hold(decision);
}
