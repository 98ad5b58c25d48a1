import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import pg from "pg";
import { isRunning } from "../../src/store/embedded/processes.js";
import { docket, json, start } from "../support/command.js";
import { CAFE, compose, phishing, Registry, SHOP } from "../support/registry.js";
import { until } from "../support/servers.js";

function embeddedDesk() {
  const registry = new Registry();
  const options = { cwd: registry.folder };
  const data = (name) => join(registry.folder, "data", name);
  const pidFile = data("postgres/cluster/postmaster.pid");
  return {
    options,
    data,
    serverPid: () => (existsSync(pidFile) ? parseInt(readFileSync(pidFile, "utf8")) : 0),
    ingest: async (domain) =>
      docket(["ingest", "-"], { ...options, input: await compose(phishing(domain)) }),
    async serve() {
      const run = start(["serve"], options);
      await until(() => run.err.includes("The desk is running"), "the desk");
      return run;
    },
  };
}

describe("the embedded PostgreSQL", () => {
  it("is shared by commands that start at once, and stopped by the last", async () => {
    const desk = embeddedDesk();
    const runs = await Promise.all([desk.ingest(SHOP), desk.ingest(SHOP), desk.ingest(CAFE)]);
    expect(runs.map(({ err }) => err)).to.deep.equal(["", "", ""]);
    expect(desk.serverPid()).to.equal(0);
    expect(
      (await json(["cases"], desk.options)).map(({ complaints }) => complaints),
    ).to.have.members([2, 1]);
  });

  it("is private, and outlives a second command and a kill -9 of the desk", async () => {
    const desk = embeddedDesk();
    const server = await desk.serve();
    const pid = desk.serverPid();
    const { port } = JSON.parse(readFileSync(desk.data("postgres.json"), "utf8"));
    const guess = new pg.Client(`postgres://docket:docket@127.0.0.1:${port}/postgres`);
    expect(await guess.connect().catch((error) => error.message)).to.include(
      "authentication failed",
    );
    expect(statSync(desk.data("postgres.json")).mode & 0o077).to.equal(0);

    await desk.ingest(SHOP);
    server.child.kill("SIGKILL");
    await server.ended;
    expect(isRunning(pid)).to.equal(true);
    expect(await json(["cases"], desk.options)).to.have.length(1);
    expect(isRunning(pid)).to.equal(false);
  });

  it("is started again by the running desk after its own kill -9, with nothing lost", async () => {
    const desk = embeddedDesk();
    await desk.serve();
    await desk.ingest(SHOP);
    const pid = desk.serverPid();
    process.kill(pid, "SIGKILL");
    await until(() => desk.serverPid() !== pid && isRunning(desk.serverPid()), "a new server");
    await desk.ingest(CAFE);
    expect(await json(["cases"], desk.options)).to.have.length(2);
  });
});
