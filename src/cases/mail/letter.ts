import type { Incoming } from "../../placing/incoming.js";
import { isCalledAutomatic } from "../../placing/marks.js";
import type { Concern, OnCases } from "../../placing/placement.js";
import { hasPanelist } from "../../rules/case/appeal.js";
import { receiptFacts } from "../../rules/case/card.js";
import type { Letter } from "../../rules/input.js";
import { policyNamed } from "../../rules/policy.js";
import { after, DAY, type Instant } from "../../rules/time/time.js";
import type { Handling, PlacedMail, Target } from "../handling.js";
import { mayAnswer, topicOf } from "../notices/answer-caps.js";
import type { Draft } from "../notices/draft.js";
import { headingFor, isVouchedFor } from "../notices/headings.js";
import { newCase } from "../numbers.js";

/** RFC 5321 section 4.5.4.1: no server holds a mail for longer. */
const LONGEST_DELAY = 7 * DAY;

/** Records the letter on each case as of its receipt, and returns the cases as they then stand. */
export async function takeLetter(
  handling: Handling,
  mail: PlacedMail,
  concerns: OnCases["letters"],
): Promise<Concern[]> {
  const taken: Concern[] = [];
  const letter = { ...letterOf(mail), ...(mail.takenUp && { countedAt: handling.now }) };
  await handling.work.lookUp(concerns.flatMap(({ state }) => state.domain ?? []));
  for (const { state: on, ...sender } of concerns) {
    const target = await recorded(handling, mail, on);
    const decisions = await handling.apply(
      [target],
      { ...letter, ...sender, abuse: abuseOf(target, mail) },
      mail.receivedAt,
    );
    taken.push(...decisions.map(({ state }) => ({ state, ...sender })));
  }
  return taken;
}

/** What a letter alleges of other domains alone does not change the kind of this one's case. */
function abuseOf({ domain }: Target, { abuse, domains, mentioned }: Incoming): Letter["abuse"] {
  const named = [...domains.map(({ name }) => name), ...mentioned.inText];
  const isAboutOthers = domain !== null && domains.length > 0 && !named.includes(domain);
  return isAboutOthers ? { ...abuse, sure: false } : abuse;
}

function recorded(
  { work, desk }: Handling,
  mail: Incoming,
  on: OnCases["letters"][number]["state"],
) {
  if ("ref" in on) return on;
  const opening = { origin: "appeal" as const, domain: on.domain };
  return newCase(work, policyNamed(desk, on.policy), mail.receivedAt, opening);
}

function letterOf(mail: PlacedMail): Omit<Letter, keyof Concern> {
  const { id: mailId, from, abuse, says, papers, stock } = mail;
  return {
    type: "letter",
    ...{ mailId, from, abuse, says, papers, stock },
    fromName: mail.fromName.slice(0, 100).toWellFormed(),
    sentAt: sentAt(mail),
    unauthenticated: mail.authenticated === false,
    automatic: isCalledAutomatic(mail),
    moved: mail.reason === "moved",
  };
}

/** A party's receipt goes to the address on record. A stranger's says nothing of the case. */
export async function receiptFor(handling: Handling, mail: PlacedMail, concerns: Concern[]) {
  if (!isOwedAReceipt(mail, concerns)) return [];
  const known = concerns.filter((concern) => mayKnow(concern, mail));
  const role = known[0]?.role ?? "stranger";
  const onRecord = concerns.some((each) => each.role !== "stranger" && each.role !== "complainant");
  const recipient = onRecord || known.length > 0 ? mail.from : mail.returnAddress;
  const refs = (known.length > 0 ? known : concerns).map(({ state }) => state.ref);
  const isNew = mail.reason === "unrecorded-request";
  const thread = isNew ? topicOf(mail) : (mail.answered?.thread ?? refs[0] ?? "");
  if (!recipient || !(await mayAnswer(handling, { recipient, thread, refs }))) return [];

  const [first] = known;
  const policy = policyNamed(handling.desk, first?.state.policy ?? mail.policy.name);
  const dates = first?.role === "registrant" && receiptFacts(first.state, policy);
  const mayRepeat = role !== "complainant" || isVouchedFor(mail, recipient);
  const receipt: Draft = {
    ...{ policy: policy.name, role, recipient, refs, thread },
    template: "received",
    facts: { receivedAt: mail.receivedAt, ...dates },
    cases: known.map(({ state }) => headingFor(state, mayRepeat)),
    automatic: true,
    answers: true,
  };
  return [receipt];
}

/** The arbitrator needs no receipt, and a panelist may have none (.ORG Rule 15). */
function isOwedAReceipt(mail: PlacedMail, concerns: Concern[]): boolean {
  const mayNotHear = ({ role, state }: Concern) =>
    role === "arbitrator" ||
    role === "panelist" ||
    (role === "stranger" && hasPanelist(state.appeal));
  const isGesture = mail.gesture === "reaction" || mail.gesture === "recall";
  const hadOne = mail.reason === "moved" || mail.reason === "repetition";
  return (
    Boolean(mail.returnAddress) &&
    !mail.automatic &&
    !isGesture &&
    !hadOne &&
    !concerns.some(mayNotHear)
  );
}

function mayKnow({ state, role }: Concern, { from, returnAddress }: Incoming): boolean {
  if (role === "complainant") return from === returnAddress;
  return role === "registrant" ? state.told.includes(role) : role !== "stranger";
}

/** .ORG Rule 7 counts from sending. A Date header is believed only where it is plausible. */
function sentAt({ date, receivedAt }: Incoming): Instant {
  const plausible = date && date <= receivedAt && date >= after(receivedAt, -LONGEST_DELAY);
  return plausible ? date : receivedAt;
}
