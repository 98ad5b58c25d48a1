import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import {
  CAFE,
  COMPLAINANT,
  DESK,
  DUTY,
  pdf,
  phishing,
  REGISTRANT,
  REGISTRAR,
  replyTo,
  row,
  SHOP,
} from "../support/registry.js";

async function blocked(settings = {}) {
  const desk = await TestDesk.open(settings);
  await desk.receive(phishing());
  await desk.staff("#block");
  return desk;
}

function bounce(mail, { action = "failed", original = true } = {}) {
  const status = action === "failed" ? "5.1.1" : "4.4.1";
  const returned = `--b\nContent-Type: text/rfc822-headers\n\nMessage-ID: ${mail.messageId}\n\n`;
  return Buffer.from(`From: MAILER-DAEMON@mx.example
To: ${DESK}
Subject: Delivery report
Content-Type: multipart/report; report-type=delivery-status; boundary=b

--b
Content-Type: text/plain

About your message.
--b
Content-Type: message/delivery-status

Reporting-MTA: dns; mx.example

Final-Recipient: rfc822; ${mail.recipient}
Action: ${action}
Status: ${status}
Diagnostic-Code: smtp; ${status} Nobody home

${original ? returned : ""}--b--
`);
}

describe("a letter", () => {
  const ways = {
    "as a reply": (desk) => replyTo(desk.last(REGISTRANT), "We cleaned it."),
    "as a reply whose headers were rewritten": (desk) =>
      replyTo(desk.last(REGISTRANT), "We cleaned it.", {
        inReplyTo: "<x@y.example>",
        references: "",
        subject: "Hi",
      }),
    "fresh, naming the domain": () => ({
      from: REGISTRANT,
      subject: "Help",
      text: `We cleaned ${SHOP}.`,
    }),
    "through a system that marks it as an automatic reply": (desk) =>
      replyTo(desk.last(REGISTRANT), "We removed the page.", {
        headers: { "Auto-Submitted": "auto-replied" },
      }),
    "fresh, naming nothing": () => ({
      from: REGISTRANT,
      subject: "Help",
      text: "Why is my site down?",
    }),
  };
  for (const [way, write] of Object.entries(ways)) {
    it(`from the registrant is their answer, ${way}`, async () => {
      const desk = await blocked();
      await desk.receive(write(desk));
      expect(desk.told).to.deep.equal(way.includes("automatic") ? [DUTY] : [REGISTRANT, DUTY]);
      expect(await desk.due("lift")).to.deep.equal(new Date("2026-12-04T23:59:59+04:00"));
      expect(await desk.cases()).to.have.length(1);
    });
  }

  it("in the registrant's name is answered at the address on record, not at its Reply-To", async () => {
    const desk = await blocked();
    await desk.receive({ from: REGISTRANT, replyTo: "thief@else.example", text: `About ${SHOP}` });
    expect(desk.told).to.deep.equal([REGISTRANT, DUTY]);
  });

  it("from a stranger who quotes the case is shown as unverified, and tells them nothing", async () => {
    const desk = await blocked();
    await desk.receive({ from: "who@else.example", subject: "RUS-2026-000001", text: "Any news?" });
    const [receipt, letter] = desk.sent;
    expect(receipt.subject + receipt.text).not.to.match(/RUS-2026|лавка|block/i);
    expect(receipt.headers.has("x-docket-case")).to.equal(false);
    expect(letter.text).to.include("Unverified");
    expect((await desk.case()).answeredAt).to.equal(null);
  });

  it("from the owner at an unknown address reaches the case, and a cancellation warns of it", async () => {
    const desk = await blocked();
    const text = `I am the owner of ${SHOP}. We removed the phishing page, please unblock it.`;
    await desk.receive({ from: "owner@else.example", subject: "Help", text }, Buffer.from(""));
    expect(await desk.cases()).to.have.length(1);
    await desk.tick("2027-01-12T09:00+04:00");
    expect((await desk.staff("#cancel")).text)
      .to.include("owner@else.example wrote")
      .and.include("in quarantine");
  });

  it("is expected from a registrant whose address the list has corrected, who gets the notice", async () => {
    const desk = await blocked();
    desk.registry.list([row(SHOP, "new@holder.example")], "2040-02-01");
    await desk.tick("2026-12-02T09:00+04:00");
    await desk.reply("new@holder.example", "We cleaned it.");
    expect((await desk.case()).answeredAt).not.to.equal(null);
  });

  it("that reports another domain in an old thread opens its case", async () => {
    const desk = await blocked();
    await desk.reply(COMPLAINANT, phishing(CAFE).text);
    expect((await desk.case(CAFE)).abuse).to.equal("phishing");
  });

  it("received in time counts, though the desk was down until after the deadline", async () => {
    const desk = await blocked();
    await desk.store(replyTo(desk.last(REGISTRANT), "We cleaned it."), "2027-01-11T23:00+04:00");
    await desk.tick("2027-01-13T09:00+04:00");
    expect(await desk.due("lift")).to.deep.equal(new Date("2027-01-14T23:59:59+04:00"));
    expect((await desk.staff("#cancel")).text).to.include("is undecided");
  });
});

describe("an answer that the registrant did not send from the address on record", () => {
  const HOME = "owner@home.example";
  const EXPERT = "lab@expert.example";

  it("is in time if the registrar passed it on in time, whenever staff record it", async () => {
    const desk = await blocked();
    await desk.tick("2027-01-11T18:00+04:00");
    await desk.reply(REGISTRAR, "Our customer says that the page is gone.");
    const brief = desk.last(DUTY);
    await desk.tick("2027-01-12T10:00+04:00");
    await desk.receive(replyTo(brief, "#answer"));
    expect(await desk.due("lift")).to.deep.equal(new Date("2027-01-14T23:59:59+04:00"));
  });

  it("is the mail that staff answer, and its sender hears the decision", async () => {
    const desk = await blocked();
    const subject = (await desk.case()).ref;
    await desk.receive({ from: HOME, subject, text: "It is my site, and I have cleaned it." });
    const brief = desk.last(DUTY);
    await desk.receive({ from: "curious@else.example", subject, text: "Any news?" });
    await desk.receive(replyTo(brief, "#answer"));
    await desk.staff("#reject\nThe page is still there.");
    expect(desk.told).to.have.members([REGISTRANT, HOME, DUTY]);
  });

  it("reaches the expert when it came by post", async () => {
    const desk = await blocked();
    await desk.staff(`#expert external ${EXPERT}`);
    const attachments = [await pdf("letter.pdf", ["The page was a drill."])];
    await desk.staff("#answer on 2026-12-01\nThey say that it was a drill.", { attachments });
    expect(desk.last(EXPERT).text).to.include("it was a drill");
    expect(desk.last(EXPERT).attachments.map(({ filename }) => filename)).to.include("letter.pdf");
  });
});

describe("a bounce", () => {
  for (const original of [true, false]) {
    it(`${original ? "with" : "without"} the original tells staff, and the registrar passes the notice on`, async () => {
      const desk = await blocked();
      await desk.receive(bounce(desk.last(REGISTRANT), { original }));
      expect(desk.told).to.deep.equal([REGISTRAR, DUTY]);
      expect(desk.last(REGISTRAR).text).to.include("Please pass this notice on");
      await desk.tick("2027-01-12T09:00+04:00");
      expect((await desk.staff("#cancel")).text).to.include("never reached the registrant");
    });
  }

  it("is mended by a new address, which gets the notice", async () => {
    const desk = await blocked();
    await desk.receive(bounce(desk.last(REGISTRANT)));
    await desk.staff("#contact registrant new@holder.example");
    expect(desk.last("new@holder.example").template).to.equal("blocked");
  });

  it("leaves a registrant who is reached late a whole period before any cancellation", async () => {
    const desk = await blocked();
    await desk.receive(bounce(desk.last(REGISTRANT)));
    await desk.tick("2027-01-12T09:00+04:00");
    await desk.staff("#contact registrant new@holder.example");
    expect(desk.last("new@holder.example").text).to.include("11 February 2027");
    expect((await desk.staff("#cancel")).text).to.include("has until 11 February 2027");
  });

  it("is not a delay", async () => {
    const desk = await blocked();
    await desk.receive(bounce(desk.last(REGISTRANT), { action: "delayed" }));
    expect(desk.told).to.deep.equal([]);
  });

  it("of mail to staff is reported once, and the report's own bounce ends it", async () => {
    const desk = await blocked();
    await desk.receive(bounce(desk.last(DUTY)));
    expect(desk.sent.map(({ template }) => template)).to.deep.equal(["unsent", "unsent"]);
    await desk.receive(...desk.sent.map((mail) => bounce(mail)));
    expect(desk.told).to.deep.equal([]);
  });
});

describe("a loop", () => {
  const robots = {
    "replies in the thread": (mail) => replyTo(mail, "Noted, number 4711."),
    "keeps only the subject": (mail) => ({ subject: `[Ticket] ${mail.subject}`, text: "Created." }),
    "keeps nothing": () => ({ subject: "Ticket created", text: "We have your request." }),
    "repeats the complaint": () => phishing(),
  };
  for (const [habit, answer] of Object.entries(robots)) {
    it(`ends with a ticket system that ${habit}`, async () => {
      const desk = await TestDesk.open();
      await desk.receive(phishing());
      for (let round = 0; round < 20 && desk.to(COMPLAINANT).length > 0; round += 1) {
        await desk.receive(...desk.to(COMPLAINANT).map(answer));
      }
      const answers = desk.history.filter(({ recipient }) => recipient === COMPLAINANT);
      expect(answers).to.have.length(habit === "keeps nothing" ? 4 : 3);
    });
  }

  it("ends with one that answers the held-back numbers with the same complaint", async () => {
    const desk = await TestDesk.open();
    await desk.receive(...[1, 2, 3].map((n) => phishing(SHOP, { subject: `Phishing ${n}` })));
    for (const hour of [11, 13, 15, 17]) {
      await desk.receive(phishing());
      await desk.tick(`2026-12-01T${hour}:00+04:00`);
    }
    expect(desk.history.filter(({ template }) => template === "numbers")).to.have.length(2);
  });

  it("does not start with our own mail, an out-of-office reply, or spam", async () => {
    const desk = await blocked();
    const own = desk.last(REGISTRANT);
    await desk.receive(
      {
        from: DESK,
        to: REGISTRANT,
        subject: own.subject,
        text: own.text,
        messageId: own.messageId,
      },
      replyTo(own, "I am away.", { headers: { "Auto-Submitted": "auto-replied" } }),
      {
        subject: "Cheap watches",
        text: "Buy at watches.example.com",
        headers: { "X-Spam-Flag": "YES" },
      },
    );
    expect(desk.told).to.deep.equal([DUTY]);
    expect(desk.last(DUTY).text).to.include("I am away.");
    expect((await desk.case()).answeredAt).to.equal(null);
  });

  it("is capped by the hour, and the numbers held back go out together later", async () => {
    const desk = await TestDesk.open({ answersPerHour: 2 });
    await desk.receive(...[1, 2, 3, 4, 5].map((n) => phishing(`образец-${n}.рус`)));
    expect(desk.to(COMPLAINANT)).to.have.length(2);
    await desk.tick("2026-12-01T10:01+04:00");
    expect(desk.to(COMPLAINANT)).to.have.length(1);
    expect(desk.last(COMPLAINANT).text).to.match(/C000003[^]*C000004[^]*C000005/);
    await desk.tick("2026-12-01T11:02+04:00");
    expect(desk.to(COMPLAINANT)).to.deep.equal([]);
  });
});
