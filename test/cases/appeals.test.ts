import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import {
  APPEALS,
  ARBITRATOR,
  DESK,
  DUTY,
  HEAD,
  pdf,
  phishing,
  REGISTRANT,
  REGISTRAR,
  row,
} from "../support/registry.js";

const ONE = "sample-one.org";
const TWO = "sample-two.org";
const LAWYER = "counsel@law.example";
const NUMBER = "FA2612000000001";
const pir = {
  addresses: { complaints: DESK, appeals: APPEALS },
  arbitrator: { email: ARBITRATOR },
};

const open = () => TestDesk.open({ policies: { pir } }, [row(ONE), row(TWO)]);
const plea = (names, more = {}) => ({
  from: REGISTRANT,
  to: APPEALS,
  subject: "Suspension",
  text: `Please lift the suspension of ${names}. The site was hacked, and we have cleaned it and changed every password.`,
  ...more,
});
const fromForum = (subject, text, more = {}) => ({
  from: "manager@arbitrator.example",
  subject,
  text,
  ...more,
});

async function suspended(...domains) {
  const desk = await open();
  for (const domain of domains) {
    await desk.receive(phishing(domain));
    await desk.staff("#suspend");
  }
  return desk;
}

async function notified(...domains) {
  const desk = await suspended(...domains);
  await desk.receive(plea(domains.join(" and ")));
  await desk.staff("#uphold");
  await desk.staff(`#forum notified ${NUMBER}`);
  return desk;
}

describe("an Initial Notice", () => {
  it("can be a plain reply to the notice of suspension, which gives its address, cost and last day", async () => {
    const desk = await suspended(ONE);
    expect(desk.last(REGISTRANT).text)
      .to.include(APPEALS)
      .and.include("$500")
      .and.include("30 January 2027");
    await desk.reply(REGISTRANT, "Please lift it.");
    expect(desk.told).to.deep.equal([REGISTRANT, DUTY]);
    expect(desk.last(REGISTRANT).text).to.include("why the suspension should be lifted");
    expect(desk.last(DUTY).subject).to.include("Request for review");
  });

  it("is not a mere acknowledgement, nor a complaint that strayed to its address", async () => {
    const desk = await suspended(ONE);
    await desk.reply(REGISTRANT, "Thanks.");
    await desk.reply(REGISTRAR, "Noted. We have passed this on to our customer.");
    await desk.receive(phishing(TWO, { to: APPEALS }));
    expect(
      (await desk.cases()).map(({ review, complaints }) => [review, complaints]),
    ).to.deep.equal([
      [null, 1],
      [null, 1],
    ]);
  });

  it("counts at the abuse address too", async () => {
    const desk = await suspended(ONE);
    await desk.receive(plea(ONE, { to: DESK }));
    expect(desk.last(REGISTRANT).template).to.equal("request-received");
    expect((await desk.case(ONE)).review.receivedAt).to.equal(desk.now.toISOString());
  });

  it("from a lawyer discloses nothing until verified, and then the lawyer gets each notice", async () => {
    const desk = await suspended(ONE);
    await desk.receive(plea(ONE, { from: LAWYER }));
    expect(desk.told).to.deep.equal([LAWYER, REGISTRANT, DUTY]);
    expect(desk.last(LAWYER).subject + desk.last(LAWYER).text).not.to.match(
      /ORG-|sample-one|suspen/,
    );
    await desk.staff("#verify\n#uphold");
    expect(desk.last(LAWYER).template).to.equal("appeal-open");
  });

  it("about a suspension with no record opens a case, for that domain alone", async () => {
    const desk = await open();
    await desk.receive(plea(`${ONE} (see also our-friends.org)`));
    expect((await desk.cases()).map(({ domain }) => domain)).to.deep.equal([ONE]);
    expect(desk.last(DUTY).text).to.include("#suspended on DATE");
    await desk.staff("#suspended on 2026-11-01\n#uphold");
    expect(await desk.due("appeal", ONE)).to.deep.equal(new Date("2026-12-16T23:59:59-05:00"));
  });

  it("that names no domain counts from its receipt once staff name it", async () => {
    const desk = await suspended(ONE);
    await desk.receive(plea("my client's site", { from: LAWYER }));
    await desk.tick("2026-12-02T12:00-05:00");
    await desk.staff(`#domain ${ONE}`);
    expect(await desk.due("review", ONE)).to.deep.equal(new Date("2026-12-08T23:59:59-05:00"));
  });

  it("is attached, as it came, to the proof that an appeal is late", async () => {
    const desk = await suspended(ONE);
    await desk.receive(plea(ONE, { messageId: "<initial@holder.example>" }));
    await desk.tick("2027-02-01T12:00-05:00");
    await desk.staff(`#forum filed ${NUMBER}\n#barred`);
    const proof = desk.last(ARBITRATOR);
    expect(proof.subject).to.include(NUMBER);
    expect(proof.attachments[0].content.toString()).to.include(
      "Message-ID: <initial@holder.example>",
    );
  });
});

describe("a consolidated appeal", () => {
  it("has one fee, one filing and one refund, whichever of its cases staff answer", async () => {
    const desk = await notified(ONE, TWO);
    const brief = desk.history.find(({ template }) => template === "brief");
    await desk.receive({
      from: DUTY,
      subject: `Re: ${brief.subject}`,
      text: "#respond",
      attachments: [await pdf("response.pdf", [NUMBER])],
    });
    expect(desk.to(ARBITRATOR).map((mail) => mail.headers.get("x-docket-case"))).to.deep.equal([
      "ORG-2026-000001, ORG-2026-000002",
    ]);
    await desk.staff("#forum decided appellant\n#lift\n#refunded");
    expect(desk.to(REGISTRANT).map(({ template }) => template)).to.deep.equal([
      "lifted",
      "refunded",
    ]);
    expect(desk.last(DUTY).text.match(/\$500 from the registry/g)).to.have.length(1);
    expect((await desk.cases()).map(({ outcome }) => outcome)).to.deep.equal(["lifted", "lifted"]);
  });
});

describe("a response", () => {
  it("is counted without its annexes, inside the PDF or beside it", async () => {
    const desk = await notified(ONE);
    const pages = (count) => Array.from({ length: count }, () => `Response in ${NUMBER}`);
    const annex = await pdf("Annex 2.pdf", pages(30));
    const refused = await desk.staff("#respond", {
      attachments: [annex, await pdf("ours.pdf", pages(11))],
    });
    expect(refused.text).to.include("ours.pdf has 11 pages");
    await desk.staff("#respond", {
      attachments: [annex, await pdf("ours.pdf", [...pages(10), "Annex 1", "Logs"])],
    });
    expect(desk.last(ARBITRATOR).attachments).to.have.length(2);
  });

  it("is not sent when it is no PDF that can be read", async () => {
    const desk = await notified(ONE);
    const answer = await desk.staff("#respond", {
      attachments: [{ filename: "response.pdf", content: "%PDF-1.4 and no more" }],
    });
    expect(answer.text).to.include("cannot be counted");
  });
});

describe("mail from the arbitrator", () => {
  it("is found by its domain, proposed, and recorded as of the day it was sent, on #confirm alone", async () => {
    const desk = await suspended(ONE);
    await desk.receive(plea(ONE));
    await desk.staff("#uphold");
    await desk.tick("2026-12-09T12:00-05:00");
    const attachments = [await pdf("appeal.pdf", Array(12).fill("The appeal"))];
    const text = `The Notice of Appeal for ${ONE} is attached. A panelist will be appointed later.`;
    await desk.receive(
      fromForum(`Case ${NUMBER}`, text, { date: new Date("2026-12-08T23:00-05:00"), attachments }),
    );
    expect(desk.told).to.deep.equal([DUTY]);
    expect(desk.last(DUTY).text)
      .to.include(`#forum notified ${NUMBER} on 2026-12-08`)
      .and.include("has 12 pages");
    expect((await desk.case(ONE)).appeal).to.equal(null);

    await desk.tick("2026-12-11T09:00-05:00");
    expect(desk.told).to.include(HEAD);
    await desk.receive({
      from: DUTY,
      subject: desk.history.findLast(({ template }) => template === "letter").subject,
      text: "#confirm",
    });
    expect(await desk.due("response", ONE)).to.deep.equal(new Date("2026-12-23T23:59:59-05:00"));
  });

  it("names the panelist, who then gets no mail, not even a receipt", async () => {
    const desk = await notified(ONE);
    await desk.receive(
      fromForum(NUMBER, "We have appointed Judge Sample (judge@panel.example) as Panelist."),
    );
    await desk.staff("#confirm");
    await desk.receive({
      from: "judge@panel.example",
      subject: "A question",
      text: "Please ring me.",
    });
    expect((await desk.staff("#reply\nOf course.")).text).to.include("never writes to a panelist");
    expect(desk.history.map(({ recipient }) => recipient)).not.to.include("judge@panel.example");
  });

  it("that matches no case goes to staff, and is not answered as a complaint", async () => {
    const desk = await open();
    await desk.receive(fromForum(NUMBER, `The Notice of Appeal for ${TWO} is attached.`));
    expect(desk.told).to.deep.equal([DUTY, HEAD]);
    await desk.staff(`#open ${TWO} phishing\n#suspended on 2026-10-01\n#forum notified ${NUMBER}`);
    expect(desk.told).not.to.include(REGISTRAR);
    expect(await desk.due("response", TWO)).to.deep.equal(new Date("2026-12-16T23:59:59-05:00"));
  });
});
