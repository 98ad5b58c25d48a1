import { isMedia } from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { Audience } from "../../parties/roles.js";
import { cureTermFor } from "../../steps/cure/notice-time.js";
import { groundsOf } from "../../steps/restriction.js";

/** The reasons and the demand to cure, which 5.3.1(a) and 5.3.2(a) both owe. */
export function announce(decision: Decision, parties: Audience[]): void {
  const { state } = decision;
  decision.notify(parties, state.restriction === "blocked" ? "blocked" : "interdicted", {
    ...groundsOf(decision),
    ...cureTermFor(decision, parties),
    media: isMedia(state),
  });
}
