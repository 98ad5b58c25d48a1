import { In } from "typeorm";
import { isActive, isOpen, wakeAt } from "../rules/case/case.js";
import type { Decision } from "../rules/decision.js";
import { EVENT_VERSION } from "../rules/case/events.js";
import { notifiedOf } from "../rules/parties/roles.js";
import { chained } from "../store/chain.js";
import { Cases, Events, type CaseRow, type EventRow } from "../store/entities.js";
import { allOf, together } from "../store/together.js";
import { inserting } from "../store/writes.js";
import { BOARD_COLUMNS, boardColumns } from "./board-columns.js";
import type { Handling } from "./handling.js";

const CHANGING = [
  "domain",
  "open",
  "active",
  "notified",
  "appeal_number",
  "unlisted",
  "wake_at",
  "closed_at",
  "chain",
  ...BOARD_COLUMNS,
  "state",
];

const saveCases = inserting(
  Cases,
  `ON CONFLICT (ref) DO UPDATE SET ${CHANGING.map((name) => `${name} = excluded.${name}`).join()}`,
);
const addEvents = inserting(Events);

const lastHashOf = together(async (db, refs: readonly string[]) => {
  const heads = await db.find(Cases, {
    select: { ref: true, chain: true },
    where: { ref: In(refs) },
  });
  const chains = new Map(heads.map(({ ref, chain }) => [ref, chain]));
  return refs.map((ref): [string, string] => [ref, chains.get(ref) ?? ""]);
});

/** Appends each case's events to its chain, and saves the state that they lead to. */
export async function recordDecisions(handling: Handling, decisions: Decision[]): Promise<void> {
  const { db, mail } = handling;
  const known = decisions
    .filter(({ events }) => events[0]?.type !== "opened")
    .map(({ state }) => state.ref);
  const chains = new Map(await allOf(known.map((ref) => lastHashOf(db, ref))));

  const events = decisions.flatMap((decision) => eventRows(handling, decision, chains));
  const rows = decisions.map((decision) =>
    caseRow(decision, chains.get(decision.state.ref) ?? "", mail?.id),
  );
  await saveCases(db, rows);
  await addEvents(db, events);
}

function eventRows(
  { now, actor, mail }: Handling,
  { state, events }: Decision,
  chains: Map<string, string>,
) {
  const { ref } = state;
  return events.map(({ type, at, ...fields }): Omit<EventRow, "id"> => {
    const event = {
      ref,
      version: EVENT_VERSION,
      type,
      at: new Date(at),
      recordedAt: new Date(now),
      actor,
      fields,
    };
    const hash = chained(chains.get(ref) ?? "", event, mail?.sha256 ?? null);
    chains.set(ref, hash);
    return { ...event, mailId: mail?.id ?? null, hash };
  });
}

function caseRow({ state, policy }: Decision, chain: string, mailId?: string): Omit<CaseRow, "id"> {
  return {
    ref: state.ref,
    policy: state.policy,
    domain: state.domain,
    open: isOpen(state),
    active: isActive(state),
    notified: notifiedOf(state, policy),
    appealNumber: state.appeal?.number ?? null,
    unlisted: state.domain !== null && state.holder === null,
    wakeAt: dateOf(wakeAt(state)),
    closedAt: dateOf(state.closedAt),
    ...boardColumns(state),
    chain,
    mailId: mailId ?? null,
    state,
  };
}

function dateOf(instant: string | null): Date | null {
  return instant === null ? null : new Date(instant);
}
