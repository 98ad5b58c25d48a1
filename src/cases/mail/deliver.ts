import type { Incoming } from "../../placing/incoming.js";
import type { Destination, OnCases } from "../../placing/placement.js";
import { isArbitrator } from "../../rules/parties/roles.js";
import type { Policy } from "../../rules/policy.js";
import { after, DAY } from "../../rules/time/time.js";
import { blockForTrustedNotifier } from "../enforcement/requests.js";
import type { Handling, PlacedMail } from "../handling.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { newCase } from "../numbers.js";
import type { Outcome } from "../unit-of-work/mail-set.js";
import { takeComplaint } from "./complaint.js";
import { receiptFor, takeLetter } from "./letter.js";
import { takeDeliveryReport } from "./non-delivery.js";

export type OutsidersDestination = Exclude<Destination, { to: "command" }>;

/** `told` are the notices that it led to. */
export type Delivered = Outcome & { told?: Draft[] };

/** Takes an outsider's mail where placing sent it, and queues the notices that follow. */
export function deliver(
  handling: Handling,
  mail: PlacedMail,
  place: OutsidersDestination,
): Promise<Delivered> {
  switch (place.to) {
    case "cases":
      return putOnCases(handling, mail, place);
    case "waiting":
      return keepWaiting(handling, mail, place.policy);
    case "delivery":
      return takeDeliveryReport(handling, mail, place.notice);
    case "timeline":
      return Promise.resolve({ outcome: unanswered(mail), refs: place.refs });
    case "aside":
      return Promise.resolve({ outcome: unanswered(mail), refs: [] });
  }
}

async function putOnCases(handling: Handling, mail: PlacedMail, { letters, complaints }: OnCases) {
  const concerns = await takeLetter(handling, mail, letters);
  const answers: Draft[] = [];
  for (const accusation of complaints) {
    answers.push(...(await takeComplaint(handling, mail, accusation)));
  }
  if (complaints.length > 0) await blockForTrustedNotifier(handling, mail);
  else answers.push(...(await receiptFor(handling, mail, concerns)));

  const appeals = concerns.some(({ state }) => state.review?.mailId === mail.id);
  const outcome = complaints.length > 0 ? "complaint" : appeals ? "appeal" : "letter";
  return finish(handling, mail, outcome, answers);
}

/** It gets no number and no answer until a person has placed it. */
async function keepWaiting(handling: Handling, mail: PlacedMail, policy: Policy) {
  const { id: mailId, from, receivedAt, says } = mail;
  const record = await newCase(handling.work, policy, receivedAt, { origin: "mail", domain: null });
  const role = isArbitrator(policy, from) ? "arbitrator" : "stranger";
  const arbitratorNumber = says.announcement.number;
  // A URS notice leaves the registry 24 hours.
  const until = says.urs?.isNotice ? after(receivedAt, DAY) : undefined;
  await handling.apply([record], { type: "unplaced", mailId, from, role, arbitratorNumber, until });
  return finish(handling, mail, "waiting", []);
}

/** A bare receipt is left out when its reader gets a notice that says more. */
async function finish(handling: Handling, mail: Incoming, outcome: string, answers: Draft[]) {
  await keepRemark(handling, mail);
  const owed = await owedNotices(handling);
  const isNeeded = ({ template, recipient }: Draft) =>
    template !== "received" || owed.every((notice) => notice.recipient !== recipient);
  const told = [...answers.filter(isNeeded), ...owed];
  await queueNotices(handling, told);
  return { outcome, refs: handling.cases.map(({ ref }) => ref), told } satisfies Delivered;
}

/** What an officer wrote above a forwarded mail is an internal note. */
async function keepRemark(handling: Handling, { forwardedBy }: Incoming): Promise<void> {
  if (!forwardedBy?.remark) return;
  // A forward has no reply code, so nothing proves who wrote it.
  handling.actor = `${forwardedBy.address}, unconfirmed`;
  await handling.apply(handling.cases, { type: "note", text: forwardedBy.remark });
}

function unanswered({ reason, kind }: PlacedMail): string {
  if (reason === "own-mail") return "own mail";
  if (reason === "spam") return "spam";
  return kind === "bounce" ? "delivery report" : "automatic reply";
}
