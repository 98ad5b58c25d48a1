import type { Desk } from "../cases/desk.js";
import { isOpen, isSanctioned, type Case, type Clock } from "../rules/case/case.js";
import { rolesOf, type Role } from "../rules/parties/roles.js";
import { policyNamed } from "../rules/policy.js";
import type { Db } from "../store/database.js";
import { casesByRef, followMergers } from "../store/queries/cases.js";
import { complaintsFrom, complaintsInMail } from "../store/queries/complaints.js";
import { sentNoticesTo } from "../store/queries/notices.js";
import type { Complaint, Notice } from "../store/rows.js";

const MOST_CASES = 100;
/** The registry's periods that a registrant is told of. */
const PROMISED = ["review", "lift"];

/** All that an outsider's page can show of a case. It has no links, text or other people. */
export interface PartyView {
  number: string;
  domain: string | null;
  /** Worded in templates/web/phrases under `standing`. */
  standing: string;
  receivedAt?: Date;
  clocks: (Pick<Clock, "id" | "due" | "advised" | "clause" | "provisional"> & {
    promised: boolean;
  })[];
  letters: Pick<Notice, "template" | "sentAt">[];
}

/** The cases of a notice as its recipient may see them today, which may be not at all. */
export async function viewsFor(db: Db, desk: Desk, notice: Notice): Promise<PartyView[]> {
  const { role, recipient } = notice;
  const refs = notice.cases.slice(0, MOST_CASES).map(({ ref }) => ref);
  const cases = await followMergers(db, await casesByRef(db, refs));
  if (role === "complainant") {
    const current = cases.map(({ ref }) => ref);
    return complaintViews(db, await complaintsFrom(db, recipient, current, MOST_CASES), notice);
  }
  const views: PartyView[] = [];
  for (const state of cases.filter((each) => mayKnow(desk, each, notice))) {
    views.push({
      number: state.ref,
      domain: state.domain,
      standing: role === "expert" ? progressOf(state) : measureOf(state),
      clocks: clocksFor(state, role),
      letters: await sentNoticesTo(db, notice, state.ref),
    });
  }
  return views;
}

/** The complaints that one mail made, for the page that a form leads to. */
export async function receiptViews(db: Db, mailId: string): Promise<PartyView[]> {
  return complaintViews(db, await complaintsInMail(db, mailId, MOST_CASES));
}

/** A complainant sees their own complaint's number and date, and so learns of no other. */
async function complaintViews(db: Db, complaints: Complaint[], reader?: Notice) {
  const views: PartyView[] = [];
  for (const { ref, number, receivedAt } of complaints) {
    const [state] = await followMergers(db, await casesByRef(db, [ref]));
    if (!state) continue;
    const letters = reader ? await sentNoticesTo(db, reader, state.ref) : [];
    const standing = state.confidential ? "examining" : resultOf(state);
    views.push({ number, domain: state.domain, standing, receivedAt, clocks: [], letters });
  }
  return views;
}

function mayKnow(desk: Desk, state: Case, { role, recipient }: Notice): boolean {
  if (state.confidential && (role === "registrant" || role === "host")) return false;
  return rolesOf(state, recipient, policyNamed(desk, state.policy)).includes(role);
}

function progressOf(state: Case): string {
  return isOpen(state) ? "examining" : "closed";
}

function resultOf(state: Case): string {
  if (state.outcome === "refused") return "refused";
  return isSanctioned(state) || state.restriction === "cancelled" ? "acted" : progressOf(state);
}

function measureOf(state: Case): string {
  if (state.restriction !== "none") return state.restriction;
  if (state.contentOrdered) return "content";
  return state.outcome === "lifted" ? "lifted" : progressOf(state);
}

function clocksFor({ clocks }: Case, role: Role): PartyView["clocks"] {
  const isPromised = ({ id, clause }: Clock) =>
    role === "registrant" && clause && PROMISED.includes(id);
  return clocks
    .filter((clock) => clock.state === "running" && (clock.owedBy === role || isPromised(clock)))
    .map(({ id, due, advised, clause, provisional, owedBy }) => {
      const promised = owedBy !== role;
      return { id, due, advised: promised ? null : advised, clause, provisional, promised };
    });
}
