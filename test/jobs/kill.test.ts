import { expect } from "chai";
import fc from "fast-check";
import { allCases } from "../../src/store/queries/cases.js";
import { docket, start } from "../support/command.js";
import {
  campaign,
  connectTo,
  deliverAll,
  expectNothingLost,
  hurry,
  LURES,
} from "../support/faults.js";
import { afterTest, DATA, newDatabase } from "../support/postgres.js";
import { startProxy } from "../support/proxy.js";
import { compose, DUTY, REGISTRANT, Registry, replyTo } from "../support/registry.js";
import { startHoodiecrow, startHttp, startSmtp } from "../support/servers.js";

/** The desk starts afresh a dozen times or more before its first mail is out. */
const MANY_STARTS_SECONDS = 240;
const WRITE =
  /INSERT INTO "?(mails|events|enforcements)|UPDATE "?(mails|notices|enforcements|cursors)"? SET "?\w+/;

/** A desk whose talk with PostgreSQL is watched, and which starts again whenever it is killed. */
async function mortalDesk(watch, settings = {}) {
  const [imap, smtp, url] = [await startHoodiecrow(), await startSmtp(), await newDatabase()];
  const db = await connectTo(url);
  let run;
  let living = true;
  const kill = () => !run.child.kill("SIGKILL");
  const proxy = await startProxy(url, () => watch(kill));
  const mailboxes = [{ url: imap.url(), pollSeconds: 1, since: "all" }];
  const given = { database: proxy.url, data: DATA, mailboxes, send: { smtp: smtp.url } };
  const registry = new Registry({ ...given, ...settings }, LURES);

  async function live() {
    while (living) {
      run = start(["serve"], { cwd: registry.folder });
      await run.ended;
      if (living) await hurry(db);
    }
  }
  const stop = () => {
    living = false;
    run.child.kill();
  };
  const begin = () => {
    const lives = live();
    afterTest(() => Promise.resolve(stop()).then(() => lives));
  };
  return { imap, smtp, db, registry, begin };
}

/** Kills once just before each kind of commit reaches the server, and once just after. */
function atEachCommit(killed) {
  return (kill) => {
    let writes = null;
    let awaitingAnswer = false;
    const isFirst = (moment) => !killed.has(moment) && killed.add(moment);
    return {
      toServer(text) {
        const write = WRITE.exec(text)?.[0].replaceAll('"', "");
        if (text.includes("START TRANSACTION")) writes = new Set();
        if (write) writes?.add(write);
        const commits = text.includes("COMMIT\0");
        const commit = writes ? commits && [...writes].join(", ") : write;
        if (commits) writes = null;
        if (commit && isFirst(`before ${commit}`)) return kill();
        awaitingAnswer ||= commit && isFirst(`after ${commit}`);
        return true;
      },
      toClient: () => (awaitingAnswer ? kill() : true),
    };
  };
}

describe("kill -9", () => {
  it("on either side of each commit in intake, handling, enforcement and sending loses nothing", async function () {
    this.timeout(2 * MANY_STARTS_SECONDS * 1000);
    const killed = new Set();
    const hook = await startHttp(() => ({}));
    const enforce = { webhook: hook.url, secret: "a secret of good length" };
    const { imap, smtp, db, registry, begin } = await mortalDesk(atEachCommit(killed), { enforce });
    await deliverAll(imap, await campaign(1));
    begin();
    const brief = await smtp.mailTo(DUTY, /New/, MANY_STARTS_SECONDS);
    await imap.deliver(await compose(replyTo(brief, "#block")));
    await smtp.mailTo(REGISTRANT, /blocked/, MANY_STARTS_SECONDS);
    await expectNothingLost(db, smtp, 2, 1);

    for (const table of ["mails", "cursors", "events", "enforcements", "notices"]) {
      expect([...killed].join("\n")).to.match(new RegExp(`^after .*${table}`, "m"));
    }
    expect(new Set(hook.requests.map(({ body }) => body)).size).to.equal(1);
    expect((await allCases(db))[0].restriction).to.equal("blocked");
    expect((await docket(["verify"], { cwd: registry.folder })).code).to.equal(0);
  });

  it("at random moments in a campaign loses nothing", async () => {
    const spans = fc.sample(fc.integer({ min: 30, max: 90 }), { seed: 1971, numRuns: 4 });
    let working = false;
    const watch = (kill) => ({
      toServer(text) {
        working ||= WRITE.test(text);
        if (!working || spans.length === 0 || (spans[0] -= 1) > 0) return true;
        spans.shift();
        working = false;
        return kill();
      },
    });
    const { imap, smtp, db, begin } = await mortalDesk(watch);
    await deliverAll(imap, await campaign(40));
    begin();
    await expectNothingLost(db, smtp, 40);
    expect(spans.length).to.be.below(3);
  });
});
