import { expect } from "chai";
import { randomUUID } from "node:crypto";
import { reportSendingOutage } from "../../src/cases/scheduled/outages.js";
import { Notices } from "../../src/store/entities.js";
import { addNotices } from "../../src/store/queries/answered-notices.js";
import { TestDesk } from "../support/desk.js";
import {
  COMPLAINANT,
  DESK,
  DUTY,
  pdf,
  phishing,
  REGISTRANT,
  REGISTRAR,
  replyTo,
  SHOP,
} from "../support/registry.js";
import { freePort, startSmtp } from "../support/servers.js";

async function deskOn(refuse) {
  const smtp = await startSmtp({ refuse });
  const desk = await TestDesk.open({ send: { smtp: smtp.url } });
  await desk.receive(phishing());
  return { smtp, desk, recipients: () => smtp.received.map(({ recipient }) => recipient) };
}

describe("sending over SMTP", () => {
  it("tries again after a temporary refusal, with the very same bytes, and keeps them", async () => {
    let busy = true;
    const { smtp, desk, recipients } = await deskOn(
      (to, stage) => busy && to === DUTY && stage === "DATA" && 451,
    );
    expect(recipients()).to.deep.equal([COMPLAINANT]);
    busy = false;
    await desk.tick("2026-12-01T09:01+04:00");
    const [first, second] = smtp.attempts.filter(({ recipient }) => recipient === DUTY);
    const kept = await desk.db.findOne(Notices, {
      select: { id: true, raw: true },
      where: { recipient: DUTY },
    });
    expect(second.raw.toString()).to.equal(first.raw.toString()).and.equal(kept.raw.toString());
    expect(recipients()).to.deep.equal([COMPLAINANT, DUTY]);
  });

  it("tells staff of a permanent refusal, and does not try again", async () => {
    const { smtp, desk, recipients } = await deskOn(
      (to) => to === REGISTRANT && "550 5.1.1 User unknown",
    );
    await desk.receive(replyTo(await smtp.mailTo(DUTY, /New complaint/), "#block"));
    expect((await smtp.mailTo(DUTY, /not delivered/)).text)
      .to.include(REGISTRANT)
      .and.include("550");
    expect(recipients().filter((to) => to === REGISTRAR)).to.have.length(2);
    await desk.tick("2026-12-01T10:00+04:00");
    expect(await desk.db.findOneBy(Notices, { recipient: REGISTRANT })).to.include({
      state: "failed",
      attempts: 1,
    });
  });

  it("loses nothing while the server refuses the sender, even with a 5xx", async () => {
    let closed = true;
    const { desk, recipients } = await deskOn((_, stage) => closed && stage === "MAIL" && 550);
    closed = false;
    await desk.tick("2026-12-01T09:01+04:00");
    expect(recipients()).to.have.members([COMPLAINANT, DUTY]);
  });

  it("sends a brief without its files, where it alone is refused in unknown words", async () => {
    const smtp = await startSmtp({
      refuse: (to, _, mail) => to === DUTY && mail?.attachments.length > 0 && "554 No",
    });
    const desk = await TestDesk.open({ send: { smtp: smtp.url } });
    await desk.receive(phishing(SHOP, { attachments: [await pdf("proof.pdf", ["A page"])] }));
    await desk.store({ subject: "Thanks", text: "A question." }, "2026-12-01T09:00:02+04:00");
    for (const time of ["00:03", "01", "02"]) await desk.tick(`2026-12-01T09:${time}+04:00`);
    expect((await smtp.mailTo(DUTY, /URGENT/)).attachments).to.deep.equal([]);
  });

  it("loses nothing while the server is down", async () => {
    const port = await freePort();
    const desk = await TestDesk.open({ send: { smtp: `smtp://127.0.0.1:${port}` } });
    await desk.receive(phishing());
    const smtp = await startSmtp({ port });
    await desk.tick("2026-12-01T09:01+04:00");
    expect(smtp.received.map(({ recipient }) => recipient)).to.have.members([COMPLAINANT, DUTY]);
  });
});

const OTHER = "abuse@other.example";

/** A desk of two policies, whose first has a receipt waiting for each of these addresses. */
async function deskWithBacklog(refuse, addresses) {
  let tries = 0;
  const smtp = await startSmtp({
    refuse(address, stage) {
      if (stage === "MAIL") tries += 1;
      return refuse(address, stage);
    },
  });
  const policies = {
    rusnames: { addresses: { complaints: DESK } },
    faitid: { addresses: { complaints: OTHER } },
  };
  const desk = await TestDesk.open({ policies });
  await desk.receive(phishing());
  await desk.restart({ send: { smtp: smtp.url } });
  const model = await desk.db.findOneBy(Notices, { recipient: COMPLAINANT });
  const queue = (notices) =>
    addNotices(
      desk.db,
      notices.map((more) => {
        const unsent = { state: "waiting", sha256: null, sentAt: null, token: randomUUID() };
        return { ...model, ...unsent, ...more };
      }),
    );
  await queue(addresses.map((recipient) => ({ recipient })));
  const after = (seconds) => desk.tick(desk.now.getTime() + seconds * 1000);
  const recipients = () => smtp.received.map(({ recipient }) => recipient);
  return { smtp, desk, queue, after, recipients, tries: () => tries };
}

const many = (count, address) => Array.from({ length: count }, (_, n) => address(n));

describe("a refusal that is not plainly about one mail", () => {
  it("costs few tries and holds up no other policy, though thousands wait", async () => {
    const { queue, after, recipients, tries } = await deskWithBacklog(
      (address, stage) => stage === "MAIL" && address === DESK && "553 Not yours",
      many(3000, (n) => `holder@${n}.example`),
    );
    await queue([{ recipient: REGISTRAR, policy: "faitid" }]);
    for (const seconds of [0, 1, 1, 1]) await after(seconds);
    expect(recipients()).to.deep.equal([REGISTRAR]);
    expect(tries()).to.be.below(15);
  });

  it("holds up no recipient that the server does take, old or new", async () => {
    const refused = many(1000, (n) => `${n}@far.example`);
    const { queue, after, recipients, tries } = await deskWithBacklog(
      (address, stage) => stage === "RCPT" && address.includes("far") && "550 No",
      refused.toSpliced(500, 0, REGISTRAR),
    );
    await after(0);
    expect(recipients()).to.deep.equal([REGISTRAR]);
    await queue([{ recipient: REGISTRANT }]);
    await after(1);
    expect(recipients()).to.deep.equal([REGISTRAR, REGISTRANT]);
    expect(tries()).to.be.below(45);
  });

  it("keeps notices for weeks, and they go in their order within a minute of its end", async () => {
    let paused = true;
    const { smtp, desk, queue, after, recipients } = await deskWithBacklog(
      (_, stage) => paused && stage === "DATA" && "554 Not today",
      many(12, (n) => `holder@${n}.example`),
    );
    await desk.db.query("UPDATE cases SET wake_at = NULL");
    const inOrder = ["rusnames", "faitid", "rusnames"].map((policy, n) => {
      return { recipient: REGISTRANT, policy, inReplyTo: `${n}@mail.example` };
    });
    await queue(inOrder);
    for (const days of [0, 1, 10, 10]) await after(days * 86_400);
    paused = false;
    await after(60);
    expect(recipients()).to.have.length(15);
    const theirs = smtp.received.filter(({ recipient }) => recipient === REGISTRANT);
    expect(theirs.map(({ inReplyTo }) => inReplyTo[1]).join("")).to.equal("012");
  });

  it("is told to staff by a sender that works", async () => {
    const { smtp, desk, after } = await deskWithBacklog(
      (address, stage) => stage === "MAIL" && address === DESK && "553 Not yours",
      [REGISTRAR],
    );
    await after(0);
    await after(601);
    await reportSendingOutage(desk.db, desk.docket.desk, desk.now.toISOString());
    await after(0);
    const word = await smtp.mailTo(DUTY, /not going out/, 1);
    expect(word.from.value[0].address).to.equal(OTHER);
    expect(word.text).to.include(DESK).and.include("553 Not yours");
  });

  it("for spam ends a notice only once other mail has gone meanwhile", async () => {
    const { desk, queue, after } = await deskWithBacklog(
      (to, stage) => stage === "DATA" && to === REGISTRAR && "550 spam message rejected",
      [REGISTRAR],
    );
    const state = async () => (await desk.db.findOneBy(Notices, { recipient: REGISTRAR })).state;
    for (const seconds of [0, 60]) await after(seconds);
    expect(await state()).to.equal("waiting");
    await queue([{ recipient: DUTY, role: "staff", template: "probe" }]);
    for (const seconds of [1, 60]) await after(seconds);
    expect(await state()).to.equal("waiting");
    await queue([{ recipient: REGISTRANT }]);
    for (const seconds of [1, 60]) await after(seconds);
    expect(await state()).to.equal("failed");
  });
});
