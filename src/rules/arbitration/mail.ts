import { isPending, isStayed, latestOf, whenReached, type Milestone } from "../case/appeal.js";
import type { Case } from "../case/case.js";
import { isSanctioned } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Announcement, Letter } from "../input.js";
import { addressesOf, isArbitrator } from "../parties/roles.js";
import { startClock } from "../steps/clocks.js";
import { dayOf } from "../time/time.js";
import { flagPapers, lacksNumber, mainPaper } from "./papers.js";

const ONCE = ["filed", "paid", "notified", "forwarded", "replied"];
const OWN_COMMANDS: Record<string, string> = {
  stayed: "stay",
  resumed: "resume",
  granted: "extend",
};

/**
 * Anyone can write the arbitrator's address, so its mail is only ever proposed for `#confirm`.
 * Until then a clock runs on the mail itself, since the step's own clock has not started.
 */
export function receiveFromArbitrator(decision: Decision, letter: Letter): void {
  const { state, policy, now } = decision;
  const { announcement } = letter.says;
  decision.reopenIfClosed();
  startClock(decision, "arbitrator-mail", now);

  // A mail that brings the decision recites the earlier steps, and none of those is what it is for.
  const isUnread =
    announcement.steps[0] === "decided" && !announcement.winner && fits(decision, "decided");
  decision.recordParticulars({ decisionSentAt: isUnread ? letter.sentAt : null });
  if (isUnread) decision.warn("winner-unread");
  const steps = isUnread ? [] : announcement.steps;
  const step = steps.find((each) => fits(decision, each) && wordsFor(decision, each, announcement));
  if (step) {
    const words = wordsFor(decision, step, announcement) ?? [];
    const argument = [...words, "on", dayOf(letter.sentAt, policy.timeZone)].join(" ");
    decision.proposal = { command: OWN_COMMANDS[step] ?? "forum", argument, message: "" };
  }
  const { number } = state.appeal ?? {};
  if (number && announcement.number && announcement.number !== number) {
    decision.warn("other-number", { number: announcement.number });
  }
  checkTheirPapers(decision, letter, step);
}

function fits({ state, procedure }: Decision, step: string): boolean {
  const { appeal } = state;
  const command = procedure.commands[OWN_COMMANDS[step] ?? "forum"];
  const known =
    step in OWN_COMMANDS || command?.usage.some((usage) => usage.split(" ")[1] === step);
  if (!command || !known) return false;
  if (step === "corrected") return appeal !== null;
  if (step === "decided" && !appeal) return isSanctioned(state);
  if (!isPending(appeal)) return ["filed", "paid", "notified"].includes(step);
  if (isStayed(appeal)) return ["resumed", "withdrawn", "dismissed"].includes(step);
  if (step === "submitted") return latestOf(appeal, "appointed", "submitted") !== "submitted";
  return ONCE.includes(step) ? !isBehind(state, step) : step !== "resumed";
}

/** A mail often recites the earlier steps. */
function isBehind({ appeal }: Case, step: string): boolean {
  return ONCE.slice(ONCE.indexOf(step)).some((each) => whenReached(appeal, each as Milestone));
}

/** The command's words, or null when the mail lacks something that the step needs. */
function wordsFor(decision: Decision, step: string, said: Announcement): string[] | null {
  const number = decision.state.appeal?.number ?? said.number;
  const all = (...words: (string | null)[]) => (words.includes(null) ? null : (words as string[]));
  const some = (...words: (string | null | undefined)[]) => words.flatMap((word) => word ?? []);
  if (step === "filed" || step === "paid") return some(step, number);
  if (step === "notified") return all(step, number);
  if (step === "appointed") return some(step, panelistOf(decision, said));
  if (step === "decided") return all(step, said.winner);
  if (step === "requested") return all(step, "by", said.lastDate);
  if (step === "postponed" || step === "granted") return all(step, "to", said.lastDate);
  return step in OWN_COMMANDS ? [] : [step];
}

function panelistOf({ state, policy }: Decision, { panelists }: Announcement): string | undefined {
  const parties = (["registrant", "registrar"] as const).flatMap((role) =>
    addressesOf(state, role, policy),
  );
  const known = [...parties, ...Object.values(policy.addresses)];
  return panelists.find((address) => !known.includes(address) && !isArbitrator(policy, address));
}

/** Rules 8, 9 and 13 set no sanction, so the appellant's papers are only flagged. */
function checkTheirPapers(decision: Decision, { papers }: Letter, step?: string): void {
  const { pages } = decision.policy;
  const isReply = step === "replied";
  if (!isReply && step !== "filed" && step !== "notified") return;
  const limit = isReply ? pages?.reply : pages?.appeal;
  const paper = mainPaper(papers, isReply ? /reply/i : /appeal/i);
  if (limit && paper?.pages && paper.pages > limit) {
    decision.warn("their-pages", { filename: paper.filename, pages: paper.pages, limit });
  }
  if (isReply && paper?.firstPage && lacksNumber(decision, paper)) {
    decision.warn("number-missing", { filename: paper.filename });
  }
  flagPapers(decision, papers);
}
