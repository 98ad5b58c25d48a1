import { expect } from "chai";
import { verify } from "../../src/records/verify.js";
import { Complaints, Mails } from "../../src/store/entities.js";
import { storeMail } from "../../src/store/queries/mails.js";
import { TestDesk } from "../support/desk.js";
import { APPEALS, compose, DESK, phishing, REGISTRANT, row } from "../support/registry.js";

const NAME = "sample-one.org";
const OTHER = "abuse@other.example";
const policies = {
  pir: { addresses: { complaints: DESK, appeals: APPEALS } },
  rusnames: { addresses: { complaints: OTHER } },
};
const appeal = (from) => ({
  from,
  subject: NAME,
  text: `Please lift the suspension of ${NAME}. We have cleaned the site.`,
});

/** Each list of addresses is stored together, and handled before the next comes. */
async function deliverBlind(desk, mail, ...rounds) {
  const raw = await compose({ ...mail, to: "friend@mail.example" });
  const receivedAt = new Date(desk.now.getTime() + 1000);
  for (const addresses of rounds) {
    const copies = addresses.map((address) => ({ raw, receivedAt, source: "test", address }));
    await storeMail(desk.db, copies);
    await desk.receive();
  }
  expect((await verify(desk.db)).faults).to.deep.equal([]);
  return receivedAt;
}

describe("a mail that comes as a copy for each of two addresses", () => {
  it("is an appeal from its first receipt, though the first copy has been handled", async () => {
    const desk = await TestDesk.open({ policies }, [row(NAME)]);
    await desk.receive(phishing(NAME));
    await desk.staff("#suspend");
    const received = await deliverBlind(desk, appeal("counsel@law.example"), [DESK], [APPEALS]);
    const { clocks } = await desk.case(NAME);
    expect(clocks.find(({ id }) => id === "review").start).to.equal(received.toISOString());
  });

  for (const rounds of [[[DESK, APPEALS]], [[DESK], [APPEALS]], [[APPEALS], [DESK]]]) {
    it(`starts one review of a suspension that the desk has no record of (${rounds.join("; ")})`, async () => {
      const desk = await TestDesk.open({ policies }, [row(NAME)]);
      await deliverBlind(desk, appeal(REGISTRANT), ...rounds);
      const clocks = (await desk.cases()).flatMap(({ clocks }) => clocks);
      expect(clocks.filter(({ id }) => id === "review")).to.have.length(1);
      expect(await desk.db.count(Mails)).to.equal(1);
    });
  }

  it("counts once where the other address changes nothing, however often it comes", async () => {
    const desk = await TestDesk.open({ policies }, [row(NAME)]);
    await deliverBlind(desk, phishing(NAME), [DESK], [DESK], [APPEALS, APPEALS], [APPEALS]);
    expect(await desk.db.count(Complaints)).to.equal(1);
    expect(desk.history.map(({ template }) => template)).to.have.members(["acknowledged", "brief"]);
  });

  it("is taken up under each policy", async () => {
    const desk = await TestDesk.open({ policies }, [row(NAME)]);
    await deliverBlind(desk, { subject: "Fraud", text: "I was robbed." }, [DESK], [OTHER], [OTHER]);
    expect((await desk.cases()).map(({ policy }) => policy)).to.deep.equal(["pir", "rusnames"]);
  });
});
