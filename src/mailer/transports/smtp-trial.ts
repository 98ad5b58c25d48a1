import SMTPConnection from "nodemailer/lib/smtp-connection";
import XOAuth2 from "nodemailer/lib/xoauth2";
import type { TokenSource } from "../../oauth/access-tokens.js";
import type { Refusal } from "./refusals.js";
import { connectionOptions, oauthSignIn } from "./smtp.js";
import type { Envelope, SmtpSending } from "./transport.js";

type Ask = (command: string) => Promise<{ status: number; response: string }>;

/** Gives the server this envelope, and then RSET in place of a mail. Returns its refusal, if any. */
export async function tryEnvelope(
  sending: SmtpSending,
  envelope: Envelope,
  tokens?: TokenSource,
): Promise<Refusal | null> {
  let refusal: Refusal | null = null;
  const connection = new SMTPConnection({
    ...connectionOptions(sending),
    // nodemailer lets only a sign-in method send commands of its own.
    customAuth: {
      async TRIAL(session) {
        refusal = await offer((command) => session.sendCommand(command), envelope);
      },
    },
  });
  const failed = new Promise<never>((_, reject) => connection.on("error", reject));
  const step = (start: (done: (error?: Error | null) => void) => void) =>
    Promise.race([
      failed,
      new Promise<void>((resolve, reject) => start((error) => (error ? reject(error) : resolve()))),
    ]);
  try {
    await step((done) => connection.connect(done));
    const account = accountOf(sending, tokens);
    if (account && connection.allowsAuth) await step((done) => connection.login(account, done));
    await step((done) => connection.login({ method: "TRIAL" }, done));
    connection.quit();
    return refusal;
  } finally {
    connection.close();
  }
}

function accountOf({ smtp: { auth } }: SmtpSending, tokens?: TokenSource) {
  if (!auth) return null;
  if (!tokens) return { ...auth };
  return { user: auth.user, oauth2: new XOAuth2(oauthSignIn(auth.user, tokens)) };
}

async function offer(ask: Ask, envelope: Envelope): Promise<Refusal | null> {
  const { from, to } = envelope;
  // RFC 6531 section 3.4.
  const utf8 = /\P{ASCII}/u.test(from + to) ? " SMTPUTF8" : "";
  const paths = [
    ["MAIL FROM", `<${from}>${utf8}`],
    ["RCPT TO", `<${to}>`],
  ] as const;
  for (const [step, path] of paths) {
    const { status, response } = await ask(`${step}:${path}`);
    if (status >= 300) return { ...envelope, step, reply: response };
  }
  await ask("RSET");
  return null;
}
