import { expect } from "chai";
import { unzipSync } from "fflate";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withCasesLock } from "../../src/cases/unit-of-work/unit-of-work.js";
import { purge } from "../../src/records/purge.js";
import { search } from "../../src/records/search.js";
import { verify } from "../../src/records/verify.js";
import { Tallies } from "../../src/store/entities.js";
import { docket, json } from "../support/command.js";
import { TestDesk } from "../support/desk.js";
import { newDatabase, newFolder } from "../support/postgres.js";
import {
  ascii,
  CAFE,
  COMPLAINANT,
  compose,
  DUTY,
  NEWS,
  phishing,
  REGISTRANT,
  Registry,
  replyTo,
  row,
  SHOP,
  spam,
} from "../support/registry.js";

async function blocked(complaint = phishing()) {
  const desk = await TestDesk.open();
  await desk.receive(complaint);
  await desk.staff("#block\nIt asks for cards.");
  return desk;
}

async function exported(desk, ...flags) {
  await docket(["export", SHOP, "--out", "case.zip", ...flags], { cwd: desk.registry.folder });
  const files = unzipSync(readFileSync(join(desk.registry.folder, "case.zip")));
  return Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [name.replace(/^.*?\//, ""), Buffer.from(bytes)]),
  );
}

describe("an export", () => {
  it("holds the timeline and every mail byte for byte, with checksums, and its tokens no longer command", async () => {
    const complaint = await compose(phishing());
    const desk = await blocked(complaint);
    const files = await exported(desk);
    expect(files["in/mail-1.eml"]).to.deep.equal(complaint);
    expect(files["out/notice-3-blocked.eml"]).to.deep.equal(
      readFileSync(join(desk.registry.folder, "sent", desk.last(REGISTRANT).file)),
    );
    expect(files["timeline.txt"].toString()).to.include("blocked: It asks for cards.");
    const sums = files.SHA256SUMS.toString().trim().split("\n");
    expect(sums).to.have.length(Object.keys(files).length - 1);
    for (const [sum, name] of sums.map((line) => line.split("  "))) {
      expect(createHash("sha256").update(files[name]).digest("hex")).to.equal(sum);
    }

    expect((await desk.staff("#lift")).text).to.include("has been exported");
    expect((await desk.case()).restriction).to.equal("blocked");
    await desk.staff("#confirm");
    expect((await desk.case()).restriction).to.equal("none");
  });

  it("withholds a child abuse report unless it is released", async () => {
    const desk = await blocked({
      subject: "Report",
      text: `Child sexual abuse material at https://${SHOP}/secret-path`,
    });
    const shows = (files) =>
      Object.values(files).some((content) => content.includes("secret-path"));
    const withheld = await exported(desk);
    expect([shows(withheld), "in/mail-1.eml" in withheld]).to.deep.equal([false, false]);
    expect(shows(await exported(desk, "--release"))).to.equal(true);
  });
});

describe("verifying", () => {
  const tamperings = {
    "the chain breaks": `UPDATE events SET fields = jsonb_set(fields, '{reason}', '"No reason"') WHERE type = 'restricted'`,
    "events are missing": "DELETE FROM events WHERE id = (SELECT max(id) FROM events)",
    "its state is not": `UPDATE cases SET state = jsonb_set(state, '{restriction}', '"none"')`,
    "mail 1: its bytes": "UPDATE mails SET raw = 'x' WHERE id = 1",
    "notice 1: its bytes": "UPDATE notices SET raw = 'x' WHERE id = 1",
  };
  it("passes on what the desk wrote, and finds each kind of tampering", async () => {
    const desk = await blocked();
    expect(await verify(desk.db)).to.deep.include({ cases: 1, faults: [] });
    for (const [fault, sql] of Object.entries(tamperings)) {
      const runner = desk.db.dataSource.createQueryRunner();
      await runner.startTransaction("REPEATABLE READ");
      await runner.query(sql);
      const { faults } = await verify(runner.manager);
      await runner.rollbackTransaction().finally(() => runner.release());
      expect(faults.join()).to.include(fault);
    }
  });
});

describe("the purge", () => {
  it("shows first, spares a hold and a restriction in force, and leaves only counts of the rest", async () => {
    // A brief lists its holder's other names from the domain list, whether or not they had a case.
    const desk = await TestDesk.open({}, [row(SHOP, "other@holder.example"), row(NEWS), row(CAFE)]);
    const old = await compose(phishing(SHOP, { from: "gone@else.example" }));
    await desk.receive(old);
    await desk.staff("#block\n#lift");
    await desk.receive(spam(NEWS));
    await desk.staff("#refuse unclear\n#hold");
    await desk.receive(phishing(CAFE));
    await desk.staff("#block");
    await desk.tick("2027-01-12T09:00+04:00");
    await desk.staff("#close");
    const run = (before, really) =>
      withCasesLock(desk.db, (db) => purge(db, new Date(before), really));

    expect((await run("2026-12-01", true)).expired).to.deep.equal([]);
    expect((await run("2028", false)).expired).to.have.length(1);
    expect(await desk.cases()).to.have.length(3);
    expect((await run("2028", true)).spared).to.have.length(2);
    expect((await desk.cases()).map(({ domain }) => domain)).to.deep.equal([NEWS, CAFE].map(ascii));

    for (const table of ["mails", "notices", "events", "complaints", "cases", "tallies"]) {
      const rows = JSON.stringify(
        await desk.db.query(`SELECT to_jsonb(kept)::text FROM ${table} AS kept`),
      );
      expect(rows, table)
        .not.to.include("gone@")
        .and.not.include(ascii(SHOP))
        .and.not.include(Buffer.from("gone@").toString("hex"));
    }
    expect((await desk.db.find(Tallies))[0].tally).to.include({
      abuse: "phishing",
      measure: "blocked",
      outcome: "lifted",
    });
    expect((await verify(desk.db)).faults).to.deep.equal([]);
    await desk.receive(old);
    expect(desk.told).to.deep.equal([]);
  });
});

describe("a backup", () => {
  it("of the embedded database restores whole, key and all, and the case goes on", async () => {
    const [old, fresh] = [new Registry(), new Registry()];
    const file = join(newFolder(), "desk.backup");
    await docket(["ingest", "-"], { cwd: old.folder, input: await compose(phishing()) });
    await docket(["backup", file], { cwd: old.folder });

    const options = { cwd: fresh.folder };
    expect((await docket(["restore", file], options)).out).to.include("Restored");
    expect((await docket(["answer", SHOP, "#block"], options)).out).to.include("Done: #block");
    expect((await docket(["verify"], options)).out).to.include("The records are whole: 1 case");
    expect((await docket(["restore", file], options)).err).to.include("has records already");

    writeFileSync(file, readFileSync(file).subarray(0, -40));
    fresh.change({ database: await newDatabase() });
    expect((await docket(["restore", file], options)).err).to.include("cannot be read as a backup");
    expect(await json(["cases"], options)).to.deep.equal([]);
  });
});

describe("a search", () => {
  it("finds a case by its domain, an address, or words in a mail or note", async () => {
    const desk = await blocked();
    await desk.receive(
      replyTo(desk.last(DUTY), "Звонил Следователь."),
      spam(CAFE, { from: "other@else.example" }),
    );
    const found = async (words) =>
      (await search(desk.db, words, ["xn--p1acf"])).map(({ ref }) => ref.at(-1)).join();
    for (const words of [`https://${SHOP}/x`, COMPLAINANT, "steals PASSWORDS", "следователь"]) {
      expect(await found(words), words).to.equal("1");
    }
    expect([await found(REGISTRANT), await found("%' OR 1=1 --")]).to.deep.equal(["1,2", ""]);
  });
});

describe("a complaint by post", () => {
  it("counts from when it really came", async () => {
    const options = { cwd: new Registry({ database: await newDatabase() }).folder };
    await docket(
      [
        "enter",
        `${SHOP} рассылает спам.`,
        "--received",
        "2026-02-10 15:00",
        "--from",
        "И. Образцов",
      ],
      options,
    );
    const [{ received, clocks }] = await json(["cases"], options);
    expect(received).to.equal("2026-02-10T15:00:00+04:00");
    expect(clocks.find(({ id }) => id === "interdiction").due).to.equal(
      "2026-02-13T23:59:59+04:00",
    );
  });
});
