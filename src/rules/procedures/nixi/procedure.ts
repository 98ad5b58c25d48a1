import { isOfPresentMeasure, recordNotice } from "../../arbitration/filing.js";
import { forum } from "../../arbitration/forum.js";
import { paid, refunded } from "../../arbitration/ledger.js";
import { announcesDecision, DECISIONS } from "../../arbitration/next-steps.js";
import { barred, respond } from "../../arbitration/papers.js";
import { isPending } from "../../case/appeal.js";
import { isSanctioned, lastClock, liveClock, type Case } from "../../case/case.js";
import type { Decision } from "../../decision.js";
import type { Letter } from "../../input.js";
import type { Flag } from "../../notices/notice.js";
import type { Policy } from "../../policy.js";
import { REVIEW_COMMANDS, REVIEW_NOTICES } from "../../review/commands.js";
import { startsAfresh } from "../../review/request.js";
import { reviewFlags, reviewStage, reviewSteps } from "../../review/stage.js";
import { REQUESTS } from "../../review/withdrawal.js";
import { dnsAbuse } from "../dns-abuse/procedure.js";
import { pir } from "../pir/procedure.js";
import type { Procedure } from "../procedure.js";
import { INVESTIGATION_COMMANDS, noteNotifier, proposeFinding } from "./investigation.js";
import { record, sign } from "./record.js";

const REQUEST = "review-request";

/** NIXI's Supplementary Documents 2 and 3. The arbitration's details are left to the settings. */
export const nixi: Procedure = {
  ...dnsAbuse,
  clocks: [
    ...dnsAbuse.clocks,
    "sign-off",
    REQUEST,
    "review",
    "appeal",
    "arbitrator-mail",
    "implement",
  ],
  commands: {
    ...dnsAbuse.commands,
    ...INVESTIGATION_COMMANDS,
    ...REVIEW_COMMANDS,
    forum: forum([
      "noticed",
      "filed",
      "paid",
      "notified",
      "submitted",
      "decided",
      "withdrawn",
      "dismissed",
      "nothing",
    ]),
    ...{ sign, record, respond, barred, paid, refunded },
  },
  notices: {
    ...dnsAbuse.notices,
    "remove-content": "To the registrant, web host and registrar, on #remove",
    record: "To the registrar, as a PDF, on the decision and when both have signed; or on #record",
    ...REVIEW_NOTICES,
    "appeal-noticed": "To the registrant, when notice of an appeal comes",
    "appeal-lost": "To the registrant and registrar, on a decision for the registry",
    refunded: "To the registrant, on #refunded",
    "forum-response": "To the arbitrator, on #respond",
    "forum-proof": "To the arbitrator, with the original request, on #barred",
  },
  review: { request: REQUEST, answerOwed: true, appealsFromLapse: true, needsNotice: true },
  pleas: REQUESTS,
  receiveComplaint(decision, complaint) {
    noteNotifier(decision, complaint);
    dnsAbuse.receiveComplaint?.(decision, complaint);
  },
  receiveLetter(decision, letter) {
    const isAbout = isAboutAppealing(decision, letter);
    if (isAbout && letter.says.asksAboutAppeal) return proposeNotice(decision);
    if (isAbout) return recordNotice(decision, letter.role === "registrant", decision.now);
    pir.receiveLetter(decision, letter);
    const mayBeNotice = letter.role === "registrant" && !letter.automatic && !letter.says.thanks;
    if (mayBeNotice && liveClock(decision.state, "appeal")) proposeNotice(decision);
    if (letter.role === "registrar") proposeFinding(decision, letter);
  },
  runOut: (decision, clock) => pir.runOut(decision, clock),
  stage: reviewStage,
  nextSteps: (state, policy) => [...caseSteps(state, policy), ...signingSteps(state)],
  flags: (state) => [...ownFlags(state), ...reviewFlags(state, REQUEST)],
};

/** With no review behind it, or too late for the last one, it is taken as the request for one. */
function isAboutAppealing(decision: Decision, letter: Letter): boolean {
  const { state } = decision;
  const { review } = state;
  if (letter.plea !== "counts" || !review || review.late || review.ending === "excluded")
    return false;
  const isTooLate = lastClock(state, "appeal")?.state === "expired";
  if (isTooLate && startsAfresh(decision, review, letter)) return false;
  const { appeals, asksAboutAppeal } = letter.says;
  const says =
    letter.role === "registrant" && review.ending !== null && (appeals || asksAboutAppeal);
  return letter.channel === "appeal" || says;
}

/** In case a question or any other letter was meant as notice, staff can record it as of its receipt. */
function proposeNotice(decision: Decision): void {
  const { state, now } = decision;
  if (state.review?.noticedAt) return;
  decision.warn("question-of-appeal");
  decision.proposal = { command: "forum", argument: `noticed on ${now}`, message: "" };
}

function caseSteps(state: Case, policy: Policy): string[] {
  const { finding, ruling, referredAt } = state.particulars;
  const mail = liveClock(state, "arbitrator-mail") ? ["#forum nothing"] : [];
  if (isPending(state.appeal) || announcesDecision(state)) {
    const responding = liveClock(state, "response") ? ["#respond"] : [];
    return [...responding, ...DECISIONS, ...mail];
  }
  if (liveClock(state, "implement")) return ["#lift", ...mail];
  const decisions = ["#suspend", "#decide remove-content", "#decide no-action"];
  if (state.particulars.undecided) return [...decisions, "#refer"];
  const reviewing = reviewSteps(state);
  if (reviewing ?? isSanctioned(state))
    return [...(reviewing ?? dnsAbuse.nextSteps(state, policy)), ...mail];
  if (ruling) return [];
  if (!referredAt) return dnsAbuse.nextSteps(state, policy);
  if (!finding) return ["#finding compromised", "#finding not-compromised", ...decisions];
  return finding.compromised && !state.particulars.removalAskedAt
    ? ["#remove", ...decisions]
    : decisions;
}

function signingSteps(state: Case): string[] {
  const { registry, registrar } = state.particulars.signatures ?? {};
  if (!liveClock(state, "sign-off")) return [];
  return [...(registry ? [] : ["#sign"]), ...(registrar ? [] : ["#sign registrar"])];
}

function ownFlags(state: Case): Flag[] {
  const { particulars, appeal, review } = state;
  const flags: Flag[] = [];
  if (particulars.notifier?.seemsOfficial && !particulars.ruling) flags.push({ code: "official" });
  if (isPending(appeal) && isOfPresentMeasure(state) && !review?.noticedAt)
    flags.push({ code: "not-noticed" });
  if (review?.noticedAt && !appeal) flags.push({ code: "not-filed", date: review.noticedAt });
  return flags;
}
