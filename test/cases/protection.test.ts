import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import { orgDesk } from "../support/exports.js";
import { COMPLAINANT, DUTY, phishing, REGISTRANT, replyTo, SHOP } from "../support/registry.js";

const SHARED = "duckdns.org";
const PLAIN = "sample-login.org";

describe("a protected name", () => {
  const restrictionOf = async (desk, name) => (await desk.case(name)).restriction;

  it("opens its brief, leads with referral, and is suspended only on #confirm", async () => {
    const desk = await orgDesk([SHARED]);
    await desk.receive(phishing(`sample-bank.${SHARED}`));
    const { text, subject } = desk.last(DUTY);
    expect(subject).to.include("Protected name");
    expect(text.slice(0, 200)).to.match(/^Protected name.*hands out hosts under duckdns/s);
    expect(/\* (#\w+)/.exec(text)[1]).to.equal("#refer");

    const asked = await desk.staff("#suspend\nOne host steals passwords.");
    expect(asked.text).to.include("has not been restricted");
    expect(desk.told).to.deep.equal([DUTY]);
    expect(await restrictionOf(desk, SHARED)).to.equal("none");
    await desk.staff("#confirm");
    expect(await restrictionOf(desk, SHARED)).to.equal("blocked");
    expect(desk.last(REGISTRANT).text).to.include("One host steals passwords.");
  });

  it("waits within a bulk command, with the commands after it, while the other names are suspended", async () => {
    const desk = await orgDesk([SHARED, PLAIN]);
    const text = `Phishing pages: https://sample.${SHARED}/a and https://${PLAIN}/b steal passwords.`;
    await desk.receive({ subject: "Phishing", text });
    const answer = await desk.staff("#suspend\n#reply complainant\nIt is down now.");
    expect(answer.subject).to.include("Done: #suspend");
    expect(await restrictionOf(desk, PLAIN)).to.equal("blocked");
    expect(await restrictionOf(desk, SHARED)).to.equal("none");
    const said = desk.to(COMPLAINANT).find(({ template }) => template === "reply");
    expect(said.text).to.include(PLAIN).and.not.include("duckdns");

    await desk.staff("#confirm");
    expect(await restrictionOf(desk, SHARED)).to.equal("blocked");
    expect(desk.to(COMPLAINANT).map(({ template }) => template)).to.have.members([
      "result",
      "reply",
    ]);
  });

  it("is confirmed alone among several, and a reworded reason is shown before it goes", async () => {
    const other = "hopto.org";
    const desk = await orgDesk([SHARED, other]);
    await desk.receive({
      subject: "Phishing",
      text: `Phishing: https://a.${SHARED}/ and https://b.${other}/`,
    });
    await desk.staff("#suspend\nOrder 12/27");
    const unclear = await desk.staff(`#confirm\nonly ${other} please, leave the rest`);
    expect(unclear.text).not.to.include("* #confirm");
    const asked = desk.history.findLast(({ template }) => template === "done");
    await desk.receive(replyTo(asked, `#confirm only ${other}\nOrder 13/27, corrected number`));
    expect(desk.told).to.deep.equal([DUTY]);
    await desk.staff("#confirm\nYes, go ahead.");
    expect(desk.last(REGISTRANT).text).to.include("Order 13/27").and.not.include("go ahead");
    expect([await restrictionOf(desk, SHARED), await restrictionOf(desk, other)]).to.deep.equal([
      "none",
      "blocked",
    ]);
  });

  it("can be marked by mail, unmarked, and marked again by #undo", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing());
    await desk.staff("#protect\nThe town's water board.");
    const asked = await desk.staff("#block");
    expect(asked.text).to.include('Duty officer has marked it: "The town\'s water board."');
    expect(asked.text).to.match(/#confirm.*#reply registrant/s);
    await desk.staff("#unprotect");
    await desk.staff("#undo");
    await desk.staff("#interdict");
    expect(await restrictionOf(desk, SHOP)).to.equal("none");
    await desk.staff("#unprotect\n#block");
    expect(await restrictionOf(desk, SHOP)).to.equal("blocked");
  });

  it("comes from the operator's list as soon as that file changes, and outlasts a file that breaks", async () => {
    const desk = await orgDesk([PLAIN]);
    desk.registry.write("popular.csv", "1,other.org\n");
    await desk.restart({ protected: ["popular.csv"] });
    await desk.receive(phishing(PLAIN));
    desk.registry.write("popular.csv", `1,other.org\r\n2,www.${PLAIN}\r\n`);
    expect((await desk.staff("#suspend")).text).to.include("on your list popular.csv, at rank 2");
    const brief = desk.last(DUTY);
    desk.registry.write("popular.csv", "");
    await desk.restart();
    await desk.receive();
    expect(desk.last(DUTY).text).to.include("stay protected");
    await desk.receive(replyTo(brief, "#status"));
    expect((await desk.staff("#unprotect")).text).to.include("No command lifts that protection");
    await desk.staff("#suspend");
    expect(await restrictionOf(desk, PLAIN)).to.equal("none");
  });

  it("is never blocked on a trusted notifier's word", async () => {
    const trust = {
      authservId: "mx.registry.example",
      notifiers: [COMPLAINANT],
      autoBlock: { perHour: 5 },
    };
    const desk = await orgDesk([SHARED, PLAIN], { trust, enforce: { command: ["true"] } });
    const headers = {
      "Authentication-Results": "mx.registry.example; dmarc=pass header.from=bank.example",
    };
    const more = { headers, date: desk.now };
    await desk.receive(phishing(`sample.${SHARED}`, more), phishing(PLAIN, more));
    expect(await restrictionOf(desk, PLAIN)).to.equal("blocked");
    expect(await desk.case(SHARED)).to.include({ restriction: "none", awaited: null });
  });
});
