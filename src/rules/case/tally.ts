import { MINUTE, type Day } from "../time/time.js";
import { isSanctioned, type Case, type ClockState } from "./case.js";

/** What reports count of one case. It names no domain or person, so it can outlive the case. */
export interface Tally {
  policy: string;
  /** The day of its first complaint, in UTC. */
  received: Day;
  abuse: string | null;
  registrar: string | null;
  complaints: number;
  /** The gravest measure that was taken, even if it has been lifted since. */
  measure: Case["gravestMeasure"];
  inForce: boolean;
  outcome: Case["outcome"];
  minutesToBlock: number | null;
  /** The registry's own deadlines under a clause of the policy. */
  deadlines: { id: string; state: ClockState; lapses?: boolean }[];
  reviewed: boolean;
  /** Set on one case of each appeal. */
  appeal: string | null;
}

export function tallyOf(state: Case): Tally {
  const { receivedAt, blockedAt, appeal } = state;
  const waited = blockedAt ? Date.parse(blockedAt) - Date.parse(receivedAt) : -1;
  const duties = state.clocks.filter(({ owedBy, clause }) => owedBy === "registry" && clause);
  return {
    policy: state.policy,
    received: receivedAt.slice(0, 10),
    abuse: state.abuse,
    registrar: state.holder?.registrar ?? null,
    complaints: state.complaints,
    measure: state.gravestMeasure,
    inForce: isSanctioned(state) && !state.superseded,
    outcome: state.outcome,
    minutesToBlock: waited >= 0 ? Math.round(waited / MINUTE) : null,
    deadlines: duties.map(({ id, state, lapses }) => ({ id, state, ...(lapses && { lapses }) })),
    reviewed: state.clocks.some(({ id }) => id === "review"),
    appeal: appeal?.consolidated[0] === state.ref ? (appeal.ending ?? "pending") : null,
  };
}
