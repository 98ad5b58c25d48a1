import { isLive, type Case } from "../../rules/case/case.js";
import type { Template } from "../../rules/notices/notice.js";
import { policyNamed } from "../../rules/policy.js";
import { categoryOf } from "../../rules/steps/gravity.js";
import { after, DAY } from "../../rules/time/time.js";
import type { Handling } from "../handling.js";

const NEWS: Template[] = ["brief", "letter", "gathered", "unplaced"];
const RECEIPTS: Template[] = ["acknowledged", "received", "numbers"];
const PRIORITY = { decision: 0, urgentNews: 1, urgentReceipt: 2, news: 3, receipt: 4 };

/** The order of a long outbox. Whatever follows from a decision or a deadline goes first. */
export function priorityOf(template: Template, urgent: boolean): number {
  if (NEWS.includes(template)) return urgent ? PRIORITY.urgentNews : PRIORITY.news;
  if (RECEIPTS.includes(template)) return urgent ? PRIORITY.urgentReceipt : PRIORITY.receipt;
  return PRIORITY.decision;
}

export function isUrgent({ desk, work }: Handling, state: Case | undefined): boolean {
  if (!state) return false;
  const tomorrow = after(work.now, DAY);
  const dueSoon = state.clocks.some((clock) => isLive(clock) && clock.due < tomorrow);
  return dueSoon || categoryOf(state, policyNamed(desk, state.policy)) === 1;
}
