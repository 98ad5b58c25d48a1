import type { Incoming } from "../../placing/incoming.js";
import { isServed } from "../../placing/names.js";
import type { Accusation } from "../../placing/placement.js";
import type { Case } from "../../rules/case/case.js";
import type { Decision } from "../../rules/decision.js";
import { isArbitrator } from "../../rules/parties/roles.js";
import { isUrs, type Policy } from "../../rules/policy.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import type { Handling, Target } from "../handling.js";
import { mayAnswer, topicOf } from "../notices/answer-caps.js";
import type { Draft } from "../notices/draft.js";
import { headingFor, isVouchedFor, zoneOnly } from "../notices/headings.js";
import { newCase, newComplaintNumber } from "../numbers.js";
import { settleHolders } from "./holders.js";
import { doubtsAbout } from "./refusal-doubts.js";

const MOST_NAMES = 20;

/** Opens or joins one case for each domain, and returns the acknowledgement if one may go now. */
export async function takeComplaint(
  handling: Handling,
  mail: Incoming,
  { policy, domains }: Accusation,
): Promise<Draft[]> {
  const { work } = handling;
  const { id: mailId, returnAddress: recipient, receivedAt, abuse, says } = mail;
  const number = await newComplaintNumber(work, policy, receivedAt);
  const links = new Map<string | null, string[]>(domains.map(({ name, links }) => [name, links]));
  const names = domains.map(({ name }) => name);
  await settleHolders(handling, policy, names);
  const targets = await targetsFor(handling, mail, policy, names);
  const earlier = await earlierCases(handling, policy, names);
  const doubts = await doubtsAbout(work, mail, policy, names);
  const thread = topicOf(mail, policy);
  const refs = targets.map(({ ref }) => ref);
  // A provider is owed a receipt for every notice, and each new name can be the cause of only one.
  const isOwed = isProviders(mail, policy);
  const answers =
    recipient !== null && (isOwed || (await mayAnswer(handling, { recipient, thread, refs })));

  const decisions = await handling.apply(targets, ({ domain }) => ({
    type: "complaint",
    ...{ mailId, receivedAt, abuse, says, doubts },
    numbers: [number],
    sender: answers ? recipient : null,
    links: links.get(domain) ?? [],
    author: authorOf(mail),
    onlyWithWww: "www" in policy.grounds && mail.onlyWithWww.includes(domain ?? ""),
    earlier: earlier.findLast((state) => state.domain === domain),
  }));
  const complaint = {
    ...{ number, mailId, policy: policy.name, receivedAt: new Date(receivedAt) },
    returnAddress: recipient,
    vouched: isVouchedFor(mail, recipient),
    numberOwed: recipient !== null && !answers,
  };
  work.complaints.add(refs.map((ref) => ({ ...complaint, ref })));
  if (!answers) return [];
  const isNotice = isUrs(policy) && (isArbitrator(policy, mail.from) || says.urs?.isNotice);
  const answer = isNotice
    ? providersReceipt(mail, policy, decisions)
    : acknowledgement(handling, mail, number, decisions);
  return [{ ...answer, recipient, thread }];
}

/** It is from a URS provider, and its answer would go to one. */
function isProviders({ from, returnAddress }: Incoming, policy: Policy): boolean {
  return isUrs(policy) && isArbitrator(policy, from) && isArbitrator(policy, returnAddress);
}

/** A provider has reported nothing, and knows its dispute by its own number. */
function providersReceipt(mail: Incoming, policy: Policy, decisions: Decision[]) {
  const { receivedAt, returnAddress, says } = mail;
  const isProvider = isProviders(mail, policy);
  const vouched = isProvider || isVouchedFor(mail, returnAddress);
  return {
    policy: policy.name,
    role: isProvider ? ("arbitrator" as const) : ("complainant" as const),
    template: "urs-receipt" as const,
    facts: { step: "received" as const, at: receivedAt, number: says.announcement.number },
    cases: decisions.map(({ state }) => headingFor(state, vouched)),
    automatic: true,
    answers: true,
  };
}

async function targetsFor({ work }: Handling, mail: Incoming, policy: Policy, names: string[]) {
  const joined = await work.cases.active(policy.name, names);
  const taken = new Set(joined.map((state) => state.domain));
  const targets: Target[] = [];
  for (const domain of names.length > 0 ? names.filter((name) => !taken.has(name)) : [null]) {
    targets.push(await newCase(work, policy, mail.receivedAt, { origin: "complaint", domain }));
  }
  return [...targets, ...joined];
}

/** Only a policy that may refuse a similar complaint needs them. */
async function earlierCases({ work }: Handling, policy: Policy, names: string[]): Promise<Case[]> {
  if (!("similar" in policy.grounds)) return [];
  return (await work.cases.find("pastDomain", names)).filter((each) => each.policy === policy.name);
}

function authorOf(mail: Incoming) {
  const files = mayBeChildAbuse(mail.abuse) ? [] : mail.files.slice(0, MOST_NAMES);
  const name = mail.fromName.slice(0, 100).toWellFormed();
  return { name, address: mail.from, attachments: files.map(({ filename }) => filename) };
}

function acknowledgement(
  { desk }: Handling,
  mail: Incoming,
  number: string,
  decisions: Decision[],
) {
  const { domains, receivedAt, returnAddress } = mail;
  const vouched = isVouchedFor(mail, returnAddress);
  const foreign = domains.map(({ name }) => name).filter((name) => !isServed(desk.policies, name));
  const outside = [...new Set(vouched ? foreign : foreign.map(zoneOnly))].slice(0, MOST_NAMES);
  const asked = decisions.flatMap((decision) => decision.asks);
  const asks = Object.fromEntries(asked.map((part) => [part, true]));
  return {
    policy: decisions[0]?.state.policy ?? mail.policy.name,
    role: "complainant" as const,
    template: "acknowledged" as const,
    facts: { receivedAt, outside, asks },
    cases: decisions.map(({ state }) => ({ ...headingFor(state, vouched), numbers: [number] })),
    automatic: true,
    answers: true,
  };
}
