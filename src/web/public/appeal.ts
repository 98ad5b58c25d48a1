import { DateTime } from "luxon";
import { countDeadline, strictDeadline } from "../../rules/time/deadline.js";
import { clockRule, type ClockRule, type Policy } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { isPast, timeOn } from "../../rules/time/time.js";
import { show, localeOf } from "../show.js";
import { asked, type RequestContext } from "../site.js";

/** .ORG Rule 2: the procedure, its costs and its legal effect, from the policy's own figures. */
export function appealSummary(c: RequestContext) {
  const { policy } = localeOf(c);
  const terms = procedureOf(policy).review;
  const request = clockRule(policy, terms?.request ?? "");
  const suspended = asked(c, "suspended");
  const isDay = /^20\d\d-\d\d-\d\d$/.test(suspended) && DateTime.fromISO(suspended).isValid;
  const answer = isDay && lastDay(policy, request, suspended, c.var.site.docket.now());
  const mistyped = suspended !== "" && !isDay;
  return show(
    c,
    "public/appeal",
    { terms, request, suspended, answer, mistyped },
    mistyped ? 422 : 200,
  );
}

function lastDay(policy: Policy, rule: ClockRule, suspended: string, now: Date) {
  const start = timeOn(suspended, "12:00", policy.timeZone);
  const counted = countDeadline(rule, start, policy);
  const strict = strictDeadline(rule, start, policy);
  return {
    ...counted,
    clause: rule.clause,
    advised: strict < counted.due ? strict : null,
    passed: isPast(counted.due, now.toISOString()),
  };
}
