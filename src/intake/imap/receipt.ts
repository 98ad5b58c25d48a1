import type { FetchMessageObject } from "imapflow";
import { rawHeader } from "../../store/fingerprint.js";
import type { Arrival } from "../../store/queries/mails.js";
import type { Cursor } from "../../store/rows.js";
import { nameOf, type Mailbox } from "./mailbox.js";

export const DAY = 24 * 60 * 60 * 1000;
/** No filter or queue holds a mail for so long between its last server and the mailbox. */
const LONGEST_WAY = 30 * DAY;
const DATE_AND_TIME = /\d{1,2} [a-z]{3} \d{4} \d\d?:\d\d(:\d\d)?( [+-]\d{4})?/i;

/** It was in the folder at the first look. */
export function isOld(uid: number, cursor: Cursor): boolean {
  return uid < cursor.firstNewUid;
}

/** Whatever the server has not told of a mail speaks for taking it. */
export function isWanted(mail: FetchMessageObject, cursor: Cursor): boolean {
  if (!isOld(mail.uid, cursor)) return true;
  // Moving a mailbox to another server can give years of mail that day's INTERNALDATE.
  const delivered = lastReceived(mail.source ?? mail.headers);
  const wasMoved = delivered !== null && delivered < cursor.since.getTime() - LONGEST_WAY;
  return receivedAt(mail) >= cursor.since && !wasMoved;
}

export function receivedAt({ internalDate }: FetchMessageObject): Date {
  const stated = new Date(internalDate ?? NaN);
  return stated < new Date() ? stated : new Date();
}

/** Null where the server gave no body, or an empty one. */
export function arrivalOf(mailbox: Mailbox, mail: FetchMessageObject | undefined): Arrival | null {
  if (!mail || !hasBody(mail)) return null;
  return {
    raw: mail.source,
    receivedAt: receivedAt(mail),
    source: `${nameOf(mailbox)};UID=${mail.uid}`,
    address: mailbox.address ?? null,
  };
}

export function hasBody(
  mail?: FetchMessageObject,
): mail is FetchMessageObject & { source: Buffer } {
  return Boolean(mail?.source?.length);
}

/** RFC 5321 section 4.4: the topmost Received is our own server's, and ends with its time. */
function lastReceived(headers: Buffer | undefined): number | null {
  const stamp = headers ? rawHeader(headers, "received").split(";").at(-1) : "";
  const time = Date.parse(DATE_AND_TIME.exec(stamp ?? "")?.[0] ?? "");
  return time > 0 ? time : null;
}
