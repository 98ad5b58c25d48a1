import { expect } from "chai";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { newFolder } from "../support/postgres.js";
import { BLOCK, call, commandOf, HOME, LOCK, PROVIDER } from "./run-hook.js";

function nomulus(given, tool = resolve("test/hooks/nomulus-imitation.mjs")) {
  const folder = newFolder();
  const file = join(folder, "a domain; $HOME.json");
  const state = () => JSON.parse(readFileSync(file, "utf8"));
  const write = (domain) => writeFileSync(file, JSON.stringify(domain));
  write({ name: "lure.org", sponsor: "registry", statuses: [], ...HOME, ...given });
  const flags = ["--tool", tool, "--environment", file, "--client", "registry"];
  const hook = commandOf("nomulus", ...flags, "--journal", join(folder, "journal"));
  return {
    state,
    change: (more) => write({ ...state(), ...more }),
    call: (instruction) => call(hook, instruction),
  };
}

describe("the Nomulus hook", () => {
  it("rejects a transfer as the sponsor, and sets what no pending action bars", async () => {
    const statuses = ["pendingTransfer", "pendingDelete"];
    const registry = nomulus({ sponsor: "registrar", statuses });
    expect((await registry.call({ action: "block", set: BLOCK })).before).to.deep.equal(statuses);
    expect(registry.state().statuses).to.deep.equal(["pendingDelete", ...BLOCK.slice(1)]);
  });

  it("answers a second attempt with what was there before the first", async () => {
    const registry = nomulus({ statuses: ["clientHold"], losesAnswerTo: "update" });
    const suspend = { key: "one", action: "block", set: LOCK, ...PROVIDER };
    expect(await registry.call(suspend)).to.include("gave no EPP response");
    registry.change({ losesAnswerTo: null });
    expect(await registry.call(suspend)).to.deep.equal({ before: ["clientHold"], replaced: HOME });
    expect(registry.state()).to.deep.include({ statuses: LOCK, ...PROVIDER });
    await registry.call({ action: "lift", remove: BLOCK, ...HOME });
    expect(registry.state()).to.deep.include({ statuses: [], ...HOME });
  });

  it("fails on a result code that the tool exits happily with, and leaves the hold", async () => {
    const registry = nomulus({ statuses: BLOCK, refuses: "delete" });
    const cancel = { key: "one", action: "cancel", remove: BLOCK };
    expect(await registry.call(cancel)).to.include("Nomulus answered 2306");
    expect(registry.state().statuses).to.include("serverHold");
    registry.change({ refuses: null });
    await registry.call(cancel);
    expect(registry.state().statuses).to.deep.equal(["pendingDelete"]);
  });

  it("passes a test only if the tool answers, and takes no status that it does not know", async () => {
    expect(await nomulus({}).call({ action: "test" })).to.have.property("before");
    expect(await nomulus({}, "./absent").call({ action: "test" })).to.include("could not be run");
    expect(await nomulus({}).call({ action: "lock", set: ["all"] })).to.include('cannot be "all"');
  });
});
