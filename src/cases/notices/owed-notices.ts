import type { Case } from "../../rules/case/case.js";
import { contentOf, type CaseHeading, type Notice } from "../../rules/notices/notice.js";
import { addressesOf, isPanelist, type Role } from "../../rules/parties/roles.js";
import { policyNamed, type Policy } from "../../rules/policy.js";
import type { Complaint, EnclosureLink } from "../../store/rows.js";
import type { Handling } from "../handling.js";
import { caseFile, originalRequest } from "./case-file.js";
import type { Draft } from "./draft.js";
import { headingFor } from "./headings.js";
import { getsLinks, shownLinks, withoutQueries } from "./shown-links.js";
import { staffNotices, type Owed } from "./staff-notices.js";

/**
 * The mails that the handling's decisions owe. The same notice to one person about several cases
 * is one mail. `passed` are the attachments that staff gave for sending on.
 */
export async function owedNotices(handling: Handling, passed: EnclosureLink[] = []) {
  const owed = handling.decisions.flatMap(({ state, notices }) =>
    notices.map((notice) => ({ state, notice })),
  );
  const isForStaff = ({ notice }: Owed) => notice.to === "staff" || notice.to === "escalation";
  const forOutsiders = owed.filter((each) => !isForStaff(each));
  return [
    ...(await outsidersNotices(handling, forOutsiders, passed)),
    ...(await staffNotices(handling, owed.filter(isForStaff))),
  ];
}

async function outsidersNotices(handling: Handling, owed: Owed[], passed: EnclosureLink[]) {
  const complaints = await complaintsBehind(handling, owed);
  const linked = owed.filter(({ state, notice }) => getsLinks(state, notice.to as Role));
  const linksOf = await shownLinks(
    handling.work,
    linked.map(({ state }) => state),
  );
  const drafts = new Map<string, Draft>();
  for (const { state, notice } of owed) {
    const role = notice.to as Role;
    const policy = policyNamed(handling.desk, state.policy);
    const { files, unseen } = await filesFor(handling, state, notice, passed);
    const links = getsLinks(state, role) ? linksOf(state) : [];
    for (const [recipient, own] of addressees(state, notice, policy, complaints.get(state.ref))) {
      const common = { ...contentOf(notice), policy: policy.name, role, recipient };
      const key = JSON.stringify(common);
      const draft: Draft = drafts.get(key) ?? { ...common, cases: [] };
      const all = [...(draft.enclosures ?? []), ...files];
      draft.enclosures = [...new Map(all.map((link) => [link.sha256, link])).values()];
      draft.unseen = [...new Set([...(draft.unseen ?? []), ...unseen])];
      draft.deferrable = notice.automatic === true && draft.deferrable !== false;
      if (draft.cases.at(-1)?.ref !== state.ref) {
        const numbers = own.map(({ number }) => number);
        const about = notice.domain === undefined ? state : { ...state, domain: notice.domain };
        const heading = { ...headingOf(about, role, own), links: withoutQueries(links) };
        draft.cases.push({ ...heading, numbers, facts: withLinks(notice.each, links) });
      }
      drafts.set(key, draft);
    }
  }
  return [...drafts.values()];
}

async function filesFor({ work }: Handling, state: Case, notice: Notice, passed: EnclosureLink[]) {
  const file = notice.file && (await caseFile(work, state, notice.file));
  const files = [
    ...(notice.passesAttachments ? passed : []),
    ...(file?.files ?? []),
    ...(notice.original ? await originalRequest(work, notice.original) : []),
  ];
  return { files, unseen: file?.unseen ?? [] };
}

/** The .IN record lists the links too. */
function withLinks(each: Notice["each"], links: string[]) {
  return each?.record.links ? { record: { ...each.record, links } } : each;
}

function headingOf(state: Case, role: Role, complaints: Complaint[]): CaseHeading {
  const inAppeal = role === "arbitrator" || role === "registrant" || role === "registrar";
  const appealNumber = inAppeal ? state.appeal?.number : null;
  const mayRepeat = role !== "complainant" || complaints.some(({ vouched }) => vouched);
  return { ...headingFor(state, mayRepeat), appealNumber };
}

async function complaintsBehind({ work }: Handling, owed: Owed[]) {
  const refs = owed
    .filter(({ notice }) => notice.to === "complainant")
    .map(({ state }) => state.ref);
  const byCase = new Map<string, Complaint[]>(refs.map((ref) => [ref, []]));
  for (const complaint of await work.complaints.on(refs))
    byCase.get(complaint.ref)?.push(complaint);
  return byCase;
}

/** Each address, with the complaints that came from it. */
function addressees(state: Case, notice: Notice, policy: Policy, complaints: Complaint[] = []) {
  const { to, address: only } = notice;
  const addresses = only ? [only] : addressesOf(state, to as Role, policy);
  const found = new Map<string, Complaint[]>(addresses.map((address) => [address, []]));
  for (const complaint of to === "complainant" ? complaints : []) {
    const { returnAddress } = complaint;
    if (!returnAddress || (only && only !== returnAddress)) continue;
    found.set(returnAddress, [...(found.get(returnAddress) ?? []), complaint]);
  }
  return [...found].filter(([address]) => !isPanelist(state, address));
}
