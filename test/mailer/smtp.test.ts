import { expect } from "chai";
import { faultOf, isTooLarge } from "../../src/mailer/transports/refusals.js";
import { toSmtp } from "../../src/mailer/transports/smtp.js";
import { afterTest } from "../support/postgres.js";
import { DESK, REGISTRANT } from "../support/registry.js";
import { startSmtp } from "../support/servers.js";

/** What became of each parcel: "sent", whose fault it was, or undefined if it was not tried. */
async function send(smtp, parcels, auth = undefined) {
  const server = { host: "127.0.0.1", port: Number(new URL(smtp.url).port), auth };
  const transport = toSmtp({ smtp: server, connections: 3, timeoutSeconds: 60 });
  afterTest(() => transport.close());
  const raw = Buffer.from("Subject: Notice\r\n\r\nText\r\n");
  const whole = parcels.map((more) => ({
    from: DESK,
    to: REGISTRANT,
    refs: [],
    lane: "",
    raw,
    ...more,
  }));
  const results = await transport.send(whole);
  return whole.map((parcel) => results.get(parcel)?.fault ?? results.get(parcel));
}

describe("the SMTP transport", () => {
  it("holds back a parcel behind any earlier one with a case in common", async () => {
    let tries = 0;
    const smtp = await startSmtp({ refuse: (to) => to === REGISTRANT && tries++ === 0 && 451 });
    const parcels = [{ refs: ["A", "B"] }, { refs: ["B"] }, { refs: ["B"], to: "b@mail.example" }];
    expect(await send(smtp, parcels)).to.deep.equal(["unclear", undefined, "sent"]);
  });

  it("blames the settings for a missing password", async () => {
    const smtp = await startSmtp({ allowInsecureAuth: true });
    expect(await send(smtp, [{}], { user: "desk", pass: "" })).to.deep.equal(["server"]);
  });

  it("gives up at once on an address that cannot be written, and sends to one in UTF-8", async () => {
    const smtp = await startSmtp();
    const parcels = [{ to: "" }, { to: "иван@xn--e1afmkfd.example" }];
    expect(await send(smtp, parcels)).to.deep.equal(["permanent", "sent"]);
    expect(smtp.received[0].recipient).to.equal("иван@пример.example");
  });

  it("ends a mail that is larger than the server announces, or refused for its size at any step", async () => {
    expect(await send(await startSmtp({ size: 10 }), [{}])).to.deep.equal(["permanent"]);
    for (const stage of ["MAIL", "RCPT", "DATA"]) {
      const smtp = await startSmtp({ refuse: (_, at) => at === stage && "552 Message too big" });
      expect(await send(smtp, [{}]), stage).to.deep.equal(["permanent"]);
    }
  });

  it("stops trying a lane that is refused again and again, and goes on with the others", async () => {
    const smtp = await startSmtp({ refuse: (from) => from === DESK && "553 Not yours" });
    const refused = Array.from({ length: 30 }, (_, n) => ({ to: `${n}@mail.example` }));
    const results = await send(smtp, [...refused, { from: "other@registry.example", lane: "b" }]);
    expect(results.filter((result) => result === "unclear").length).to.be.within(5, 7);
    expect(results.at(-1)).to.equal("sent");
  });
});

const REFUSALS = {
  unclear: {
    "MAIL FROM": ["550 5.1.1 User unknown", "552 Daily quota used up"],
    "RCPT TO": [
      "550 Refused",
      "550 relay not permitted",
      "454 4.7.1 Relay access denied",
      `554 5.7.1 <${REGISTRANT}>: Relay access denied`,
      `554 5.7.1 <${REGISTRANT}>: Recipient address rejected: Access denied`,
      "553 5.7.1 Sender address rejected: not owned by auth user.",
      `550 5.1.0 <${DESK}>: Sender address rejected: User unknown in virtual mailbox table`,
      `550 5.1.1 <${DESK}>... User unknown`,
      "550 5.1.0 Unknown address",
      "501 5.1.7 Invalid address",
      `550-Verification failed for <${DESK}>\n550-Unrouteable address\n550 Sender verify failed`,
      "550 Account suspended",
      "550 5.7.64 TenantAttribution; Relay Access Denied",
      "550 Host 192.5.1.1 is on a list",
    ],
    DATA: [
      "554 Message rejected: Sending paused for this account.",
      `554 Message rejected: Email address is not verified. These failed the check: ${REGISTRANT}`,
      "550 5.4.5 Daily user sending limit exceeded.",
      "550 5.1.8 Access denied, bad outbound sender",
      "550 5.1.90 You've reached your daily limit for message recipients",
      "554 5.2.0 STOREDRV.Submission.Exception:SendAsDeniedException; invalid content",
      "554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException",
      "552 Mailbox size limit exceeded",
      "552 Limit exceeded",
      "552 5.3.4 Monthly volume exceeded",
      "554 5.7.0 Rejected, virus scanner unavailable",
      "550 5.7.1 No such user, and you are not logged in",
      "554 User unknown, or not allowed to send",
      "550 not local sender over smtp",
      "554 5.6.0 Transaction failed",
      "451 4.3.0 Try again later",
    ],
  },
  permanent: {
    "MAIL FROM": ["552 5.3.4 Message size exceeds fixed limit", "552 Over 10 MB"],
    "RCPT TO": [
      `550 5.1.1 <${REGISTRANT}>: Recipient address rejected: User unknown in relay recipient table`,
      "550 5.1.1 <sender@relay.example>: Rejected",
      "550 Unrouteable address",
      "550 non-local recipient verification failed",
      "550 5.1.1 The address that you are sending to is wrong, says relay.mail.example",
      "550-5.1.1 The email account that you tried to reach does not exist.\n550 5.1.1 Check it",
      "550 5.1.10 RESOLVER.ADR.RecipientNotFound",
      "550 5.7.1 No such user!",
      "550 Requested action not taken: mailbox unavailable",
      "552 5.2.2 Over quota",
      "501 5.1.3 Bad recipient address syntax",
    ],
    DATA: [
      "550 Message was not accepted -- invalid mailbox.  Local mailbox is unavailable",
      "554 5.2.0 STOREDRV.Submission.Exception:InvalidRecipientsException",
      "554 Transaction failed: Illegal address",
      "552 Message is too long.",
      "554 Stream is more than 1000 bytes long",
      "550 Message exceeds 25 MB",
      "552 Message exceeds the size allowed for this account",
      "554 5.2.270 Message size exceeds maximum size limit for this sender",
      "554 Message rejected: Message contains a virus.",
      "552 5.7.0 This message was blocked because its content presents a security issue.",
    ],
  },
  temporary: { "RCPT TO": ["452 4.2.2 The mailbox is full"] },
  spam: { DATA: ["554 5.7.1 Message rejected under suspicion of SPAM"] },
};

describe("a refusal", () => {
  for (const [fault, steps] of Object.entries(REFUSALS)) {
    for (const [step, replies] of Object.entries(steps)) {
      it(`at ${step} is known to be ${fault}`, () => {
        const isMisread = (reply) => faultOf({ step, reply, from: DESK, to: REGISTRANT }) !== fault;
        expect(replies.filter(isMisread)).to.deep.equal([]);
      });
    }
  }

  it("for size is known again from the problem that is kept", () => {
    const kept = ["Message size larger than allowed 10", "Message failed: 552 Over 10 MB"];
    expect(kept.every(isTooLarge)).to.equal(true);
    expect(isTooLarge("Message failed: 554 5.7.1 A virus was found")).to.equal(false);
  });
});
