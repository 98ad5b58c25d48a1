import { ArrayContains } from "typeorm";
import { clocksByUrgency, stageOf } from "../rules/case/card.js";
import type { Case, Clock } from "../rules/case/case.js";
import { countDeadline, type CountedDay } from "../rules/time/deadline.js";
import { clockRule, type Policy } from "../rules/policy.js";
import type { Db } from "../store/database.js";
import { Complaints, Events, Mails, Notices } from "../store/entities.js";
import { policyNamed, type Desk } from "../cases/desk.js";

/** A case in one line. */
export function summaryOf(desk: Pick<Desk, "policies">, state: Case) {
  const { ref, domain, abuse } = state;
  const stage = state.outcome ?? stageOf(state, policyNamed(desk, state.policy));
  return { ref, domain, abuse, stage, clocks: clocksByUrgency(state).slice(0, 1) };
}

/** The days behind a clock's date. None if a person set the date, or the calendar has changed. */
export function countingOf(clock: Clock, policy: Policy): CountedDay[] {
  const { due, counting } = countDeadline(clockRule(policy, clock.id), clock.start, policy);
  return due === clock.due ? counting : [];
}

/** Everything on record about one case, each list in the order it happened. */
export async function historyOf(db: Db, ref: string) {
  const order = { id: "ASC" as const };
  const refs = ArrayContains([ref]);
  return {
    complaints: await db.find(Complaints, { where: { ref }, order: { number: "ASC" } }),
    events: await db.find(Events, { where: { ref }, order }),
    mails: await db.find(Mails, { where: { refs }, order }),
    notices: await db.find(Notices, { where: { refs }, order }),
  };
}
