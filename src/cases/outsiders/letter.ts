import { readPapers } from "../../reading/documents/papers.js";
import { hasPanelist } from "../../rules/case/appeal.js";
import { receiptFacts } from "../../rules/case/card.js";
import type { Case } from "../../rules/case/case.js";
import type { Letter } from "../../rules/input.js";
import { after, DAY, type Instant } from "../../rules/time/time.js";
import { policyNamed } from "../desk.js";
import type { Incoming } from "../incoming.js";
import { capsOn } from "../notices/caps.js";
import type { Draft } from "../notices/draft.js";
import type { Handling, Target } from "../handling.js";
import type { Concern } from "./find-cases.js";

/** RFC 5321 section 4.5.4.1: no server holds a mail for longer. */
const LONGEST_DELAY = 7 * DAY;

/** Records the letter on each case, and returns the cases as they then stand. */
export async function takeLetter(
  handling: Handling,
  mail: Incoming,
  concerns: Concern<Target>[],
  channel: Letter["channel"] = null,
): Promise<Concern[]> {
  const { id: mailId, from, abuse, says } = mail;
  const fromName = mail.fromName.slice(0, 100).toWellFormed();
  const fromArbitrator = concerns.some(({ role }) => role === "arbitrator");
  const papers = fromArbitrator ? await readPapers(mail.attachments) : [];
  const letter = { type: "letter" as const, mailId, from, fromName, abuse, says, papers, channel };
  const senders = new Map(concerns.map(({ state, ...sender }) => [state.ref, sender]));
  const senderOf = (ref: string) =>
    senders.get(ref) ?? { role: "stranger" as const, verified: false };

  const decisions = await handling.apply(
    concerns.map(({ state }) => state),
    ({ ref }) => ({
      ...letter,
      ...senderOf(ref),
      sentAt: sentAt(mail),
      unauthenticated: mail.authenticated === false,
    }),
    mail.receivedAt,
  );
  return decisions.map(({ state }) => ({ state, ...senderOf(state.ref) }));
}

/** A party's receipt goes to the address on record. A stranger's says nothing of the case. */
export async function receiptFor(handling: Handling, mail: Incoming, concerns: Concern[]) {
  // The arbitrator needs no receipt, and a panelist may have none (.ORG Rule 15).
  const mayBePanelist = ({ role, state }: Concern) =>
    role === "panelist" || (role === "stranger" && hasPanelist(state.appeal));
  if (concerns.some((concern) => concern.role === "arbitrator" || mayBePanelist(concern)))
    return [];
  const known = concerns.filter((concern) => mayKnow(concern, mail));
  const role = known[0]?.role ?? "stranger";
  const onRecord = concerns.some((each) => each.role !== "stranger" && each.role !== "complainant");
  const recipient = onRecord || known.length > 0 ? mail.from : mail.returnAddress;
  if (!recipient || !mail.returnAddress || mail.automatic) return [];

  const refs = (known.length > 0 ? known : concerns).map(({ state }) => state.ref);
  const thread = mail.answered?.thread ?? refs[0] ?? "";
  if (!(await capsOn(handling, { recipient, thread, refs })).mayAnswer) return [];

  const cases = known.map(({ state }) => state);
  const receipt: Draft = {
    policy: cases[0]?.policy ?? mail.policy.name,
    role,
    recipient,
    template: "received",
    facts: {
      receivedAt: mail.receivedAt,
      ...(role === "registrant" && datesFor(handling, cases[0])),
    },
    cases: cases.map(({ ref, domain }) => ({ ref, domain })),
    refs,
    thread,
    automatic: true,
    answers: true,
  };
  return [receipt];
}

function mayKnow({ state, role }: Concern, { from, returnAddress }: Incoming): boolean {
  if (role === "complainant") return from === returnAddress;
  return role === "registrant" ? state.told.includes(role) : role !== "stranger";
}

function datesFor({ desk }: Handling, state?: Case) {
  return state && receiptFacts(state, policyNamed(desk, state.policy));
}

/** .ORG Rule 7 counts from sending. A Date header is believed only where it is plausible. */
function sentAt({ date, receivedAt }: Incoming): Instant {
  const plausible = date && date <= receivedAt && date >= after(receivedAt, -LONGEST_DELAY);
  return plausible ? date : receivedAt;
}
