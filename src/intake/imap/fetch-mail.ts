import type { FetchMessageObject, ImapFlow, MailboxObject } from "imapflow";
import type { Db } from "../../store/database.js";
import type { Cursor } from "../../store/rows.js";
import { cursorOf, moveCursor, saveCursor } from "../../store/queries/cursors.js";
import { storeMail } from "../../store/queries/mails.js";
import { nameOf, type Mailbox } from "./mailbox.js";

const DAY = 24 * 60 * 60 * 1000;
const BATCH_MAILS = 100;
const BATCH_BYTES = 8 << 20;
/** The cursor stays, and the next search shows whether the mail was deleted meanwhile. */
const LEFT_OUT = "the server left a mail out of its answer";

/** Where to go on from, in a folder that has just been opened. */
export async function placeCursor(db: Db, mailbox: Mailbox, folder: MailboxObject, last: number) {
  const name = nameOf(mailbox);
  const uidValidity = String(folder.uidValidity);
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

/** Stores the mail past the cursor, a batch at a time, and yields how many of each were new. */
export async function* fetchMail(db: Db, client: ImapFlow, mailbox: Mailbox, cursor: Cursor) {
  const startedAt = new Date();
  // Some servers show a selected folder's new mail only after they have announced it.
  await client.noop();
  const uids = await uidsPast(client, cursor);
  for (let start = 0; start < uids.length; start += BATCH_MAILS) {
    const range = uids.slice(start, start + BATCH_MAILS);
    const listed = await list(client, range, cursor);
    for (const batch of bySize(listed.filter((mail) => isWanted(mail, cursor)))) {
      yield await storeBatch(db, client, mailbox, batch);
    }
    if (listed.length < range.length) throw new Error(LEFT_OUT);
    await advance(db, client, cursor, { lastUid: Math.max(...range) });
  }
  const lastUid = Math.max(cursor.lastUid, cursor.firstNewUid - 1);
  await advance(db, client, cursor, { lastUid, checkedAt: startedAt });
}

async function uidsPast(client: ImapFlow, cursor: Cursor): Promise<number[]> {
  if (client.mailbox && client.mailbox.exists === 0) return [];
  const uid = `${cursor.lastUid + 1}:*`;
  const all = await search(client, { uid });
  // SINCE compares days, in the server's zone (RFC 9051 section 6.4.4).
  const since = new Date(cursor.since.getTime() - DAY);
  const narrowed = all.some((each) => isOld(each, cursor)) && since.getTime() > 0;
  const recent = new Set(narrowed ? await search(client, { uid, since }) : all);
  // N:* also matches the last mail when its UID is below N.
  const past = all.filter((each) => each > cursor.lastUid);
  return past.filter((each) => recent.has(each) || !isOld(each, cursor)).sort((a, b) => a - b);
}

async function search(client: ImapFlow, query: { uid: string; since?: Date }): Promise<number[]> {
  const uids = await client.search(query, { uid: true });
  if (!uids) throw new Error("the server refused a search");
  return uids;
}

/** RFC 9051 section 7.5.2: among its answers a server may tell of any mail whose flags changed. */
async function list(client: ImapFlow, uids: number[], cursor: Cursor) {
  const query = { uid: true, size: true, internalDate: true, envelope: isOld(uids[0], cursor) };
  const answers = await client.fetchAll(uids.join(","), query, { uid: true });
  const described = answers.filter(
    ({ size, internalDate }) => (size ?? internalDate) !== undefined,
  );
  return uids.flatMap((uid) => described.find((mail) => mail.uid === uid) ?? []);
}

function isOld(uid: number | undefined, cursor: Cursor): boolean {
  return uid !== undefined && uid < cursor.firstNewUid;
}

function isWanted(mail: FetchMessageObject, cursor: Cursor): boolean {
  if (!isOld(mail.uid, cursor)) return true;
  // Moving a mailbox to another server can give years of mail that day's INTERNALDATE.
  const written = new Date(mail.envelope?.date ?? NaN).getTime();
  const longBefore = cursor.since.getTime() > 0 && written < cursor.since.getTime() - 30 * DAY;
  return receivedAt(mail) >= cursor.since && !longBefore;
}

function receivedAt({ internalDate }: FetchMessageObject): Date {
  const stated = new Date(internalDate ?? NaN);
  return stated < new Date() ? stated : new Date();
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

async function storeBatch(db: Db, client: ImapFlow, mailbox: Mailbox, batch: FetchMessageObject[]) {
  const range = batch.map((mail) => mail.uid).join(",");
  const fetched = await client.fetchAll(range, { uid: true, source: true }, { uid: true });
  const sources = new Map(fetched.filter((mail) => mail.source).map((m) => [m.uid, m.source]));
  const arrivals = batch.flatMap((mail) => {
    const raw = sources.get(mail.uid);
    const source = `${nameOf(mailbox)};UID=${mail.uid}`;
    const address = mailbox.address ?? null;
    return raw ? [{ raw, receivedAt: receivedAt(mail), source, address }] : [];
  });
  const stored = await storeMail(db, arrivals);
  if (arrivals.length < batch.length) throw new Error(LEFT_OUT);
  return stored.length;
}

/** On a closed connection imapflow answers some commands with nothing rather than an error. */
async function advance(db: Db, client: ImapFlow, cursor: Cursor, change: Partial<Cursor>) {
  if (!client.usable) throw new Error("the connection was closed");
  await moveCursor(db, cursor.mailbox, change);
  Object.assign(cursor, change);
}
