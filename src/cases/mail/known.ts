import { appealedUnder } from "../../placing/addresses.js";
import type { Incoming, Known } from "../../placing/incoming.js";
import { accusedIn, namesAnywhere, namesWritten } from "../../placing/names.js";
import { isWaitingMail, listedAddressesOf, type Case } from "../../rules/case/case.js";
import { after, DAY, earliest } from "../../rules/time/time.js";
import { lastNoticeTo } from "../../store/queries/answered-notices.js";
import { lastMailAbout } from "../../store/queries/threads.js";
import { exhaustedThread, loadAnswers, topicOf } from "../notices/answer-caps.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

/** RFC 5321 section 4.5.4.1: servers give up after about five days. */
const BOUNCES_WITHIN = 7 * DAY;

/** Loads in bulk the cases and threads that each of these mails will ask for. */
export async function loadKnown(work: UnitOfWork, mails: Incoming[]): Promise<void> {
  const { cases, complaints, desk } = work;
  const all = (keysOf: (mail: Incoming) => (string | null)[]) =>
    mails.flatMap(keysOf).filter((key) => key !== null);
  await work.mails.refsOfThread(all(ancestorsOf));
  const quoted = await complaints.refsOf(all(({ numbers }) => numbers.all));
  await cases.byRef([...all(({ answered }) => answered?.refs ?? []), ...quoted]);
  await cases.find(
    "appealNumber",
    all(({ foreignNumbers }) => Object.values(foreignNumbers).flat()),
  );
  await cases.find(
    "personalAddress",
    all(({ from }) => [from]),
  );
  await cases.find(
    "activeDomain",
    all((mail) => namesAnywhere(desk.policies, mail)),
  );
}

/** Loads in bulk what registering and answering these mails will ask for. */
export async function loadForComplaints(work: UnitOfWork, mails: Incoming[]): Promise<void> {
  const { policies } = work.desk;
  const names = mails.flatMap((mail) => accusedIn(policies, mail)).map(({ name }) => name);
  await work.lookUp(names);
  if (policies.some(({ grounds }) => "similar" in grounds))
    await work.cases.find("pastDomain", names);
  const since = earliest(...mails.map(({ receivedAt }) => receivedAt)) ?? work.now;
  await loadAnswers(
    work,
    mails.flatMap(({ returnAddress }) => returnAddress ?? []),
    since,
  );
}

/** What the desk knows that bears on this mail, as the mails before it have left things. */
export async function knownAbout(work: UnitOfWork, mail: Incoming): Promise<Known> {
  const { policies, staff } = work.desk;
  const found = await casesOf(work, mail);
  const senders = [mail.from, mail.returnAddress].filter((address) => address !== null);
  const refs = Object.values(found).flatMap((cases) => cases.map(({ ref }) => ref));
  return {
    policies,
    staff: staff.map(({ email }) => email),
    ...found,
    complainedOn: await work.complaints.casesComplainedOn(senders, refs),
    sendersDomains: await namesHeldBySender(work, mail),
    bounced: await bouncedNotice(work, mail, [...found.quoted, ...found.active]),
    exhausted: await exhaustedBy(work, mail),
  };
}

/** Every case that the mail may be about. */
export async function casesOf(work: UnitOfWork, mail: Incoming) {
  const { cases, complaints, desk } = work;
  const heirsOf = async (found: Case[]) =>
    (await cases.followMergers(found)).filter((state) => !(mail.takenUp && isWaitingMail(state)));
  const byRef = async (refs: string[]) => heirsOf(await cases.byRef(refs));
  const linked = {
    answered: await byRef(mail.answered?.refs ?? []),
    quoted: await byRef(await complaints.refsOf(mail.numbers.all)),
    arbitrated: await heirsOf(await arbitratedCases(work, mail)),
    followed: await byRef(await refsOfEarlierMail(work, mail)),
  };
  const own = await cases.find("personalAddress", mail.from ? [mail.from] : []);
  const domains = Object.values(linked).flatMap((found) =>
    found.flatMap(({ domain }) => domain ?? []),
  );
  const named = await cases.find("activeDomain", [
    ...namesAnywhere(desk.policies, mail),
    ...domains,
  ]);
  const appealed = [named, ...Object.values(linked)]
    .flat()
    .flatMap(({ appeal }) => appeal?.consolidated ?? []);
  const active =
    appealed.length > 0 ? await cases.byRef([...named.map(({ ref }) => ref), ...appealed]) : named;
  return { ...linked, own, active };
}

/** A number in the subject speaks first, since a text may cite other cases. */
async function arbitratedCases({ cases }: UnitOfWork, { foreignNumbers }: Incoming) {
  const { inSubject, inText, inPapers } = foreignNumbers;
  for (const numbers of [inSubject, inText, inPapers]) {
    const found = await cases.find("appealNumber", numbers);
    if (found.length > 0) return found;
  }
  return [];
}

/** The mail that staff forward may have come to the desk directly too. */
export function ancestorsOf({ inReplyTo, references, messageId, forwardedBy }: Incoming): string[] {
  return [forwardedBy && messageId, inReplyTo, ...references].filter((id) => id !== null);
}

/** A recall has no thread headers, and some clients drop them, so the subject may stand in. */
async function refsOfEarlierMail(work: UnitOfWork, mail: Incoming): Promise<string[]> {
  const threaded = await work.mails.refsOfThread(ancestorsOf(mail));
  const { from, recalledSubject, isReply, bareSubject, answered, domains } = mail;
  const subject = recalledSubject ?? (isReply && !answered && domains.length === 0 && bareSubject);
  if (threaded.length > 0 || !from || !subject) return threaded;
  return (await work.withStore((db) => lastMailAbout(db, from, subject)))?.refs ?? [];
}

async function namesHeldBySender(work: UnitOfWork, mail: Incoming): Promise<string[]> {
  const { from } = mail;
  if (from === null) return [];
  const names = namesWritten(appealedUnder(work.desk.policies, mail), mail);
  const listingOf = await work.lookUp(names);
  return names.filter((name) =>
    listedAddressesOf(listingOf(name).holder, "registrant").includes(from),
  );
}

/** RFC 3464 section 2: a report need not return the original, and then has no token. */
async function bouncedNotice(
  work: UnitOfWork,
  { delivery, answered, receivedAt }: Incoming,
  named: Case[],
) {
  if (!delivery || answered) return null;
  const since = new Date(after(receivedAt, -BOUNCES_WITHIN));
  const refs = named.map(({ ref }) => ref);
  return work.withStore(async (db) => {
    const onNamed = refs.length > 0 && (await lastNoticeTo(db, delivery.recipients, since, refs));
    return onNamed || lastNoticeTo(db, delivery.recipients, since);
  });
}

async function exhaustedBy(work: UnitOfWork, mail: Incoming): Promise<Known["exhausted"]> {
  const { returnAddress: recipient, domains, files, takenUp } = mail;
  const names = domains.length + namesAnywhere(work.desk.policies, { ...mail, from: null }).length;
  if (!recipient || takenUp || names + files.length > 0) return null;
  const last = await exhaustedThread(work, mail, { recipient, thread: topicOf(mail), refs: [] });
  if (!last) return null;
  return {
    role: last.role,
    cases: await work.cases.followMergers(await work.cases.byRef(last.refs)),
  };
}
