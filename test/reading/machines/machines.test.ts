import { expect } from "chai";
import { multipart, names, read, readBody } from "../sample-mail.js";

const DAEMON = { From: "MAILER-DAEMON@mx.post.example", "Return-Path": "<>" };
const ANSWER = { Subject: "Re: Notice", "In-Reply-To": "<n1@registry.example>" };

describe("bounces", () => {
  function report(action: string) {
    const status = [
      "Reporting-MTA: dns; mx.post.example\n",
      "Final-Recipient: rfc822; Olga@post.example",
      `Action: ${action}`,
      "Diagnostic-Code: smtp; 550 no such\n user",
    ].join("\n");
    const original = "Message-ID: <n1@registry.example>\nSubject: Phishing at bad-site.org";
    const parts: [string, string][] = [
      ["text/plain", "Sorry."],
      ["message/delivery-status", status],
      ["text/rfc822-headers", original],
    ];
    return read(multipart(parts, DAEMON, "report; report-type=delivery-status"));
  }

  it("ties a standard report to the mail that failed", async () => {
    const reading = await report("failed");
    expect(reading).to.deep.include({
      kind: "bounce",
      automatic: true,
      returnAddress: null,
    });
    expect(reading.body).to.include("<n1@registry.example>");
    expect(reading.delivery).to.deep.equal({
      failed: true,
      formal: true,
      recipients: ["olga@post.example"],
      diagnostic: "550 no such user",
      originalMessageId: "n1@registry.example",
    });
  });

  it("does not take a delay or a success for a failure", async () => {
    for (const action of ["delayed", "delivered", "relayed"]) {
      expect((await report(action)).delivery?.failed, action).to.equal(false);
    }
  });

  it("reads a bounce that is only text", async () => {
    const body =
      "We tried in vain.\n\n<olga@post.example>:\n550 5.1.1 Unknown\n\n" +
      "Received: by mx\nMessage-ID: <n1@registry.example>\nTo: olga@post.example\n\nDo not delay.";
    expect((await readBody(body, DAEMON)).delivery).to.deep.equal({
      failed: true,
      formal: true,
      recipients: ["olga@post.example"],
      diagnostic: "550 5.1.1 Unknown",
      originalMessageId: "n1@registry.example",
    });
  });

  it("reads a delay that is only text", async () => {
    const { delivery } = await readBody(
      "Your mail has not yet been delivered. You do not need to resend it.",
      DAEMON,
    );
    expect(delivery?.failed).to.equal(false);
  });

  const unusual: [from: string, subject: string, body: string][] = [
    [
      "Postmaster@corp.example",
      "DELIVERY FAILURE: User olga not listed in directory",
      "Your message",
    ],
    [
      "System Administrator <admin@corp.example>",
      "Не удается доставить: Notice",
      "Сообщение не получили.",
    ],
    [
      "no-reply@corp.example",
      "Notice",
      "Your message could not be delivered to olga@corp.example.",
    ],
    ["gate@corp.example", "Undeliverable: Notice", "550 5.1.1 olga@corp.example"],
    ["post_master@mobile.example", "メール送信エラー", "次のあて先へ送れませんでした。"],
    ["postmaster@corp.example", "Notice", "olga@corp.example\n552 5.2.2 storage"],
  ];
  for (const [From, Subject, body] of unusual) {
    it(`knows the bounce "${Subject}" from ${From}`, async () => {
      expect((await readBody(body, { From, Subject })).kind).to.equal("bounce");
    });
  }

  it("does not call a bounce formal for its wording alone", async () => {
    const { delivery } = await readBody("Your message could not be delivered.", {
      From: "no-reply@corp.example",
    });
    expect(delivery?.formal).to.equal(false);
  });

  it("still reports the names in a mail that it takes for a bounce", async () => {
    const reading = await readBody("Phishing at hxxp://bad-site[.]org/a", DAEMON);
    expect([reading.kind, names(reading.domains)]).to.deep.equal(["bounce", ["bad-site.org"]]);
  });

  it("takes a postmaster's complaint and a forwarded bounce for letters", async () => {
    const complaint = await readBody("bad-site.org sends spam to unknown users here.", {
      From: "postmaster@corp.example",
    });
    const forwarded = await readBody("Why was this not delivered?", {
      Subject: "Fwd: Undeliverable: hello",
    });
    expect([complaint.kind, forwarded.kind]).to.deep.equal(["human", "human"]);
  });
});

describe("automatic replies", () => {
  const automatic: Record<string, [string, Record<string, string>]> = {
    "its header": ["Thanks.", { "Auto-Submitted": "auto-replied" }],
    "being generated in answer": [
      "Thank you for your email.",
      { ...ANSWER, "Auto-Submitted": "auto-generated" },
    ],
    "its subject": ["Bis bald.", { Subject: "Abwesenheitsnotiz: Notice" }],
    "the end of its subject": ["Back soon.", { Subject: "Re: Notice (Out of Office)" }],
    "an absence note": ["I am out of the office until 9 March.", ANSWER],
    "a ticket system's receipt": [
      "Your request (#881) has been received and is being reviewed.",
      ANSWER,
    ],
    "a Russian ticket system's receipt": [
      "Ваше обращение зарегистрировано под номером 881.",
      ANSWER,
    ],
  };
  for (const [sign, [body, headers]] of Object.entries(automatic)) {
    it(`knows one by ${sign}`, async () => {
      expect(await readBody(body, headers)).to.include({ kind: "auto-reply", automatic: true });
    });
  }

  const personal = [
    "Sorry, I was on vacation. The page is gone now.",
    "#block\n\nI am out of the office until Monday.",
    "I am on holiday until Friday, but I have removed the page. Please lift the block.",
    "Your message has been received. We appeal against the suspension.",
  ];
  for (const body of personal) {
    it(`takes "${body.replace(/\s+/g, " ").slice(0, 40)}" for a person's answer`, async () => {
      expect(await readBody(body, ANSWER)).to.include({ kind: "human", automatic: false });
    });
  }

  it("takes a complaint from a machine for a complaint", async () => {
    for (const mark of ["auto-generated", "auto-replied"]) {
      const reading = await readBody("Malware at hxxp://bad-site[.]org/a", {
        "Auto-Submitted": mark,
      });
      expect(reading).to.include({
        kind: "human",
        automatic: true,
        returnAddress: "rita@lookout-team.com",
      });
      expect(names(reading.domains)).to.deep.equal(["bad-site.org"]);
    }
  });

  it("still reports the names and the abuse in an automatic reply", async () => {
    const reading = await readBody("Phishing at hxxp://bad-site[.]org/a", {
      Subject: "Automatic reply: your alert",
    });
    expect([reading.kind, reading.abuse.kind]).to.deep.equal(["auto-reply", "phishing"]);
    expect(names(reading.domains)).to.deep.equal(["bad-site.org"]);
  });

  it("takes a mark from the headers or the subject, and never from the words", async () => {
    const markOf = async (headers: Record<string, string>) =>
      (await readBody("This is an automatic reply. I am out of the office.", headers)).mark;
    expect(await markOf({ "Auto-Submitted": "auto-replied" })).to.equal("reply");
    expect(await markOf({ Subject: "Automatic reply: Notice" })).to.equal("reply");
    expect(await markOf({ "Auto-Submitted": "auto-generated" })).to.equal("generated");
    expect(await markOf({ Precedence: "bulk" })).to.equal("generated");
    expect(await markOf({ "Return-Path": "<>" })).to.equal("generated");
    expect(await markOf({ "Auto-Submitted": "no" })).to.equal(null);
  });

  it("has no return address for a no-reply sender, unless Reply-To gives one", async () => {
    const From = "no-reply@watch.example";
    expect((await readBody("x", { From })).returnAddress).to.equal(null);
    expect((await readBody("x", { From, "Reply-To": "soc@watch.example" })).returnAddress).to.equal(
      "soc@watch.example",
    );
  });
});
