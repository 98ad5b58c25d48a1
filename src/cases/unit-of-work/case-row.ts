import { isActive, isOpen, wakeAt, type Case } from "../../rules/case/case.js";
import { personalAddressesOf } from "../../rules/parties/roles.js";
import type { LoadedCase } from "../../store/queries/case-rows.js";
import type { CaseRow } from "../../store/rows.js";
import { boardColumns } from "./board-columns.js";

/** A case's state, with the columns that it is looked up by. */
export function caseRow({ state, chain, mailId }: LoadedCase): Omit<CaseRow, "id"> {
  return {
    ref: state.ref,
    policy: state.policy,
    domain: state.domain,
    open: isOpen(state),
    active: isActive(state),
    personalAddresses: personalAddressesOf(state),
    appealNumber: arbitratorsNumberOf(state),
    unlisted: state.domain !== null && state.holder === null,
    wakeAt: dateOf(wakeAt(state)),
    closedAt: dateOf(state.closedAt),
    ...boardColumns(state),
    chain,
    mailId,
    state,
  };
}

export function arbitratorsNumberOf({ appeal, particulars }: Case): string | null {
  return appeal?.number ?? particulars.arbitratorNumber ?? null;
}

function dateOf(instant: string | null): Date | null {
  return instant === null ? null : new Date(instant);
}
