import { createServer } from "node:net";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { web } from "../../src/config/web.js";
import { Notices } from "../../src/store/entities.js";
import { Pages } from "../../src/web/pages.js";
import { startWeb } from "../../src/web/server.js";
import { UNSHOWN } from "../../src/web/staff/timeline.js";
import { afterTest } from "../support/postgres.js";
import {
  COMPLAINANT,
  DUTY,
  pdf,
  phishing,
  REGISTRANT,
  REGISTRAR,
  SHOP,
} from "../support/registry.js";
import { IN_DESK, ORG, POLICIES, TEA, TestSite } from "../support/site.js";

describe("the public pages", () => {
  it("summarise an appeal from the policy's figures, and count the same last day as the desk", async () => {
    const policies = { ...POLICIES, pir: { ...POLICIES.pir, fees: { appellant: 650 } } };
    const site = await TestSite.open({ policies });
    await site.desk.receive(phishing(ORG));
    await site.desk.staff("#suspend");
    const { text, headers } = await site.get("/pir/appeal?suspended=2026-12-01");
    expect(text).to.include("$650").and.include("Within 60 days").and.include("binds you");
    expect(text).to.include(/30 January 2027.*\)/.exec(site.desk.last(REGISTRANT).text)[0]);
    expect(headers.get("content-security-policy")).to.include("default-src 'none'");
    expect((await site.get("/nixi/appeal")).text).to.include("sets no fee");
    expect((await site.get("/pir/appeal?suspended=2027-02-30")).status).to.equal(422);
    for (const path of [
      "/rusnames/appeal",
      "/pir/decisions",
      "/none/complaint",
      "/sample",
      "/sample/1",
    ]) {
      expect((await site.get(path)).status, path).to.equal(404);
    }
  });

  it("have a .IN decision only once staff approve a text with no personal data, and remind them", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    await desk.receive(phishing(TEA, { to: IN_DESK }));
    await desk.staff("#suspend");
    const award = await pdf("award.pdf", [`SAMPLE HOLDER (${REGISTRANT}, +91 00000 00000) loses.`]);
    const mail = { from: "cases@tribunal.example", to: IN_DESK, subject: `Decision on ${TEA}` };
    await desk.receive({ ...mail, text: "The decision is attached.", attachments: [award] });
    await desk.staff("#forum decided registry");
    const { ref } = await desk.case(TEA);
    expect((await site.get(`/nixi/decisions/${ref}`)).status).to.equal(404);
    const digests = async (at) => (await desk.morning(at)).map(({ text }) => text).join();
    await digests("2026-12-01T09:00+04:00");
    expect(await digests("2026-12-02T09:00+04:00")).to.include(`public text: ${ref}`);

    await site.signIn();
    const path = `/staff/cases/${ref}/decision`;
    expect((await site.get(path)).text).to.include("[…] ([…], […]) loses.");
    expect(
      (await site.post(path, { title: "Award", text: "Sample Holder loses." })).status,
    ).to.equal(422);
    const { location } = await site.post(path, {
      title: "Award",
      text: "The <i>appellant</i> loses.",
    });
    expect((await site.get(location)).text).to.include("&lt;i&gt;appellant");
    expect((await site.get("/nixi/decisions")).text).to.include("Award");
    expect(await digests("2026-12-03T09:00+04:00")).not.to.include("public text");
    await site.signIn();
    await site.post(`${path}/withdraw`);
    expect((await site.get(location)).status).to.equal(404);
  });

  it("have every phrase in both languages, and one for each event", () => {
    const { phrases } = new Pages();
    expect(phrases.keys("ru")).to.have.members(phrases.keys("en"));
    const types = readFileSync("src/rules/case/events.ts", "utf8").split("export type")[0];
    const shown = [...types.matchAll(/^ {2}"?([a-z-]+)"?: /gm)]
      .map((match) => match[1])
      .filter((type) => !UNSHOWN.includes(type));
    expect(phrases.keys("en")).to.include.members(shown.map((type) => `event.${type}`));
  });
});

describe("a party's link", () => {
  it("shows that party its own part, and opens nothing else", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    await desk.receive(phishing());
    await desk.receive(phishing(SHOP, { from: "second@post.example" }));
    await desk.staff("#block\nA reason.");
    const pageOf = async (person) => (await site.get(`${site.linkOf(person)}?lang=en`)).text;
    expect(await pageOf(COMPLAINANT))
      .to.include("C000001")
      .and.not.match(/C000002|second@|owner@|Holder|to cure/);
    expect(await pageOf(REGISTRANT))
      .to.include("is suspended")
      .and.include("to cure")
      .and.not.match(/C00000|bank|signin/);

    const [, id, seal] = /(\d+)-(\w+)$/.exec(site.linkOf(COMPLAINANT));
    const other = /\d+(?=-dk)/.exec(site.linkOf(REGISTRANT))[0];
    const replyCode = /dk\w{26}/.exec(desk.last(COMPLAINANT).messageId)[0];
    const link = `${id}-${seal}`;
    const paths = [
      `/status/${other}-${seal}`,
      `/status/${id}-${replyCode}`,
      `/receipt/${link}`,
      `/staff/sign-in/${link}`,
      `/calendar/${link}/deadlines.ics`,
    ];
    for (const path of paths) expect((await site.get(path)).status, path).to.equal(404);
    expect((await site.post(`/staff/sign-in/${link}`)).status).to.equal(404);
    expect((await site.get("/staff", { headers: { cookie: `docket=${link}` } })).status).to.equal(
      303,
    );

    await desk.reply(REGISTRANT, `See ${site.url}${site.linkOf(REGISTRANT)}`);
    expect(desk.last(DUTY).text).not.to.match(/\d-dk/);
    const old = site.linkOf(REGISTRANT);
    await desk.staff("#contact registrant new@holder.example");
    expect((await site.get(old)).text).not.to.include("RUS-");
    await desk.db.update(Notices, id, { revoked: true });
    expect((await site.get(`/status/${link}`)).text).not.to.include("RUS-");
  });

  it("shows the registrant nothing of a confidential case, and a complainant no measure", async () => {
    const site = await TestSite.open();
    await site.desk.receive(phishing(ORG));
    const complainants = site.linkOf(COMPLAINANT);
    await site.desk.staff("#notify");
    const registrants = site.linkOf(REGISTRANT);
    expect((await site.get(registrants)).text).to.include(ORG);
    await site.desk.staff("#confidential\n#suspend");
    expect((await site.get(registrants)).text).not.to.match(/sample-one|ORG-|suspended/);
    expect((await site.get(complainants)).text).to.include("being examined");
    expect((await site.get(site.linkOf(REGISTRAR))).text).to.include("is suspended");
  });
});

describe("the server", () => {
  it("faces a network only with an https URL", () => {
    expect(web.parse({}).host).to.equal("127.0.0.1");
    for (const given of [
      { host: "0.0.0.0" },
      { url: "http://desk.example" },
      { url: "https://desk.example/a" },
      { sample: true },
    ]) {
      expect(web.safeParse(given).success).to.equal(false);
    }
  });

  it("names a port that is taken, and in the sample takes another", async () => {
    const { docket } = (await TestSite.open()).desk;
    const taken = createServer().listen(0, "127.0.0.1");
    await once(taken, "listening");
    afterTest(() => taken.close());
    const { port } = taken.address();
    docket.settings.web = web.parse({ port });
    expect(await startWeb(docket).catch((error) => error.message)).to.include(`port ${port}`);
    docket.settings.web.sample = true;
    afterTest(await startWeb(docket));
    expect(docket.settings.web.port).not.to.equal(port);
  });
});
