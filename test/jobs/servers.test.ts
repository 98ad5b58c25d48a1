import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Redis } from "ioredis";
import { Enforcements, Mails, Notices } from "../../src/store/entities.js";
import { campaign, deliverAll, expectNothingLost, hurry, LURES } from "../support/faults.js";
import { startProxy } from "../support/proxy.js";
import { compose, DUTY, REGISTRANT, replyTo } from "../support/registry.js";
import { startDovecot, startHoodiecrow, startHttp, startRedis } from "../support/servers.js";
import { startSmtp, until } from "../support/servers.js";
import { serving } from "../support/serving.js";

function deskOn(url, settings = {}) {
  const mailboxes = [{ url, pollSeconds: 1, timeoutSeconds: 1 }];
  return serving({ mailboxes, ...settings }, LURES);
}

describe("nothing is lost when", () => {
  it("PostgreSQL stops in the middle of a campaign", async () => {
    const imap = await startHoodiecrow();
    const desk = await deskOn(imap.url(), { database: undefined, data: "data" });
    const pidFile = join(desk.registry.folder, "data/postgres/cluster/postmaster.pid");
    await deliverAll(imap, await campaign(30));
    await until(() => desk.db.exists(Mails));
    // SIGQUIT is its immediate shutdown, after which it must recover from its log.
    process.kill(parseInt(readFileSync(pidFile, "utf8")), "SIGQUIT");
    await deliverAll(imap, await campaign(10, 30));
    await desk.smtp.mailTo("reporter39@cert.example", /registered/);
    await expectNothingLost(desk.db, desk.smtp, 40);
  });

  it("Redis is emptied, stopped, and started again", async function () {
    const [imap, redis] = [await startHoodiecrow(), await startRedis(this)];
    const desk = await deskOn(imap.url(), { redis: redis.url });
    const onRedis = async (work) => {
      const client = new Redis(redis.url);
      return work(client).finally(() => client.disconnect());
    };
    const faults = [() => onRedis((client) => client.flushall()), redis.stop, redis.start];
    for (const [n, fault] of faults.entries()) {
      await deliverAll(imap, await campaign(10, 10 * n));
      await fault();
      await expectNothingLost(desk.db, desk.smtp, 10 * (n + 1));
    }
    await until(() => onRedis((client) => client.dbsize()), "Bull to come back");
  });

  for (const fault of ["resets the connection", "falls silent"]) {
    it(`the IMAP server ${fault} while it hands over mail`, async function () {
      const imap = await startDovecot(this);
      let faults = 0;
      const proxy = await startProxy(imap.url(), () => {
        let broken = false;
        return {
          toClient(text) {
            if (text.includes("BODY[]") && !broken && (faults += 1) === 1) broken = true;
            if (broken && fault.includes("resets")) proxy.reset();
            return !broken;
          },
        };
      });
      await deliverAll(imap, await campaign(20));
      const desk = await deskOn(proxy.url);
      await expectNothingLost(desk.db, desk.smtp, 20);
      expect(desk.log).to.include("Cannot read");
    });
  }

  it("the mailbox is rebuilt with a new UIDVALIDITY, and its mail in another order", async function () {
    const imap = await startDovecot(this);
    const mails = await campaign(10);
    const fill = (some) =>
      imap.session(async (client) => {
        for (const raw of some) await client.append("Abuse", raw);
      });
    await imap.session((client) => client.mailboxCreate("Abuse"));
    await fill(mails.slice(0, 6));
    const desk = await deskOn(imap.url("Abuse"));
    await desk.cases(6);
    await imap.rebuild("Abuse");
    await fill(mails.toReversed());
    await expectNothingLost(desk.db, desk.smtp, 10);
  });

  it("the folder is renamed, and a new one takes its name, on a server that says nothing", async () => {
    const imap = await startHoodiecrow();
    const [before, after] = await campaign(2);
    await imap.session((client) => client.mailboxCreate("Abuse"));
    await imap.deliver(before, { folder: "Abuse" });
    const desk = await deskOn(imap.url("Abuse"));
    await desk.cases(1);
    await imap.rebuild("Abuse");
    await imap.deliver(after, { folder: "Abuse" });
    await expectNothingLost(desk.db, desk.smtp, 2);
  });

  it("the SMTP server answers 4xx to some and 5xx to one", async () => {
    const answers = {
      "reporter1@cert.example": [451, 421],
      "reporter2@cert.example": ["550 No such user"],
    };
    const smtp = await startSmtp({
      refuse: (to, stage) => stage === "RCPT" && answers[to]?.shift(),
    });
    const imap = await startHoodiecrow();
    const desk = await deskOn(imap.url(), { send: { smtp: smtp.url } });
    await deliverAll(imap, await campaign(10));
    await smtp.mailTo(DUTY, /not delivered/);
    await expectNothingLost(desk.db, smtp, 10);
    const failed = await desk.db.findBy(Notices, { state: "failed" });
    expect(failed.map(({ recipient }) => recipient)).to.deep.equal(["reporter2@cert.example"]);
  });

  for (const fault of ["stalls", "drops the connection"]) {
    it(`the SMTP server ${fault} after the body, and the repeat is the same mail`, async () => {
      const smtp = await startSmtp();
      let accepted = 0;
      const proxy = await startProxy(smtp.url, () => ({
        toClient(text) {
          if (!text.includes("queued") || (accepted += 1) !== 3) return true;
          if (fault !== "stalls") proxy.reset();
          return false;
        },
      }));
      const imap = await startHoodiecrow();
      const desk = await deskOn(imap.url(), { send: { smtp: proxy.url, timeoutSeconds: 2 } });
      await deliverAll(imap, await campaign(10));
      await expectNothingLost(desk.db, smtp, 10);
      expect(smtp.received.length).to.be.above(20);
    });
  }

  it("the directory hangs", async () => {
    const [imap, http] = [await startHoodiecrow(), await startHttp(() => null)];
    const directory = { http: `${http.url}/{domain}`, timeoutSeconds: 0.5 };
    const desk = await deskOn(imap.url(), { directory });
    await deliverAll(imap, await campaign(20));
    await expectNothingLost(desk.db, desk.smtp, 20);
    for (const { clocks, outcome } of await desk.cases(20)) {
      expect(outcome).to.equal(null);
      expect(clocks.map(({ id }) => id)).to.include("block");
    }
  });

  it("the enforcement hook hangs, and other mail goes on meanwhile", async () => {
    let hanging = true;
    const [imap, hook] = [await startHoodiecrow(), await startHttp(() => (hanging ? null : {}))];
    const enforce = { webhook: hook.url, secret: "a secret of good length", timeoutSeconds: 1 };
    const desk = await deskOn(imap.url(), { enforce });
    await deliverAll(imap, await campaign(1));
    await imap.deliver(await compose(replyTo(await desk.smtp.mailTo(DUTY, /New/), "#block")));
    await deliverAll(imap, await campaign(1, 1));
    await desk.smtp.mailTo("reporter1@cert.example", /registered/);
    await until(() => desk.db.existsBy(Enforcements, { reported: true }), "staff to be told");
    expect(desk.smtp.received.map(({ recipient }) => recipient)).not.to.include(REGISTRANT);

    hanging = false;
    await hurry(desk.db);
    await desk.smtp.mailTo(REGISTRANT, /blocked/);
    await expectNothingLost(desk.db, desk.smtp, 3, 2);
  });
});
