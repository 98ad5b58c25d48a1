import { whenReached } from "../case/appeal.js";
import { lastClock, liveClock } from "../case/case.js";
import type { Command, Step } from "../commands/command.js";
import { askFirst } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision } from "../decision.js";
import type { Paper } from "../input.js";
import type { NoticeFacts, NoticeOptions } from "../notices/notice.js";
import type { FilingFacts } from "../notices/outsider-facts.js";
import { requestClockId } from "../review/request.js";
import { meetClock } from "../steps/clocks.js";
import { latenessOf, recordResponse } from "./exchange.js";
import { pendingAppeal } from "./filing.js";
import { owe } from "./ledger.js";

const CASE_NUMBER = /\b[A-Z]{2}\d{6,}\b/;

/** Rules 12 and 20. With a date, it records a response that was filed outside the desk. */
export const respond: Command = {
  usage: ["#respond"],
  takes: 0,
  wholeAppeal: true,
  readsPapers: true,
  run(decision, step) {
    const appeal = pendingAppeal(decision);
    const date = whenReached(appeal, "responded");
    if (date) throw new Mistake("responded", { date });
    if (!whenReached(appeal, "notified")) throw new Mistake("no-number");
    const lateness = latenessOf(decision, appeal, "response", step.at);
    const due = lastClock(decision.state, "response")?.due;
    if (lateness === "barred" && !step.dated) throw new Mistake("too-late", { date: due });

    if (!step.dated) {
      const paper = checkResponse(decision, step.papers);
      if (asksAboutPapers(decision, step, paper)) return;
      const { filename, pages } = paper;
      const template = lateness === "payable" ? "forum-late-response" : "forum-response";
      fileWithArbitrator(decision, template, step, { filename, pages, due, text: step.message });
    }
    recordResponse(decision, step.at);
    if (lateness !== "payable") return;
    owe(decision, "late", "registry");
    decision.warn("pay-late-fee");
  },
};

/** Rule 9: a late appeal is dismissed once the registry proves the date of the Initial Notice. */
export const barred: Command = {
  usage: ["#barred"],
  takes: 0,
  wholeAppeal: true,
  run(decision, step) {
    const { state } = decision;
    const appeal = pendingAppeal(decision);
    const { standing } = appeal;
    if (standing === "unknown") throw new Mistake("no-filing-date");
    if (standing === "in-time" || standing === "early") throw new Mistake("appeal-in-time");
    // While the registrant can still ask for themselves, nothing is barred for good.
    const own = liveClock(state, requestClockId(decision));
    if (own && state.review) throw new Mistake("own-time-runs", { date: own.due });

    const facts = {
      standing,
      suspendedAt: state.restrictedAt,
      requestDue: lastClock(state, requestClockId(decision))?.due,
      receivedAt: state.review?.receivedAt,
      endedAt: state.review?.late ? null : state.review?.endedAt,
      due: lastClock(state, "appeal")?.due,
      filedAt: whenReached(appeal, "filed"),
      enclosed: Boolean(state.review?.mailId),
      text: step.message,
    };
    fileWithArbitrator(decision, "forum-proof", step, facts, { original: state.review?.mailId });
    if (whenReached(appeal, "notified") && !whenReached(appeal, "responded"))
      decision.warn("respond-anyway");
  },
};

/** Rule 19: whatever the panelist asks for goes through the arbitrator. */
export const supply: Command = {
  usage: ["#supply"],
  takes: 0,
  wholeAppeal: true,
  readsPapers: true,
  run(decision, step) {
    pendingAppeal(decision);
    if (!step.message && step.papers.length === 0) throw new Mistake("no-message");
    if (asksAboutPapers(decision, step)) return;
    fileWithArbitrator(decision, "forum-material", step, { text: step.message });
    meetClock(decision, "material", step.at);
  },
};

/** Rule 24 sets no time limit. */
export const correct: Command = {
  usage: ["#correct"],
  takes: 0,
  whenClosed: true,
  wholeAppeal: true,
  run(decision, step) {
    if (!decision.state.appeal) throw new Mistake("no-appeal");
    if (!step.message) throw new Mistake("no-message");
    fileWithArbitrator(decision, "forum-correction", step, { text: step.message });
  },
};

/** A step that happened earlier was filed by hand, and is only recorded. */
export function fileWithArbitrator<T extends keyof FilingFacts>(
  decision: Decision,
  template: T,
  step: Step,
  facts: NoticeFacts[T],
  options: NoticeOptions<T> = {},
): void {
  const { state, policy } = decision;
  if (step.dated) return;
  if (!policy.arbitrator?.email) throw new Mistake("no-arbitrator");
  if (!state.appeal?.number) decision.warn("no-number");
  decision.notify(["arbitrator"], template, facts, { ...options, passesAttachments: true });
}

/** Of several documents that are not annexes, the one named so, or else the first. */
export function mainPaper(papers: Paper[], name: RegExp): Paper | undefined {
  const documents = papers.filter(({ annex }) => !annex);
  return documents.find(({ filename }) => name.test(filename)) ?? documents[0];
}

/** Rule 8: submissions are in English, and other evidence needs a certified translation. */
export function flagPapers(decision: Decision, papers: Paper[]): void {
  for (const { filename, annex, english } of papers) {
    if (english === false) decision.warn(annex ? "needs-translation" : "not-english", { filename });
  }
}

/**
 * A paper that is filed cannot be taken back, so one that seems to be another case's, or is not in
 * English, waits for `#confirm`. `numbered` must bear the case number itself (Rule 12).
 */
export function asksAboutPapers(decision: Decision, step: Step, numbered?: Paper): boolean {
  if (step.dated) return false;
  const doubts = decision.warnings.length;
  flagPapers(decision, step.papers);
  for (const paper of step.papers.filter(
    (each) => each.firstPage.trim() && lacksNumber(decision, each),
  )) {
    const { filename, firstPage, annex } = paper;
    const [number] = firstPage.toUpperCase().match(CASE_NUMBER) ?? [];
    if (number && !annex) decision.warn("wrong-number", { filename, number });
    else if (paper === numbered) decision.warn("number-missing", { filename });
  }
  const isDoubtful = decision.warnings.length > doubts;
  // A scan has no text, and so gives no ground for doubt.
  if (numbered && !numbered.firstPage.trim())
    decision.warn("number-unread", { filename: numbered.filename });
  return isDoubtful && askFirst(decision, step, "not-filed-yet");
}

export function lacksNumber({ state }: Decision, { firstPage }: Paper): boolean {
  const letters = (text: string) => text.toUpperCase().replace(/[^A-Z\d]/g, "");
  return !letters(firstPage).includes(letters(state.appeal?.number ?? ""));
}

function checkResponse(decision: Decision, papers: Paper[]): Paper {
  const paper = mainPaper(papers, /response/i);
  if (!paper) throw new Mistake("no-paper");
  const { filename, pages } = paper;
  const limit = decision.policy.pages?.response;
  if (limit && pages === null) throw new Mistake("unreadable-paper", { filename });
  if (limit && pages && pages > limit) throw new Mistake("too-long", { filename, pages, limit });
  if (papers.some((each) => each !== paper && !each.annex))
    decision.warn("taken-as-annexes", { filename });
  return paper;
}
