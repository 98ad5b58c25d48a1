import { expect } from "chai";
import { verify } from "../../src/records/verify.js";
import { isLive } from "../../src/rules/case/case.js";
import { docket, json } from "../support/command.js";
import { TestDesk } from "../support/desk.js";
import {
  blockedUnder,
  deskUnder,
  LAWYER,
  nameUnder,
  pleadedAt,
  STRANGER,
  UNDER,
} from "../support/measures.js";
import {
  CAFE,
  COMPLAINANT,
  DUTY,
  phishing,
  REGISTRANT,
  replyTo,
  SHOP,
} from "../support/registry.js";

const NAME = nameUnder("rusnames");
const ORG = nameUnder("pir");
const JUNK = {
  from: STRANGER,
  subject: "Offer",
  text: "It is fixed.",
  headers: { "X-Spam-Flag": "YES" },
};
const running = ({ clocks }) => clocks.filter(isLive).map(({ id, due }) => `${id} ${due}`);

describe("#noplea", () => {
  for (const policy of Object.keys(UNDER)) {
    it(`under ${policy} gives back the period as it was, and a later plea counts`, async () => {
      const desk = await blockedUnder(policy);
      const state = () => desk.case(nameUnder(policy));
      const before = running(await state());
      await desk.reply(REGISTRANT, "Who are you?");
      await desk.staff("#noplea");
      expect(desk.last(REGISTRANT).template).to.equal("not-a-plea");
      expect(pleadedAt(await state())).to.equal(null);
      expect(running(await state())).to.have.members(before);

      await desk.reply(REGISTRANT, "Now I understand. It is cleaned.");
      expect(pleadedAt(await state())).to.equal(desk.now.toISOString());
    });
  }

  for (const policy of Object.keys(UNDER)) {
    it(`under ${policy} leaves the real plea that followed, which counts from its own receipt`, async () => {
      const desk = await blockedUnder(policy);
      await desk.reply(REGISTRANT, "Who are you?");
      const brief = desk.last(DUTY);
      await desk.reply(REGISTRANT, "Put it back. We were hacked.");
      const receivedAt = desk.now.toISOString();
      await desk.receive(replyTo(brief, "#noplea"));
      expect(pleadedAt(await desk.case(nameUnder(policy)))).to.equal(receivedAt);
      expect(desk.sent.map(({ template }) => template)).not.to.include("not-a-plea");
      expect((await verify(desk.db)).faults).to.deep.equal([]);
    });
  }

  it("on a postscript leaves the request", async () => {
    const desk = await blockedUnder("pir");
    await desk.reply(REGISTRANT, "Put it back. We were hacked.");
    const receivedAt = desk.now.toISOString();
    await desk.reply(REGISTRANT, "My telephone has changed.");
    expect((await desk.staff("#noplea")).template).to.equal("done");
    expect(pleadedAt(await desk.case(ORG))).to.equal(receivedAt);
  });

  it("is not needed for a later, fuller request to have its own periods", async () => {
    const desk = await blockedUnder("pir");
    await desk.reply(REGISTRANT, "Who are you?");
    await desk.tick("2026-12-20T12:00-05:00");
    await desk.reply(
      REGISTRANT,
      "Please lift the suspension. The site was hacked, and we have cleaned it and changed every password.",
    );
    expect(pleadedAt(await desk.case(ORG))).to.equal(desk.now.toISOString());
  });
});

describe("mail that nobody has dealt with", () => {
  const cure = {
    from: LAWYER,
    subject: "Our client",
    text: `The phishing page at ${NAME} is gone.`,
  };

  it("is shown before a cancellation, and then counts from its receipt", async () => {
    const desk = await blockedUnder("rusnames");
    await desk.receive(cure);
    const receivedAt = desk.now.toISOString();
    await desk.tick("2027-01-15T12:00+04:00");
    expect((await desk.staff("#cancel")).text)
      .to.include(LAWYER)
      .and.include("#show 3");
    expect((await desk.staff("#show 3")).text).to.include("is gone");
    await desk.staff("#answer");
    expect(await desk.case(NAME)).to.include({ answeredAt: receivedAt, restriction: "blocked" });
  });

  it("is shown before a closing that leaves the measure in force", async () => {
    const desk = await blockedUnder("rusnames");
    await desk.receive(cure);
    await desk.tick("2027-01-15T12:00+04:00");
    expect((await desk.staff("#close")).text).to.include(LAWYER);
    expect((await desk.case(NAME)).outcome).to.equal(null);
    await desk.staff("#confirm");
    expect((await desk.case(NAME)).outcome).to.equal("closed");
  });
});

describe("#verify", () => {
  const letter = (from) => ({ from, subject: ORG, text: "What has happened here?" });

  it("that comes after the review's last day leaves the whole time to appeal", async () => {
    const desk = await blockedUnder("pir");
    await desk.reply(REGISTRANT, "It is cleaned.", {
      headers: { "Auto-Submitted": "auto-replied" },
    });
    const brief = desk.last(DUTY);
    await desk.tick("2027-01-05T12:00-05:00");
    await desk.receive(replyTo(brief, "#verify"));
    expect(desk.told).to.deep.equal([DUTY]);
    await desk.tick("2027-01-05T13:00-05:00");
    expect(desk.last(REGISTRANT).template).to.equal("appeal-open");
    expect(await desk.due("appeal", ORG)).to.deep.equal(new Date("2027-01-20T23:59:59-05:00"));
  });

  it("asks which mail is meant when several senders wrote, and is also #answer", async () => {
    const desk = await blockedUnder("pir");
    const earlier = desk.last(DUTY);
    await desk.receive(letter(LAWYER), letter(STRANGER));
    await desk.receive(replyTo(earlier, "#answer"));
    expect(desk.last(DUTY).text)
      .to.include("Several mails")
      .and.include(LAWYER)
      .and.include(STRANGER);
    expect((await desk.case(ORG)).review).to.equal(null);
  });
});

describe("#reply, after a command that turned to another case", () => {
  it("goes to that case's party, and not to the sender of the brief's mail", async () => {
    const desk = await deskUnder("rusnames", [REGISTRANT, STRANGER]);
    await desk.receive(phishing(NAME));
    await desk.staff("#block");
    await desk.reply(REGISTRANT, "It is cleaned.");
    await desk.staff(`#open ${nameUnder("rusnames", 1)} phishing`);
    await desk.staff("#reply registrant\nA private word.");
    expect(desk.told).to.deep.equal([STRANGER, DUTY]);
  });

  it("goes to the sender of the mail that was taken up", async () => {
    const desk = await TestDesk.open();
    await desk.receive(JUNK, phishing());
    await desk.staff("#take 1");
    await desk.staff("#reply\nWhich domain?");
    expect(desk.told).to.deep.equal([STRANGER, DUTY]);
  });
});

describe("#move", () => {
  it("that is corrected leaves the sender with none of the registrant's notices", async () => {
    const desk = await blockedUnder("pir");
    await desk.receive({ from: STRANGER, subject: ORG, text: "What has happened here?" });
    await desk.staff(`#move ${ORG} registrant`);
    await desk.staff(`#move ${ORG} stranger`);
    expect(desk.last(REGISTRANT).template).to.equal("not-a-plea");
    await desk.staff("#lift\nA private reason.");
    expect(desk.told).to.include(REGISTRANT).and.not.include(STRANGER);
  });

  it("makes a complaint the registrant's answer, from its receipt, and ends its own case", async () => {
    const desk = await blockedUnder("rusnames");
    await desk.receive({ from: LAWYER, subject: "My client's shop", text: "It has been cleaned." });
    const receivedAt = desk.now.toISOString();
    await desk.staff(`#move to ${NAME} as registrant`);
    const [blocked, own] = await desk.cases();
    expect(blocked.answeredAt).to.equal(receivedAt);
    expect(own.mergedInto).to.equal(blocked.ref);

    await desk.tick("2026-12-10T12:00+04:00");
    expect(desk.history.map(({ template }) => template)).not.to.include("refused");
    expect((await verify(desk.db)).faults).to.deep.equal([]);
  });

  it("takes a plea off the wrong domain of one registrant", async () => {
    const desk = await blockedUnder("pir", [REGISTRANT, STRANGER]);
    await desk.reply(REGISTRANT, "I write for my neighbour.");
    const receivedAt = desk.now.toISOString();
    await desk.staff("#move ORG-2026-000002 registrant");
    expect((await desk.cases()).map(pleadedAt)).to.deep.equal([null, receivedAt]);
  });

  it("gives a complainant a number on the new case, and the outcome", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(SHOP));
    await desk.receive({ from: STRANGER, subject: "That shop", text: "It took my card number." });
    await desk.staff(`#move ${SHOP} complainant`);
    await desk.staff("#close");
    expect(desk.told).to.have.members([COMPLAINANT, STRANGER, DUTY]);
  });

  for (const [command, words] of [
    ["#move RUS-2026-000099", 'no case "RUS-2026-000099"'],
    [`#move 99 ${SHOP}`, 'no mail "99"'],
    [`#move ${SHOP} owner`, "registrant"],
    ["#move", "needs the case's reference"],
    ["#take 1", "on a case already"],
    ["#show", "There is no mail"],
  ]) {
    it(`answers ${command} with what is wrong`, async () => {
      const desk = await TestDesk.open();
      await desk.receive(phishing(SHOP), phishing(CAFE));
      const answer = await desk.staff(command);
      expect(answer.template).to.equal("mistake");
      expect(answer.text.replace(/\s+/g, " ")).to.include(words);
    });
  }
});

describe("mail set aside", () => {
  it("is listed, counted in the digest, shown and taken up by mail", async () => {
    const desk = await TestDesk.open();
    await desk.morning("2026-12-01T09:00+04:00");
    await desk.receive(phishing());
    await desk.tick("2026-12-01T11:00+04:00");
    await desk.receive(JUNK);
    const receivedAt = desk.now.toISOString();
    const digest = (await desk.morning("2026-12-02T09:30+04:00")).find(
      ({ template }) => template === "digest",
    );
    expect(digest.text).to.include("Mail set aside in the last day: 1");

    await desk.receive(replyTo(digest, "#aside"));
    expect(desk.last(DUTY).text).to.include(STRANGER).and.include("marked it as spam");
    expect((await desk.staff("#show 2")).text).to.include("It is fixed.");
    await desk.staff("#take");
    expect(desk.last(STRANGER).template).to.equal("acknowledged");
    expect((await desk.cases()).at(-1).receivedAt).to.equal(receivedAt);
  });

  it("is listed, taken up and accounted for on the command line", async () => {
    const desk = await TestDesk.open();
    await desk.receive(JUNK, phishing());
    const cwd = desk.registry.folder;
    expect(await json(["aside"], { cwd })).to.deep.equal([
      {
        id: "1",
        from: STRANGER,
        subject: "Offer",
        received: desk.now.toISOString(),
        reason: "spam",
      },
    ]);
    expect((await docket(["verify"], { cwd })).out).to.include(
      "Of 2 mails: 1 on cases, 1 set aside.",
    );
    expect((await docket(["aside", "take", "2"], { cwd })).err).to.include(
      "Mail 2 is not set aside",
    );
    expect((await docket(["aside", "take", "1"], { cwd })).out).to.include("RUS-2026-000002");
    expect(await json(["aside"], { cwd })).to.deep.equal([]);
  });

  it("is missed by verify if it is nowhere", async () => {
    const desk = await TestDesk.open();
    await desk.receive(JUNK);
    await desk.db.query("UPDATE mails SET state = 'handled'");
    expect((await verify(desk.db)).faults).to.deep.equal([
      "mail 1: it is on no case, and in no list",
    ]);
  });
});

describe("mail that waits for a person", () => {
  const doubtful = {
    from: STRANGER,
    subject: "Automatic reply: 4417",
    text: `Still there: ${SHOP}`,
  };

  it("becomes a complaint on #domain, with its clocks from its receipt", async () => {
    const desk = await TestDesk.open();
    await desk.receive(doubtful);
    const receivedAt = desk.now.toISOString();
    expect((await desk.staff("#block")).text).to.include("on no case yet");
    await desk.staff(`#domain ${SHOP}`);
    expect(await desk.case()).to.include({ receivedAt, complaints: 1 });
    expect((await desk.cases()).map(({ outcome }) => outcome)).to.have.members([null, "merged"]);
  });

  it("is put away on #close, with no word to its sender", async () => {
    const desk = await TestDesk.open();
    await desk.receive(doubtful);
    await desk.staff("#close");
    expect(desk.history.map(({ recipient }) => recipient)).to.deep.equal([DUTY, DUTY]);
    expect(running((await desk.cases())[0])).to.deep.equal([]);
  });
});
