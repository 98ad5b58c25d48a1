import { isMedia, isRestricted, lastClock, liveClock } from "../../case/case.js";
import type { Clock, ExpertReview } from "../../case/case.js";
import { askFirst, choose, readAddress, type Command, type Step } from "../../commands/command.js";
import { countDeadline } from "../../time/deadline.js";
import type { Decision } from "../../decision.js";
import { Mistake } from "../../commands/mistake.js";
import { clockRule } from "../../policy.js";
import { meetClock, startClock, termOf, withdrawClocks } from "../../steps/clocks.js";
import { closeCase } from "../../steps/closing.js";
import { accept } from "../../steps/complaint.js";
import { decideAnswer, liftRestriction, tellEveryone } from "../../steps/cure/cure.js";
import { releaseExpert } from "../../steps/expert.js";
import { categoryOf } from "../../steps/gravity.js";
import { mayBeOurs } from "../../steps/refusal.js";
import type { Instant } from "../../time/time.js";
import { readDate } from "../../time/typed-date.js";

/** 4.7 and 5.3.2(b), (c): the registry reviews the case itself, or engages an expert. */
export const expert: Command = {
  usage: ["#expert internal", "#expert external ADDRESS", "#expert external ADDRESS by DATE"],
  takes: 6,
  run(decision, step) {
    const mode = choose(step, ["internal", "external"]);
    if (!mayBeOurs(decision.state)) throw new Mistake("not-ours");
    const { address, by } = readEngagement(decision, step, mode);
    releaseExpert(decision, address);
    const clock = startReviewClock(decision, mode, step.at, by);
    decision.record("expert-engaged", { mode, address }, step.at);
    decision.recordParticulars({ reviewedKind: decision.state.abuse });
    meetClock(decision, "expert-choice", step.at);
    withdrawClocks(decision, "opinion-notice");
    if (address) sendFile(decision, step, clock);
    else if (mode === "external") decision.warn("no-expert-address");
  },
};

/** 5.3.2(d): everyone hears of the opinion, and the domain is released or is to be blocked. */
export const opinion: Command = {
  usage: ["#opinion none", "#opinion abuse", "#opinion pending"],
  takes: 1,
  run(decision, step) {
    const finding = choose(step, ["none", "abuse", "pending"]);
    const review = decision.state.expertReview;
    if (!review || review.opinion) throw new Mistake("no-review");
    if (finding === "pending") return awaitOpinion(decision, review);
    if (finding === "none" && asksAboutGraverKind(decision, step)) return;

    meetClock(decision, `expert-${review.mode}`, step.at);
    startClock(decision, "opinion-notice", step.at);
    meetClock(decision, "opinion-notice");
    decision.record("opinion-recorded", { opinion: finding, reason: step.message }, step.at);
    if (finding === "abuse") confirmAbuse(decision, step);
    else clearDomain(decision, step);
  },
};

/** Any mail from the expert may be the opinion, so its three business days start at once. */
export function receiveOpinion(decision: Decision): void {
  const review = decision.state.expertReview;
  if (!review || review.opinion || review.receivedAt) return;
  decision.record("expert-replied", {});
  meetClock(decision, `expert-${review.mode}`);
  startClock(decision, "opinion-notice", decision.now);
}

/** An opinion on spam says nothing of the phishing that was reported since. */
function asksAboutGraverKind(decision: Decision, step: Step): boolean {
  const { state, policy } = decision;
  const { abuse, particulars } = state;
  const unreviewed = particulars.reviewedKind && particulars.reviewedKind !== abuse;
  if (!unreviewed || categoryOf(state, policy) !== 1) return false;
  return askFirst(decision, step, "not-reviewed", { abuse });
}

function readEngagement({ policy }: Decision, step: Step, mode: ExpertReview["mode"]) {
  const rest = step.words.slice(1);
  const by = rest.findIndex((word) => word.toLowerCase() === "by");
  const [typed, ...extra] = by < 0 ? rest : rest.slice(0, by);
  if (extra.length > 0)
    throw new Mistake("extra-words", { command: "expert", word: extra.join(" ") });
  const usual = mode === "external" ? policy.expert?.email : undefined;
  return {
    address: typed ? readAddress(typed) : (usual ?? null),
    by: by < 0 ? undefined : readDate(rest.slice(by + 1).join(" "), policy.timeZone).last,
  };
}

/** 5.3.2(c): the expert may set a shorter term, and naming an address later does not extend it. */
function startReviewClock(decision: Decision, mode: string, at: Instant, by?: Instant): Clock {
  const { state, policy } = decision;
  const id = `expert-${mode}`;
  const start = liveClock(state, id)?.start ?? at;
  const limit = countDeadline(clockRule(policy, id), start, policy).due;
  if (by && (by > limit || by < start)) throw new Mistake("expert-term", { date: limit });
  const replaced = ["expert-internal", "expert-external"].filter((each) => by || each !== id);
  withdrawClocks(decision, ...replaced);
  return startClock(decision, id, start, { until: by });
}

function sendFile(decision: Decision, step: Step, clock: Clock): void {
  const { abuse, explanations, withheld } = decision.state;
  const file = { complaints: true, explanations };
  const facts = { abuse, ...termOf(clock), withheld, text: step.message };
  decision.notify(["expert"], "expert-file", facts, { file, passesAttachments: true });
}

function awaitOpinion(decision: Decision, review: ExpertReview): void {
  const clock = lastClock(decision.state, `expert-${review.mode}`);
  if (!review.receivedAt || !clock) throw new Mistake("no-expert-mail");
  decision.record("opinion-awaited", {});
  withdrawClocks(decision, "opinion-notice");
  startClock(decision, clock.id, clock.start, { until: clock.due });
}

function confirmAbuse(decision: Decision, step: Step): void {
  const { state, now } = decision;
  const media = isMedia(state);
  accept(decision);
  if (state.restriction !== "blocked") {
    decideAnswer(decision, false, step);
    // 7.2: a media outlet has the same time to cure, without the block.
    if (media && isRestricted(state)) startClock(decision, "cure", now);
    else startClock(decision, "block", now);
  }
  const cure = liveClock(decision.state, "cure");
  tellEveryone(decision, "opinion-abuse", {
    media,
    restriction: state.restriction,
    due: cure?.due,
    reason: step.message,
  });
}

function clearDomain(decision: Decision, step: Step): void {
  const was = decision.state.restriction;
  if (was !== "none") {
    liftRestriction(decision, { ...step, at: decision.now });
    return tellEveryone(decision, "opinion-none", { was, reason: step.message });
  }
  // 4.4: a registrant who was never told of the review is not told now.
  decision.notify(["complainant"], "opinion-none", { was });
  closeCase(decision, { outcome: "closed", reason: step.message }, decision.now);
}
