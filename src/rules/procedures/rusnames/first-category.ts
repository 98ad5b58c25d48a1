import { isMedia, liveClock, mediaDoubtOf } from "../../case/case.js";
import { askFirst, type Command } from "../../commands/command.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import { meetClock, startClock, withdrawClocks } from "../../steps/clocks.js";
import { decideAnswer } from "../../steps/cure/cure.js";
import { restrict } from "../../steps/restriction.js";
import { isPast } from "../../time/time.js";
import { announce } from "./announce.js";

/** 5.3.1(a), (b): block, tell the registrant and registrar why, and give 30 days to cure. */
export const block: Command = {
  usage: ["#block"],
  takes: 0,
  run(decision, step) {
    checkBlockable(decision);
    const listed = mediaDoubtOf(decision.state);
    if (listed && askFirst(decision, step, "media-doubt", { listed })) return;
    restrict(decision, "blocked", step);
    // The three hours cover the notices too, and those go only now.
    const due = liveClock(decision.state, "block")?.due;
    if (due && step.dated && isPast(due, decision.now))
      decision.warn("notices-late", { date: due });
    meetClock(decision, "block", step.at);
    decideAnswer(decision, false, step);
    withdrawClocks(decision, "interdiction", "expert-choice", "cure");
    startClock(decision, "cure", step.at);
    announce(decision, ["registrant", "registrar"]);
  },
};

function checkBlockable({ state, policy }: Decision): void {
  if (isMedia(state)) throw new Mistake("media");
  if (state.authority || state.expertReview?.opinion === "abuse") return;
  if (state.restriction === "blocked") return;
  const category = policy.kinds[state.abuse ?? ""]?.category;
  // 5.3.2(d): the second category is blocked only on an expert's opinion.
  if (category === 2) throw new Mistake("needs-opinion", { abuse: state.abuse });
}
