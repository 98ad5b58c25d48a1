import { isDeepStrictEqual } from "node:util";
import { withoutTokens } from "../../reading/codes.js";
import type { Case } from "../../rules/case/case.js";
import { contentOf, type Correspondent, type Notice } from "../../rules/notices/notice.js";
import type { Role } from "../../rules/parties/roles.js";
import { policyNamed } from "../../rules/policy.js";
import type { Offer } from "../../store/rows.js";
import type { Handling, PlacedMail } from "../handling.js";
import { staffToTell, type StaffMember } from "../rota.js";
import { staffDraft, type Draft } from "./draft.js";
import { showMail } from "./shown-mail.js";

export interface Owed {
  state: Case;
  notice: Notice;
}

interface Bundle {
  member: StaffMember;
  /** The first of them gives the facts that they share. */
  owed: [Owed, ...Owed[]];
}

/** One mail for each member of staff and kind of news, with the cases as they now stand. */
export async function staffNotices(handling: Handling, owed: Owed[]): Promise<Draft[]> {
  const drafts = [];
  for (const bundle of bundles(handling, owed)) drafts.push(await draftOf(handling, bundle));
  return drafts;
}

export function offerOf(commands: Offer["commands"], cases: Case[], more: Partial<Offer> = {}) {
  const turns = Object.fromEntries(cases.map((state) => [state.ref, state.turn]));
  return { commands, turns, message: "", enclosures: [], final: false, ...more };
}

function bundles(handling: Handling, owed: Owed[]): Bundle[] {
  const { desk, now } = handling;
  const found = new Map<string, Bundle>();
  for (const each of owed) {
    const { template, to, facts } = each.notice;
    const { assignee, policy } = handling.latest(each.state);
    const { timeZone } = policyNamed(desk, policy);
    const call = { now, policy, timeZone, assignee, escalated: to === "escalation" };
    for (const member of staffToTell(desk.staff, call)) {
      const key = [member.email, policy, template, template === "news" ? facts.news : ""].join();
      const bundle = found.get(key);
      if (bundle) bundle.owed.push(each);
      else found.set(key, { member, owed: [each] });
    }
  }
  return [...found.values()];
}

async function draftOf(handling: Handling, { member, owed }: Bundle): Promise<Draft> {
  const { work, mail } = handling;
  const cases = owed.map(({ state }) => handling.latest(state));
  const draft: Draft = staffDraft(handling, member, contentOf(owed[0].notice), cases);
  draft.cases = draft.cases.map((card, n) => ({
    ...card,
    facts: owed[n]?.notice.each ?? owed[n]?.notice.facts,
  }));
  draft.refs = [...new Set(cases.map((state) => state.ref))];
  draft.offer = offerFor(owed, cases);
  if (!mail || !owed.some(({ notice }) => notice.quotesMail)) return draft;

  const { shown, enclosures } = await showMail(work, mail, cases);
  const correspondent = correspondentOf(mail, roleOfSender(owed));
  return { ...draft, facts: { ...draft.facts, mail: shown }, enclosures, correspondent } as Draft;
}

export function correspondentOf(mail: PlacedMail, role: Role): Correspondent {
  const address = role === "complainant" || role === "stranger" ? mail.returnAddress : mail.from;
  return { role, address, mail: { mailId: mail.id, from: mail.from, at: mail.receivedAt } };
}

/** What the mail seems to call for, where that is the same for all its cases, or else a refusal. */
function offerFor(owed: Owed[], cases: Case[]): Offer | null {
  const [proposal, ...others] = owed.map(({ notice }) => notice.proposal);
  if (proposal && others.every((other) => isDeepStrictEqual(other, proposal))) {
    const { command: name, argument, message } = proposal;
    return offerOf([{ name, argument }], cases, { message: withoutTokens(message) });
  }
  return refusalOffer(cases);
}

export function refusalOffer(cases: Case[]): Offer | null {
  const fits = cases.length > 0 && cases.every(isToRefuse);
  return fits ? offerOf([{ name: "refuse", argument: "" }], cases) : null;
}

function roleOfSender(owed: Owed[]): Role {
  const [role = "stranger", ...others] = owed.map(({ notice }): Role => {
    if (notice.template === "letter") return notice.facts.role;
    if (notice.template === "unmatched") return "arbitrator";
    return notice.template === "brief" ? "complainant" : "stranger";
  });
  return others.every((other) => other === role) ? role : "stranger";
}

function isToRefuse({ refusal }: Case): boolean {
  return refusal !== null && !refusal.doubts.includes("stale-directory");
}
