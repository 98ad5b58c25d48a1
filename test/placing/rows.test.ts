import { expect } from "chai";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { OTHERWISE, TABLE } from "../../src/placing/table.js";
import { Mails } from "../../src/store/entities.js";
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
  ARBITRATOR,
  ascii,
  CAFE,
  COMPLAINANT,
  compose,
  DESK,
  DUTY,
  HEAD,
  pdf,
  phishing,
  REGISTRANT,
  REGISTRAR,
  replyTo,
  row,
  SHOP,
} from "../support/registry.js";

const NAME = nameUnder("rusnames");
const ORG = nameUnder("pir");
const AWAY = { headers: { "Auto-Submitted": "auto-replied" } };

async function reasonOfLast({ db }) {
  const [last] = await db.find(Mails, { order: { id: "DESC" }, take: 1 });
  return last.reason;
}

describe("each reason for a mail's place", () => {
  for (const language of ["en", "ru"]) {
    it(`is worded in ${language}`, () => {
      const { placed } = parse(readFileSync(`templates/phrases/placing.${language}.yaml`, "utf8"));
      expect(placed).to.include.keys(...Object.keys(TABLE), OTHERWISE);
    });
  }
});

describe("while a domain is blocked", () => {
  const answer = (to, text, more) => (desk) => replyTo(desk.last(to), text, more);
  const fresh = (mail) => () => ({ from: STRANGER, subject: "Hello", ...mail });
  // The mail, its reason, whether it counts as the answer, and whether staff are told.
  const ROWS = [
    [answer(REGISTRANT, "?"), "plea", true, true],
    [answer(REGISTRANT, "Thanks!"), "no-plea", false, true],
    [answer(REGISTRANT, "👍"), "no-plea", false, true],
    [answer(REGISTRANT, "I am away.", AWAY), "automatic-plea", false, true],
    [answer(REGISTRANT, "Done.", { from: LAWYER }), "unverified-plea", true, true],
    [answer(REGISTRAR, "I am out of the office until Monday.", AWAY), "stock-answer", false, false],
    [answer(REGISTRAR, "The client removed the kit today.", AWAY), "automatic-answer", false, true],
    [answer(COMPLAINANT, "Any news?"), "reply", false, true],
    [answer(DUTY, "I am away.", AWAY), "staff-away", false, false],
    [fresh({ text: "What of RUS-2026-000001?" }), "quoted-number", false, true],
    [fresh({ text: `Why is ${NAME} down?` }), "under-measure", false, true],
    [fresh(phishing(NAME)), "further-complaint", false, true],
    [fresh({ text: "I am away.", ...AWAY }), "machine", false, false],
    [fresh({ text: "Watches", headers: { "X-Spam-Flag": "YES" } }), "spam", false, false],
    [fresh({ text: `See ${nameUnder("rusnames", 9)}`, ...AWAY }), "doubtful", false, true],
    [fresh({ text: "Who runs this desk?" }), OTHERWISE, false, true],
  ];
  for (const [n, [write, reason, counts, told]] of ROWS.entries()) {
    it(`mail ${n + 1} is placed as ${reason}`, async () => {
      const desk = await blockedUnder("rusnames");
      await desk.receive(write(desk));
      expect(await reasonOfLast(desk)).to.equal(reason);
      expect(pleadedAt(await desk.case(NAME))).to.equal(counts ? desk.now.toISOString() : null);
      expect(desk.told.includes(DUTY)).to.equal(told);
    });
  }

  it("the brief gives the reason", async () => {
    const desk = await blockedUnder("rusnames");
    await desk.reply(REGISTRANT, "?");
    expect(desk.last(DUTY).text).to.include("The registrant wrote while a measure is in force");
  });
});

describe("a mail in a thread", () => {
  it("of a closed case goes to the case now in force", async () => {
    const desk = await blockedUnder("rusnames");
    const old = desk.last(REGISTRANT);
    await desk.staff("#lift");
    await desk.receive(phishing(NAME, { subject: "Again" }));
    await desk.staff("#block");
    await desk.receive(replyTo(old, "Not again!"));
    expect((await desk.cases()).map(pleadedAt)).to.deep.equal([null, desk.now.toISOString()]);
  });

  it("of a complaint is a letter on its case, and so is its recall", async () => {
    const desk = await TestDesk.open();
    const { subject } = phishing();
    await desk.receive(phishing(SHOP, { messageId: "<first@bank.example>" }));
    await desk.receive({
      from: STRANGER,
      subject: "Re: it",
      text: "We see it too.",
      inReplyTo: "<first@bank.example>",
    });
    expect(await reasonOfLast(desk)).to.equal("follow-up");
    const text = `Security would like to recall the message, "${subject}".`;
    await desk.receive({ subject: `Recall: ${subject}`, text });
    expect(await reasonOfLast(desk)).to.equal("recall");
    expect(
      (await desk.cases()).map(({ complaints, outcome }) => [complaints, outcome]),
    ).to.deep.equal([[1, null]]);
  });
});

describe("a bounce with no reply code", () => {
  it("is laid on the case that it names, though a later notice went to that address", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(SHOP));
    await desk.staff("#block");
    await desk.receive(phishing(CAFE));
    await desk.staff("#reply registrant\nA question.");
    await desk.receive({
      from: "MAILER-DAEMON@holder.example",
      subject: "Undelivered Mail",
      headers: { "X-Failed-Recipients": REGISTRANT },
      text: `550 5.1.1 ${REGISTRANT}: no such user\n\nSubject: ${SHOP} blocked`,
    });
    expect((await desk.cases()).map(({ unreached }) => unreached)).to.deep.equal([
      ["registrant"],
      [],
    ]);
  });
});

describe("mail that staff forward", () => {
  async function forwarded(desk, mail) {
    const attachments = [{ contentType: "message/rfc822", content: await compose(mail) }];
    await desk.receive({ from: DUTY, subject: "Fwd", text: "A tiresome man.", attachments });
  }

  it("is its author's, and the remark stays inside", async () => {
    const desk = await TestDesk.open();
    await forwarded(desk, phishing(SHOP, { to: DUTY }));
    expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
    await desk.staff("#block");
    const outside = desk.history.filter(({ recipient }) => recipient !== DUTY);
    expect(outside.map(({ text }) => text).join()).not.to.include("tiresome");
  });

  it("gets no second number if it had come directly too", async () => {
    const desk = await TestDesk.open();
    const mail = phishing(SHOP, { cc: DUTY, messageId: "<both@bank.example>" });
    await desk.receive(mail);
    await forwarded(desk, mail);
    expect((await desk.case()).complaints).to.equal(1);
  });

  it("in reply to a brief is a note on that case", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    const content = await compose({
      from: STRANGER,
      to: DUTY,
      subject: "Our call",
      text: "Friday.",
    });
    await desk.staff("They will ring.", {
      attachments: [{ contentType: "message/rfc822", content }],
    });
    expect(desk.told).to.deep.equal([DUTY]);
    expect(await desk.cases()).to.have.length(1);
  });

  it("has its complainant corrected by #contact complainant", async () => {
    const desk = await TestDesk.open();
    await forwarded(desk, phishing(SHOP, { to: DUTY }));
    await desk.staff(`#contact complainant ${STRANGER}`);
    expect(desk.last(STRANGER).text).to.include("RUS-2026-C000001");
    await desk.staff("#close");
    expect(desk.told).to.deep.equal([STRANGER, DUTY]);
  });
});

describe("a complaint about two policies' domains", () => {
  it("is taken up under each, whichever address it came to", async () => {
    const pir = { addresses: { complaints: "abuse@org.example" } };
    const policies = { rusnames: UNDER.rusnames.given, pir };
    const desk = await TestDesk.open({ policies }, [row(SHOP), row(ORG)]);
    await desk.receive({
      to: DESK,
      subject: "Phishing",
      text: `${phishing(SHOP).text}\n${phishing(ORG).text}`,
    });
    expect(
      (await desk.cases()).map(({ policy, refusal }) => [policy, refusal]),
    ).to.have.deep.members([
      ["rusnames", null],
      ["pir", null],
    ]);
  });
});

describe("the arbitrator's mail", () => {
  const NUMBER = "FA2612000000001";
  const from = ARBITRATOR;

  it("finds its case by its PDF, and from then on by its number alone", async () => {
    const desk = await blockedUnder("pir");
    const attachments = [await pdf("notice.pdf", [`Case ${NUMBER}. The appeal concerns ${ORG}.`])];
    await desk.receive({ from, subject: "Documents", text: "Attached.", attachments });
    expect(await reasonOfLast(desk)).to.equal("arbitrator");
    await desk.receive({ from, subject: NUMBER, text: "A reminder." });
    expect(desk.last(DUTY).subject).to.include("ORG-2026-000001");
  });

  it("that matches nothing waits under a clock, until staff move it", async () => {
    const desk = await blockedUnder("pir");
    await desk.receive({ from, subject: "Your matter", text: "An appeal has been filed." });
    await desk.tick("2026-12-04T12:00-05:00");
    expect(
      desk
        .to(HEAD)
        .map(({ subject }) => subject)
        .join(),
    ).to.include("ORG-2026-M000001");
    await desk.receive(
      replyTo(
        desk.history.find(({ template }) => template === "unmatched"),
        `#move ${ORG}`,
      ),
    );
    expect(desk.sent.find(({ template }) => template === "letter").subject).to.include(
      "arbitrator",
    );
    expect((await desk.cases()).map(({ outcome }) => outcome)).to.deep.equal([null, "merged"]);
  });
});

describe("an automatic refusal", () => {
  const HIDDEN = {
    "a link behind other words": {
      html: `<a href="http://${CAFE}/">our shop</a> at lure.example is phishing`,
    },
    "a linked picture": {
      html: 'Phishing at lure.example, and here: <img src="https://pictures.example/1.png">',
    },
    "a translator's link": phishing(
      `${ascii(CAFE).replaceAll("-", "--").replace(".", "-")}.translate.goog`,
    ),
    "a signature": { text: `Phishing at http://lure.example/\n\n-- \nOur site: ${CAFE}` },
    "a text file": {
      ...phishing("lure.example"),
      attachments: [{ filename: "log.txt", content: `GET ${CAFE}` }],
    },
    "a picture": {
      ...phishing("lure.example"),
      attachments: [{ filename: "a.png", content: "x".repeat(9000) }],
    },
  };
  const refusedAlone = async (mail) => {
    const desk = await TestDesk.open();
    await desk.receive({ subject: "Abuse", ...mail });
    await desk.tick("2026-12-10T12:00+04:00");
    return desk.history.some(({ template }) => template === "refused");
  };

  it("goes out when the plain scan finds no served name", async () => {
    expect(await refusedAlone(phishing("lure.example"))).to.equal(true);
  });

  for (const [where, mail] of Object.entries(HIDDEN)) {
    it(`waits for a person when a served name may stand in ${where}`, async () => {
      expect(await refusedAlone(mail)).to.equal(false);
    });
  }
});

describe("a request about a suspension that the desk has no record of", () => {
  it("is kept under a clock", async () => {
    const desk = await deskUnder("pir");
    await desk.receive({
      from: REGISTRANT,
      to: UNDER.pir.given.addresses.appeals,
      subject: ORG,
      text: "Why?",
    });
    expect(await reasonOfLast(desk)).to.equal("unrecorded-request");
    expect(pleadedAt(await desk.case(ORG))).to.equal(desk.now.toISOString());
  });
});
