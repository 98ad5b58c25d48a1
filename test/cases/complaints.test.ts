import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import {
  CAFE,
  COMPLAINANT,
  compose,
  DESK,
  DUTY,
  NEWS,
  phishing,
  REGISTRANT,
  REGISTRAR,
  row,
  SHOP,
  spam,
} from "../support/registry.js";

const OTHER = "team@cert.example";

const passedOn = (mail) => mail.attachments.filter(({ filename }) => filename !== "deadline.ics");

describe("a complaint", () => {
  it("gets its number, and staff a brief, and nobody else hears of it", async () => {
    const desk = await TestDesk.open();
    await desk.receive(
      phishing(SHOP, { messageId: "<one@bank.example>", to: "Abuse+x@REGISTRY.example" }),
    );
    expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
    const [acknowledgement, brief] = desk.sent;
    expect(acknowledgement.subject).to.include("RUS-2026-C000001");
    expect(acknowledgement.inReplyTo).to.equal("<one@bank.example>");
    expect(acknowledgement.headers.get("auto-submitted")).to.equal("auto-replied");
    expect(brief.headers.get("x-docket-case")).to.equal("RUS-2026-000001");
    expect(brief.text).to.include("1 December 2026, 12:00").and.include("#block");
    expect(brief.html).to.include(`href="mailto:${DESK}?subject`).and.not.include("https://");
  });

  it("counts from its receipt, whatever its Date header says", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(SHOP, { date: new Date("2020-01-01") }));
    expect(await desk.due("block")).to.deep.equal(new Date("2026-12-01T12:00+04:00"));
  });

  it("is handled once, however often and by whichever way it comes", async () => {
    const desk = await TestDesk.open();
    const raw = await compose(phishing());
    await desk.receive(raw);
    const relayed = `Received: by another server\n${raw.toString("latin1").replaceAll("\r\n", "\n")}`;
    await desk.receive(raw, Buffer.from(relayed, "latin1"));
    expect(desk.told).to.deep.equal([]);
  });

  it("is kept when it shares a Message-ID with a different mail", async () => {
    const desk = await TestDesk.open();
    const same = { messageId: "<same@bank.example>", date: new Date(0), subject: "Phishing" };
    await desk.receive(phishing(SHOP, same), phishing(CAFE, same));
    expect(await desk.cases()).to.have.length(2);
  });

  it("joins the open case, and each complainant hears the outcome and nothing of the other", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(), phishing(SHOP, { from: OTHER }));
    await desk.staff("#block");
    await desk.staff("#lift");
    expect(await desk.cases()).to.have.length(1);
    expect(desk.last(OTHER).subject).to.match(/C000002.*lifted/);
    expect(desk.last(COMPLAINANT).subject).to.match(/C000001.*lifted/);
    for (const mail of desk.history.filter(({ recipient }) => recipient !== DUTY)) {
      if (mail.recipient !== COMPLAINANT)
        expect(mail.text).not.to.match(/bank\.example|C000001|victim/);
    }
  });

  it("opens a new case once the last one is over", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#refuse inaccurate");
    await desk.reply(COMPLAINANT, `The phishing page at https://${SHOP}/login is back.`);
    expect((await desk.cases()).map(({ outcome }) => outcome)).to.deep.equal(["refused", null]);
  });

  const followUps = {
    "a follow-up": (desk) => desk.reply(COMPLAINANT, phishing().text),
    "a stranger's report that quotes the case": (desk) =>
      desk.receive(phishing(SHOP, { from: OTHER, subject: "RUS-2026-000001" })),
  };
  for (const [what, write] of Object.entries(followUps)) {
    it(`gets the graver clock from ${what}`, async () => {
      const desk = await TestDesk.open();
      await desk.receive(spam());
      await write(desk);
      expect(await desk.due("block")).to.deep.equal(new Date("2026-12-01T12:01+04:00"));
    });
  }

  it("is a new one when its sender says that the abuse is back, and not when they say thanks", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#block\n#lift");
    await desk.reply(COMPLAINANT, "Thank you for taking down the phishing page.");
    expect(await desk.cases()).to.have.length(1);
    await desk.reply(COMPLAINANT, "The phishing page is back online.");
    expect(await desk.case()).to.include({ ref: "RUS-2026-000002", abuse: "phishing" });
  });

  it("from the registrant of another blocked domain is a complaint, and may be their answer too", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#block");
    await desk.receive(phishing("login.example.com", { from: REGISTRANT }));
    expect((await desk.case()).answeredAt).to.equal(desk.now.toISOString());
    await desk.reply(REGISTRANT, phishing(CAFE).text);
    expect((await desk.case(CAFE)).abuse).to.equal("phishing");
  });

  it("withholds its links once a follow-up speaks of child abuse", async () => {
    const desk = await TestDesk.open();
    await desk.receive(spam(SHOP, { text: `Spam advertises https://${SHOP}/secret-path` }));
    const known = desk.history.length;
    await desk.reply(COMPLAINANT, "That page shows child sexual abuse material.");
    await desk.staff("#block");
    expect(
      desk.history
        .slice(known)
        .map(({ text }) => text)
        .join(),
    )
      .to.include("blocked")
      .and.not.include("secret-path");
  });

  it("about 500 domains gives one brief, and one reply gives one mail to each registrar", async () => {
    const domains = Array.from({ length: 500 }, (_, n) => `образец-${n}.рус`);
    const rows = domains.map((domain, n) =>
      row(domain, REGISTRANT, `abuse@registrar${n % 2}.example`),
    );
    const desk = await TestDesk.open({}, rows);
    const list = domains.map((domain) => `hxxp://${domain}/login`).join("\n");
    await desk.receive({ subject: "Phishing", text: `These are phishing pages:\n${list}` });
    expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
    await desk.tick("2026-12-01T10:31+04:00");
    expect(desk.told).to.deep.equal([DUTY]);

    await desk.staff(`#block except ${domains[7]}`);
    expect(desk.told).to.have.members([
      REGISTRANT,
      "abuse@registrar0.example",
      "abuse@registrar1.example",
      DUTY,
    ]);
    const free = (await desk.cases()).filter(({ restriction }) => restriction === "none");
    expect(free).to.deep.equal([await desk.case(domains[7])]);
  });

  it("offers a command for the domains that it fits, when it does not fit all", async () => {
    const desk = await TestDesk.open();
    await desk.receive({
      subject: "Phishing",
      text: `Phishing: hxxp://${SHOP}/a and hxxp://${NEWS}/b`,
    });
    expect((await desk.staff("#block")).text).to.include(`${NEWS}: A media outlet`);
    expect((await desk.case(SHOP)).restriction).to.equal("none");
    await desk.staff("#confirm");
    expect((await desk.cases()).map(({ restriction }) => restriction)).to.deep.equal([
      "blocked",
      "none",
    ]);
  });

  it("about several domains takes a wrapped list of names, and refuses a doubtful one", async () => {
    const third = "образец-парк.рус";
    const desk = await TestDesk.open(
      {},
      [SHOP, CAFE, third].map((domain) => row(domain)),
    );
    await desk.receive({
      subject: "Phishing",
      text: `Phishing: hxxp://${SHOP}/ hxxp://${CAFE}/ hxxp://${third}/`,
    });
    expect((await desk.staff(`#block\nonly ${SHOP} is a real one`)).text).to.include(
      "It is not clear",
    );
    await desk.staff(`#block\nexcept ${CAFE},\n${third}\nIt asks for cards.`);
    expect((await desk.cases()).map(({ restriction }) => restriction)).to.deep.equal([
      "blocked",
      "none",
      "none",
    ]);
    expect(desk.last(REGISTRANT).text).to.include("It asks for cards.").and.not.include("парк");
  });

  it("about an unlisted domain goes on when a newer list has it, and is refused when not", async () => {
    const desk = await TestDesk.open();
    desk.registry.list([], "2026-11-30");
    await desk.receive(phishing(SHOP), phishing(CAFE));
    desk.registry.list([row(SHOP)], "2026-12-01T09:30+04:00");
    await desk.tick("2026-12-01T09:31+04:00");
    expect(desk.sent.map(({ subject }) => subject).join()).to.match(
      /now in the list.*not in the new list/,
    );
    await desk.tick("2026-12-04T00:00+04:00");
    expect((await desk.cases()).map(({ outcome }) => outcome)).to.deep.equal([null, "refused"]);
  });

  it("with no address to answer is still a case", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(SHOP, { from: "no-reply@scanner.example" }));
    expect(desk.told).to.deep.equal([DUTY]);
  });

  it("from a machine gets its number", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(SHOP, { headers: { "Auto-Submitted": "auto-generated" } }));
    expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
  });

  it("shows its markup as text, and passes on pictures but no programs", async () => {
    const desk = await TestDesk.open();
    const attachments = [
      { filename: "page.png", content: "picture" },
      { filename: "update.exe", content: "MZ" },
    ];
    const text = `${phishing().text} <script>alert(1)</script> {{token}}\n#block`;
    await desk.receive(phishing(SHOP, { text, attachments }));
    const [brief] = desk.to(DUTY);
    expect(brief.html)
      .to.include("&lt;script&gt;")
      .and.include("{{token}}")
      .and.not.include("<script");
    expect(brief.text).not.to.match(/^#/m);
    expect(brief.attachments.map(({ filename }) => filename)).to.deep.equal(["page.png"]);
    await desk.staff("#block");
    expect(desk.sent.flatMap(passedOn)).to.deep.equal([]);
  });

  it("of child abuse has no link or attachment sent to anyone", async () => {
    const desk = await TestDesk.open();
    const text = `Child sexual abuse material is hosted at https://${SHOP}/secret-path`;
    const attachments = [{ filename: "proof.png", content: "picture" }];
    await desk.receive({ subject: `https://${SHOP}/secret-path`, text, attachments });
    await desk.staff("#block\n#expert external lab@experts.example");
    await desk.reply(COMPLAINANT, `Also https://${SHOP}/secret-path/2`, { attachments });
    expect(desk.history.map(({ recipient }) => recipient)).to.include.members([
      REGISTRAR,
      "lab@experts.example",
    ]);
    for (const mail of desk.history) {
      expect(mail.subject + mail.text + mail.html).not.to.include("secret-path");
      expect(passedOn(mail)).to.deep.equal([]);
    }
  });

  it("reaches an expert without its sender, and with the registrant's explanations", async () => {
    const desk = await TestDesk.open();
    const text = `${spam().text} Пишите мне: ${COMPLAINANT}, +7 900 000-00-00.`;
    await desk.receive(spam(SHOP, { text }));
    await desk.staff("#interdict");
    await desk.reply(REGISTRANT, "Все подписались сами.");
    await desk.staff("#expert external lab@experts.example");
    const file = desk
      .last("lab@experts.example")
      .attachments.map(({ content }) => content.toString());
    expect(file[0])
      .to.include("спам-рассылка")
      .and.not.match(/bank\.example|900/);
    expect(file[1].trim()).to.equal("Все подписались сами.");
  });
});
