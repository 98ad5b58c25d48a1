import { isDeepStrictEqual } from "node:util";
import type { Case } from "../../rules/case/case.js";
import type { Notice } from "../../rules/notices/notice.js";
import { storeEnclosures } from "../../store/queries/enclosures.js";
import type { Offer } from "../../store/entities.js";
import { policyNamed } from "../desk.js";
import { staffToTell, type StaffMember } from "../rota.js";
import type { Handling } from "../handling.js";
import { withoutTokens } from "../token.js";
import { staffDraft, type Draft } from "./draft.js";
import { showMail } from "./shown-mail.js";

export interface Owed {
  state: Case;
  notice: Notice;
}

interface Bundle {
  member: StaffMember;
  template: string;
  owed: Owed[];
}

/** One mail for each member of staff and kind of news, with the cases as they now stand. */
export async function staffNotices(handling: Handling, owed: Owed[]): Promise<Draft[]> {
  const drafts: Draft[] = [];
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
      const bundle = found.get(key) ?? { member, template, owed: [] };
      bundle.owed.push(each);
      found.set(key, bundle);
    }
  }
  return [...found.values()];
}

async function draftOf(handling: Handling, { member, template, owed }: Bundle): Promise<Draft> {
  const { db, mail } = handling;
  const cases = owed.map(({ state }) => handling.latest(state));
  const draft = staffDraft(handling, member, template, { ...owed[0]?.notice.facts }, cases);
  draft.cases = draft.cases.map((card, n) => ({
    ...card,
    facts: owed[n]?.notice.each ?? owed[n]?.notice.facts,
  }));
  draft.refs = [...new Set(cases.map((state) => state.ref))];
  draft.offer = offerFor(owed, cases);
  if (!mail || !owed.some(({ notice }) => notice.quotesMail)) return draft;

  const { shown, attachments } = showMail(mail, cases);
  const role = template === "brief" ? "complainant" : roleOfSender(owed);
  const address = role === "complainant" || role === "stranger" ? mail.returnAddress : mail.from;
  const letter = { mailId: mail.id, from: mail.from, at: mail.receivedAt };
  return {
    ...draft,
    facts: { ...draft.facts, mail: shown },
    enclosures: await storeEnclosures(db, attachments),
    correspondent: address ? { role, address, mail: letter } : null,
  };
}

/** What the mail seems to call for, where that is the same for all its cases, or else a refusal. */
function offerFor(owed: Owed[], cases: Case[]): Offer | null {
  const [proposal, ...others] = owed.map(({ notice }) => notice.proposal);
  if (proposal && others.every((other) => isDeepStrictEqual(other, proposal))) {
    const { command: name, argument, message } = proposal;
    return offerOf([{ name, argument }], cases, { message: withoutTokens(message) });
  }
  return cases.every(isToRefuse) ? offerOf([{ name: "refuse", argument: "" }], cases) : null;
}

function roleOfSender(owed: Owed[]) {
  const letters = owed.map(({ notice }) =>
    notice.template === "letter" ? notice.facts.role : null,
  );
  return letters.every((role) => role === letters[0]) ? (letters[0] ?? "stranger") : "stranger";
}

function isToRefuse({ refusal }: Case): boolean {
  return refusal !== null && !refusal.doubts.includes("stale-directory");
}
