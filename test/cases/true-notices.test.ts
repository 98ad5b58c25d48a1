import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import { blockedUnder, deskUnder, nameUnder } from "../support/measures.js";
import { APPEALS, DUTY, HEAD, phishing, REGISTRANT, REGISTRAR } from "../support/registry.js";

const PLEA = "Please lift the suspension, since the page is gone now and will stay so.";

describe("a notice", () => {
  it("tells of .ORG's one fee and that it is not refundable, and threatens no cancellation", async () => {
    const desk = await blockedUnder("pir");
    expect(desk.last(REGISTRANT).text)
      .to.include("not refundable")
      .and.include("for one fee (Rule 10)");
    await desk.tick("2027-01-29T10:00-05:00");
    expect(desk.last(REGISTRANT).text)
      .to.include("A deadline is near")
      .and.not.match(/cancel/i);
  });

  it("admits after downtime that its date has passed, and staff can give a new one", async () => {
    const desk = await blockedUnder("pir");
    await desk.reply(REGISTRANT, PLEA);
    await desk.tick("2027-01-15T10:00-05:00");
    expect(desk.last(REGISTRANT).text)
      .to.include("already passed")
      .and.not.include("You can now appeal");
    expect(
      desk
        .to(HEAD)
        .map(({ subject }) => subject)
        .join(),
    ).to.include("told too late");
    await desk.staff("#extend agreed appeal to 2027-01-30");
    expect(await desk.due("appeal", nameUnder("pir"))).to.deep.equal(
      new Date("2027-01-30T23:59:59-05:00"),
    );
  });

  it("does not say that a second letter is no request while the first is under review", async () => {
    const desk = await blockedUnder("pir");
    await desk.reply(REGISTRANT, "Why?");
    await desk.reply(REGISTRANT, "Hello again.");
    expect(desk.last(REGISTRANT).text).not.to.include("not taken this message");
  });

  it("answers a question about appealing with where and by when", async () => {
    const desk = await blockedUnder("nixi");
    await desk.reply(REGISTRANT, PLEA);
    await desk.staff("#uphold");
    await desk.receive({
      from: REGISTRANT,
      to: APPEALS,
      subject: nameUnder("nixi"),
      text: "Please tell me how to appeal.",
    });
    expect(desk.last(REGISTRANT).text)
      .to.include("not taken it as notice")
      .and.include("File your appeal by");
    expect(desk.last(DUTY).text).to.include("Do this: #forum noticed");
  });
});

describe("an investigator's request for records", () => {
  it("waits for a person, and is never refused as a complaint without a domain", async () => {
    const desk = await TestDesk.open();
    const text = "По уголовному делу прошу предоставить копии жалоб за ноябрь.\n\nСледователь";
    await desk.receive({ from: "unit@inquiry.example", subject: "Запрос", text });
    expect(desk.last(DUTY).text).to.include("request for records");
    await desk.tick("2026-12-20T09:00+04:00");
    expect(desk.history.map(({ recipient }) => recipient)).not.to.include("unit@inquiry.example");
    await desk.receive({
      from: DUTY,
      subject: `Re: ${desk.history[0].subject}`,
      text: "#reply\nПо почте.",
    });
    expect(desk.told).to.include("unit@inquiry.example");
  });
});

describe("a corrected domain", () => {
  it("withdraws the referral of the wrong one, and awaits no answer to it", async () => {
    const desk = await deskUnder("pir", [REGISTRANT, REGISTRANT]);
    await desk.receive(phishing(nameUnder("pir")));
    await desk.staff("#refer");
    await desk.staff(`#domain ${nameUnder("pir", 1)}`);
    expect(desk.last(REGISTRAR).text).to.include("disregard").and.include(nameUnder("pir"));
    const { clocks } = await desk.case(nameUnder("pir", 1));
    expect(clocks.filter(({ state }) => state === "running").map(({ id }) => id))
      .to.include("action")
      .and.not.include("referral");
  });
});
