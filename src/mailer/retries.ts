import type { Notice } from "../store/rows.js";
import type { Failure } from "./transports/transport.js";

export const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 60_000;
const LONGEST_PAUSE_FOR_RECIPIENT = 10 * 60_000;
/** With the pauses above, about a day. */
const MOST_ATTEMPTS = 155;

export function pauseAfter(failingSince: Date, now: Date, longest = LONGEST_PAUSE): number {
  return Math.min(FIRST_PAUSE + (now.getTime() - failingSince.getTime()) / 2, longest);
}

/** What becomes of a notice that was not sent. Only its own faults use up its attempts. */
export function afterFailure(notice: Notice, { fault, reason }: Failure, now: Date) {
  const isItsOwn = fault === "permanent" || fault === "temporary";
  const attempts = notice.attempts + (isItsOwn ? 1 : 0);
  const failed = fault === "permanent" || (isItsOwn && attempts >= MOST_ATTEMPTS);
  const failingSince = notice.failingSince ?? now;
  const longest = isItsOwn ? LONGEST_PAUSE_FOR_RECIPIENT : LONGEST_PAUSE;
  return {
    id: notice.id,
    state: failed ? ("failed" as const) : ("waiting" as const),
    unreported: failed,
    attempts,
    nextTryAt: new Date(now.getTime() + pauseAfter(failingSince, now, longest)),
    failingSince,
    problem: reason.replaceAll(notice.token, "…").replaceAll("\0", ""),
  };
}
