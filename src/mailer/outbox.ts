import type { Logger } from "pino";
import { sha256 } from "../store/chain.js";
import { withLock, type Db } from "../store/database.js";
import { tidily } from "../store/large-mail.js";
import { loadEnclosures } from "../store/queries/enclosures.js";
import { sentBytesOf } from "../store/queries/notices.js";
import {
  changeSender,
  countSentSince,
  hasSentSince,
  markSent,
  refusedLanes,
  saveNoticeBytes,
  saveSendingFailures,
} from "../store/queries/outbox.js";
import type { Notice, RefusedLane } from "../store/rows.js";
import { laneOf, nameOfLane, nextNotices, recordRefusals } from "./lanes.js";
import type { BuilderThread } from "./message/builder-thread.js";
import { buildMessages, type MessageBuilder, type MessageInput } from "./message/builder.js";
import { threadsOf } from "./message/threads.js";
import { afterFailure } from "./retries.js";
import {
  isHoldUp,
  type OutgoingMessage,
  type Result,
  type Transport,
} from "./transports/transport.js";

const BATCH = 64;
/** Fewer than this are not worth a thread. */
const FLOOD = 40;
const BATCH_BYTES = 8 << 20;
/** Word to staff that mail is stuck. It is on no case, and so any policy can send it. */
const ALERTS = ["trouble", "unsent", "unfetched", "quarantined"];

export interface Mailer extends MessageBuilder {
  transport: Transport;
  thread?: BuilderThread;
  /** The provider's limit, if it has one. */
  perMinute?: number;
  log: Logger;
  pageFor?: (notice: Notice) => string | undefined;
}

type Results = Map<Notice, Result>;

/** Sends the next few notices that are due. Returns whether it is worth going on at once. */
export function sendDue(db: Db, mailer: Mailer, now: Date): Promise<boolean> {
  return withLock(db, "outbox", async (db) => {
    const room = Math.min(BATCH, await roomLeft(db, mailer, now));
    if (room <= 0) return false;
    const refused = await refusedLanes(db);
    await moveAlertsToWorkingSender(db, mailer, refused);
    const { trials, due } = await nextNotices(db, refused, now, room);
    if (trials.length + due.length === 0) return false;

    const results: Results = new Map();
    const messages = await prepare(db, mailer, [...trials, ...due], now, results);
    for (const [message, result] of await mailer.transport.send([...messages.keys()])) {
      const notice = messages.get(message) as Notice;
      results.set(notice, await judgedByOtherMail(db, notice, result));
    }
    await record(db, mailer, results, now);
    await recordRefusals(db, refused, results, now);
    return isWorthGoingOn([...results.values()], due.length > 0);
  });
}

function isWorthGoingOn(results: Result[], hadOpenLane: boolean): boolean {
  if (results.some((result) => result !== "sent" && result.fault === "server")) return false;
  return hadOpenLane || !results.every(isHoldUp);
}

async function moveAlertsToWorkingSender(db: Db, mailer: Mailer, lanes: RefusedLane[]) {
  const refused = lanes
    .filter(({ repeats, serverAnswers }) => serverAnswers && !repeats)
    .map(({ policy }) => policy);
  if (refused.length === 0) return;
  const senders = refused.map((policy) => senderOf(mailer, policy));
  const working = mailer.policies.find(({ name }) => !senders.includes(senderOf(mailer, name)));
  if (working) await changeSender(db, ALERTS, refused, working.name);
}

async function roomLeft(db: Db, { perMinute }: Mailer, now: Date): Promise<number> {
  if (!perMinute) return Infinity;
  return perMinute - (await countSentSince(db, new Date(now.getTime() - 60_000)));
}

/** The bytes are stored before they are sent, so that a repeat is the very same mail. */
async function prepare(db: Db, mailer: Mailer, due: Notice[], now: Date, results: Results) {
  const { notices, raws, inputs, bytes } = await gather(db, mailer, due, now);
  const isFlood = inputs.length >= FLOOD && inputs.every(({ files }) => files.length === 0);
  const built = await (isFlood && mailer.thread
    ? mailer.thread.buildMessages(inputs)
    : tidily(bytes, () => buildMessages(mailer, inputs)));
  const written = inputs.flatMap(({ notice }, n) => {
    const bytes = built[n] as Uint8Array | Error;
    if (bytes instanceof Error) {
      results.set(notice, { fault: "permanent", reason: bytes.message });
      return [];
    }
    const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    raws.set(notice, raw);
    return { id: notice.id, raw, sha256: sha256(raw) };
  });
  await tidily(bytes, () => saveNoticeBytes(db, written));
  const ready = notices.filter((notice) => raws.has(notice));
  return new Map(
    ready.map((notice) => [outgoingMessageOf(mailer, notice, raws.get(notice) as Buffer), notice]),
  );
}

/** As many as fit in memory: the bytes of those tried before, and the input for the others. */
async function gather(db: Db, mailer: Mailer, due: Notice[], now: Date) {
  const raws = new Map<Notice, Buffer>();
  const inputs: MessageInput[] = [];
  const threads = await threadsOf(db, mailer.policies, due);
  let bytes = 0;
  for (const notice of due) {
    if (bytes > BATCH_BYTES) break;
    if (notice.sha256) {
      const raw = await sentBytesOf(db, notice);
      raws.set(notice, raw);
      bytes += raw.length;
    } else {
      const files = await loadEnclosures(db, notice.enclosures);
      const thread = threads.get(notice.id);
      inputs.push({ notice, files, now, thread, page: mailer.pageFor?.(notice) });
      for (const { content } of files) bytes += content.length;
    }
  }
  return { notices: due.slice(0, raws.size + inputs.length), raws, inputs, bytes };
}

function outgoingMessageOf(mailer: Mailer, notice: Notice, raw: Buffer): OutgoingMessage {
  const { id, role, template, recipient, refs } = notice;
  return {
    name: `${id.padStart(7, "0")}-${role}-${template}`,
    from: senderOf(mailer, notice.policy),
    to: recipient,
    refs,
    lane: nameOfLane(laneOf(notice)),
    raw,
  };
}

function senderOf({ policies }: Mailer, policy: string): string {
  return policies.find(({ name }) => name === policy)?.addresses.complaints ?? "";
}

/**
 * Some refusals are final only if other mail goes meanwhile: providers call all the mail of a barred
 * account spam, and a brief with files, which then goes without them, may be refused in any words.
 */
async function judgedByOtherMail(db: Db, notice: Notice, result: Result): Promise<Result> {
  const { policy, role, enclosures, failingSince } = notice;
  if (result === "sent" || !failingSince) return result;
  const mayBeItsFiles = role === "staff" && enclosures.length > 0 && !result.beforeData;
  if (result.fault !== "spam" && !mayBeItsFiles) return result;
  // A barred account may still reach its own domain.
  const isAlone = await hasSentSince(db, policy, failingSince, role !== "staff");
  return isAlone ? { ...result, fault: "permanent" } : result;
}

async function record(db: Db, { log }: Mailer, results: Results, now: Date): Promise<void> {
  const sent: string[] = [];
  const failures = [];
  for (const [notice, result] of results) {
    if (result === "sent") {
      sent.push(notice.id);
      log.info(`Sent notice ${notice.id}, ${notice.template}, to the ${notice.role}.`);
    } else {
      failures.push(afterFailure(notice, result, now));
    }
  }
  await markSent(db, sent, now);
  await saveSendingFailures(db, failures);
  for (const { id, problem } of failures) log.warn(`Notice ${id} was not sent: ${problem}`);
}
