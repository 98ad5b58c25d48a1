import { In } from "typeorm";
import type { Case } from "../../rules/case/case.js";
import type { CaseHeading, Notice } from "../../rules/notices/notice.js";
import type { Policy } from "../../rules/policy.js";
import { addressesOf, isPanelist, type Role } from "../../rules/parties/roles.js";
import { storeEnclosures } from "../../store/queries/enclosures.js";
import { Complaints, type Complaint, type EnclosureLink } from "../../store/entities.js";
import { rawOf } from "../../store/queries/mails.js";
import { policyNamed } from "../desk.js";
import type { Handling } from "../handling.js";
import type { Draft } from "./draft.js";
import { caseFile } from "./case-file.js";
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
  const drafts = new Map<string, Draft>();
  for (const { state, notice } of owed) {
    const { template, facts } = notice;
    const role = notice.to as Role;
    const policy = policyNamed(handling.desk, state.policy);
    const enclosures = [
      ...(notice.passesAttachments ? passed : []),
      ...(await filesFor(handling, state, notice)),
    ];

    for (const [recipient, numbers] of addressees(
      state,
      notice,
      policy,
      complaints.get(state.ref),
    )) {
      const key = JSON.stringify([recipient, role, policy.name, template, facts]);
      const draft: Draft = drafts.get(key) ?? {
        policy: policy.name,
        role,
        recipient,
        template,
        facts,
        cases: [],
      };
      const all = [...(draft.enclosures ?? []), ...enclosures];
      draft.enclosures = [...new Map(all.map((link) => [link.sha256, link])).values()];
      if (draft.cases.at(-1)?.ref !== state.ref)
        draft.cases.push({ ...headingOf(state, role), numbers, facts: notice.each });
      drafts.set(key, draft);
    }
  }
  return [...drafts.values()];
}

async function filesFor(handling: Handling, state: Case, { file, original }: Notice) {
  const files = file ? await caseFile(handling, state, file) : [];
  if (original) {
    const content = await rawOf(handling.db, original);
    files.push({ filename: "original-request.eml", contentType: "message/rfc822", content });
  }
  return storeEnclosures(handling.db, files);
}

function headingOf(state: Case, role: Role): CaseHeading {
  const inAppeal = role === "arbitrator" || role === "registrant" || role === "registrar";
  const appealNumber = inAppeal ? state.appeal?.number : null;
  return { ref: state.ref, domain: state.domain, links: linksFor(state, role), appealNumber };
}

async function complaintsBehind({ db }: Handling, owed: Owed[]): Promise<Map<string, Complaint[]>> {
  const refs = owed
    .filter(({ notice }) => notice.to === "complainant")
    .map(({ state }) => state.ref);
  const byCase = new Map<string, Complaint[]>(refs.map((ref) => [ref, []]));
  const query = { where: { ref: In(refs) }, order: { number: "ASC" as const } };
  for (const complaint of refs.length > 0 ? await db.find(Complaints, query) : []) {
    byCase.get(complaint.ref)?.push(complaint);
  }
  return byCase;
}

/** Each address, with the numbers of the complaints that came from it. */
function addressees(state: Case, notice: Notice, policy: Policy, complaints: Complaint[] = []) {
  const found = new Map<string, string[]>();
  const { to } = notice;
  const only = notice.address;
  for (const address of only ? [only] : addressesOf(state, to as Role, policy))
    found.set(address, []);
  for (const { returnAddress, number } of to === "complainant" ? complaints : []) {
    if (!returnAddress || (only && only !== returnAddress)) continue;
    found.set(returnAddress, [...(found.get(returnAddress) ?? []), number]);
  }
  return [...found].filter(([address]) => !isPanelist(state, address));
}

/**
 * One complainant's links would tell another that they exist, and a link's query often names the person
 * whom it was sent to.
 */
function linksFor(state: Case, role: Role): string[] {
  if (state.withheld || role === "complainant" || role === "stranger") return [];
  const bare = state.links.map((link) => link.replace(/[?#].*/s, ""));
  return [...new Set(bare.map((link) => link.replace(/[^/]*(@|%40)[^/]*$/, "")))];
}
