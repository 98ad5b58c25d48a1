import { expect } from "chai";
import { Notices } from "../../src/store/entities.js";
import { TestDesk } from "../support/desk.js";
import { campaign, LURES } from "../support/faults.js";
import { blockedUnder, nameUnder, STRANGER } from "../support/measures.js";
import { ascii, DUTY, phishing, replyTo, row, SHOP, spam } from "../support/registry.js";

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const lure = (n) => `образец-${n}.рус`;
const gatheredIn = (desk) => desk.to(DUTY).filter(({ template }) => template === "gathered");
const blocked = async (desk) =>
  (await desk.cases())
    .filter(({ restriction }) => restriction === "blocked")
    .map(({ domain }) => domain);

describe("a flood of complaints", () => {
  it("is ten briefs and one mail, which is commanded as a whole or in part", async () => {
    const desk = await TestDesk.open({}, LURES);
    await desk.receive(...(await campaign(70)));
    expect(desk.to(DUTY)).to.have.length(11);
    const [gathered] = gatheredIn(desk);
    expect(gathered.subject).to.include("60 urgent complaints");
    expect(gathered.headers.get("x-docket-case").split(",")).to.have.length(50);

    await desk.receive(replyTo(gathered, `#block only ${lure(30)}`));
    expect(await blocked(desk)).to.deep.equal([ascii(lure(30))]);
    await desk.receive(replyTo(gathered, `#block except ${lure(30)} ${lure(31)}`));
    expect(await blocked(desk)).to.have.length(59);
  });

  it("sends one brief whole on #show", async () => {
    const desk = await TestDesk.open({}, LURES);
    await desk.receive(...(await campaign(14)));
    const brief = await desk.staff("#show 13");
    expect(desk.sent.map(({ template }) => template)).to.deep.equal(["brief"]);
    await desk.receive(replyTo(brief, "#block"));
    expect(await blocked(desk)).to.deep.equal([ascii(lure(12))]);
  });

  it("of a mild kind holds back no urgent one", async () => {
    const desk = await TestDesk.open({}, [...LURES, row(SHOP)]);
    await desk.receive(
      ...times(30, (n) => spam(lure(n), { from: `${n}@cert.example` })),
      phishing(SHOP),
    );
    expect(desk.to(DUTY).find(({ subject }) => subject.includes(SHOP)).template).to.equal("brief");
  });

  it("that goes on is gathered by the minute, so that no urgent case waits longer", async () => {
    const desk = await TestDesk.open({}, LURES);
    await desk.receive(...(await campaign(15)));
    for (const mail of await campaign(5, 15)) {
      await desk.store(mail, desk.now);
      await desk.docket.settle();
    }
    await desk.collect();
    expect(desk.to(DUTY)).to.deep.equal([]);
    await desk.tick(desk.now.getTime() + 60_000);
    expect(gatheredIn(desk)[0].subject).to.include("5 urgent complaints");
  });
});

describe("a flood of letters", () => {
  it("is gathered, with each one's words", async () => {
    const desk = await blockedUnder("rusnames");
    const text = (n) => `Question ${n} on ${nameUnder("rusnames")}`;
    await desk.receive(...times(40, (n) => ({ from: STRANGER, subject: "Why", text: text(n) })));
    expect(desk.to(DUTY)).to.have.length(11);
    expect(gatheredIn(desk)[0].text).to.include("Question 10 ").and.include("Question 39 ");
  });
});

describe("the cap on automatic answers", () => {
  const invented = (n) => `visit-my-casino-${n}.ru.net`;
  const policies = { faitid: { addresses: { complaints: "abuse@registry.example" } } };

  it("ignores +tags and counts refusals, which repeat no invented name", async () => {
    const desk = await TestDesk.open({ policies, answersPerHour: 3 });
    await desk.receive(
      ...times(12, (n) => phishing(invented(n), { from: `victim+${n}@home.example` })),
    );
    const toVictim = (mails) => mails.filter(({ recipient }) => recipient.startsWith("victim"));
    expect(toVictim(desk.sent)).to.have.length(3);
    await desk.tick("2026-12-16T12:00+03:00");
    expect(toVictim(desk.sent).map(({ template }) => template)).to.deep.equal(
      Array(3).fill("refused"),
    );
    await desk.tick("2026-12-16T13:01+03:00");
    const rest = toVictim(desk.sent).map(({ template }) => template);
    expect(rest).to.have.members(["numbers", "refused"]);
    expect(
      toVictim(desk.history)
        .map(({ subject, text }) => subject + text)
        .join(),
    ).not.to.include("casino");
  });

  it("drops a refusal that it held, if staff have reopened the case since", async () => {
    const desk = await TestDesk.open({ answersPerHour: 1 });
    await desk.receive(phishing("one.example"));
    await desk.tick("2026-12-01T11:00+04:00");
    await desk.receive(phishing("example.com"));
    const brief = desk.last(DUTY);
    await desk.tick((await desk.case("example.com")).refusal.automaticAt);
    expect(await desk.db.countBy(Notices, { state: "held" })).to.equal(1);
    await desk.receive(replyTo(brief, `#reopen\n#domain ${SHOP}`));
    await desk.tick(desk.now.getTime() + 2 * 3_600_000);
    expect(desk.sent.map(({ template }) => template)).not.to.include("refused");
  });

  it("does not keep an officer from hearing of a mistake", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    for (const n of [1, 2, 3]) await desk.staff(`Checked source ${n}.`);
    expect((await desk.staff("Looks bad, #block")).template).to.equal("mistake");
  });

  it("is not used up for an officer by mail that only bears their address", async () => {
    const desk = await TestDesk.open({ answersPerHour: 3 });
    await desk.receive(phishing());
    const brief = desk.last(DUTY);
    await desk.receive(
      ...times(20, (n) => ({ from: DUTY, subject: `${SHOP} ${n}`, text: "#block" })),
    );
    expect(desk.to(DUTY).map(({ template }) => template)).to.deep.equal([
      ...Array(3).fill("confirm"),
      "gathered",
    ]);
    await desk.receive(replyTo(brief, "I have rung the bank."));
    expect(desk.last(DUTY).template).to.equal("done");
    expect(await blocked(desk)).to.deep.equal([]);
  });
});
