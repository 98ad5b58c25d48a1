import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { tallyOf } from "../../src/rules/case/tally.js";
import { Tallies } from "../../src/store/entities.js";
import { docket } from "../support/command.js";
import { CAFE, COMPLAINANT, phishing, REGISTRANT, SHOP, spam } from "../support/registry.js";
import { TestSite } from "../support/site.js";

describe("deadlines in a calendar", () => {
  it("come with a notice that sets one, and in a feed whose address can be replaced", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    await desk.receive(phishing());
    await desk.staff("#block");
    const end = `DTEND:${(await desk.due("cure")).toISOString().replace(/[-:]|\.000/g, "")}`;
    const [{ filename, content }] = desk.last(REGISTRANT).attachments;
    expect(filename).to.equal("deadline.ics");
    expect(content.toString()).to.include(end);
    expect(desk.last(COMPLAINANT).attachments).to.deep.equal([]);

    await site.signIn();
    const address = async () =>
      /\/calendar\/.*\.ics/.exec((await site.get("/staff/calendar")).text)[0];
    const feed = await address();
    const stranger = new TestSite(desk);
    expect((await stranger.get(feed)).text)
      .to.include(end)
      .and.include("RUS-2026-000001");
    await site.post("/staff/calendar");
    expect((await stranger.get(feed)).status).to.equal(404);
    expect((await stranger.get(await address())).status).to.equal(200);
  });
});

describe("the report", () => {
  it("counts live and purged cases alike on its page and in the command, and makes no formula", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    await desk.receive(phishing(SHOP), phishing(SHOP, { from: "second@post.example" }));
    await desk.tick("2026-12-01T12:59+04:00");
    await desk.staff("#block");
    await desk.receive(spam(CAFE));
    await desk.staff("#interdict");
    const purged = {
      ...tallyOf(await desk.case()),
      received: "2026-10-31",
      complaints: 1,
      minutesToBlock: 30,
      deadlines: [{ id: "strike", state: "expired", lapses: true }],
      appeal: "registry",
    };
    for (const registrar of [" =1+1", "a;@SUM(1)"])
      await desk.db.insert(Tallies, { tally: { ...purged, registrar } });
    await site.signIn();

    const query = "?from=2026-10-01&to=2026-12-31";
    const report = JSON.parse((await site.get(`/staff/report.json${query}`)).text);
    expect(report.totals).to.include({
      cases: 4,
      complaints: 5,
      restricted: 4,
      appeals: 2,
      missed: 1,
      lapsed: 2,
    });
    expect(report.periods.map(({ complaints }) => complaints)).to.deep.equal([2, 0, 3]);
    expect(report.minutesToBlock).to.deep.equal({ median: 30, p90: 240, longest: 240 });
    expect(report.deadlines.find(({ name }) => name === "interdiction")).to.include({
      met: 1,
      missed: 0,
    });
    expect((await site.get(`/staff/report${query}`)).text)
      .to.include("<rect")
      .and.include("decided for the registry");
    expect((await site.get("/staff/report?from=1900-01-01&by=day")).status).to.equal(422);

    const { out } = await docket([
      "report",
      "--csv",
      "--from",
      "2026-10-01",
      "--to",
      "2026-12-31",
      "-c",
      desk.registry.config,
    ]);
    expect(out.slice(1)).to.equal((await site.get(`/staff/report.csv${query}`)).text);
    const cells = parse(out, { bom: true }).flat();
    expect(cells).to.include("'=1+1");
    expect(cells.filter((cell) => /(^|;)\s*[=+@-]/.test(cell))).to.deep.equal([]);
  });
});
