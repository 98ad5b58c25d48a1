import type { Restriction } from "../rules/case/case.js";
import type { Holding } from "../store/registry-rows.js";

const PROHIBITIONS = [
  "serverUpdateProhibited",
  "serverTransferProhibited",
  "serverDeleteProhibited",
  "serverRenewProhibited",
];

/** Release 0.1.0 set these under every policy, and kept no record of it. */
const UNRECORDED: Record<Restriction, string[]> = {
  none: [],
  locked: PROHIBITIONS,
  blocked: ["serverHold", ...PROHIBITIONS],
  cancelled: [],
};

export interface StatusChange {
  set: string[];
  remove: string[];
}

/** What was really set for a restriction, whatever its policy says now. */
export function statusesHeld(restriction: Restriction, holding?: Holding): string[] {
  return holding?.restriction === restriction ? holding.statuses : UNRECORDED[restriction];
}

/** A status stays while another case holds it. */
export function statusChange(had: string[], wanted: string[], others: string[]): StatusChange {
  return {
    set: wanted.filter((status) => !had.includes(status)),
    remove: had.filter((status) => !wanted.includes(status) && !others.includes(status)),
  };
}
