import { expect } from "chai";
import { Mails } from "../../src/store/entities.js";
import { ARBITRATOR, CAFE, DUTY, phishing, REGISTRANT, SHOP } from "../support/registry.js";
import { ORG, TestSite } from "../support/site.js";

const FORM = "/rusnames/complaint?lang=en";
const VICTIM = "someone@post.example";
const complaint = (more = {}) => ({ domain: SHOP, text: "It is a phishing page.", ...more });

describe("the forms", () => {
  it("repeat nothing that was typed to the address that was typed", async () => {
    const site = await TestSite.open();
    const advert = {
      name: "Cheap Pills",
      text: `Phishing: https://cheap-pills.example and https://${CAFE}/pills`,
      email: VICTIM,
    };
    await site.submit(FORM, complaint(advert));
    const [answer, another] = site.desk.to(VICTIM);
    expect(answer.subject + answer.text + answer.html)
      .to.include("C000001")
      .and.not.match(/pills|кафе/i);
    expect(another).to.equal(undefined);
    expect(await site.desk.cases()).to.have.length(1);

    const { location } = await site.submit(
      FORM,
      complaint({ domain: "купите-таблетки.рус", email: VICTIM }),
    );
    await site.desk.staff("#refuse unregistered");
    expect(site.desk.history.filter(({ recipient }) => recipient === VICTIM)).to.have.length(1);
    expect((await site.get(location)).text)
      .to.include("C000002")
      .and.include("was refused");
  });

  it("are never staff, the registrant or the arbitrator, even with a token", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    await desk.receive(phishing(ORG));
    await desk.staff("#suspend");
    const { subject } = desk.last(DUTY);
    const files = new File([subject], "token.txt", { type: "text/plain" });
    for (const email of [DUTY, ARBITRATOR, REGISTRANT]) {
      for (const form of ["review", "complaint"]) {
        const text = `#lift\n${subject}\nThe appeal has been filed.`;
        expect(
          (await site.submit(`/pir/${form}`, { domain: ORG, email, text, files })).status,
        ).to.equal(303);
      }
    }
    const state = await desk.case(ORG);
    expect(state).to.include({ restriction: "blocked", appeal: null, answeredAt: null });
    expect(state.review).to.include({ verified: false, from: null });
    expect(
      desk.history.filter(({ text }) => text.includes("treating a message as a request to lift")),
    ).to.have.length(1);
    const stored = await desk.db.findBy(Mails, { source: "web form" });
    expect(stored.map(({ sender }) => sender)).to.deep.equal(Array(6).fill(null));
  });

  it("take a review request that staff can verify, and tell its sender nothing of the case", async () => {
    const site = await TestSite.open();
    await site.desk.receive(phishing(ORG));
    await site.desk.staff("#suspend");
    const { location } = await site.submit("/pir/review", {
      domain: ORG,
      email: VICTIM,
      text: "It was hacked.",
    });
    expect((await site.get(location)).text + site.desk.last(VICTIM).text).not.to.match(
      /ORG-2026|sample-one/,
    );
    await site.desk.staff("#verify");
    expect((await site.desk.case(ORG)).review.verified).to.equal(true);
  });

  it("let no mild choice of kind hide child abuse", async () => {
    const site = await TestSite.open();
    await site.submit(
      FORM,
      complaint({ kind: "spam", text: "It hosts child sexual abuse material." }),
    );
    expect(await site.desk.case()).to.include({ abuse: "csam", withheld: true });
  });

  it("give bad input back as text, and limit size and rate", async () => {
    const site = await TestSite.open({ web: { uploadMegabytes: 1, formsPerHour: 2, proxies: 1 } });
    const typed = {
      domain: "sample-one.org",
      text: "</textarea><script>",
      email: "a@b.example\r\nBcc: c@d.example",
    };
    const wrong = await site.post(FORM, typed);
    expect(wrong.status).to.equal(422);
    expect(wrong.text)
      .to.include("does not operate")
      .and.include("one email address")
      .and.not.include("<script>");

    const file = (size) => new File([Buffer.alloc(size)], "a.png");
    expect((await site.post(FORM, complaint({ files: file(1.5 * 2 ** 20) }))).text).to.include(
      "Attach at most",
    );
    expect((await site.post(FORM, complaint({ files: Array(6).fill(file(1)) }))).status).to.equal(
      422,
    );
    expect((await site.post(FORM, complaint({ files: file(2.1 * 2 ** 20) }))).status).to.equal(413);
    expect(
      (await site.post(FORM, complaint(), { origin: "https://other.example" })).status,
    ).to.equal(403);
    expect(await site.desk.db.count(Mails)).to.equal(0);

    const statuses = [];
    for (const client of [
      "2001:db8::1",
      "192.0.2.9, 2001:db8::2",
      "2001:db8:0:0:1::3",
      "192.0.2.1",
    ]) {
      statuses.push((await site.post(FORM, complaint(), { "x-forwarded-for": client })).status);
    }
    expect(statuses).to.deep.equal([303, 303, 429, 303]);
  });
});
