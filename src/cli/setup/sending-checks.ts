import { accessSync, constants, mkdirSync } from "node:fs";
import type { Settings } from "../../config/settings.js";
import { keyFor } from "../../mailer/message/dkim.js";
import { faultOf } from "../../mailer/transports/refusals.js";
import { tryEnvelope } from "../../mailer/transports/smtp-trial.js";
import type { Envelope, SmtpSending } from "../../mailer/transports/transport.js";
import type { TokenSource } from "../../oauth/access-tokens.js";
import { openTransport } from "../../wiring.js";
import { CheckWarning, type Check } from "./check.js";

export function sendingCheck(settings: Settings, tokens: () => TokenSource | undefined): Check {
  const { send, policies, staff } = settings;
  if ("folder" in send) return folderCheck(send.folder);
  const senders = [...new Set(policies.flatMap(({ addresses }) => addresses.complaints ?? []))];
  const to = staff[0]?.email ?? "";
  return {
    name: "sending",
    async run() {
      const transport = await openTransport(send, tokens());
      await transport.verify().finally(() => transport.close());
      const unsigned = senders.find((from) => send.dkim.length > 0 && !keyFor(send.dkim, from));
      if (unsigned) throw new CheckWarning(`no DKIM key covers ${unsigned}`);
      return "the SMTP server takes the connection. Nothing was sent";
    },
    remedy:
      "Check `send`: the host and port, smtps:// for port 465, and the password or oauth account.",
    next: senders.map((from) => senderCheck(send, { from, to }, tokens)),
  };
}

function folderCheck(folder: string): Check {
  function run(): never {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    throw new CheckWarning(`mail is written to ${folder}, and reaches nobody`);
  }
  return { name: "sending", run, remedy: "To send it, put `send.smtp` in place of `send.folder`." };
}

function senderCheck(send: SmtpSending, envelope: Envelope, tokens: () => TokenSource | undefined) {
  const { from, to } = envelope;
  async function run() {
    const refusal = await tryEnvelope(send, envelope, tokens());
    if (!refusal) {
      return (
        `the server takes it for a mail to ${to}. Some providers refuse only after DATA, ` +
        "which `docket doctor --round-trip` shows"
      );
    }
    const whom = faultOf(refusal) === "unclear" ? "it" : `the recipient ${to}`;
    const problem = `the server refuses ${whom} at ${refusal.step}: ${refusal.reply}`;
    throw refusal.reply.startsWith("4") ? new CheckWarning(problem) : new Error(problem);
  }
  return {
    name: `sender ${from}`,
    run,
    remedy: `Have your provider let the account in \`send\` write as ${from}, to any address. Check ${to} too.`,
  };
}
