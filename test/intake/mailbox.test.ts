import { expect } from "chai";
import { Redis } from "ioredis";
import { Mails } from "../../src/store/entities.js";
import {
  ascii,
  CAFE,
  COMPLAINANT,
  compose,
  DUTY,
  HEAD,
  NEWS,
  phishing,
} from "../support/registry.js";
import { REGISTRANT, replyTo, SHOP } from "../support/registry.js";
import { PASSWORD, startDovecot, startHoodiecrow, startRedis } from "../support/servers.js";
import { serving } from "../support/serving.js";

const HOUR = 3_600_000;
const ago = (hours) => new Date(Math.floor(Date.now() / 1000) * 1000 - hours * HOUR);

for (const jobs of ["in process", "on Bull"]) {
  describe(`a served mailbox, with jobs ${jobs}`, () => {
    async function serve(test, ...mailboxes) {
      const redis = jobs === "on Bull" ? (await startRedis(test)).url : undefined;
      return serving({ redis, mailboxes: mailboxes.map((each) => ({ pollSeconds: 1, ...each })) });
    }

    it("is polled where the server has no IDLE", async function () {
      const imap = await startHoodiecrow();
      const desk = await serve(this, { url: imap.url() });
      await desk.looked();
      await imap.deliver(await compose(phishing()));
      await imap.deliver(await compose(replyTo(await desk.smtp.mailTo(DUTY, /New/), "#block")));
      expect((await desk.smtp.mailTo(REGISTRANT, /blocked/)).text).to.include(SHOP);
    });

    it("is read at once by IDLE, seen or not, and left as it was", async function () {
      const imap = await startDovecot(this);
      const desk = await serve(this, { url: imap.url(), pollSeconds: 240 });
      await desk.looked(new Date(0));
      await imap.deliver(await compose(phishing(SHOP)), { flags: ["\\Seen"] });
      await imap.deliver(await compose(phishing(CAFE)));
      await desk.cases(2);
      const status = await imap.session((client) =>
        client.status("INBOX", { messages: true, unseen: true }),
      );
      expect(status).to.include({ messages: 2, unseen: 1 });
    });

    it("gives only the last day's mail at first, and older mail when told to", async function () {
      const imap = await startDovecot(this);
      const received = ago(2);
      await imap.deliver(await compose(phishing(CAFE)), { at: ago(30) });
      await imap.deliver(await compose(phishing(SHOP)), { at: received });
      const desk = await serve(this, { url: imap.url() });
      await desk.looked();
      expect(
        (await desk.cases(1)).map(({ domain, receivedAt }) => [domain, receivedAt]),
      ).to.deep.equal([[ascii(SHOP), received.toISOString()]]);

      await desk.stop();
      desk.registry.change({ mailboxes: [{ url: imap.url(), since: "all" }] });
      await desk.start();
      expect((await desk.cases(2))[1].domain).to.equal(ascii(CAFE));
      expect(await desk.db.count(Mails)).to.equal(2);
    });

    it("is read beside others, through a restart of the server and a new UIDVALIDITY", async function () {
      const imap = await startDovecot(this);
      const first = await compose(phishing(SHOP));
      await imap.session((client) => client.mailboxCreate("Junk"));
      const desk = await serve(this, { url: imap.url() }, { url: imap.url("Junk") });
      await imap.deliver(first, { folder: "Junk" });
      await desk.cases(1);

      await imap.stop();
      await imap.start();
      await imap.rebuild("Junk");
      await imap.deliver(await compose(phishing(CAFE)), { folder: "Junk" });
      await imap.deliver(first, { folder: "Junk" });
      await imap.deliver(await compose(phishing(NEWS)));
      await desk.cases(3);
      await desk.looked();
      expect(await desk.db.count(Mails)).to.equal(3);
    });

    it("is read before the clocks run, after downtime", async function () {
      const imap = await startDovecot(this);
      const desk = await serve(this, { url: imap.url() });
      await imap.deliver(await compose(phishing()), { at: ago(1) });
      const brief = await desk.smtp.mailTo(DUTY, /New/);
      // The next start finds a deadline that has passed, and the command that met it unread.
      await desk.db.query(`UPDATE cases SET wake_at = 'epoch',
        state = jsonb_set(state, '{clocks,1,due}', '"${ago(0.25).toISOString()}"')`);
      await desk.stop();
      await imap.deliver(await compose(replyTo(brief, "#block")), { at: ago(0.5) });
      await desk.start();
      await desk.smtp.mailTo(DUTY, /Done/);
      expect(desk.smtp.received.map(({ recipient }) => recipient)).not.to.include(HEAD);
    });

    it("that refuses the password is logged without it, and stops nothing else", async function () {
      const imap = await startHoodiecrow();
      const desk = await serve(
        this,
        { url: imap.url().replace("abuse:", "other:") },
        { url: imap.url() },
      );
      await imap.deliver(await compose(phishing()));
      await desk.smtp.mailTo(COMPLAINANT, /registered/);
      expect(desk.log).to.include("refused the user or password").and.not.include(PASSWORD);
      expect(desk.log).not.to.match(/dk[0-9a-z]{26}/);
    });
  });
}

describe("jobs on Bull", () => {
  it("pass through Redis, and go on without it", async function () {
    const redis = await startRedis(this);
    const imap = await startHoodiecrow();
    const desk = await serving({
      redis: redis.url,
      mailboxes: [{ url: imap.url(), pollSeconds: 1 }],
    });
    await desk.looked();
    await imap.deliver(await compose(phishing(SHOP)));
    await desk.smtp.mailTo(COMPLAINANT, /C000001/);
    const client = new Redis(redis.url);
    expect(
      await client.keys("docket-*:cases:id").finally(() => client.disconnect()),
    ).to.have.length(1);

    await redis.stop();
    await imap.deliver(await compose(phishing(CAFE)));
    await desk.smtp.mailTo(COMPLAINANT, /C000002/);
  });
});
