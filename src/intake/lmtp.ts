import { once } from "node:events";
import type { Logger } from "pino";
import type { SMTPServerDataStream, SMTPServerEnvelope } from "smtp-server";
import type { Db } from "../store/database.js";
import { LARGE_BYTES, oneLargeAtATime } from "../store/large-mail.js";
import { storeMail } from "../store/queries/mails.js";
import { deliveredTo } from "./envelope.js";
import { AnySenderServer, senderPath } from "./lmtp-server.js";

/** Twice what the desk can read, so that a mail past that limit is still kept, in quarantine. */
const LARGEST_MAIL = 100 << 20;

export interface Listener {
  host: string;
  port: number;
}

type AnswerEach = (error: null, replies: unknown) => void;

interface LmtpContext {
  db: Db;
  log: Logger;
  /** As the settings spell it, for smtp-server turns a domain into Unicode. Null if not ours. */
  ownAddress: (address: string) => string | null;
  onMail: () => void;
}

/** RFC 2033. A mail is accepted only once it is committed. Returns a function that stops it. */
export async function startLmtp(
  { host, port }: Listener,
  context: LmtpContext,
): Promise<() => Promise<void>> {
  // Section 4.2: each accepted RCPT is owed a reply. smtp-server counts a repeated address once.
  const repliesOwed = new WeakMap<SMTPServerEnvelope, number>();
  const arriving = new WeakMap<object, SMTPServerDataStream>();
  const server = new AnySenderServer({
    lmtp: true,
    lenientAddressParsing: true,
    size: LARGEST_MAIL,
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 3000,
    onRcptTo({ address }, { envelope }, done) {
      if (!context.ownAddress(address))
        return done(refusal(550, "This is not one of the desk's addresses"));
      repliesOwed.set(envelope, (repliesOwed.get(envelope) ?? 0) + 1);
      done();
    },
    // A mail that is broken off must give up its turn.
    onClose: (session) => arriving.get(session)?.destroy(),
    onData(stream, session, done) {
      const { envelope } = session;
      arriving.set(session, stream);
      const answer = (reply: string | Error) =>
        (done as AnswerEach)(
          null,
          Array.from({ length: repliesOwed.get(envelope) ?? 1 }, () => reply),
        );
      take(context, stream, envelope).then(() => answer("Stored"), answer);
    },
  });
  // A failure to listen is thrown, and so needs no line in the log.
  server.on("error", () => undefined);
  await once(server.listen(port, host), "listening").catch((error: Error) => {
    throw new Error(`lmtp: cannot listen on ${host}:${port}: ${error.message}`, { cause: error });
  });
  server.on("error", (error) => context.log.warn(`LMTP: ${error.message}`));
  return () => new Promise((resolve) => server.close(resolve));
}

/** A mail that turns out to be large waits for its turn, and the sender with it. */
async function take(
  context: LmtpContext,
  stream: SMTPServerDataStream,
  envelope: SMTPServerEnvelope,
) {
  // RFC 5321 section 4.4: the last server records the sender, whose emptiness marks a bounce.
  const chunks: Buffer[] = [Buffer.from(`Return-Path: <${senderPath(envelope.mailFrom)}>\r\n`)];
  let bytes = 0;
  for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((bytes += chunk.length) > LARGE_BYTES) break;
  }
  await oneLargeAtATime(bytes, () => takeRest(context, stream, envelope, chunks));
}

async function takeRest(
  context: LmtpContext,
  stream: SMTPServerDataStream,
  { rcptTo }: SMTPServerEnvelope,
  chunks: Buffer[],
) {
  for await (const chunk of stream) if (!stream.sizeExceeded) chunks.push(chunk as Buffer);
  if (stream.sizeExceeded) throw refusal(552, "The mail is larger than 100 MB");

  const envelope = deliveredTo(rcptTo.flatMap(({ address }) => context.ownAddress(address) ?? []));
  const arrival = {
    raw: Buffer.concat(chunks.splice(0)),
    receivedAt: new Date(),
    source: "LMTP",
    ...envelope,
  };
  await storeMail(context.db, [arrival]).catch((error: Error) => {
    context.log.error(`A mail by LMTP was deferred: ${error.message}`);
    throw refusal(451, "The mail could not be stored. Try again later");
  });
  context.onMail();
}

function refusal(responseCode: number, message: string): Error {
  return Object.assign(new Error(message), { responseCode });
}
