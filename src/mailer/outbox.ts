import type { Logger } from "pino";
import { sha256 } from "../store/chain.js";
import { withLock, type Db } from "../store/database.js";
import { dueNotices } from "../store/queries/due-notices.js";
import { loadEnclosures } from "../store/queries/enclosures.js";
import { sentBytesOf } from "../store/queries/notices.js";
import {
  countSentSince,
  markSent,
  saveNoticeBytes,
  saveSendingFailures,
} from "../store/queries/outbox.js";
import type { Notice } from "../store/rows.js";
import type { BuilderThread } from "./message/builder-thread.js";
import { buildMessages, type MessageBuilder, type MessageInput } from "./message/builder.js";
import { threadsOf } from "./message/threads.js";
import { afterFailure } from "./retries.js";
import type { Failure, OutgoingMessage, Transport } from "./transports/transport.js";

const BATCH = 64;
/** Fewer than this are not worth a thread. */
const FLOOD = 40;
const BATCH_BYTES = 8 << 20;

export interface Mailer extends MessageBuilder {
  transport: Transport;
  thread?: BuilderThread;
  /** The provider's limit, if it has one. */
  perMinute?: number;
  log: Logger;
  pageFor?: (notice: Notice) => string | undefined;
}

type Results = Map<Notice, "sent" | Failure>;

/** Sends the next few notices that are due. Returns whether it is worth going on at once. */
export function sendDue(db: Db, mailer: Mailer, now: Date): Promise<boolean> {
  return withLock(db, "outbox", async (db) => {
    const take = Math.min(BATCH, await roomLeft(db, mailer, now));
    const due = take > 0 ? await dueNotices(db, now, take) : [];
    if (due.length === 0) return false;

    const results: Results = new Map();
    const messages = await prepare(db, mailer, due, now, results);
    for (const [message, result] of await mailer.transport.send([...messages.keys()])) {
      results.set(messages.get(message) as Notice, result);
    }
    await record(db, mailer, results, now);
    return [...results.values()].every((result) => result === "sent" || result.fault !== "server");
  });
}

async function roomLeft(db: Db, { perMinute }: Mailer, now: Date): Promise<number> {
  if (!perMinute) return Infinity;
  return perMinute - (await countSentSince(db, new Date(now.getTime() - 60_000)));
}

/** The bytes are stored before they are sent, so that a repeat is the very same mail. */
async function prepare(db: Db, mailer: Mailer, due: Notice[], now: Date, results: Results) {
  const { notices, raws, inputs } = await gather(db, mailer, due, now);
  const isFlood = inputs.length >= FLOOD && inputs.every(({ files }) => files.length === 0);
  const built = await (isFlood && mailer.thread
    ? mailer.thread.buildMessages(inputs)
    : buildMessages(mailer, inputs));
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
  await saveNoticeBytes(db, written);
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
  return { notices: due.slice(0, raws.size + inputs.length), raws, inputs };
}

function outgoingMessageOf(mailer: Mailer, notice: Notice, raw: Buffer): OutgoingMessage {
  const { id, role, template, recipient, refs } = notice;
  return {
    name: `${id.padStart(7, "0")}-${role}-${template}`,
    from: mailer.policies.find(({ name }) => name === notice.policy)?.addresses.complaints ?? "",
    to: recipient,
    refs,
    raw,
  };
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
