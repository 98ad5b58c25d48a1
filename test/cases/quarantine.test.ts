import { expect } from "chai";
import { Mails } from "../../src/store/entities.js";
import { TestDesk } from "../support/desk.js";
import { CAFE, COMPLAINANT, DUTY, HEAD, phishing, SHOP } from "../support/registry.js";

describe("a mail that cannot be handled", () => {
  it("is kept and reported, and holds up no other", async () => {
    const desk = await TestDesk.open();
    await desk.receive(Buffer.from(""), phishing());
    expect(desk.told).to.deep.equal([DUTY, HEAD, COMPLAINANT, DUTY]);
    expect(desk.sent[0].subject).to.include("quarantine");
    expect(await desk.db.countBy(Mails, { state: "quarantined" })).to.equal(1);
  });

  it("leaves nothing half done, and is handled on #retry as of its first receipt", async () => {
    const desk = await TestDesk.open();
    await desk.db.query(
      `ALTER TABLE notices ADD CONSTRAINT fault CHECK (recipient <> '${COMPLAINANT}')`,
    );
    await desk.receive(phishing(), phishing(CAFE, { from: "team@cert.example" }));
    expect(await desk.case(SHOP)).to.equal(undefined);
    expect((await desk.case(CAFE)).ref).to.equal("RUS-2026-000001");

    await desk.db.query("ALTER TABLE notices DROP CONSTRAINT fault");
    await desk.reply(HEAD, "#retry");
    await desk.tick("2026-12-01T09:30+04:00");
    expect(await desk.due("block")).to.deep.equal(new Date("2026-12-01T12:00+04:00"));
  });

  it("is quarantined when the desk has died on it three times", async () => {
    const desk = await TestDesk.open();
    await desk.store(phishing(), desk.now);
    await desk.db.query("UPDATE mails SET attempts = 3");
    await desk.tick(desk.now);
    expect(desk.last(DUTY).text).to.include("stopped each time").and.include(COMPLAINANT);
  });
});
