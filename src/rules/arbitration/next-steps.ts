import {
  hasPanelist,
  isPending,
  isStayed,
  latestOf,
  whenReached,
  type Appeal,
} from "../case/appeal.js";
import { liveClock, type Case } from "../case/case.js";
import { unpaid } from "./ledger.js";

export const DECISIONS = ["#forum decided appellant", "#forum decided registry"];

const BY_CLOCK = {
  implement: ["#lift"],
  refund: ["#refunded"],
  response: ["#respond", "#extend"],
  material: ["#supply"],
  strike: ["#strike"],
  disqualify: ["#disqualify"],
};

/** What an appeal invites: the registry's own duties first, and then the arbitrator's next step. */
export function appealSteps(state: Case, requestClock: string): string[] {
  const { appeal } = state;
  const ours = Object.entries(BY_CLOCK).flatMap(([id, steps]) =>
    liveClock(state, id) ? steps : [],
  );
  const owing = unpaid({ state }, "registry").some(({ item }) => item !== "refund")
    ? ["#paid"]
    : [];
  const mail = liveClock(state, "arbitrator-mail") ? ["#forum nothing"] : [];
  if (isStayed(appeal)) return ["#resume", ...mail];
  if (announcesDecision(state)) return [...DECISIONS, ...mail];
  if (!isPending(appeal)) return [...ours, ...owing, ...mail];
  const mayStillAsk = state.review !== null && liveClock(state, requestClock) !== undefined;
  const barred =
    !mayStillAsk && ["late", "arguable", "no-request", "excluded"].includes(appeal.standing);
  return [...(barred ? ["#barred"] : []), ...ours, ...expected(appeal), ...owing, ...mail];
}

export function announcesDecision(state: Case): boolean {
  return (
    Boolean(state.particulars.decisionSentAt) && liveClock(state, "arbitrator-mail") !== undefined
  );
}

function expected(appeal: Appeal): string[] {
  if (latestOf(appeal, "appointed", "submitted") === "submitted") {
    return DECISIONS;
  }
  if (hasPanelist(appeal)) return ["#forum submitted", ...DECISIONS];
  if (whenReached(appeal, "replied") ?? whenReached(appeal, "appointed"))
    return ["#forum appointed"];
  if (whenReached(appeal, "forwarded")) return ["#forum replied", "#forum appointed"];
  if (whenReached(appeal, "responded")) return ["#forum forwarded"];
  if (whenReached(appeal, "notified")) return [];
  return whenReached(appeal, "paid")
    ? ["#forum notified NUMBER"]
    : ["#forum paid", "#forum dismissed"];
}
