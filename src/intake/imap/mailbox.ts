import type { Db } from "../../store/database.js";
import { cursorsOf } from "../../store/queries/cursors.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import { unfetchedSince } from "../../store/queries/unfetched.js";

/** For this long, a mail that could not be fetched keeps outsiders' periods from ending. */
const LONGEST_HOLD = 24 * 60 * 60 * 1000;

export interface Mailbox {
  server: {
    host: string;
    port: number;
    secure: boolean;
    needsTls: boolean;
    auth?: { user: string; pass: string };
  };
  folder: string;
  /** The OAuth2 account that signs in, in place of a password. */
  oauth?: string;
  /** The policy's address that it receives for. */
  address?: string;
  /** How far back to take the mail that is already there. */
  since?: Date;
  pollSeconds: number;
  timeoutSeconds: number;
}

/** Names it in logs and keys its cursor, so it holds no password. */
export function nameOf({ server, folder }: Mailbox): string {
  return `${server.auth?.user}@${server.host}:${server.port}/${folder}`;
}

/** The time before which all mail in these mailboxes has been stored. Null if there are none. */
export async function storedUntil(db: Db, mailboxes: Mailbox[]): Promise<Date | null> {
  if (mailboxes.length === 0) return null;
  const names = mailboxes.map(nameOf);
  const checked = await checkedUntil(db, names);
  const unfetched = await unfetchedSince(db, names, new Date(Date.now() - LONGEST_HOLD));
  const times = unfetched.map(({ receivedAt, failingSince }) => receivedAt ?? failingSince);
  return times.reduce((earliest, time) => (time < earliest ? time : earliest), checked);
}

async function checkedUntil(db: Db, names: string[]): Promise<Date> {
  const cursors = await cursorsOf(db, names);
  const times = names.map((name) => cursors.find((each) => each.mailbox === name)?.checkedAt);
  return new Date(Math.min(...times.map((time) => time?.getTime() ?? 0)));
}

interface Failure {
  since: string;
  latest: string;
  reason: string;
}

/** How the last try at a mailbox went, whichever process made it. */
export async function pollStatusOf(db: Db, mailbox: Mailbox) {
  const checkedAt = await checkedUntil(db, [nameOf(mailbox)]);
  const last = await loadMemo<Failure>(db, `failure ${nameOf(mailbox)}`);
  const failure = last && new Date(last.latest) > checkedAt ? last : null;
  return { failure, triedAt: failure ? new Date(failure.latest) : checkedAt };
}

export async function recordFailure(db: Db, mailbox: Mailbox, reason: string): Promise<void> {
  const latest = new Date().toISOString();
  const since = (await pollStatusOf(db, mailbox)).failure?.since ?? latest;
  const failure: Failure = { since, latest, reason: reason.replaceAll("\0", "").toWellFormed() };
  await saveMemo(db, `failure ${nameOf(mailbox)}`, failure);
}
