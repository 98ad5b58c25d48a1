import { expect } from "chai";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { usagesUnder } from "../src/cases/staff/desk-commands.js";
import { program } from "../src/cli/program.js";
import { loadPolicy, shippedPolicyNames } from "../src/config/policies.js";
import { policyFile } from "../src/config/policy-file.js";
import { settingsFile } from "../src/config/settings-file.js";
import { OTHERWISE, TABLE } from "../src/placing/table.js";

const page = (name) => readFileSync(`docs/${name}.md`, "utf8");
const quoted = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map((match) => match[1]);
const firstCells = (name) => quoted((page(name).match(/^\|[^|]+/gm) ?? []).join(""));
const served = shippedPolicyNames().map((name) => loadPolicy(name));

function inner(schema) {
  const next = schema.element ?? schema.unwrap?.();
  return next ? inner(next) : schema;
}

/** A list's keys are documented in a table of their own, and a mapping's as `mapping.key`. */
function keysOf(schema) {
  return Object.entries(schema.shape).flatMap(([key, value]) => {
    const own = Object.keys(inner(value).shape ?? {});
    if (["staff", "mailboxes"].includes(key)) return [key, ...own];
    return own.length > 0 ? own.map((each) => `${key}.${each}`) : [key];
  });
}

describe("the docs", () => {
  it("list every setting, and no other", () => {
    const calendar = ["weekend", "years", "everyYear", "observed", "complete"];
    const keys = [...keysOf(settingsFile), ...Object.keys(policyFile.shape), ...calendar, "file"];
    expect(firstCells("settings")).to.have.members(keys);
  });

  it("list every staff command of each policy, and no other", () => {
    const commandsIn = (name) => firstCells(name).filter((cell) => cell.startsWith("#"));
    for (const policy of served) {
      const borrowed = { pir: ["gtld"], nixi: ["gtld"] }[policy.name] ?? [];
      const listed = new Set(["staff", policy.name, ...borrowed].flatMap(commandsIn));
      expect([...listed], policy.name).to.have.members(usagesUnder(policy));
    }
  });

  it("list every command and flag of the command line", () => {
    for (const command of program.commands) {
      expect(page("commands")).to.include(`\`docket ${command.name()}`);
      for (const { long } of command.options) expect(page("commands")).to.include(`\`${long}`);
    }
  });

  it("repeat the placing table, in its order", () => {
    const rows = [...page("placing").matchAll(/^\| *`([a-z-]+)`/gm)].map((match) => match[1]);
    expect(rows).to.deep.equal([...Object.keys(TABLE), OTHERWISE]);
  });

  it("name only source files that exist", () => {
    const named = quoted(page("architecture")).filter((text) =>
      /^[\w/-]+\/[\w.-]+\.\w+$/.test(text),
    );
    expect(named.length).to.be.above(20);
    expect(named.filter((path) => !existsSync(path) && !existsSync(`src/${path}`))).to.deep.equal(
      [],
    );
  });

  it("name every clock of each policy", () => {
    for (const { name, clocks } of served) {
      const withClause = Object.keys(clocks).filter((id) => clocks[id].clause);
      expect(quoted(page(name)), name).to.include.members(withClause);
    }
  });

  it("link only to files that exist", () => {
    const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
    for (const file of ["README.md", ...pages.map((name) => `docs/${name}`)]) {
      for (const [, target] of readFileSync(file, "utf8").matchAll(/\]\(([^)#]+)/g)) {
        expect(existsSync(join(dirname(file), target)), `${target} in ${file}`).to.equal(true);
      }
    }
  });
});
