import { createHash } from "node:crypto";
import type { ReportedDomain } from "../../reading/reading.js";
import { namesOnlyWithWww } from "../../reading/statements/statements.js";
import type { Decision } from "../../rules/decision.js";
import type { Case, Doubt } from "../../rules/case/case.js";
import type { Opening } from "../../rules/input.js";
import { serves } from "../../rules/policy.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import { Complaints } from "../../store/entities.js";
import { inserting } from "../../store/writes.js";
import { activeCases, pastCases } from "../../store/queries/cases.js";
import type { Incoming } from "../incoming.js";
import { newCaseRefs, newComplaintNumber } from "../numbers.js";
import { capsOn } from "../notices/caps.js";
import type { Draft } from "../notices/draft.js";
import type { Handling, Target } from "../handling.js";

const MOST_NAMES = 20;

export const addComplaints = inserting(Complaints);

/** Opens or joins one case for each domain, and returns the acknowledgement if one may go now. */
export async function takeComplaint(
  handling: Handling,
  mail: Incoming,
  accused: ReportedDomain[],
): Promise<Draft[]> {
  const { db, now } = handling;
  const { policy, returnAddress: recipient } = mail;
  // Numbers are given in order of receipt.
  await handling.wave?.lineUp(mail);
  const number = await newComplaintNumber(db, policy, now);
  const links = new Map(accused.map(({ name, links }) => [name, links]));
  const targets = await targetsFor(handling, mail, accused);
  const earlier = await earlierCases(handling, mail, [...links.keys()]);
  const thread = threadOf(mail);
  const refs = targets.map(({ ref }) => ref);
  const mayAnswer = recipient && (await capsOn(handling, { recipient, thread, refs })).mayAnswer;

  const decisions = await handling.apply(targets, (target) => ({
    type: "complaint",
    numbers: [number],
    sender: mayAnswer ? recipient : null,
    receivedAt: now,
    abuse: mail.abuse,
    links: links.get(target.domain ?? "") ?? [],
    doubts: doubtsAbout(handling, mail),
    author: authorOf(mail),
    says: mail.says,
    onlyWithWww: "www" in policy.grounds && namesOnlyWithWww(mail, target.domain ?? ""),
    earlier: earlier.findLast(({ domain }) => domain === target.domain),
  }));
  const complaint = {
    number,
    policy: policy.name,
    mailId: mail.id,
    returnAddress: recipient,
    receivedAt: new Date(now),
    numberOwed: recipient !== null && !mayAnswer,
  };
  await addComplaints(
    db,
    refs.map((ref) => ({ ...complaint, ref })),
  );
  return mayAnswer ? [{ ...acknowledgement(mail, recipient, number, decisions), thread }] : [];
}

/** The thread that a mail answers, or else its topic: the served names that it complains of. */
export function threadOf({ answered, domains, policy }: Incoming): string {
  const names = domains.map(({ name }) => name).filter((name) => serves(policy, name));
  return answered?.thread ?? createHash("sha1").update(names.sort().join()).digest("hex");
}

async function targetsFor({ db, now }: Handling, { policy }: Incoming, accused: ReportedDomain[]) {
  const names = accused.map(({ name }) => name);
  const joined = await activeCases(db, policy.name, names);
  const taken = new Set(joined.map((state) => state.domain));
  const fresh = names.length > 0 ? names.filter((name) => !taken.has(name)) : [null];
  const refs = await newCaseRefs(db, policy, now, fresh.length);
  const openings = refs.map((ref, n): Opening => {
    return { ref, policy: policy.name, origin: "complaint", domain: fresh[n] ?? null };
  });
  return [...openings, ...joined] as Target[];
}

/** Only a policy that may refuse a similar complaint needs them. */
async function earlierCases(
  { db }: Handling,
  { policy }: Incoming,
  names: string[],
): Promise<Case[]> {
  if (!("similar" in policy.grounds) || names.length === 0) return [];
  return pastCases(db, policy.name, names);
}

function authorOf(mail: Incoming) {
  const files = mayBeChildAbuse(mail.abuse) ? [] : mail.attachments.slice(0, MOST_NAMES);
  const name = mail.fromName.slice(0, 100).toWellFormed();
  return { name, address: mail.from, attachments: files.map(({ filename }) => filename) };
}

/** What would make a refusal unsafe to send without a person. */
function doubtsAbout({ desk }: Handling, { doubtful, domains, unread, policy }: Incoming): Doubt[] {
  const others = desk.policies.filter((each) => each !== policy);
  const ours = doubtful.some(({ name }) => desk.policies.some((each) => serves(each, name)));
  const misaddressed = domains.some(({ name }) => others.some((each) => serves(each, name)));
  const doubts: Doubt[] = [];
  if (unread.length > 0) doubts.push("unread-attachment");
  if (ours || misaddressed) doubts.push("doubtful-name");
  return doubts;
}

function acknowledgement(
  mail: Incoming,
  recipient: string,
  number: string,
  decisions: Decision[],
): Draft {
  const { policy, domains, receivedAt } = mail;
  const outside = domains.map(({ name }) => name).filter((name) => !serves(policy, name));
  const asked = decisions.flatMap((decision) => decision.asks);
  const asks = Object.fromEntries(asked.map((part) => [part, true]));
  return {
    policy: policy.name,
    role: "complainant",
    recipient,
    template: "acknowledged",
    facts: { receivedAt, outside: outside.slice(0, MOST_NAMES), asks },
    cases: decisions.map(({ state: { ref, domain } }) => ({ ref, domain, numbers: [number] })),
    automatic: true,
    answers: true,
  };
}
