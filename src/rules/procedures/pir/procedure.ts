import { extend } from "../../arbitration/extensions.js";
import { EVERY_STEP, forum, runOutInProceeding } from "../../arbitration/forum.js";
import { paid, refunded } from "../../arbitration/ledger.js";
import { receiveFromArbitrator } from "../../arbitration/mail.js";
import { announcesDecision, appealSteps } from "../../arbitration/next-steps.js";
import { settle } from "../../arbitration/outcome.js";
import { disqualify, strike } from "../../arbitration/panel.js";
import { barred, correct, respond, supply } from "../../arbitration/papers.js";
import { PROCEEDING_CLOCKS, resume, stay } from "../../arbitration/stay.js";
import { isPending } from "../../case/appeal.js";
import { REVIEW_COMMANDS, REVIEW_NOTICES } from "../../review/commands.js";
import { runOutInReview } from "../../review/ending.js";
import { completeRequest, receiveRequest } from "../../review/request.js";
import { reviewFlags, reviewStage, reviewSteps } from "../../review/stage.js";
import { REQUESTS } from "../../review/withdrawal.js";
import { dnsAbuse } from "../dns-abuse/procedure.js";
import type { Procedure } from "../procedure.js";

const REQUEST = "initial-notice";

/** Public Interest Registry's Appeal Process Rules, on top of a gTLD's plain procedure. */
export const pir: Procedure = {
  ...dnsAbuse,
  clocks: [
    ...dnsAbuse.clocks,
    ...[REQUEST, "review", "appeal", "arbitrator-mail", "implement", "refund"],
    ...PROCEEDING_CLOCKS,
  ],
  commands: {
    ...dnsAbuse.commands,
    ...REVIEW_COMMANDS,
    forum: forum(EVERY_STEP.filter((step) => step !== "noticed")),
    ...{ respond, barred, supply, correct, strike, disqualify },
    ...{ extend, stay, resume, settle, paid, refunded },
  },
  notices: {
    ...dnsAbuse.notices,
    ...REVIEW_NOTICES,
    "appeal-lost": "To the registrant and registrar, on a decision for the registry",
    refunded: "To the registrant, on #refunded",
    "extension-agreed": "To the registrant, and the arbitrator of an appeal, on #extend agreed",
    "forum-response": "To the arbitrator, on #respond",
    "forum-late-response": "To the arbitrator, on #respond within the late period",
    "forum-proof": "To the arbitrator, with the original request, on #barred",
    "forum-removal": "To the arbitrator, on #strike",
    "forum-disqualification": "To the arbitrator, on #disqualify",
    "forum-extension": "To the arbitrator, on #extend",
    "forum-material": "To the arbitrator, on #supply",
    "forum-settlement": "To the arbitrator, on #settle",
    "forum-correction": "To the arbitrator, on #correct",
  },
  review: { request: REQUEST, answerOwed: false, appealsFromLapse: false, needsNotice: false },
  pleas: REQUESTS,
  receiveLetter(decision, letter) {
    if (letter.role === "arbitrator") receiveFromArbitrator(decision, letter);
    else if (letter.plea === "counts") receiveRequest(decision, letter);
    else if (decision.state.review) completeRequest(decision, letter);
    else dnsAbuse.receiveLetter(decision, letter);
  },
  runOut(decision, clock) {
    dnsAbuse.runOut(decision, clock);
    runOutInReview(decision, clock);
    runOutInProceeding(decision, clock);
  },
  stage: reviewStage,
  nextSteps(state, policy) {
    const { appeal } = state;
    const steps = appealSteps(state, REQUEST);
    if (isPending(appeal) || appeal?.ending === "appellant" || announcesDecision(state))
      return steps;
    if (appeal?.ending === "settled") return ["#lift", "#close", ...steps];
    return [...(reviewSteps(state) ?? dnsAbuse.nextSteps(state, policy)), ...steps];
  },
  flags: (state) => reviewFlags(state, REQUEST),
};
