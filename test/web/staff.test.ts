import { expect } from "chai";
import { Notices } from "../../src/store/entities.js";
import { createApp } from "../../src/web/app.js";
import { exportList, ORG_ZONE } from "../support/exports.js";
import {
  CAFE,
  COMPLAINANT,
  DUTY,
  HEAD,
  phishing,
  REGISTRAR,
  SHOP,
  spam,
} from "../support/registry.js";
import { ORG, TestSite } from "../support/site.js";

const CASE = "/staff/cases/RUS-2026-000001";
const refsIn = ({ text }) =>
  [...text.matchAll(/class="name" href="\/staff\/cases\/([\w-]+)/g)].map((match) => match[1]);

/** Any other route of the app must refuse a stranger. */
const OPEN = [
  ...["/", "/style.css", "/health", "/metrics", "/staff/sign-in"],
  ...["complaint", "review", "appeal", "decisions", "decisions/:ref"].map(
    (page) => `/:policy/${page}`,
  ),
  ...["/status/:link", "/receipt/:link", "/calendar/:link/deadlines.ics", "/staff/sign-in/:link"],
];

describe("signing in", () => {
  it("shows flags, the holder and referred cases on the board, and the complaint on its case's page", async () => {
    const site = await TestSite.open(ORG_ZONE);
    const { desk } = site;
    exportList(desk, desk.now, [
      "duckdns.org",
      { domain: "sample-town.org", created: "2009-05-14" },
    ]);
    await desk.receive(phishing("sample.duckdns.org"));
    await desk.staff("#refer");
    await desk.receive(phishing("sample-town.org", { subject: "<b>Look</b>" }));
    await site.signIn();
    const waiting = (await site.get("/staff?due=waiting")).text;
    expect(waiting)
      .to.include("duckdns.org")
      .and.include(">protected<")
      .and.include("Sample Holder");
    expect(waiting).not.to.include("sample-town.org");
    const page = (await site.get("/staff/cases/TLD-2026-000002")).text;
    expect(page).to.include("is a phishing page that steals passwords").and.include("14 May 2009");
    expect(page).to.include("&lt;b&gt;Look").and.not.include("https://sample-town");
  });

  it("ends on the case page that a brief linked to, and on no other site", async () => {
    const site = await TestSite.open();
    await site.desk.receive(phishing());
    const { headers } = await site.get(site.linkOf(DUTY));
    const landings = {
      [headers.get("set-cookie").split(";")[0]]: CASE,
      "docket-wanted=//else.example": "/staff",
    };
    for (const [cookie, page] of Object.entries(landings)) {
      await site.submit("/staff/sign-in", { email: DUTY });
      expect((await site.post(site.linkOf(DUTY), {}, { cookie })).location).to.equal(page);
    }
  });

  it("is needed on every route that is not meant to be open, and a post must come from our own page", async () => {
    const site = await TestSite.open();
    await site.desk.receive(phishing());
    const { docket } = site.desk;
    const routes = createApp({ docket, web: docket.settings.web })
      .routes.filter(({ path }) => !OPEN.includes(path) && !path.endsWith("*"))
      .map(({ method, path }) => {
        return { method, path: path.replace(":ref", "RUS-2026-000001").replace(/:\w+/g, "1") };
      });
    expect(routes.length).to.be.above(15);
    for (site.cookie of ["", "docket=guess"]) {
      for (const { method, path } of routes) {
        const answer = await (method === "GET" ? site.get(path) : site.post(path));
        expect(answer, path).to.include({ status: 303, location: "/staff/sign-in", text: "" });
      }
    }
    await site.signIn();
    for (const { path } of routes.filter(({ method }) => method === "POST")) {
      const answer = await site.post(path, {}, { origin: "https://other.example" });
      expect(answer.status, path).to.equal(403);
    }
  });

  it("takes a link that goes only to staff, works once and soon runs out", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    const ask = (email) => site.post("/staff/sign-in", { email });
    const locations = [];
    for (const email of [COMPLAINANT, ...Array(5).fill(DUTY)])
      locations.push((await ask(email)).location);
    await desk.receive();
    expect(new Set(locations).size).to.equal(1);
    expect(desk.told).to.deep.equal([DUTY, DUTY, DUTY]);

    const link = site.linkOf(DUTY);
    expect((await site.get(link)).headers.get("set-cookie")).to.equal(null);
    const uses = await Promise.all([site.post(link), site.post(link)]);
    expect(uses.map(({ status }) => status)).to.have.members([303, 410]);
    await site.submit("/staff/sign-in", { email: HEAD });
    await desk.tick("2026-12-01T09:16+04:00");
    expect((await site.post(site.linkOf(HEAD))).status).to.equal(410);
  });

  it("ends at signing out, after twelve hours, and when the person leaves", async () => {
    const site = await TestSite.open({ web: { url: "https://desk.example" } });
    const endings = [
      () => site.post("/staff/sign-out"),
      () => site.desk.tick("2026-12-01T21:10+04:00"),
      () => site.desk.docket.desk.staff.shift(),
    ];
    for (const end of endings) {
      expect(await site.signIn()).to.match(/^__Host-.*HttpOnly; Secure; SameSite=Lax/);
      expect((await site.get("/staff")).status).to.equal(200);
      await end();
      expect((await site.get("/staff")).status).to.equal(303);
    }
  });
});

describe("the board", () => {
  it("sorts by the next deadline, filters, searches and pages", async () => {
    const site = await TestSite.open();
    await site.desk.receive(spam(CAFE));
    await site.desk.staff("#assign me");
    await site.desk.receive(phishing(SHOP));
    await site.desk.tick("2026-12-01T13:00+04:00");
    await site.signIn();
    const [cafe, shop] = ["RUS-2026-000001", "RUS-2026-000002"];
    const expected = {
      "": [shop, cafe],
      "due=overdue": [shop],
      "due=week": [cafe],
      "kind=spam": [cafe],
      "assignee=nobody": [shop],
      "q=КАФЕ": [cafe],
      [`q=hxxps://www.${SHOP}/a`]: [shop],
      "q=rus-2026-c000002": [shop],
      [`q=${COMPLAINANT}`]: [shop, cafe],
      "q=%25'%00": [],
      "policy=pir": [],
      "state=closed": [],
      "page=-3&due=nonsense": [shop, cafe],
    };
    for (const [query, refs] of Object.entries(expected)) {
      const page = await site.get(`/staff?${query}`);
      expect([page.status, ...refsIn(page)], query).to.deep.equal([200, ...refs]);
    }

    const links = Array.from({ length: 50 }, (_, n) => `https://sample-${n}.org/login`);
    await site.desk.receive({ subject: "Phishing", text: `Phishing pages:\n${links.join("\n")}` });
    const pages = [refsIn(await site.get("/staff")), refsIn(await site.get("/staff?page=9"))];
    expect([pages[0].length, new Set(pages.flat()).size]).to.deep.equal([50, 52]);
  });

  it("keeps to the visitor's policies and language", async () => {
    const staff = [
      { name: "Duty", email: DUTY },
      { name: "Head", email: HEAD, policies: ["pir"], language: "ru" },
    ];
    const site = await TestSite.open({ staff });
    await site.desk.receive(phishing(SHOP), phishing(ORG));
    await site.signIn(HEAD);
    expect(refsIn(await site.get("/staff?policy=rusnames"))).to.deep.equal(["ORG-2026-000001"]);
    const own = "/staff/cases/ORG-2026-000001";
    expect((await site.get(own)).text).to.include("Ход дела");
    for (const path of [
      CASE,
      `${CASE}/mail/1`,
      `${own}/mail/1`,
      `${own}/notices/1`,
      `${own}/mail/x`,
    ]) {
      expect((await site.get(path)).status, path).to.equal(404);
    }
    expect(JSON.parse((await site.get("/staff/report.json")).text).totals.cases).to.equal(1);
  });

  it("hides what a case withholds from all but the person who releases it, for an hour", async () => {
    const site = await TestSite.open({ sample: true });
    const attachments = [{ filename: "secret.png", content: "secret" }];
    await site.desk.receive(
      phishing(SHOP, {
        subject: "secret",
        text: `https://${SHOP}/secret is phishing.`,
        attachments,
      }),
    );
    await site.desk.staff("#note\nA secret note.");
    await site.desk.receive({ text: `${SHOP} hosts child sexual abuse material.` });
    await site.signIn();
    const paths = [
      CASE,
      `${CASE}/mail/1`,
      `${CASE}/mail/1/files/0`,
      `${CASE}/notices/2`,
      `${CASE}/notices/2/files/0`,
    ];
    const showing = async (among = paths) => {
      const pages = await Promise.all(among.map((path) => site.get(path)));
      return among.filter((_, n) => pages[n].text.includes("secret"));
    };
    expect(
      await showing([...paths, "/staff", "/sample", "/sample/2", "/sample/2/files/0", "/sample/3"]),
    ).to.deep.equal([]);
    await site.post(`${CASE}/release`);
    expect(await showing()).to.deep.equal(paths);
    expect((await site.get(`${CASE}/notices/2`)).text).not.to.match(/dk\w{26}/);

    const { cookie } = site;
    await site.signIn(HEAD);
    expect(await showing()).to.deep.equal([]);
    expect((await site.get(CASE)).text).to.include(`released to ${DUTY}`);
    site.cookie = cookie;
    await site.desk.tick("2026-12-01T10:30+04:00");
    expect(await showing()).to.deep.equal([]);
  });

  it("lists the mail set aside, shows its text as text, and takes it up", async () => {
    const site = await TestSite.open();
    const junk = {
      subject: "<b>Offer</b>",
      text: "<i>Watches</i>",
      headers: { "X-Spam-Flag": "YES" },
    };
    await site.desk.receive(junk);
    await site.signIn();
    expect((await site.get("/staff")).text).to.include("Mail set aside: 1");
    expect((await site.get("/staff/aside")).text)
      .to.include("&lt;b&gt;Offer")
      .and.include("marked it as spam");
    expect((await site.get("/staff/aside/1")).text).to.include("&lt;i&gt;Watches");

    const { location } = await site.post("/staff/aside/1");
    expect((await site.get(location)).text).to.include("Staff took it up");
    expect((await site.get("/staff/aside")).text).to.include("No mail is set aside");
    expect((await site.post("/staff/aside/1")).status).to.equal(404);
  });

  it("lists and retries the quarantine and the outbox, which the metrics count", async () => {
    const metricsToken = "an-invented-token";
    const site = await TestSite.open({ web: { metricsToken } });
    const { desk } = site;
    await desk.receive(Buffer.from("not a mail"), phishing(SHOP), phishing(CAFE));
    await desk.staff("#block");
    await desk.tick("2026-12-01T13:00+04:00");
    await site.signIn();
    const { id } = await desk.db.findOneBy(Notices, { recipient: REGISTRAR });
    await desk.db.update(Notices, id, {
      state: "waiting",
      nextTryAt: "2027-01-01",
      problem: "451 <busy>",
    });

    expect((await site.get("/health")).status).to.equal(200);
    expect((await site.get("/metrics")).status).to.equal(401);
    desk.docket.settings.mailboxes.push({
      server: { host: "127.0.0.1", port: 1, auth: { user: "abuse" } },
      folder: "INBOX",
    });
    const { text } = await site.get("/metrics", {
      headers: { authorization: `Bearer ${metricsToken}` },
    });
    expect(text)
      .to.include('docket_overdue_clocks{policy="rusnames"} 1')
      .and.include("docket_outbox_age_seconds 14400");
    expect(text)
      .to.include("docket_quarantined_mails 1")
      .and.match(/silence_seconds\{mailbox="abuse@.*\} \d{10}/);

    expect((await site.get("/staff/outbox")).text).to.include("451 &lt;busy&gt;");
    await site.submit(`/staff/outbox/${id}`);
    expect((await site.get("/staff/outbox")).text).to.include("Everything has been sent");
    expect((await site.get("/staff/quarantine")).text).to.include("not a mail");
    await site.post("/staff/quarantine/1");
    expect((await site.get("/staff/quarantine")).text).to.include("is empty");
  });
});
