import { expect } from "chai";
import { strFromU8, unzipSync } from "fflate";
import { simpleParser } from "mailparser";
import { join } from "node:path";
import { withCasesLock } from "../../src/cases/unit-of-work/unit-of-work.js";
import { archiveOf } from "../../src/records/archive.js";
import { purge } from "../../src/records/purge.js";
import { backUp, readHeader, restore } from "../../src/store/backup.js";
import { openDatabase } from "../../src/store/database.js";
import { afterTest, newDatabase, newFolder } from "../support/postgres.js";
import { CAFE, COMPLAINANT, DUTY, HEAD, phishing, REGISTRANT } from "../support/registry.js";
import { IN_DESK, TEA, TestSite } from "../support/site.js";

const LINK = /\/(?:status|receipt|calendar|staff\/sign-in)\/\w+-dk\w+(?:\/deadlines\.ics)?/g;

async function linksInExport({ db, docket }, state) {
  const { zip } = await archiveOf(db, docket.desk, { state, timeline: "", released: false });
  const texts = [];
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    const isMail = name.endsWith(".eml");
    texts.push(isMail ? (await simpleParser(Buffer.from(bytes))).text : strFromU8(bytes));
  }
  return [...new Set(texts.join("\n").match(LINK))];
}

describe("the pages and the records", () => {
  it("an export ends every link that it holds or quotes, and no other", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    const complaint = { domain: CAFE, text: "Phishing.", email: "other@post.example" };
    const receipt = (await site.submit("/rusnames/complaint", complaint)).location.split("?")[0];
    const unrelated = site.linkOf(complaint.email);
    await desk.receive(phishing());
    const brief = desk.last(DUTY);
    await desk.staff("#block");
    await site.signIn();
    const [feed] = (await site.get("/staff/calendar")).text.match(LINK);
    await site.submit("/staff/sign-in", { email: HEAD });
    const pasted = [receipt, feed, site.linkOf(HEAD)];
    const text = `#note\n${pasted.map((path) => site.url + path).join("\n")}`;
    await desk.receive({ from: DUTY, subject: brief.subject, text });
    for (const path of pasted) expect((await site.get(path)).status, path).to.equal(200);

    const links = await linksInExport(desk, await desk.case());
    expect(links).to.include.members([...pasted, site.linkOf(REGISTRANT)]);
    for (const path of links) expect((await site.get(path)).status, path).to.equal(410);
    expect((await site.post(site.linkOf(HEAD))).status).to.equal(410);
    expect((await site.get(unrelated)).status).to.equal(200);

    const { ref } = await desk.case();
    const page = (await site.get(`/staff/cases/${ref}`)).text;
    for (const [path] of page.matchAll(/\/staff\/cases\/[\w-]+\/(?:mail|notices)\/\d+/g)) {
      expect((await site.get(path)).text, path).not.to.match(/dk[a-z\d]{26}/);
    }
    const [buttonsToken] = /dk[a-z\d]{26}/.exec(page);
    await desk.receive({ from: DUTY, subject: `[${ref}] (${buttonsToken})`, text: "#lift" });
    expect((await site.get(site.linkOf(REGISTRANT))).text).to.include("Ограничение снято");
    await linksInExport(desk, await desk.case());
    expect((await site.get("/staff")).location).to.equal("/staff/sign-in");
  });

  it("a backup has the pages' tables, and a purge leaves only the decision and the count", async () => {
    const site = await TestSite.open();
    const { desk } = site;
    const complaint = { domain: TEA, text: "Phishing.", email: COMPLAINANT };
    const { location: receipt } = await site.submit("/nixi/complaint", complaint);
    const status = site.linkOf(COMPLAINANT);
    await desk.staff("#suspend");
    await desk.staff("#forum decided appellant", { to: IN_DESK });
    await desk.staff("#lift");
    await desk.staff("#sign\n#sign registrar\nNodal officer");
    await site.signIn();
    const { ref } = await desk.case(TEA);
    const editor = `/staff/cases/${ref}/decision`;
    const { location: published } = await site.post(editor, { title: "Award", text: "Allowed." });
    await site.post(`/staff/cases/${ref}/release`);

    const file = join(newFolder(), "desk.backup");
    await backUp(desk.db, desk.docket.desk.trust.key, file);
    const copy = await openDatabase({ url: await newDatabase(), tls: false });
    afterTest(() => copy.destroy());
    await restore(copy.manager, file, await readHeader(file));
    for (const table of ["sessions", "releases", "publications"]) {
      const rows = await desk.db.query(`SELECT * FROM ${table}`);
      expect(await copy.query(`SELECT * FROM ${table}`), table)
        .to.eql(rows)
        .and.have.length(1);
    }

    const { totals } = JSON.parse((await site.get("/staff/report.json")).text);
    await withCasesLock(desk.db, (db) => purge(db, new Date("2030-01-01"), true));
    expect(await desk.db.query("SELECT FROM sessions UNION SELECT FROM releases")).to.eql([]);
    for (const path of [receipt, status]) expect((await site.get(path)).status).to.equal(410);
    await site.signIn();
    expect((await site.get(`/staff/cases/${ref}`)).status).to.equal(404);
    expect(JSON.parse((await site.get("/staff/report.json")).text).totals).to.eql(totals);
    await site.post(editor, { title: "Award", text: "Allowed in full." });
    expect((await site.get(published)).text).to.include("Allowed in full.");
    await site.post(`${editor}/withdraw`);
    expect((await site.get(published)).status).to.equal(404);
  });
});
