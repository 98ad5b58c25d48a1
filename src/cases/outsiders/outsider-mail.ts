import type { ReportedDomain } from "../../reading/reading.js";
import { isActive } from "../../rules/case/case.js";
import type { Letter } from "../../rules/input.js";
import { serves } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { isArbitrator, type Role } from "../../rules/parties/roles.js";
import { Notices } from "../../store/entities.js";
import { casesByRef } from "../../store/queries/cases.js";
import { blockForTrustedNotifier } from "../enforcement/requests.js";
import type { Incoming, Outcome } from "../incoming.js";
import { capsOn } from "../notices/caps.js";
import { alertStaff, queueNotices, type Draft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { showMail } from "../notices/shown-mail.js";
import type { Handling } from "../handling.js";
import { appealConcerns, channelOf } from "./appeal-mail.js";
import { takeComplaint, threadOf } from "./complaint.js";
import { casesConcerned, namesIn, type Concern } from "./find-cases.js";
import { receiptFor, takeLetter } from "./letter.js";

/** An outsider's mail is an appeal, a letter on the cases it concerns, a complaint, or the last two. */
export async function handleOutsider(handling: Handling, mail: Incoming): Promise<Outcome> {
  const { policy } = mail;
  if (mail.form === "complaint") return handleComplaint(handling, mail, mail.domains);
  const concerns = await casesConcerned(handling, mail);
  const fromArbitrator = isArbitrator(policy, mail.from);
  const isJunk = mail.markedAsSpam && !fromArbitrator && !namesAServedDomain(mail);
  if (concerns.length === 0 && isJunk) return { outcome: "spam", refs: [] };

  const channel = fromArbitrator ? null : await channelOf(handling, mail, concerns);
  if (channel) return handleAppeal(handling, mail, concerns, channel);
  const served = mail.domains.filter(({ name }) => serves(policy, name));
  if (concerns.length > 0) return handleLetter(handling, mail, concerns, served);
  if (fromArbitrator) return handleUnmatched(handling, mail, served);
  if (served.length > 0) return handleComplaint(handling, mail, served);

  const repeated = await repeatedConcerns(handling, mail);
  // Names outside the zone all end in the same refusal, so they share one case.
  if (repeated.length === 0) return handleComplaint(handling, mail, mail.domains.slice(0, 1));
  await takeLetter(handling, mail, repeated);
  return finish(handling, "letter", []);
}

async function handleComplaint(handling: Handling, mail: Incoming, accused: ReportedDomain[]) {
  const acknowledgements = await takeComplaint(handling, mail, accused);
  await blockForTrustedNotifier(handling, mail);
  return finish(handling, "complaint", acknowledgements);
}

async function handleLetter(
  handling: Handling,
  mail: Incoming,
  found: Concern[],
  served: ReportedDomain[],
) {
  const concerns = await takeLetter(handling, mail, found);
  const accused = newlyAccused(mail, found, served);
  if (accused.length > 0) return handleComplaint(handling, mail, accused);
  return finish(handling, "letter", await receiptFor(handling, mail, concerns));
}

async function handleAppeal(
  handling: Handling,
  mail: Incoming,
  known: Concern[],
  channel: Letter["channel"],
) {
  const repeated =
    known.length + namesIn(mail).length > 0 ? [] : await repeatedConcerns(handling, mail);
  const found = repeated.length > 0 ? repeated : await appealConcerns(handling, mail, known);
  const concerns = await takeLetter(handling, mail, found, channel);
  const receipts = await receiptFor(handling, mail, concerns);
  const thread = threadOf(mail);
  return finish(
    handling,
    "appeal",
    receipts.map((receipt) => ({ ...receipt, thread })),
  );
}

/** It gets no number and no refusal, and a person must place it. */
async function handleUnmatched(handling: Handling, mail: Incoming, served: ReportedDomain[]) {
  if (procedureOf(mail.policy).opensForArbitrator) {
    // Such a notice only names the domain in dispute, and accuses nobody in so many words.
    const named = namesIn(mail).slice(0, 1).map(bare);
    return handleComplaint(handling, mail, served.length > 0 ? served : named);
  }
  await alertStaff(handling, "unmatched", { mail: showMail(mail, []).shown });
  return { outcome: "unmatched", refs: [] };
}

function namesAServedDomain(mail: Incoming): boolean {
  const doubtful = mail.doubtful.some(({ name }) => serves(mail.policy, name));
  const accused = mail.domains.some(({ name }) => serves(mail.policy, name));
  return accused || doubtful || (mail.says.asksToLift && namesIn(mail).length > 0);
}

/** People answer an old mail to report another domain, or the same one gone bad again. */
function newlyAccused(
  mail: Incoming,
  concerns: Concern[],
  served: ReportedDomain[],
): ReportedDomain[] {
  const { abuse, says } = mail;
  const alleges = abuse.kind !== null && !says.pleads && !says.thanks;
  const isRole = (...roles: Role[]) => concerns.every(({ role }) => roles.includes(role));
  if (!isRole("complainant", "registrar", "stranger", "registrant")) return [];
  // A registrant's explanation names their other sites, and their visitors'.
  if (!isRole("complainant", "registrar", "stranger") && !(alleges && abuse.sure)) return [];

  const complainsAgain = ({ state, role }: Concern) =>
    alleges && (role === "stranger" || (role === "complainant" && !isActive(state)));
  const [only, another] = concerns;
  const implied =
    only && !another && only.role === "complainant" && only.state.holder && abuse.sure;
  const unnamed = implied && served.length === 0 ? [only.state.domain ?? ""] : [];
  return [...served, ...unnamed.map(bare)].filter(({ name }) =>
    concerns.filter(({ state }) => state.domain === name).every(complainsAgain),
  );
}

function bare(name: string): ReportedDomain {
  return { name, links: [], evidence: [] };
}

/**
 * A robot that answers each of our mails with a fresh one would be given a number and a refusal
 * for ever. Past the cap, mail that names no domain joins its sender's last case instead.
 */
async function repeatedConcerns(handling: Handling, mail: Incoming): Promise<Concern[]> {
  const { returnAddress: recipient } = mail;
  if (!recipient || mail.domains.length + mail.attachments.length > 0) return [];
  const { threadFull } = await capsOn(handling, { recipient, thread: threadOf(mail), refs: [] });
  if (!threadFull) return [];
  const where = { recipient, thread: threadOf(mail), automatic: true };
  const last = await handling.db.findOne(Notices, { where, order: { id: "DESC" } });
  const cases = await casesByRef(handling.db, last?.refs ?? []);
  return cases.map((state) => ({ state, role: last?.role ?? "stranger", verified: false }));
}

/** A bare receipt is left out when its reader gets a notice that says more. */
async function finish(handling: Handling, outcome: string, answers: Draft[]): Promise<Outcome> {
  const owed = await owedNotices(handling);
  const isNeeded = ({ template, recipient }: Draft) =>
    template !== "received" || owed.every((notice) => notice.recipient !== recipient);
  await queueNotices(handling, [...answers.filter(isNeeded), ...owed]);
  return { outcome, refs: [...handling.cases.keys()] };
}
