import { isLive, type Case } from "../../rules/case/case.js";
import { categoryOf } from "../../rules/steps/gravity.js";
import { after, DAY } from "../../rules/time/time.js";
import type { Notice } from "../../store/entities.js";
import { policyNamed } from "../desk.js";
import type { Handling } from "../handling.js";

const NEWS = ["brief", "letter"];
const RECEIPTS = ["acknowledged", "received", "numbers"];
const PRIORITY = { decision: 0, urgentNews: 1, urgentReceipt: 2, news: 3, receipt: 4 };

/** The order of a long outbox. Whatever follows from a decision or a deadline goes first. */
export function priorityOf(
  handling: Handling,
  { template }: Pick<Notice, "template">,
  refs: string[],
): number {
  const cases = refs.flatMap((ref) => handling.cases.get(ref) ?? []);
  const urgent = cases.some((state) => isUrgent(handling, state));
  if (NEWS.includes(template)) return urgent ? PRIORITY.urgentNews : PRIORITY.news;
  if (RECEIPTS.includes(template)) return urgent ? PRIORITY.urgentReceipt : PRIORITY.receipt;
  return PRIORITY.decision;
}

function isUrgent({ desk, now }: Handling, state: Case): boolean {
  const dueSoon = state.clocks.some((clock) => isLive(clock) && clock.due < after(now, DAY));
  return dueSoon || categoryOf(state, policyNamed(desk, state.policy)) === 1;
}
