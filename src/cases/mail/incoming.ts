import { isOwnAddress, policyFor } from "../../placing/addresses.js";
import { asAuthored, asTakenUp, type Authored } from "../../placing/author.js";
import type { Incoming } from "../../placing/incoming.js";
import { READING_VERSION, type Summary } from "../../reading/summary.js";
import { isAmong } from "../../rules/parties/roles.js";
import { noticesByToken } from "../../store/queries/answered-notices.js";
import { storeContents } from "../../store/queries/enclosures.js";
import { mailsWithReadings, type QueuedMail } from "../../store/queries/mail-queue.js";
import { rawOf } from "../../store/queries/mails.js";
import type { Notice } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import { memberAt } from "../rota.js";
import { isGenuine } from "../token.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { dmarcVerdict } from "./authentication.js";
import { isSignedByNotifier, withReplayChecked, withUrsProof } from "./signature.js";

/** Stored mails as placing takes them: each as its author's, with the notice that it answers. */
export async function asIncoming(work: UnitOfWork, rows: QueuedMail[], takenUp = false) {
  const { policies } = work.desk;
  const read: [QueuedMail, Authored][] = [];
  for (const row of rows) {
    const summary = await summaryOf(work, row);
    const carried = asAuthored(summary, row.source, (from) => isOwnAddress(policies, from));
    const authored = await withReplayChecked(work, row, carried);
    read.push([row, await withoutInventedName(work, takenUp ? asTakenUp(authored) : authored)]);
  }
  const tokens = read.flatMap(([, mail]) => mail.tokens);
  const notices = tokens.length > 0 ? await work.withStore((db) => noticesByToken(db, tokens)) : [];
  return read.map(([row, mail]) => identified(work.desk, row, mail, notices));
}

export async function loadIncoming(work: UnitOfWork, ids: string[]): Promise<Incoming[]> {
  return asIncoming(work, await work.withStore((db) => mailsWithReadings(db, ids)));
}

/** A mail from before this version of reading is read again when it is next needed. */
async function summaryOf(work: UnitOfWork, row: QueuedMail): Promise<Summary> {
  if (row.readingVersion === READING_VERSION) return row.reading as Summary;
  const raw = await work.withStore((db) => rawOf(db, row.id));
  const [read] = await work.desk.reader.summarizeAll([raw]);
  if (!read || read instanceof Error) throw read ?? new Error(`Mail ${row.id} was not read.`);
  await work.withStore((db) => storeContents(db, read.contents));
  return read.summary;
}

/** A form takes any address and any name, so one about no registered name is not answered. */
async function withoutInventedName(work: UnitOfWork, mail: Authored): Promise<Authored> {
  if (!mail.form) return mail;
  const names = mail.mentioned.inSubject;
  const cases = await work.cases.find("activeDomain", names);
  const isKnown =
    cases.some(({ holder }) => holder) || (await work.lookUp(names))(names[0] ?? null).holder;
  return isKnown ? mail : { ...mail, returnAddress: null };
}

function identified(desk: Desk, row: QueuedMail, mail: Authored, notices: Notice[]): Incoming {
  const from = authorsAddress(desk, mail.from);
  const answered = answeredNotice(desk, { ...mail, from }, notices);
  const addressedTo = [row.address, ...row.envelopeTo, ...mail.recipients];
  const checked = checkedSender(desk, mail);
  const isSigned = !mail.forwardedBy && isSignedByNotifier(desk, mail);
  return {
    ...mail,
    ...checked,
    says: withUrsProof(desk, mail, checked.authenticated),
    from,
    fromUs: isOwnAddress(desk.policies, mail.from),
    returnAddress: isOwnAddress(desk.policies, mail.returnAddress) ? null : mail.returnAddress,
    id: row.id,
    receivedAt: row.receivedAt.toISOString(),
    sha256: row.sha256,
    addressedTo,
    policy: policyFor(desk.policies, { addressedTo, domains: mail.domains, answered }),
    trusted:
      (checked.authenticated === true || isSigned) && isAmong(desk.trust.notifiers, mail.from),
    answered,
  };
}

/** An officer's alias stands for their address on file. The desk's own address is nobody's. */
function authorsAddress({ staff, policies }: Desk, from: string | null): string | null {
  const member = memberAt(staff, from);
  return member?.email ?? (isOwnAddress(policies, from) ? null : from);
}

function checkedSender({ trust, staff }: Desk, mail: Authored) {
  if (mail.forwardedBy) return { authenticated: null, failedDmarc: false };
  const verdict = trust.authservId.length > 0 ? dmarcVerdict(mail, trust.authservId) : null;
  // Exchange also marks as internal the outsiders' mail that an inbox rule or a list passes on.
  const isInternal =
    trust.microsoftInternal &&
    mail.markedInternal &&
    !mail.mark &&
    !mail.via &&
    memberAt(staff, mail.from);
  if (isInternal && verdict !== "fail") return { authenticated: true, failedDmarc: false };
  return { authenticated: verdict && verdict === "pass", failedDmarc: verdict === "fail" };
}

function answeredNotice({ trust }: Desk, { tokens, from }: Authored, notices: Notice[]) {
  const genuine = tokens
    .flatMap((token) => notices.filter((notice) => notice.token === token))
    .filter((notice) => isGenuine(trust.key, notice.token, notice));
  return genuine.find((notice) => notice.recipient === from) ?? genuine[0] ?? null;
}
