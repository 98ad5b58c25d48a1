import { expect } from "chai";
import { pino } from "pino";
import { reportUnfetchedMail } from "../../src/cases/scheduled/unfetched-mail.js";
import { connectTo } from "../../src/intake/imap/connection.js";
import { fetchMail, placeCursor } from "../../src/intake/imap/fetch-mail.js";
import { Folder } from "../../src/intake/imap/folder.js";
import { nameOf, storedUntil } from "../../src/intake/imap/mailbox.js";
import { Mails, UnfetchedMails } from "../../src/store/entities.js";
import { TestDesk } from "../support/desk.js";
import { connectTo as openDb } from "../support/faults.js";
import { startFaultyImap } from "../support/faulty-imap.js";
import { afterTest, newDatabase } from "../support/postgres.js";
import { compose, DUTY, phishing, spam } from "../support/registry.js";
import { startDovecot } from "../support/servers.js";

const HOUR = 3_600_000;
const ago = (hours) => new Date(Math.floor(Date.now() / 1000) * 1000 - hours * HOUR);
const mail = (name, more = {}) => ({
  raw: `From: soc@bank.example\r\nSubject: ${name}\r\n\r\nText\r\n`,
  at: ago(2),
  ...more,
});

/** Each `poll` is a new connection, as after a restart. It returns the UIDs stored so far. */
async function reading(url, db = undefined, prepare = (client) => client) {
  db ??= await openDb(await newDatabase());
  const { port, username: user, password } = new URL(url);
  const auth = { user, pass: decodeURIComponent(password) };
  const server = { host: "127.0.0.1", port: Number(port), auth, needsTls: false };
  const mailbox = { server, folder: "INBOX", pollSeconds: 0, timeoutSeconds: 0.7 };
  async function connect() {
    const client = (await connectTo(mailbox)).on("error", () => undefined);
    afterTest(() => client.close());
    await client.connect();
    return prepare(client);
  }
  async function poll() {
    const folder = new Folder("INBOX", connect);
    const cursor = await placeCursor(db, mailbox, folder);
    await db.query("UPDATE unfetched_mails SET next_try_at = 'epoch'");
    await fetchMail({ db, mailbox, folder, cursor, log: pino({ enabled: false }), onMail() {} });
    return (await db.find(Mails)).map(({ source }) => Number(source.split("=")[1])).sort();
  }
  return { db, mailbox, poll, unfetched: () => db.find(UnfetchedMails) };
}

describe("fetching mail", () => {
  it("takes only the new mail, though someone flags an old one meanwhile", async function () {
    const imap = await startDovecot(this);
    await imap.deliver(await compose(spam()), { at: new Date("2020-01-01") });
    await imap.deliver(await compose(phishing()));
    const flag = async (person) => {
      await person.mailboxOpen("INBOX");
      await person.messageFlagsAdd("1", ["\\Flagged"]);
    };
    const { poll } = await reading(imap.url(), undefined, (client) => {
      const fetch = client.fetch.bind(client);
      client.fetch = async function* (...asked) {
        await imap.session(flag);
        yield* fetch(...asked);
      };
      return client;
    });
    expect(await poll()).to.deep.equal([2]);
  });

  it("at first takes today's mail whatever its Date, and none that was only moved today", async function () {
    const imap = await startDovecot(this);
    const [old, fresh] = [ago(9000), ago(1)].map((time) => time.toUTCString());
    const received = (time) => `Received: from a.example\r\n\tby mx.example; ${time} (UTC)\r\n`;
    for (const [n, headers] of [
      `${received(old)}Date: ${old}`,
      `${received(fresh)}${received(old)}Date: ${old}`,
      `Date: ${old}`,
      `Received: by mx.example; id 1\r\nDate: ${old}`,
    ].entries()) {
      await imap.deliver(`${headers}\r\n${mail(n).raw}`);
    }
    expect(await (await reading(imap.url())).poll()).to.deep.equal([2, 3, 4]);
  });
});

describe("a mail that the server will not hand over", () => {
  for (const fault of ["refuses", "omits", "unlisted", "nil", "empty", "cuts", "drops", "hangs"]) {
    it(`is passed, and counts from its receipt when it comes (${fault})`, async () => {
      const { mails, url } = await startFaultyImap();
      const { db, poll } = await reading(url);
      const damaged = mail("Second", { fault, at: ago(5) });
      mails.set(1, mail("First")).set(2, damaged).set(3, mail("Third"));
      expect(await poll()).to.deep.equal([1, 3]);
      damaged.fault = null;
      expect(await poll()).to.deep.equal([1, 2, 3]);
      const [last] = await db.find(Mails, { order: { id: "DESC" } });
      expect(last.receivedAt).to.deep.equal(damaged.at);
    });
  }

  it("holds up no other, even among many of its kind", async () => {
    const { mails, url } = await startFaultyImap();
    const { poll, unfetched } = await reading(url);
    for (let uid = 1; uid < 9; uid += 1) mails.set(uid, mail(uid, { fault: "refuses" }));
    mails.set(9, mail("Sound"));
    expect(await poll()).to.deep.equal([9]);
    expect(await unfetched()).to.have.length(8);
  });

  it("is told from an outage, and from a mail that was deleted", async () => {
    const { mails, url } = await startFaultyImap();
    const { poll, unfetched } = await reading(url);
    mails.set(1, mail("First")).set(2, mail("Second", { fault: "vanishes" }));
    expect(await poll()).to.deep.equal([1]);
    mails.set(3, mail("Third")).forEach((each) => (each.fault = "refuses"));
    expect(await poll().catch(String)).to.include("cannot be read");
    expect(await unfetched()).to.deep.equal([]);
    mails.forEach((each) => (each.fault = null));
    expect(await poll()).to.deep.equal([1, 3]);
  });

  it("keeps outsiders' periods open for a day", async () => {
    const { mails, url } = await startFaultyImap();
    const { db, mailbox, poll } = await reading(url);
    mails.set(1, mail("Appeal", { fault: "refuses" }));
    await poll();
    expect(await storedUntil(db, [mailbox])).to.deep.equal(mails.get(1).at);
    await db.query("UPDATE unfetched_mails SET failing_since = $1", [ago(25)]);
    expect(await storedUntil(db, [mailbox])).to.be.above(ago(1));
  });

  it("is told to staff once, then daily, and when it has come or gone", async () => {
    const { mails, url } = await startFaultyImap();
    const desk = await TestDesk.open({ staff: [{ name: "Duty", email: DUTY, language: "en" }] });
    const { db, mailbox, poll } = await reading(url, desk.db);
    async function word(hours) {
      await poll();
      await reportUnfetchedMail(db, desk.docket.desk, nameOf(mailbox), ago(-hours).toISOString());
      await desk.tick(ago(-hours));
      return desk.sent.filter(({ template }) => template === "unfetched").map(({ text }) => text);
    }
    mails.set(1, mail("First", { fault: "refuses" })).set(2, mail("Second", { fault: "nil" }));
    mails.set(3, mail("Third"));
    expect([await word(0), await word(0)].flat()).to.deep.equal([]);
    expect((await word(0)).join()).to.match(/UID 1\s+From: soc@bank.*\s+Subject: Mail 1[^]*UID 2/);
    expect(await word(23)).to.deep.equal([]);
    expect((await word(25)).join()).to.include("still");
    mails.get(1).fault = null;
    mails.delete(2);
    const [came, went] = await word(25);
    expect(came).to.include("has now been").and.include("UID 1");
    expect(went).to.include("no longer").and.include("UID 2");
    expect(await word(50)).to.deep.equal([]);
  });
});
