import type { FetchMessageObject } from "imapflow";
import type { Db } from "../../store/database.js";
import { oneLargeAtATime } from "../../store/large-mail.js";
import { cursorOf, moveCursor, saveCursor } from "../../store/queries/cursors.js";
import { storeMail } from "../../store/queries/mails.js";
import type { Cursor } from "../../store/rows.js";
import type { Folder } from "./folder.js";
import { nameOf, type Mailbox } from "./mailbox.js";
import { arrivalOf, DAY, hasBody, isOld, isWanted } from "./receipt.js";
import { fetchAlone, retryUnfetched, type Poll } from "./unfetched.js";

const BATCH_MAILS = 100;
const BATCH_BYTES = 8 << 20;
/** A header block is known by a field that its sender wrote. */
const TRACE = ["received", "from", "date"];

/** Opens the folder, and returns where to go on from. */
export async function placeCursor(db: Db, mailbox: Mailbox, folder: Folder): Promise<Cursor> {
  const last = await folder.open();
  const name = nameOf(mailbox);
  const { uidValidity } = folder;
  const known = await cursorOf(db, name);
  const since = mailbox.since ?? known?.since ?? new Date(Date.now() - DAY);
  if (known?.uidValidity === uidValidity && known.since <= since) return known;

  // RFC 9051 section 2.3.1.1: the old UIDs mean nothing now. Fingerprints catch what is refetched.
  const checkedAt = known?.checkedAt ?? null;
  const cursor = {
    mailbox: name,
    uidValidity,
    lastUid: 0,
    firstNewUid: last + 1,
    since,
    checkedAt,
  };
  await saveCursor(db, cursor);
  return cursor;
}

/** Stores the mail past the cursor, and then tries again what the server would not give before. */
export async function fetchMail(poll: Poll): Promise<void> {
  const { folder, cursor } = poll;
  const startedAt = new Date();
  await folder.refresh();
  const uids = await uidsPast(poll);
  for (let start = 0; start < uids.length; start += BATCH_MAILS) {
    const listed = await list(poll, uids.slice(start, start + BATCH_MAILS));
    for (const batch of bySize(listed)) {
      const largest = Math.max(...batch.map(({ size = 0 }) => size));
      await oneLargeAtATime(largest, () => storeBatch(poll, batch));
    }
  }
  const lastUid = Math.max(cursor.lastUid, cursor.firstNewUid - 1);
  await advance(poll, { lastUid, checkedAt: startedAt });
  await retryUnfetched(poll);
}

async function uidsPast({ folder, cursor }: Poll): Promise<number[]> {
  const uid = `${cursor.lastUid + 1}:*`;
  // N:* also matches the last mail when its UID is below N.
  const past = (await folder.search({ uid })).filter((each) => each > cursor.lastUid);
  // SINCE compares days, in the server's zone (RFC 9051 section 6.4.4).
  const since = new Date(cursor.since.getTime() - DAY);
  if (since.getTime() <= 0 || !past.some((each) => isOld(each, cursor))) return past;
  // One damaged mail can fail a search by date, which only saves work.
  const recent = new Set(await folder.search({ uid, since }).catch(() => past));
  return past.filter((each) => recent.has(each) || !isOld(each, cursor));
}

/** A mail that the server leaves out of its list stays in ours, with nothing known of it. */
async function list(poll: Poll, uids: number[]): Promise<FetchMessageObject[]> {
  const headers = uids.some((uid) => isOld(uid, poll.cursor)) && TRACE;
  const { answers } = await poll.folder.fetch(uids, { size: true, internalDate: true, headers });
  return uids.map((uid) => answers.get(uid) ?? { uid, seq: 0 });
}

function bySize(mails: FetchMessageObject[]): FetchMessageObject[][] {
  const batches: FetchMessageObject[][] = [];
  let bytes = Infinity;
  for (const mail of mails) {
    bytes += mail.size ?? 0;
    if (bytes > BATCH_BYTES) {
      batches.push([]);
      bytes = mail.size ?? 0;
    }
    batches.at(-1)?.push(mail);
  }
  return batches;
}

/** What does not come with the others is asked for by itself. */
async function storeBatch(poll: Poll, batch: FetchMessageObject[]): Promise<void> {
  const { db, mailbox, cursor } = poll;
  const mails = await withBodies(
    poll,
    batch.filter((mail) => isWanted(mail, cursor)),
  );
  const wanted = mails.filter((mail) => isWanted(mail, cursor));
  const arrivals = wanted.flatMap((mail) => arrivalOf(mailbox, mail) ?? []);
  await storeMail(db, arrivals);
  if (arrivals.length > 0) poll.onMail();
  for (const mail of wanted.filter((each) => !hasBody(each))) {
    await fetchAlone(poll, mail);
    await advance(poll, { lastUid: mail.uid });
  }
  await advance(poll, { lastUid: Math.max(...batch.map(({ uid }) => uid)) });
}

async function withBodies({ folder }: Poll, mails: FetchMessageObject[]) {
  const uids = mails.filter(({ internalDate }) => internalDate).map(({ uid }) => uid);
  if (uids.length === 0) return mails;
  const { answers } = await folder.fetch(uids, { source: true });
  return mails.map((mail) => {
    const source = uids.includes(mail.uid) ? answers.get(mail.uid)?.source : undefined;
    return { ...mail, source };
  });
}

async function advance({ db, folder, cursor }: Poll, change: Partial<Cursor>): Promise<void> {
  folder.connected();
  await moveCursor(db, cursor.mailbox, change);
  Object.assign(cursor, change);
}
