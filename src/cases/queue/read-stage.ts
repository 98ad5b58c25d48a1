import type { Incoming } from "../../placing/incoming.js";
import { namesWritten } from "../../placing/names.js";
import { withoutTokens } from "../../reading/codes.js";
import { READING_VERSION, type Summarized } from "../../reading/summary.js";
import { serves, type Policy } from "../../rules/policy.js";
import { categoryOf, classify } from "../../rules/steps/gravity.js";
import type { Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { oneLargeAtATime } from "../../store/large-mail.js";
import { storeContents } from "../../store/queries/enclosures.js";
import * as queue from "../../store/queries/mail-queue.js";
import { rawOf } from "../../store/queries/mails.js";
import { inBatches } from "../batches.js";
import type { Desk } from "../desk.js";
import { asIncoming } from "../mail/incoming.js";
import { ancestorsOf, casesOf, loadKnown } from "../mail/known.js";
import { inUnitOfWork, type UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { quarantine } from "./quarantine.js";

const BATCH = 300;
const STORED_AT_ONCE = 50;
const SEARCHED = 20_000;
const LONGEST_SUBJECT = 300;
/** An index entry must fit in a third of a page. */
const LONGEST_KEY = 250;

type ReadMail = queue.QueuedMail & { contents: { sha256: string; content: Buffer }[] };

/**
 * Has the workers read the oldest unread mails, and stores each reading with its place in the
 * queue. It takes no lock on cases. Returns the ids of those that it dealt with.
 */
export function readQueuedMail(db: Db, desk: Desk, now: Instant, upTo?: string): Promise<string[]> {
  return withLock(db, "reading", async (db) => {
    const unread = await queue.unreadMails(db, BATCH, upTo);
    await oneLargeAtATime(unread[0]?.bytes ?? 0, () => readAndStore(db, desk, now, unread));
    return unread.map(({ id }) => id);
  });
}

async function readAndStore(db: Db, desk: Desk, now: Instant, unread: queue.UnreadMail[]) {
  const whole = [];
  for (const row of unread) whole.push({ ...row, raw: row.raw ?? (await rawOf(db, row.id)) });
  // The workers have all the parts from the start, and so go on while each is stored.
  const parts = inBatches(whole, STORED_AT_ONCE).map((rows) => {
    const results = desk.reader.summarizeAll(rows.map(({ raw }) => raw));
    results.catch(() => undefined);
    return { rows, results };
  });
  for (const { rows, results } of parts) {
    await storeReadings(db, desk, now, await readable(db, desk, rows, await results));
  }
}

/** The mails with their readings. Any that has none goes into quarantine. */
async function readable(
  db: Db,
  desk: Desk,
  rows: queue.QueuedMail[],
  results: (Summarized | Error)[],
) {
  const read: ReadMail[] = [];
  for (const [n, row] of rows.entries()) {
    const result = results[n] ?? new Error("It was not read.");
    if (result instanceof Error) await quarantine(db, desk, row, result.message);
    else {
      const { summary: reading, contents } = result;
      read.push({ ...row, reading, readingVersion: READING_VERSION, contents });
    }
  }
  return read;
}

/** A reading that the database will not take holds up no other. */
async function storeReadings(db: Db, desk: Desk, now: Instant, read: ReadMail[]): Promise<void> {
  try {
    await inUnitOfWork(db, desk, now, (work) => rankAndSave(work, read));
  } catch (error) {
    const [only, another] = read;
    if (!only || !queue.isRefusedValue(error)) throw error;
    if (!another) return quarantine(db, desk, only, error.message);
    for (const mail of read) await storeReadings(db, desk, now, [mail]);
  }
}

async function rankAndSave(work: UnitOfWork, read: ReadMail[]): Promise<void> {
  const mails = await asIncoming(work, read);
  await loadKnown(work, mails);
  const rows = [];
  for (const [n, mail] of mails.entries()) {
    const ranked = { rank: rankOf(work.desk, mail), topics: await topicsOf(work, mail) };
    const reading = { reading: read[n]?.reading ?? null, readingVersion: READING_VERSION };
    rows.push({ ...searchableOf(mail), ...ranked, ...reading });
  }
  await save(work, read, rows);
}

function save(work: UnitOfWork, read: ReadMail[], rows: Parameters<typeof queue.saveReadings>[1]) {
  return work.withStore(async (db) => {
    await storeContents(
      db,
      read.flatMap(({ contents }) => contents),
    );
    // A mailbox that was polled late may give mail that is older than some in the queue.
    const later = read[0] ? await queue.promotedMailsAfter(db, read[0].receivedAt) : [];
    await queue.saveReadings(db, rows);
    for (const rank of [queue.RANK.staff, queue.RANK.urgent])
      await queue.promoteEarlierMail(db, rank, [...rows, ...later]);
  });
}

function searchableOf({ id, from, messageId, subject, text }: Incoming) {
  return {
    id,
    sender: from?.slice(0, LONGEST_KEY).toWellFormed() ?? null,
    messageId: messageId?.slice(0, LONGEST_KEY).toWellFormed() ?? null,
    subject: withoutTokens(subject).slice(0, LONGEST_SUBJECT).toWellFormed(),
    text: withoutTokens(text.slice(0, SEARCHED)).toWellFormed(),
  };
}

function rankOf({ staff, policies }: Desk, { from, automatic, abuse, domains }: Incoming) {
  if (!automatic && staff.some(({ email }) => email === from)) return queue.RANK.staff;
  const under = policies.filter((each) => domains.some(({ name }) => serves(each, name)));
  const isUrgent = (each: Policy) => categoryOf(classify(abuse, each), each) === 1;
  return under.some(isUrgent) ? queue.RANK.urgent : queue.RANK.routine;
}

/** Whatever it may share with an earlier mail, which it must then not overtake. */
async function topicsOf(work: UnitOfWork, mail: Incoming): Promise<string[]> {
  const cases = Object.values(await casesOf(work, mail)).flat();
  const thread = [mail.messageId ?? [], ancestorsOf(mail)].flat();
  const names = namesWritten(work.desk.policies, mail);
  return [...new Set([...names, ...cases.map(({ domain, ref }) => domain ?? ref), ...thread])];
}
