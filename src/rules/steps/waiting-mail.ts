import type { Decision } from "../decision.js";
import type { Happening } from "../input.js";
import { startClock } from "./clocks.js";
import { mergeAway } from "./closing.js";
import { dropPlea } from "./pleas.js";

/** Nothing can be decided of a mail that is on no case, but it can be answered or put away. */
export const WHILE_UNPLACED = ["note", "reply", "close", "reopen", "hold", "undo"];
export const PLACING_STEPS = ["#move CASE PARTY", "#take", "#close silently"];

/** A mail that the desk cannot place has a record of its own, and so a clock like any case. */
export function awaitPlacing(
  decision: Decision,
  { mailId, from, role, arbitratorNumber, until }: Extract<Happening, { type: "unplaced" }>,
): void {
  decision.record("letter-received", { mailId, role, from });
  decision.recordParticulars({ arbitratorNumber: arbitratorNumber ?? undefined });
  startClock(decision, "placing", decision.now, { until });
  // An arbitrator's mail may have started a period of the registry's already.
  if (role === "arbitrator") decision.notify(["escalation"], "unmatched", {}, { quotesMail: true });
  else decision.notify(["staff"], "unplaced", {}, { quotesMail: true });
}

/** Staff have put the mail elsewhere. A record that had nothing else in it goes with it. */
export function moveMailAway(
  decision: Decision,
  { mailId, to, isAll, staysPlea }: Extract<Happening, { type: "mail-moved" }>,
): void {
  dropPlea(decision, mailId, isAll || staysPlea);
  if (decision.state.appointedOn === mailId) decision.record("representative-dropped", {});
  decision.record("mail-moved", { mailId, to });
  if (isAll) mergeAway(decision, to);
}
