import type { Case, Clock, ExpertReview } from "./case.js";
import type { CaseEvent, Changes, EventOf, EventType } from "./events.js";
import { ANSWER_CHANGES } from "./evolve-answers.js";
import { APPEAL_CHANGES } from "./evolve-appeal.js";
import { openedCase } from "./opened-case.js";

const MOST_LINKS = 10;
const MEASURES = ["cancelled", "blocked", "locked"] as const;

const CHANGES: Changes<EventType> = {
  ...APPEAL_CHANGES,
  ...ANSWER_CHANGES,
  opened: () => ({}),
  "complaint-registered": (event, state) => ({
    complaints: state.complaints + event.numbers.length,
    firstNumber: state.firstNumber ?? event.numbers[0] ?? null,
    receivedAt: event.at < state.receivedAt ? event.at : state.receivedAt,
    lastComplaintAt: event.at > state.lastComplaintAt ? event.at : state.lastComplaintAt,
    links: union(state.links, event.links).slice(0, MOST_LINKS),
    withheld: state.withheld || event.withheld,
    doubts: union(state.doubts, event.doubts),
  }),
  classified: ({ abuse, certainty }, state) => ({
    abuse,
    certainty,
    withheld: state.withheld || abuse === "csam",
  }),
  "domain-corrected": ({ domain }, state) => ({
    domain,
    holder: null,
    contacts: {},
    told: [],
    unreached: [],
    media: null,
    links: [],
    doubts: [],
    particulars: { ...state.particulars, onlyWithWww: false },
    ...(state.successor && { successor: null, superseded: false }),
  }),
  "holder-listed": ({ holder }) => ({ holder }),
  "representative-dropped": (_, state) => {
    const contacts = { ...state.contacts };
    delete contacts.representative;
    return { contacts, appointedOn: null };
  },
  "contact-set": ({ party, address, mailId = null }, state) => ({
    ...(party === "representative" && (mailId || state.appointedOn) && { appointedOn: mailId }),
    contacts: { ...state.contacts, [party]: address },
    unreached: state.unreached.filter((each) => each !== party),
  }),
  "mail-undelivered": ({ party }, state) =>
    party === "registrant" || party === "registrar"
      ? { unreached: union(state.unreached, [party]) }
      : {},
  "media-set": ({ media }) => ({ media }),
  "authority-decided": () => ({ authority: true }),
  "refusal-proposed": ({ refusal }) => ({ refusal }),
  "refusal-dropped": () => ({ refusal: null }),
  held: () => ({ held: true }),
  ordered: ({ by }) => ({ ordered: by }),
  restricted: ({ to, reason, at, content = false, byRegistrar = false }, state) => ({
    blockedAt: state.blockedAt ?? (to === "blocked" ? at : null),
    gravestMeasure: MEASURES.find((each) => each === to || each === state.gravestMeasure) ?? to,
    restriction: to,
    restrictedAt: at,
    contentOrdered: content,
    reason,
    refusal: null,
    particulars: { ...state.particulars, byRegistrar: byRegistrar && to !== "none" },
    ...(to === "none" && !content && { ordered: null, review: null }),
    ...(to === "none" && !content && state.undealt && { undealt: [] }),
  }),
  "enforcement-awaited": ({ awaited }) => ({ awaited }),
  "registry-differs": ({ difference }, { restrictedAt }) => ({
    difference: { ...difference, restrictedAt },
  }),
  "difference-ended": () => ({ difference: null }),
  "protection-marked": () => ({}),
  "legal-hold-set": ({ held }) => ({ legalHold: held }),
  exported: () => ({}),
  "content-withheld": () => ({ withheld: true }),
  "party-told": ({ party }, state) => ({ told: union(state.told, [party]) }),
  "confidence-set": ({ confidential }) => ({ confidential }),
  "particulars-recorded": (event, state) => ({
    particulars: { ...state.particulars, ...event.particulars },
  }),
  "complainant-set": () => ({}),
  "expert-engaged": ({ mode, address }) => ({
    expertReview: { mode, address, receivedAt: null, opinion: null },
  }),
  "expert-replied": ({ at }, state) => changeExpertReview(state, { receivedAt: at }),
  "opinion-awaited": (_, state) => changeExpertReview(state, { receivedAt: null }),
  "opinion-recorded": ({ opinion }, state) => changeExpertReview(state, { opinion }),
  "note-added": () => ({}),
  replied: () => ({}),
  assigned: ({ to }) => ({ assignee: to }),
  closed: ({ outcome, into, at }, { answers }) => ({
    closedAt: at,
    outcome,
    mergedInto: into ?? null,
    refusal: null,
    answeredAt: null,
    ...(answers && { answers: [] }),
    expertReview: null,
  }),
  reopened: () => ({ outcome: null, closedAt: null, held: true }),
  commanded: () => ({}),
  undone: ({ restored }) => restored,
  "holder-changed": ({ holder, anew }) => ({ successor: holder, superseded: anew }),
  "holder-settled": ({ former, formerOthers }, state) => ({
    ...(former && (formerOthers ?? state.formerOthers) && { formerOthers: formerOthers ?? [] }),
    successor: null,
    superseded: false,
    contacts: former ? { ...state.contacts, former } : state.contacts,
  }),
  "clock-started": ({ clock }, state) => ({ clocks: [...state.clocks, clock] }),
  "clock-stopped": (event, state) =>
    changeClock(state, event.id, { state: event.state, alarms: [] }),
  "clock-moved": ({ id, due, alarms }, state) =>
    changeClock(state, id, {
      due,
      alarms,
      state: "running",
      fixed: true,
      advised: null,
      recounted: null,
    }),
  "clock-missed": ({ id, alarms }, state) => changeClock(state, id, { state: "missed", alarms }),
  "alarm-rang": ({ id, alarms }, state) => changeClock(state, id, { alarms }),
  "clock-recounted": ({ id, due }, state) => changeClock(state, id, { recounted: due }),
};

/** These leave a proposal as good as it was. Every other event is a new turn. */
const INCIDENTAL = new Set<EventType>([
  "commanded",
  "complaint-registered",
  "refusal-proposed",
  "held",
  "party-told",
  "legal-hold-set",
  "exported",
  "registry-differs",
  "difference-ended",
  "note-added",
  "replied",
  "assigned",
  "clock-started",
  "clock-stopped",
  "clock-missed",
  "alarm-rang",
]);

export function evolve(state: Case | null, event: CaseEvent): Case {
  if (event.type === "opened") return openedCase(event);
  if (!state) throw new Error(`A case cannot begin with the event "${event.type}".`);
  const turn = state.turn + (INCIDENTAL.has(event.type) ? 0 : 1);
  return { ...state, ...changeFor(event, state), turn };
}

export function fold(events: CaseEvent[]): Case | null {
  return events.reduce<Case | null>(evolve, null);
}

function changeFor<T extends EventType>(event: EventOf<T>, state: Case): Partial<Case> {
  return CHANGES[event.type](event, state);
}

function changeClock(state: Case, id: string, change: Partial<Clock>): Partial<Case> {
  const last = state.clocks.findLastIndex((clock) => clock.id === id);
  return { clocks: state.clocks.map((clock, n) => (n === last ? { ...clock, ...change } : clock)) };
}

function changeExpertReview(state: Case, change: Partial<ExpertReview>): Partial<Case> {
  return { expertReview: state.expertReview && { ...state.expertReview, ...change } };
}

function union<T>(first: T[], second: T[]): T[] {
  return [...new Set([...first, ...second])];
}
