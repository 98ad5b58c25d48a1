import { isPending, isStayed } from "../case/appeal.js";
import { isSanctioned, lastClock, liveClock, type Case } from "../case/case.js";
import type { Flag } from "../notices/notice.js";
import { suspensionStage } from "../steps/suspension/stage.js";
import { isPast } from "../time/time.js";

export function reviewStage(state: Case): string {
  const { appeal, review } = state;
  if (isStayed(appeal)) return "stayed";
  if (isPending(appeal)) return "appealed";
  if (liveClock(state, "implement") || liveClock(state, "refund")) return "appeal-won";
  if (liveClock(state, "appeal")) return "appeal-open";
  if (review && !review.ending) return review.late ? "late-request" : "under-review";
  return suspensionStage(state);
}

/** Null when no review or appeal is under way. */
export function reviewSteps(state: Case): string[] | null {
  const { review } = state;
  if (!review || review.ending === "excluded") return null;
  const verifying = review.verified ? [] : ["#verify"];
  if (!state.domain) return ["#domain NAME", "#outside", "#close silently"];
  if (!isSanctioned(state)) return ["#suspended on DATE", ...verifying, "#outside"];
  if (review.ending) return ["#forum filed", ...verifying, "#lift"];
  return ["#uphold", "#lift", ...(review.late ? ["#verify in-time"] : verifying), "#outside"];
}

export function reviewFlags(state: Case, requestClock: string): Flag[] {
  const { review, appeal } = state;
  const request = lastClock(state, requestClock);
  const flags: Flag[] = [];
  if (review && review.ending !== "excluded") {
    if (!isSanctioned(state)) flags.push({ code: "no-record" });
    if (state.confidential) flags.push({ code: "unanswered-request" });
    if (!review.verified) flags.push({ code: "unverified-request", from: review.from });
    if (request && isPast(request.due, review.receivedAt)) {
      flags.push({ code: review.late ? "late-request" : "grace", date: request.due });
    }
    if (!review.ending) flags.push(...review.lacks.map((part) => ({ code: `lacks-${part}` })));
  }
  if (isPending(appeal) && appeal.standing !== "in-time")
    flags.push({ code: `appeal-${appeal.standing}` });
  return flags;
}
