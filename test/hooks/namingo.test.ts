import { expect } from "chai";
import pg from "pg";
import { TestDesk } from "../support/desk.js";
import { afterTest, newDatabase } from "../support/postgres.js";
import { ascii, phishing, REGISTRANT, SHOP } from "../support/registry.js";
import { BLOCK, call, commandOf, HOME, LOCK, PROVIDER } from "./run-hook.js";

/** Only what the hook touches. */
const SCHEMA = `
  CREATE TABLE domain (id serial PRIMARY KEY, name varchar UNIQUE, clid int, trstatus varchar,
    rgpstatus varchar, lastupdate timestamp, acdate timestamp, deltime timestamp);
  CREATE TABLE domain_status (domain_id int, status varchar, UNIQUE (domain_id, status));
  CREATE TABLE host (id serial PRIMARY KEY, name varchar UNIQUE, domain_id int,
    clid int NOT NULL, crid int NOT NULL, crdate timestamp NOT NULL);
  CREATE TABLE domain_host_map (domain_id int, host_id int, UNIQUE (domain_id, host_id));
  CREATE TABLE secdns (domain_id int, keytag int, alg smallint, digesttype smallint, digest varchar)`;
const HOOK = commandOf("namingo");

async function namingo(statuses, name = "lure.org") {
  const client = new pg.Client((process.env.NAMINGO_DATABASE = await newDatabase()));
  await client.connect();
  afterTest(() => delete process.env.NAMINGO_DATABASE && client.end());
  await client.query(SCHEMA);
  await client.query("INSERT INTO domain (name, clid) VALUES ($1, 7)", [name]);
  await client.query("INSERT INTO domain_status SELECT 1, unnest($1::text[])", [statuses]);
  const column = async (text) => (await client.query({ text, rowMode: "array" })).rows.flat();
  return { column, statuses: () => column("SELECT status FROM domain_status ORDER BY 1") };
}

describe("the Namingo hook", () => {
  it("blocks and lifts for the desk, and leaves a status that was there before", async () => {
    const registry = await namingo(["serverTransferProhibited"], ascii(SHOP));
    const desk = await TestDesk.open({ enforce: { command: HOOK } });
    await desk.receive(phishing());
    await desk.staff("#block");
    expect(await registry.statuses()).to.have.members([...BLOCK, "serverRenewProhibited"]);
    expect(desk.told).to.include(REGISTRANT);
    await desk.staff("#lift");
    expect(await registry.statuses()).to.deep.equal(["serverTransferProhibited"]);
  });

  it("does each key once, and has ok stand only alone", async () => {
    const registry = await namingo(["ok"]);
    const block = { key: "one", action: "block", set: BLOCK };
    const answers = await Promise.all([call(HOOK, block), call(HOOK, block)]);
    expect(answers.map(({ before }) => before)).to.deep.equal([["ok"], ["ok"]]);
    expect(await registry.statuses()).to.deep.equal(BLOCK);
    await call(HOOK, { action: "lift", remove: [...BLOCK, "serverRenewProhibited"] });
    expect(await registry.statuses()).to.deep.equal(["ok"]);
  });

  it("stops a transfer, leaves out a barred prohibition, and keeps a cancelled name on hold", async () => {
    const registry = await namingo(["pendingTransfer", "pendingUpdate"]);
    await registry.column("UPDATE domain SET trstatus = 'pending'");
    await call(HOOK, { action: "lock", set: LOCK });
    expect(await registry.statuses()).to.deep.equal(["pendingUpdate", ...LOCK.slice(0, 2)]);
    await call(HOOK, { action: "cancel", remove: BLOCK });
    expect(await registry.statuses()).to.deep.equal(["pendingDelete", "serverHold"]);
    const state = await registry.column("SELECT trstatus, rgpstatus FROM domain");
    expect(state).to.deep.equal(["serverCancelled", "pendingDelete"]);
  });

  it("swaps name servers and DS records, all or nothing, and says what it replaced", async () => {
    const registry = await namingo(["clientHold", "inactive"]);
    await call(HOOK, { action: "lock", set: LOCK, ...HOME });
    const glueless = { action: "lift", remove: LOCK, nameservers: ["ns.lure.org"], ds: [] };
    expect(await call(HOOK, glueless)).to.include("Create the host ns.lure.org");
    expect((await call(HOOK, { action: "block", ...PROVIDER })).replaced).to.deep.equal(HOME);
    expect(await registry.statuses()).to.deep.equal(LOCK);
    expect((await call(HOOK, { action: "lift", ...HOME })).replaced).to.deep.equal(PROVIDER);
  });

  it("changes nothing for a test, and refuses to block a name that it does not have", async () => {
    const registry = await namingo(["ok"], "other.org");
    expect(await call(HOOK, { action: "test" })).to.deep.equal({ before: [], replaced: null });
    expect(await call(HOOK, { action: "block", set: BLOCK })).to.include("is not in Namingo");
    expect(await registry.column("SELECT to_regclass('docket_hook')")).to.deep.equal([null]);
  });
});
