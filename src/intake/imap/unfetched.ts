import { randomInt } from "node:crypto";
import type { FetchMessageObject } from "imapflow";
import type { Logger } from "pino";
import type { Db } from "../../store/database.js";
import { storeMail } from "../../store/queries/mails.js";
import * as store from "../../store/queries/unfetched.js";
import type { Cursor, UnfetchedMail } from "../../store/rows.js";
import type { Folder } from "./folder.js";
import type { Mailbox } from "./mailbox.js";
import { arrivalOf, hasBody, isWanted, receivedAt } from "./receipt.js";

const SHORTEST_PAUSE = 1000;
const LONGEST_PAUSE = 5 * 60_000;
/** A mail on which the server hangs may take up a fifth of the mailbox's time. */
const PAUSE_FOR_TIME_SPENT = 4;
const RETRIES_AT_ONCE = 20;
const LONGEST_TEXT = 300;

/** One look at a mailbox. */
export interface Poll {
  db: Db;
  log: Logger;
  mailbox: Mailbox;
  folder: Folder;
  cursor: Cursor;
  onMail: () => void;
}

/**
 * Asks for one mail. If the server still lists it, and gives other mail but not this one, it is
 * noted for later so that the cursor can pass it. If the server gives no mail at all, this throws.
 */
export async function fetchAlone(poll: Poll, listed: FetchMessageObject): Promise<void> {
  const { db, log, folder, cursor } = poll;
  const problem = await tryToStore(poll, listed);
  if (problem === null) return;
  const present = await uidsPresent(folder);
  if (!present.includes(listed.uid)) return;
  if (!(await givesOtherMail(poll, listed.uid, present))) throw new Error(problem);

  const mail = await described(folder, listed);
  if (!isWanted(mail, cursor)) return;
  const { mailbox, uidValidity } = cursor;
  const [from] = mail.envelope?.from ?? [];
  await store.addUnfetched(db, {
    ...{ mailbox, uidValidity, uid: mail.uid, problem },
    sender: storable(from?.address ?? ""),
    subject: storable(mail.envelope?.subject ?? ""),
    receivedAt: mail.internalDate ? receivedAt(mail) : null,
    failingSince: new Date(),
    nextTryAt: new Date(Date.now() + SHORTEST_PAUSE),
  });
  log.warn(`Passing over UID ${mail.uid} of ${mailbox} for now: ${problem}.`);
}

export async function retryUnfetched(poll: Poll): Promise<void> {
  const { db, folder, cursor } = poll;
  const { drops } = folder;
  const due = await store.unfetchedDue(db, cursor.mailbox, new Date(), RETRIES_AT_ONCE);
  for (const mail of due) {
    // A rebuilt folder is read afresh, and this mail with it.
    if (mail.uidValidity === cursor.uidValidity) await retry(poll, mail);
    else await store.updateUnfetched(db, mail.id, { ending: "gone" });
    // New mail goes before the next one that may hang.
    if (folder.drops > drops) return;
  }
}

async function retry(poll: Poll, mail: UnfetchedMail): Promise<void> {
  const { db, folder } = poll;
  const { id, uid, failingSince } = mail;
  const started = Date.now();
  // If the server never says when it came, it came no later than it was first seen.
  const internalDate = mail.receivedAt ?? failingSince;
  const problem = await tryToStore(poll, { uid, seq: 0, internalDate });
  if (problem === null) return store.updateUnfetched(db, id, { ending: "fetched" });
  const isPresent = (await uidsPresent(folder)).includes(uid);
  if (!isPresent) return store.updateUnfetched(db, id, { ending: "gone" });

  const now = Date.now();
  const [lasted, spent] = [now - failingSince.getTime(), now - started];
  const pause = Math.max(SHORTEST_PAUSE, lasted / 4, spent * PAUSE_FOR_TIME_SPENT);
  const nextTryAt = new Date(now + Math.min(pause, LONGEST_PAUSE));
  await store.updateUnfetched(db, id, { problem, nextTryAt, attempts: mail.attempts + 1 });
}

/** Returns what went wrong, or null. */
async function tryToStore(poll: Poll, listed: FetchMessageObject): Promise<string | null> {
  const { db, folder, mailbox, cursor } = poll;
  const { uid } = listed;
  const { answers, problem } = await folder.fetch([uid], { internalDate: true, source: true });
  const mail = { ...listed, ...answers.get(uid) };
  const arrival = arrivalOf(mailbox, mail);
  if (!arrival) return storable(problem ?? "the server left the mail out, or gave it empty");
  if (isWanted(mail, cursor)) await storeMail(db, [arrival]);
  poll.onMail();
  return null;
}

async function uidsPresent(folder: Folder): Promise<number[]> {
  await folder.refresh();
  const uids = await folder.search({ uid: "1:*" });
  folder.connected();
  return uids;
}

/**
 * Tries the mail before it, the newest, and one by chance, so that no run of damaged mail passes
 * for an outage for long. With no other to try, the fault is taken to be this mail's.
 */
async function givesOtherMail({ db, folder, cursor }: Poll, uid: number, present: number[]) {
  const damaged = new Set([uid, ...(await store.unfetchedUids(db, cursor))]);
  const others = present.filter((each) => !damaged.has(each));
  if (others.length === 0) return true;
  const before = others.findLast((each) => each < uid);
  const samples = [before, others.at(-1), others[randomInt(others.length)]];
  for (const other of new Set(samples.filter((each) => each !== undefined))) {
    const { answers } = await folder.fetch([other], { source: { maxLength: 1024 } });
    if (hasBody(answers.get(other))) return true;
  }
  return false;
}

/** Each is asked for by itself, since a server may know the time of a mail that it cannot open. */
async function described(folder: Folder, listed: FetchMessageObject): Promise<FetchMessageObject> {
  const { uid } = listed;
  const dated = listed.internalDate ? null : await folder.fetch([uid], { internalDate: true });
  const { answers } = await folder.fetch([uid], { envelope: true });
  return { ...listed, ...dated?.answers.get(uid), ...answers.get(uid) };
}

function storable(text: string): string {
  return text.slice(0, LONGEST_TEXT).replaceAll("\0", "").toWellFormed();
}
