import { randomUUID } from "node:crypto";
import { expect } from "chai";
import pg from "pg";
import { DataSource } from "typeorm";
import { openDatabase } from "../../src/store/database.js";
import { FirstTables } from "../../src/store/migrations/first-tables.js";
import { docket } from "../support/command.js";
import { afterTest, DATA, newDatabase, newFolder } from "../support/postgres.js";
import { DESK, Registry } from "../support/registry.js";
import { freePort, startHoodiecrow, startHttp, startSmtp } from "../support/servers.js";
import { serving } from "../support/serving.js";

async function connected(url) {
  const client = new pg.Client(url);
  await client.connect();
  afterTest(() => client.end());
  return client;
}

describe("setting up", () => {
  it("starts from a file that doctor accepts, and never overwrites it", async () => {
    const options = { cwd: newFolder() };
    await docket(["init", "--policy", "pir"], options);
    const { code, out } = await docket(["doctor"], options);
    expect(code).to.equal(0);
    expect(out)
      .to.include("shadow mode")
      .and.match(/note +directory.csv: it lists no domain/)
      .and.match(/note +addresses of pir: .*appeals to appeals@registry.example.*no arbitrator/)
      .and.include("`send.smtp` in place of `send.folder`");
    expect((await docket(["init"], options)).err).to.include("exists already");
  });

  it("has doctor say in plain words that a port has no TLS", async () => {
    const smtp = await startSmtp();
    const registry = new Registry({ send: { smtp: smtp.url.replace("smtp:", "smtps:") } });
    const { out } = await docket(["doctor"], { cwd: registry.folder });
    expect(out).to.include("FAIL  sending: that port does not start with TLS");
  });

  it("has doctor try each sender as the signed-in account, and send nothing", async () => {
    const smtp = await startSmtp({
      authOptional: false,
      allowInsecureAuth: true,
      onAuth: ({ username }, _, done) => done(null, { user: username }),
      refuse: (from, stage) => stage === "MAIL" && from !== DESK && "553 5.7.1 Not yours",
    });
    const { folder } = new Registry({
      database: await newDatabase(),
      data: DATA,
      send: { smtp: smtp.url.replace("//", "//desk:secret@") },
      policies: {
        rusnames: { addresses: { complaints: DESK } },
        faitid: { addresses: { complaints: "abuse@other.example" } },
      },
    });
    const { code, out } = await docket(["doctor"], { cwd: folder });
    expect(out).to.match(/ok +sender abuse@registry.example: .*after DATA/);
    expect(out).to.match(/FAIL +sender abuse@other.example: .*MAIL FROM: 553 5.7.1 Not yours/);
    expect([code, smtp.attempts.length]).to.deep.equal([1, 0]);
  });

  it("makes no table in a database that is not UTF-8, and warns a desk that runs on one", async () => {
    const name = `ascii_${randomUUID().slice(0, 8)}`;
    const server = process.env.DOCKET_TEST_SERVER;
    const terms = "TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE_PROVIDER libc LOCALE 'C'";
    await (await connected(server)).query(`CREATE DATABASE ${name} ${terms}`);
    const database = server.replace(/postgres$/, name);
    const refused = await openDatabase({ url: database, tls: false }).catch(String);
    expect(refused).to.match(/SQL_ASCII.*CREATE DATABASE/);
    const client = await connected(database);
    expect((await client.query("SELECT FROM pg_stat_user_tables")).rows).to.deep.equal([]);

    const earlier = new DataSource({ type: "postgres", url: database, migrations: [FirstTables] });
    await (await earlier.initialize()).runMigrations().finally(() => earlier.destroy());
    expect((await serving({ database })).log).to.include("not UTF-8");
    const { out } = await docket(["doctor"], {
      cwd: new Registry({ database, data: DATA }).folder,
    });
    expect(out).to.match(/FAIL +database: .*SQL_ASCII.*\n.*CREATE DATABASE/);
  });

  it("has doctor try every part, and say how to mend each that fails", async () => {
    const closed = `127.0.0.1:${await freePort()}`;
    const imap = await startHoodiecrow();
    const hook = await startHttp(() => ({}));
    const registry = new Registry({
      database: `postgres://${closed}/desk`,
      redis: `redis://${closed}`,
      mailboxes: [{ url: imap.url() }, { url: imap.url().replace("abuse:", "other:") }],
      send: { smtp: `smtp://${closed}` },
      directory: { csv: "domains.csv", rdap: `http://${closed}` },
      enforce: { webhook: hook.url, secret: "a secret of good length" },
      policies: {
        rusnames: { addresses: { complaints: "abuse@registry.example" }, calendar: "old.yaml" },
      },
    });
    registry.write("old.yaml", "weekend: [Sun]\nyears: { 2020: { off: 01-01 } }");
    const { code, out } = await docket(["doctor"], { cwd: registry.folder });
    const verdicts = [...out.matchAll(/^(ok|FAIL) +([\w.]+).*\n( {6}\w)?/gm)].map(
      ([, verdict, name, advice]) => `${name} ${advice ? "mend" : verdict}`,
    );
    // Tesseract is optional, so its line may be a note.
    expect(out).to.match(/^(ok|note) +scans and screenshots: Tesseract/m);
    expect(verdicts.filter((each) => !each.startsWith("scans")).join(", ")).to.equal(
      "settings ok, database mend, addresses ok, redis mend, mailbox ok, mailbox mend, sending mend, " +
        "directory.csv ok, directory.rdap mend, enforcement ok, templates ok, calendar mend",
    );
    expect(code).to.equal(1);
  });
});
