import { backgroundsOf } from "../../cases/background/background.js";
import { protectionsFor } from "../../cases/background/protection.js";
import { stageOf } from "../../rules/case/card.js";
import {
  differenceOf,
  isMedia,
  isOpen,
  isRestricted,
  type Case,
  type Clock,
} from "../../rules/case/case.js";
import { nextClock } from "../../rules/case/next-clock.js";
import { policyNamed } from "../../rules/policy.js";
import { categoryOf } from "../../rules/steps/gravity.js";
import { after, DAY, isPast, type Instant } from "../../rules/time/time.js";
import type { RequestContext } from "../site.js";
import { viewer } from "./session.js";

/** A row of a list for each of these cases. */
export async function rowsOf(c: RequestContext, cases: Case[]) {
  const { db, desk } = c.var.site.docket;
  const { policies, now } = viewer(c);
  const protectionOf = await protectionsFor(db, desk, cases);
  const backgrounds = await backgroundsOf(db, desk, cases, {
    policies,
    protectionOf,
    inFull: false,
  });
  return cases.map((state) => {
    const policy = policyNamed(desk, state.policy);
    const clock = nextClock(state);
    return {
      ...state,
      policy,
      clock,
      stage: stageOf(state, policy),
      assignee: desk.staff.find(({ email }) => email === state.assignee)?.name ?? state.assignee,
      tone: clock && toneOf(clock, now),
      urgent:
        isOpen(state) && !isRestricted(state) && !state.refusal && categoryOf(state, policy) === 1,
      media: isMedia(state),
      difference: differenceOf(state),
      protection: protectionOf(state),
      background: backgrounds.get(state.ref),
    };
  });
}

/** The class that colours a live clock. */
export function toneOf({ due, owedBy }: Clock, now: Instant): string {
  if (owedBy !== "registry") return "theirs";
  if (isPast(due, now)) return "late";
  return due < after(now, DAY) ? "near" : "ours";
}
