import type { Notice } from "../store/rows.js";
import type { Failure } from "./transports/transport.js";

const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 10 * 60_000;
const LONGEST_PAUSE_FOR_SERVER = 60_000;
/** With the pauses above, about a day. */
const MOST_ATTEMPTS = 150;

/** What becomes of a notice that was not sent. An outage uses up none of its attempts. */
export function afterFailure(notice: Notice, { fault, reason }: Failure, now: Date) {
  const attempts = notice.attempts + (fault === "server" ? 0 : 1);
  const failed = fault === "permanent" || attempts >= MOST_ATTEMPTS;
  const failingSince = notice.failingSince ?? now;
  const longest = fault === "server" ? LONGEST_PAUSE_FOR_SERVER : LONGEST_PAUSE;
  const pause = Math.min(FIRST_PAUSE + now.getTime() - failingSince.getTime(), longest);
  return {
    id: notice.id,
    state: failed ? ("failed" as const) : ("waiting" as const),
    unreported: failed,
    attempts,
    nextTryAt: new Date(now.getTime() + pause),
    failingSince,
    problem: reason.replaceAll(notice.token, "…").replaceAll("\0", ""),
  };
}
