import { cardOf } from "../../rules/case/card.js";
import type { Case } from "../../rules/case/case.js";
import type { CaseHeading, Content, Template } from "../../rules/notices/notice.js";
import { policyNamed } from "../../rules/policy.js";
import type { Notice } from "../../store/rows.js";
import type { Handling } from "../handling.js";
import { staffToTell, type StaffMember } from "../rota.js";
import { issueToken } from "../token.js";
import type { NewNotice } from "../unit-of-work/notice-set.js";
import { countAgainstLimit, type Limited } from "./limits.js";
import { isUrgent, priorityOf } from "./priority.js";
import { withCompletedCards } from "./staff-cards.js";

type Optional = "refs" | "enclosures" | "offer" | "correspondent" | "thread" | "language";

/** A notice with its one recipient. `refs` are those of its cases unless it says otherwise. */
export type Draft = Content & Addressing;

export interface Addressing extends Omit<Limited, "template">, Partial<Pick<Notice, Optional>> {
  cases: (CaseHeading | Notice["cases"][number])[];
  /** It is the answer to the mail in hand. */
  answers?: boolean;
  /** The complaints of which its file lacks a part, since staff have not been shown it. */
  unseen?: string[];
}

const MOST_LINKS_IN_A_LIST = 3;

const UNSENT = {
  revoked: false,
  failingSince: null,
  sha256: null,
  attempts: 0,
  problem: null,
  unreported: false,
  raw: null,
  sentAt: null,
};

/** Puts the drafts in the outbox, in this order. They are sent once the unit of work commits. */
export async function queueNotices(handling: Handling, drafts: Draft[]): Promise<void> {
  const { work, desk } = handling;
  for (const draft of drafts) {
    const refs = draft.refs ?? draft.cases.map((heading) => heading.ref);
    const urgent = refs.some((ref) => isUrgent(handling, work.cases.inHand(ref)));
    const { held, ...counting } = await countAgainstLimit(handling, draft, urgent);
    const isWithheld = desk.shadow && draft.role !== "staff";
    // A notice that is held back is drafted anew when it goes.
    const hasCards = draft.role === "staff" && draft.cases.length > 0 && !held;
    work.notices.add({
      ...rowOf(handling, hasCards ? await withCompletedCards(work, draft) : draft, refs),
      ...counting,
      ...UNSENT,
      state: isWithheld ? "withheld" : held ? "held" : "waiting",
      priority: priorityOf(draft.template, urgent),
    });
  }
}

function rowOf({ desk, now, mail }: Handling, draft: Draft, refs: string[]) {
  const { policy, role, recipient, template, facts, cases } = draft;
  return {
    ...{ policy, role, recipient, template, refs },
    facts: { ...facts, ...(desk.shadow && { shadow: true }) },
    cases: cases.map((heading) => ({ ...heading })),
    language: draft.language ?? null,
    enclosures: draft.enclosures ?? [],
    offer: draft.offer ?? null,
    correspondent: draft.correspondent ?? null,
    automatic: draft.automatic ?? false,
    thread: draft.thread ?? refs[0] ?? "",
    token: issueToken(desk.trust.key, { recipient, refs }),
    inReplyTo: draft.answers ? (mail?.messageId ?? null) : null,
    createdAt: new Date(now),
  } satisfies Partial<NewNotice>;
}

export function staffDraft<Given extends Content>(
  { desk, mail }: Handling,
  member: StaffMember,
  content: Given,
  cases: Case[] = [],
): Given & Addressing {
  return {
    ...content,
    policy: cases[0]?.policy ?? (mail?.policy ?? policyNamed(desk)).name,
    role: "staff",
    recipient: member.email,
    language: member.language,
    cases: cases.map((state) => {
      const card = cardOf(state, policyNamed(desk, state.policy));
      return { ...card, links: card.links?.slice(0, linksListed(content.template, cases.length)) };
    }),
  };
}

/** A card holds just the links that its mail lists, for those are the ones that a party may get. */
function linksListed(template: Template, cases: number): number {
  if (template === "gathered" || (template === "brief" && cases > 1)) return MOST_LINKS_IN_A_LIST;
  return cases > 1 ? 0 : Infinity;
}

/** Tells those on duty, and the escalation contact, of something that belongs to no case. */
export function alertStaff(handling: Handling, content: Content, under = handling.mail?.policy) {
  const { desk, now } = handling;
  const { name, timeZone } = under ?? policyNamed(desk);
  const call = { now, policy: under?.name ?? null, timeZone, assignee: null, escalated: true };
  const drafts = staffToTell(desk.staff, call).map((member) => ({
    ...staffDraft(handling, member, content),
    policy: name,
  }));
  return queueNotices(handling, drafts);
}
