import { cardOf } from "../../rules/case/card.js";
import type { Case } from "../../rules/case/case.js";
import type { Facts } from "../../rules/notices/notice.js";
import { Notices, type Notice } from "../../store/entities.js";
import { inserting } from "../../store/writes.js";
import { policyNamed } from "../desk.js";
import { staffToTell, type StaffMember } from "../rota.js";
import type { Handling } from "../handling.js";
import { issueToken } from "../token.js";
import { priorityOf } from "./priority.js";

const addNotices = inserting(Notices);

type Optional = "refs" | "enclosures" | "offer" | "correspondent" | "thread" | "automatic";

/** A notice with its one recipient. `refs` are those of its cases unless it says otherwise. */
export interface Draft
  extends
    Pick<Notice, "policy" | "role" | "recipient" | "template" | "facts" | "cases">,
    Partial<Pick<Notice, Optional | "language">> {
  /** It is the answer to the mail in hand. */
  answers?: boolean;
}

/** Puts the drafts in the outbox, in this order. They are sent once the transaction commits. */
export function queueNotices(handling: Handling, drafts: Draft[]): Promise<void> {
  const { db, desk, now, mail } = handling;
  const notices = drafts.map(({ answers, ...draft }) => {
    const refs = draft.refs ?? draft.cases.map((heading) => heading.ref);
    return {
      language: null,
      enclosures: [],
      offer: null,
      correspondent: null,
      automatic: false,
      thread: refs[0] ?? "",
      ...draft,
      refs,
      token: issueToken(desk.trust.key, { recipient: draft.recipient, refs }),
      inReplyTo: answers ? (mail?.messageId ?? null) : null,
      createdAt: new Date(now),
      facts: desk.shadow ? { ...draft.facts, shadow: true } : draft.facts,
      state: desk.shadow && draft.role !== "staff" ? ("withheld" as const) : ("waiting" as const),
      priority: priorityOf(handling, draft, refs),
      revoked: false,
      failingSince: null,
      sha256: null,
      attempts: 0,
      nextTryAt: null,
      problem: null,
      unreported: false,
      raw: null,
      sentAt: null,
    };
  });
  return addNotices(db, notices);
}

export function staffDraft(
  handling: Handling,
  member: StaffMember,
  template: string,
  facts: Facts,
  cases: Case[] = [],
): Draft {
  const { desk, mail } = handling;
  return {
    policy: cases[0]?.policy ?? (mail?.policy ?? policyNamed(desk)).name,
    role: "staff",
    recipient: member.email,
    language: member.language,
    template,
    facts,
    cases: cases.map((state) => ({ ...cardOf(state, policyNamed(desk, state.policy)) })),
  };
}

/** Tells those on duty, and the escalation contact, of trouble that belongs to no case. */
export function alertStaff(
  handling: Handling,
  template: string,
  facts: Facts,
  under = handling.mail?.policy,
) {
  const { desk, now } = handling;
  const { name, timeZone } = under ?? policyNamed(desk);
  const call = { now, policy: under?.name ?? null, timeZone, assignee: null, escalated: true };
  const drafts = staffToTell(desk.staff, call).map((member) => ({
    ...staffDraft(handling, member, template, facts),
    policy: name,
  }));
  return queueNotices(handling, drafts);
}
