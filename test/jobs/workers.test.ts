import { expect } from "chai";
import { Complaints, Notices } from "../../src/store/entities.js";
import { allCases } from "../../src/store/queries/cases.js";
import { docket } from "../support/command.js";
import {
  campaign,
  connectTo,
  deliverAll,
  expectNothingLost,
  LURES,
  serveProcess,
} from "../support/faults.js";
import { afterTest, DATA, newDatabase } from "../support/postgres.js";
import { compose, DUTY, phishing, Registry, replyTo, row, SHOP } from "../support/registry.js";
import { startDovecot, startRedis, startSmtp, until } from "../support/servers.js";

const NIGHT = "night@registry.example";

async function cluster(test, roles) {
  const [imap, redis] = [await startDovecot(test), await startRedis(test)];
  const [smtp, database] = [await startSmtp(), await newDatabase()];
  await imap.session((client) => client.mailboxCreate("Junk"));
  const registry = new Registry(
    {
      database,
      data: DATA,
      redis: redis.url,
      mailboxes: [{ url: imap.url() }, { url: imap.url("Junk") }],
      send: { smtp: smtp.url },
      staff: [DUTY, NIGHT].map((email) => ({ name: email, email })),
    },
    [...LURES, row(SHOP)],
  );
  const processes = await Promise.all(roles.map((list) => serveProcess(registry, "--roles", list)));
  return { imap, smtp, redis, processes, db: await connectTo(database) };
}

describe("a desk of three processes", () => {
  const ALL = "intake,cases,clocks,mailer,web";

  it("has one poller on a mailbox, and another takes over when that one is killed", async function () {
    const { imap, smtp, db, processes } = await cluster(this, [ALL, ALL, ALL]);
    const pollers = () => processes.filter(({ err }) => /Reading \S+INBOX/.test(err));
    await deliverAll(imap, await campaign(20));
    await until(() => smtp.received.length > 0);
    expect(pollers()).to.have.length(1);

    pollers()[0].child.kill("SIGKILL");
    await deliverAll(imap, await campaign(20, 20));
    await expectNothingLost(db, smtp, 40);
    expect(pollers()).to.have.length(2);
  });

  it("makes one case of fifty complaints at once, and lets one of two opposite commands win", async function () {
    const roles = ["intake,cases", "cases,clocks", "cases,mailer"];
    const { imap, smtp, db, processes } = await cluster(this, roles);
    const complaints = await Promise.all(
      Array.from({ length: 50 }, (_, n) => compose(phishing(SHOP, { from: `${n}@cert.example` }))),
    );
    const fill = (folder, mails) =>
      imap.session(async (client) => {
        for (const raw of mails) await client.append(folder, raw);
      });
    await Promise.all([fill("INBOX", complaints.slice(0, 25)), fill("Junk", complaints.slice(25))]);
    await expectNothingLost(db, smtp, 50);
    expect((await allCases(db)).map((state) => state.complaints)).to.deep.equal([50]);
    expect(new Set((await db.find(Complaints)).map(({ number }) => number)).size).to.equal(50);
    expect(await db.countBy(Notices, { recipient: DUTY })).to.equal(5);

    await deliverAll(imap, await campaign(1));
    const command = async (person, text) =>
      compose(replyTo(await smtp.mailTo(person, /образец-0/), text));
    const [block, refuse] = [
      await command(DUTY, "#block"),
      await command(NIGHT, "#refuse unclear"),
    ];
    await Promise.all([fill("INBOX", [block]), fill("Junk", [refuse])]);
    await expectNothingLost(db, smtp, 53, 51);
    const [, { restriction, outcome }] = await allCases(db);
    expect(`${restriction} ${outcome}`).to.be.oneOf(["blocked null", "none refused"]);
    const last = await db.find(Notices, { where: { role: "staff" }, order: { id: "DESC" } });
    expect(last.slice(0, 2).map(({ template }) => template)).to.deep.equal(["mistake", "done"]);
    expect(processes.map(({ err }) => err.includes("Sent notice"))).to.deep.equal([
      false,
      false,
      true,
    ]);
  });

  it("names a role that does not exist", async () => {
    const { code, err } = await docket(["serve", "--roles", "cases,sender"]);
    expect(code).to.equal(1);
    expect(err).to.include('"sender" is not one of intake, cases, clocks, mailer, web');
  });
});

describe("a process on Bull", () => {
  it("ends when asked to while Redis is away, and writes nothing but its log", async function () {
    const { imap, smtp, redis, processes } = await cluster(this, ["intake,cases,clocks,mailer"]);
    const [run] = processes;
    afterTest(() => run.child.kill("SIGKILL"));
    await deliverAll(imap, await campaign(1));
    await smtp.mailTo(DUTY, /New/);
    await redis.stop();
    await until(() => run.err.includes("Redis is not answering"));
    run.child.kill();
    await until(() => run.child.exitCode !== null, "the process to end", 20);
    expect(run.child.exitCode, run.err).to.equal(0);
    expect(run.err).not.to.include("Unhandled");
  });
});
