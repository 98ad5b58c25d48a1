import { expect } from "chai";
import { fetchMail, placeCursor } from "../../src/intake/imap/fetch-mail.js";
import { openDatabase } from "../../src/store/database.js";
import { Mails } from "../../src/store/entities.js";
import { afterTest, newDatabase } from "../support/postgres.js";
import { compose, phishing, spam } from "../support/registry.js";
import { startDovecot } from "../support/servers.js";

const MAILBOX = { server: { host: "127.0.0.1", port: 143 }, folder: "INBOX" };

/** A folder that had one old mail when it was opened, and has had a new one since. */
async function withFolder(test, work) {
  const imap = await startDovecot(test);
  const source = await openDatabase({ url: await newDatabase(), tls: false });
  afterTest(() => source.destroy());
  const db = source.manager;
  await imap.deliver(await compose(spam()), { at: new Date("2020-01-01") });
  await imap.session(async (client) => {
    const folder = await client.mailboxOpen("INBOX", { readOnly: true });
    const cursor = await placeCursor(db, MAILBOX, folder, 1);
    const poll = async () => {
      const fetching = fetchMail(db, client, MAILBOX, cursor);
      while (!(await fetching.next()).done);
      return (await db.find(Mails)).map(({ source }) => source.split(";")[1]);
    };
    await poll();
    await imap.deliver(await compose(phishing()));
    await work({ imap, client, poll });
  });
}

describe("fetching mail", () => {
  it("takes only the new mail, though someone flags an old one meanwhile", async function () {
    await withFolder(this, async ({ imap, client, poll }) => {
      const fetchAll = client.fetchAll.bind(client);
      client.fetchAll = async (...asked) => {
        await imap.session(async (person) => {
          await person.mailboxOpen("INBOX");
          await person.messageFlagsAdd("1", ["\\Flagged"]);
        });
        return fetchAll(...asked);
      };
      expect(await poll()).to.deep.equal(["UID=2"]);
    });
  });

  it("comes back for a mail that the server left out of a list", async function () {
    await withFolder(this, async ({ client, poll }) => {
      client.fetchAll = () => Promise.resolve([]);
      expect(await poll().catch(String)).to.include("left a mail out");
      delete client.fetchAll;
      expect(await poll()).to.deep.equal(["UID=2"]);
    });
  });
});
