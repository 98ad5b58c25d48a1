import { createTransport } from "nodemailer";
import type { TokenSource } from "../../oauth/access-tokens.js";
import { sendAll } from "./conversations.js";
import { faultOf, isTooLarge } from "./refusals.js";
import type {
  Envelope,
  Fault,
  OutgoingMessage,
  Result,
  SmtpSending,
  Transport,
} from "./transport.js";

type SmtpError = Error & {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
};

/** The raw mail has its own. Left out, nodemailer would draw random ones for every mail. */
const UNUSED = { messageId: "<unused@localhost>", baseBoundary: "unused" };

export function toSmtp(sending: SmtpSending, tokens?: TokenSource): Transport {
  const { auth } = sending.smtp;
  const pool = createTransport({
    ...connectionOptions(sending),
    auth: tokens ? oauthSignIn(auth?.user ?? "", tokens) : auth,
    pool: true,
    maxConnections: sending.connections,
    maxMessages: 1000,
    // The outbox does the retrying, and keeps a record of it.
    maxRequeues: 1,
  });
  function send(message: OutgoingMessage): Promise<Result> {
    const { from, to, raw } = message;
    // RFC 1870 section 6: a server that is told the size can refuse before the mail is sent.
    const envelope = { from, to: [{ name: "", address: to }], size: raw.length };
    return pool.sendMail({ envelope, raw, ...UNUSED }).then(
      () => "sent",
      (error: SmtpError) => ({
        fault: faultIn(error, message),
        reason: error.message,
        beforeData: error.command === "MAIL FROM" || error.command === "RCPT TO",
      }),
    );
  }
  return {
    send: (messages) => sendAll(messages, sending.connections, send),
    verify: () => pool.verify(),
    close: () => pool.close(),
  };
}

export function connectionOptions({ smtp, timeoutSeconds }: SmtpSending) {
  const { host, port, secure, needsTls } = smtp;
  const timeout = timeoutSeconds * 1000;
  return {
    host,
    port,
    secure,
    requireTLS: needsTls,
    ignoreTLS: !needsTls,
    connectionTimeout: Math.min(timeout, 15_000),
    greetingTimeout: Math.min(timeout, 30_000),
    socketTimeout: timeout,
  };
}

function faultIn(error: SmtpError, { from, to }: Envelope): Fault {
  const { code, command, message, response, responseCode = 0 } = error;
  // nodemailer's own refusals: of an address, of a size, or for want of a password or a connection.
  if (command === "API") {
    if (code !== "EENVELOPE") return "server";
    return message.startsWith("Invalid sender") ? "unclear" : "permanent";
  }
  if (!response) return code === "EMESSAGE" && isTooLarge(message) ? "permanent" : "server";
  // A server may hang up in the middle of a mail that is too large.
  if (command === "CONN" && responseCode >= 500 && isTooLarge(response)) return "permanent";
  if (command !== "MAIL FROM" && command !== "RCPT TO" && command !== "DATA") return "server";
  // RFC 4954 section 6: 530 asks for a sign-in. RFC 5321 section 4.2.3: 421 closes the channel.
  if (responseCode === 530 || responseCode === 421) return "server";
  return faultOf({ step: command, reply: response, from, to });
}

export function oauthSignIn(user: string, tokens: TokenSource) {
  type Done = (error: Error | null, token?: string, expires?: number) => void;
  const provisionCallback = (_: string, renew: boolean, done: Done) =>
    void tokens(renew).then(({ value, expires }) => done(null, value, expires), done);
  return { type: "OAuth2" as const, user, provisionCallback };
}
