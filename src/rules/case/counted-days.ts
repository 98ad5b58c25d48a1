import { clockRule, type Policy } from "../policy.js";
import { countDeadline, type CountedDay } from "../time/deadline.js";
import type { Clock } from "./case.js";

/** The days behind a clock's date. None if a person set the date, or the calendar has changed. */
export function countingOf(clock: Clock, policy: Policy): CountedDay[] {
  const { due, counting } = countDeadline(clockRule(policy, clock.id), clock.start, policy);
  return due === clock.due ? counting : [];
}
