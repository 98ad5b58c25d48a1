import {
  isMedia,
  isOpen,
  isRestricted,
  isWithExpert,
  liveClock,
  type Case,
} from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { Letter } from "../../input.js";
import type { Policy } from "../../policy.js";
import { startClock, withdrawClocks } from "../../steps/clocks.js";
import { answer, ANSWERS, receivePlea } from "../../steps/cure/answers.js";
import {
  cancel,
  CURE_CLOCKS,
  CURE_NOTICES,
  endCurePeriod,
  isCureOver,
  lift,
  reject,
} from "../../steps/cure/cure.js";
import { categoryOf } from "../../steps/gravity.js";
import { mayBeOurs } from "../../steps/refusal.js";
import type { Instant } from "../../time/time.js";
import type { Procedure } from "../procedure.js";
import { announce } from "./announce.js";
import { expert, opinion, receiveOpinion } from "./expert-review.js";
import { block } from "./first-category.js";
import { interdict } from "./second-category.js";
import { authority, media } from "./special-cases.js";

/** The .РУС Anti-Abuse Policy, sections 5 to 7. */
export const rusnames: Procedure = {
  clocks: [
    ...["block", ...CURE_CLOCKS],
    ...["interdiction", "expert-choice", "expert-internal", "expert-external", "opinion-notice"],
  ],
  notices: {
    ...CURE_NOTICES,
    interdicted: "To the registrant and registrar, on #interdict",
    "expert-file": "To an outside expert, on #expert",
    "expert-explanation": "To that expert, when the registrant answers",
    "expert-released": "To that expert, when the case ends or goes to another before the opinion",
    "opinion-abuse": "To everyone, on #opinion abuse",
    "opinion-none": "To everyone, on #opinion none",
    "media-advice": "To each complainant about a media outlet",
  },
  commands: { block, interdict, expert, opinion, answer, lift, reject, cancel, authority, media },
  pleas: ANSWERS,
  setClocks,
  receiveLetter,
  runOut: (decision, clock) => {
    if (clock.id === "cure") endCurePeriod(decision, clock);
  },
  announce,
  stage,
  nextSteps,
};

function setClocks(decision: Decision, from: Instant): void {
  const owed = measureOwed(decision.state, decision.policy);
  withdrawClocks(decision, ...["block", "interdiction"].filter((id) => id !== owed));
  if (!owed) return;
  // A clock that began with a later complaint is counted again from the earlier one.
  const counting = liveClock(decision.state, owed);
  if (counting && from < counting.start && !isRestricted(decision.state)) {
    withdrawClocks(decision, owed);
  }
  startClock(decision, owed, from);
}

function measureOwed(state: Case, policy: Policy): "block" | "interdiction" | null {
  const category = categoryOf(state, policy);
  if (!mayBeOurs(state) || state.restriction === "blocked") return null;
  if (state.restriction === "none") {
    if (category === "excluded") return null;
    return category === 2 ? "interdiction" : "block";
  }
  // 7.2: an interdiction is the most that a media outlet can be given.
  if (isMedia(state)) return null;
  return category === 1 || state.expertReview?.opinion === "abuse" ? "block" : null;
}

function receiveLetter(decision: Decision, letter: Letter): void {
  if (!isOpen(decision.state)) return;
  if (letter.role === "expert") receiveOpinion(decision);
  receivePlea(decision, letter);
}

function stage(state: Case): string {
  if (liveClock(state, "opinion-notice")) return "opinion-received";
  if (state.answeredAt) return "answered";
  if (isWithExpert(state)) return "expert-review";
  if (state.restriction === "none") return "new";
  if (liveClock(state, "block")) return "to-block";
  if (isCureOver(state)) return "cure-expired";
  return state.restriction === "blocked" ? "blocked" : "interdicted";
}

function nextSteps(state: Case, policy: Policy): string[] {
  const opinions = isWithExpert(state) ? ["#opinion none", "#opinion abuse"] : [];
  if (liveClock(state, "opinion-notice")) return [...opinions, "#opinion pending"];
  if (state.restriction === "none") return [...opinions, ...firstSteps(state, policy)];

  const blocking = liveClock(state, "block") ? ["#block"] : [];
  if (state.answeredAt) return [...blocking, "#lift", "#reject", ...opinions, "#reply registrant"];
  if (isCureOver(state) && state.restriction === "blocked") {
    return [...(isMedia(state) ? [] : ["#cancel"]), "#lift", "#close"];
  }
  const experts = liveClock(state, "expert-choice")
    ? ["#expert internal", "#expert external ADDRESS"]
    : [];
  return [...blocking, ...opinions, ...experts, "#reply registrant", "#lift"];
}

function firstSteps(state: Case, policy: Policy): string[] {
  const category = categoryOf(state, policy);
  const corrections = ["#kind KIND", "#domain NAME", "#refuse GROUND"];
  if (isMedia(state) || category === 2) return ["#interdict", ...corrections];
  return category === 1 ? ["#block", ...corrections] : ["#block", "#interdict", ...corrections];
}
