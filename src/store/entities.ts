import { EntitySchema, type EntitySchemaColumnOptions } from "typeorm";
import type { Tally } from "../rules/case/tally.js";
import type {
  Domain,
  Enforcement,
  Holding,
  MeasureCheck,
  ProtectedListing,
  ProtectedName,
} from "./registry-rows.js";
import type * as row from "./rows.js";

export type * from "./rows.js";

type Column = EntitySchemaColumnOptions;

const serial: Column = { type: "bigint", primary: true, generated: "increment" };
const key: Column = { type: "text", primary: true };
const text: Column = { type: "text" };
const texts: Column = { type: "text", array: true };
const flag: Column = { type: "boolean" };
const integer: Column = { type: "integer" };
const bigint: Column = { type: "bigint" };
const uid: Column = { type: "bigint", transformer: { from: Number, to: String } };
const time: Column = { type: "timestamptz" };
const json: Column = { type: "jsonb" };
const bytes: Column = { type: "bytea" };
const optional = (column: Column): Column => ({ ...column, nullable: true });
const onRequest = (column: Column): Column => ({ ...column, select: false });

function table<Row>(name: string, columns: Record<keyof Row, Column>): EntitySchema<Row> {
  const named = Object.entries<Column>(columns).map(([property, column]) => {
    const snakeCase = property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return [property, { ...column, name: snakeCase }];
  });
  return new EntitySchema<Row>({ name, columns: Object.fromEntries(named) as typeof columns });
}

export const Mails = table<row.Mail>("mails", {
  id: serial,
  fingerprint: onRequest(bytes),
  raw: onRequest(bytes),
  sha256: text,
  receivedAt: time,
  source: text,
  address: optional(text),
  envelopeTo: texts,
  copiedTo: texts,
  state: text,
  attempts: integer,
  rank: integer,
  topics: onRequest(optional(texts)),
  reading: onRequest(optional(json)),
  readingVersion: optional(integer),
  messageId: optional(text),
  outcome: optional(text),
  reason: optional(text),
  sender: optional(text),
  subject: optional(text),
  text: onRequest(optional(text)),
  refs: texts,
});

export const Cursors = table<row.Cursor>("cursors", {
  mailbox: key,
  uidValidity: text,
  lastUid: uid,
  firstNewUid: uid,
  since: time,
  checkedAt: optional(time),
});

export const UnfetchedMails = table<row.UnfetchedMail>("unfetched_mails", {
  id: serial,
  mailbox: text,
  uidValidity: text,
  uid,
  sender: text,
  subject: text,
  receivedAt: optional(time),
  problem: text,
  failingSince: time,
  attempts: integer,
  nextTryAt: time,
  toldAt: optional(time),
  ending: optional(text),
});

export const Cases = table<row.CaseRow>("cases", {
  id: { type: "bigint", generated: "increment" },
  ref: key,
  policy: text,
  domain: optional(text),
  open: flag,
  active: flag,
  personalAddresses: texts,
  appealNumber: optional(text),
  unlisted: flag,
  wakeAt: optional(time),
  dueAt: optional(time),
  dutyAt: optional(time),
  abuse: optional(text),
  assignee: optional(text),
  names: text,
  closedAt: optional(time),
  chain: text,
  mailId: optional(bigint),
  state: json,
});

export const Events = table<row.EventRow>("events", {
  id: serial,
  ref: text,
  version: integer,
  type: text,
  at: time,
  recordedAt: time,
  actor: optional(text),
  mailId: optional(bigint),
  fields: json,
  hash: text,
});

export const Complaints = table<row.Complaint>("complaints", {
  ref: key,
  number: key,
  policy: text,
  mailId: bigint,
  returnAddress: optional(text),
  receivedAt: time,
  numberOwed: flag,
  vouched: flag,
});

export const Notices = table<row.Notice>("notices", {
  id: serial,
  token: text,
  policy: text,
  role: text,
  recipient: text,
  language: optional(text),
  template: text,
  facts: json,
  cases: json,
  refs: texts,
  enclosures: json,
  offer: optional(json),
  correspondent: optional(json),
  thread: text,
  inReplyTo: optional(text),
  automatic: flag,
  countedAs: optional(text),
  countedAt: optional(time),
  createdAt: time,
  state: text,
  attempts: integer,
  nextTryAt: optional(time),
  problem: optional(text),
  unreported: flag,
  priority: integer,
  revoked: flag,
  failingSince: optional(time),
  raw: onRequest(optional(bytes)),
  sha256: optional(text),
  sentAt: optional(time),
});

export const Enclosures = table<{ sha256: string; content: Buffer }>("enclosures", {
  sha256: key,
  content: bytes,
});

export const Enforcements = table<Enforcement>("enforcements", {
  id: serial,
  key: text,
  ref: text,
  domain: text,
  from: text,
  to: text,
  orders: json,
  enclosures: json,
  actor: text,
  automatic: flag,
  mailId: optional(bigint),
  createdAt: time,
  state: text,
  instruction: optional(json),
  plan: optional(json),
  before: texts,
  attempts: integer,
  nextTryAt: optional(time),
  problem: optional(text),
  reported: flag,
});

export const Holdings = table<Holding>("holdings", {
  ref: key,
  restriction: text,
  statuses: texts,
  replaced: optional(json),
});

export const MeasureChecks = table<MeasureCheck>("measure_checks", {
  ref: key,
  since: time,
  removed: texts,
  nameservers: optional(texts),
  nextAt: time,
  toldAt: optional(time),
  chased: flag,
  unlisted: flag,
});

export const ProtectedNames = table<ProtectedName>("protected_names", {
  name: key,
  markedBy: text,
  reason: text,
});

export const ProtectedListings = table<ProtectedListing>("protected_listings", {
  name: key,
  list: key,
  rank: optional({ type: "double precision" }),
});

export const Domains = table<Domain>("domains", {
  name: key,
  registrantName: text,
  registrantEmail: optional(text),
  registrar: text,
  registrarEmail: optional(text),
  media: flag,
  registration: json,
  extras: optional(json),
});

/** The counts of the cases that have been purged. */
export const Tallies = table<{ id: string; tally: Tally }>("tallies", { id: serial, tally: json });

export const Sessions = table<row.Session>("sessions", {
  noticeId: { ...bigint, primary: true },
  seal: text,
  expiresAt: time,
});

export const Releases = table<row.Release>("releases", {
  id: serial,
  ref: text,
  email: text,
  at: time,
});

export const Publications = table<row.Publication>("publications", {
  ref: key,
  policy: text,
  title: text,
  text,
  ending: text,
  decidedAt: time,
  approvedBy: text,
  approvedAt: time,
});

/** Single values that the desk keeps between runs. */
export const Memos = table<{ name: string; value: object }>("memos", { name: key, value: json });

export const ENTITIES = [
  Mails,
  Cursors,
  UnfetchedMails,
  Cases,
  Events,
  Complaints,
  Notices,
  Enclosures,
  Enforcements,
  Holdings,
  MeasureChecks,
  ProtectedNames,
  ProtectedListings,
  Domains,
  Tallies,
  Sessions,
  Releases,
  Publications,
  Memos,
];
