import { expect } from "chai";
import { startServing } from "../../src/jobs/roles.js";
import { Mails, Notices } from "../../src/store/entities.js";
import { TestDesk } from "../support/desk.js";
import { afterTest } from "../support/postgres.js";
import { ascii, COMPLAINANT, DUTY, phishing, REGISTRANT, SHOP } from "../support/registry.js";
import { startHttp, until } from "../support/servers.js";
import { TestSite } from "../support/site.js";

const FORM = "/rusnames/complaint?lang=en";
const CASE = "/staff/cases/RUS-2026-000001";
const complaint = { domain: SHOP, text: "It is phishing.", email: COMPLAINANT };

describe("the pages and the registry", () => {
  it("in shadow mode take no form, and show staff what would have been sent", async () => {
    const site = await TestSite.open({ shadow: true });
    const { desk } = site;
    for (const answer of [await site.get(FORM), await site.post(FORM, complaint)]) {
      expect(answer.status).to.equal(503);
      expect(answer.text).to.include("mailto:abuse@registry.example");
    }
    expect(await desk.db.count(Mails)).to.equal(0);

    await desk.receive(phishing());
    await desk.staff("#block\nIt asks for cards.");
    await site.signIn();
    const notice = await desk.db.findOneBy(Notices, { recipient: REGISTRANT });
    expect((await site.get(CASE)).text).to.include("Shadow mode");
    expect((await site.get(`${CASE}/notices/${notice.id}`)).text).to.include("It asks for cards.");
    expect((await site.get("/staff/outbox")).text).to.include("Everything has been sent");
    const link = new URL(desk.docket.mailer.pageFor(notice)).pathname;
    expect((await site.get(link)).status).to.equal(410);
  });

  it("show staff a legal hold and a change that the registry owes, and a party neither", async () => {
    const hook = await startHttp(() => ({ status: 500 }));
    const enforce = { webhook: hook.url, secret: "a secret of good length" };
    const site = await TestSite.open({ enforce });
    const { desk } = site;
    await desk.receive(phishing());
    await desk.staff("#hold");
    await desk.staff("#block");
    await site.signIn();
    for (const path of ["/staff", "/staff/search?q=steals+passwords"]) {
      expect((await site.get(path)).text, path).to.match(/waiting for the registry.*legal hold/s);
    }
    expect((await site.get("/staff/search?q=nothing+like+it")).text).to.include("No case matches");
    expect((await site.get(CASE)).text).to.include("#applied");
    const partys = (await site.get(`${site.linkOf(COMPLAINANT)}?lang=en`)).text;
    expect(partys).to.include("being examined").and.not.include("hold");
    await desk.morning("2026-12-01T09:10+04:00");
    await desk.morning("2026-12-02T08:00+04:00");
    expect(desk.last(DUTY).text).to.include("has not confirmed the change");
  });

  it("ask the directory nothing while a form is posted, and once for a name afterwards", async () => {
    const rdap = await startHttp(() => ({ status: 404 }));
    const site = await TestSite.open({ directory: { rdap: `${rdap.url}/` } });
    const text = "Phishing at https://один.рус/a and https://два.рус/b";
    for (let count = 0; count < 3; count++) await site.post(FORM, { ...complaint, text });
    expect(rdap.requests).to.eql([]);
    await site.desk.receive();
    expect(rdap.requests.map(({ url }) => url)).to.eql([`/domain/${ascii(SHOP)}`]);
    expect(site.desk.told).not.to.include(COMPLAINANT);
  });

  it("have a running desk number and acknowledge a form by itself", async () => {
    const desk = await TestDesk.open({ web: { port: 0 } });
    await desk.docket.refreshDirectory();
    afterTest(await startServing(desk.docket));
    const site = new TestSite(desk);
    const { location } = await site.post(FORM, complaint);
    await until(() => desk.db.existsBy(Notices, { recipient: COMPLAINANT, state: "sent" }));
    expect((await site.get(location)).text).to.include("C000001");
  });
});
