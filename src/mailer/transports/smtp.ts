import { createTransport } from "nodemailer";
import type { TokenSource } from "../../oauth/access-tokens.js";
import type { Failure, OutgoingMessage, SmtpSending, Transport } from "./transport.js";

type Send = (message: OutgoingMessage) => Promise<"sent" | Failure>;
type SmtpError = Error & {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
};

/** The raw mail has its own. Left out, nodemailer would draw random ones for every mail. */
const UNUSED = { messageId: "<unused@localhost>", baseBoundary: "unused" };

/** Refusals of the desk's own account, which these servers give only at RCPT TO or DATA. */
const SENDER_REFUSED = [
  // Postfix, with its default smtpd_delay_reject.
  /^\S+ \S+ <[^>]*>: ((Sender address|Client host|Helo command) rejected|Relay access denied)/,
  // Gmail's daily limit, and Exchange Online's throttling.
  /^550[ -]5\.(4\.5|2\.25[1-5]) /,
  /^[^<]*STOREDRV\.Submission\.Exception:\w*(SendAsDenied|QuotaExceeded)/,
];

export function toSmtp(sending: SmtpSending, tokens?: TokenSource): Transport {
  const { host, port, secure, auth, needsTls } = sending.smtp;
  const timeout = sending.timeoutSeconds * 1000;
  const pool = createTransport({
    host,
    port,
    secure,
    auth: tokens ? oauthSignIn(auth?.user ?? "", tokens) : auth,
    requireTLS: needsTls,
    ignoreTLS: !needsTls,
    pool: true,
    maxConnections: sending.connections,
    maxMessages: 1000,
    // The outbox does the retrying, and keeps a record of it.
    maxRequeues: 1,
    connectionTimeout: Math.min(timeout, 15_000),
    greetingTimeout: Math.min(timeout, 30_000),
    socketTimeout: timeout,
  });
  const send: Send = ({ from, to, raw }) =>
    pool
      .sendMail({ envelope: { from, to: [{ name: "", address: to }] }, raw, ...UNUSED })
      .then(() => "sent", failureOf);
  return {
    send: (messages) => sendAll(messages, sending.connections, send),
    verify: () => pool.verify(),
    close: () => pool.close(),
  };
}

/** A conversation stops where a mail must wait, and all of them stop when the server fails. */
async function sendAll(messages: OutgoingMessage[], connections: number, send: Send) {
  const left = conversationsIn(messages);
  const results = new Map<OutgoingMessage, "sent" | Failure>();

  async function sendInOrder(conversation: OutgoingMessage[]): Promise<void> {
    for (const message of conversation) {
      const result = await send(message);
      results.set(message, result);
      if (result === "sent" || result.fault === "permanent") continue;
      if (result.fault === "server") left.length = 0;
      return;
    }
  }
  async function work(): Promise<void> {
    for (let next; (next = left.shift());) await sendInOrder(next);
  }
  await Promise.all(Array.from({ length: connections }, work));
  return results;
}

/** Messages to one address are one conversation if cases link them, or if they are about none. */
function conversationsIn(messages: OutgoingMessage[]): OutgoingMessage[][] {
  let conversations: OutgoingMessage[][] = [];
  for (const message of messages) {
    const cases = new Set(message.refs);
    const isLinked = ({ to, refs }: OutgoingMessage) =>
      to === message.to && (refs.length + cases.size === 0 || refs.some((ref) => cases.has(ref)));
    const linked = conversations.filter((earlier) => earlier.some(isLinked));
    conversations = conversations.filter((earlier) => !linked.includes(earlier));
    conversations.push([...linked.flat(), message]);
  }
  return conversations;
}

function failureOf(error: SmtpError): Failure {
  return { fault: faultOf(error), reason: error.message };
}

/** A refused sign-in or sender is the server's or the settings' fault, even when it is a 5xx. */
function faultOf({ code, command, response = "", responseCode = 0 }: SmtpError): Failure["fault"] {
  // nodemailer's own refusals: of an address, or else for want of a password or a connection.
  if (command === "API") return code === "EENVELOPE" ? "permanent" : "server";
  if (command !== "RCPT TO" && command !== "DATA") return "server";
  // RFC 4954 section 6: 530 asks for a sign-in. RFC 5321 section 4.2.3: 421 closes the channel.
  if (responseCode === 530 || responseCode === 421) return "server";
  if (SENDER_REFUSED.some((refusal) => refusal.test(response))) return "server";
  return responseCode >= 500 ? "permanent" : "temporary";
}

function oauthSignIn(user: string, tokens: TokenSource) {
  type Done = (error: Error | null, token?: string, expires?: number) => void;
  const provisionCallback = (_: string, renew: boolean, done: Done) =>
    void tokens(renew).then(({ value, expires }) => done(null, value, expires), done);
  return { type: "OAuth2" as const, user, provisionCallback };
}
