// A sample enforcement hook for Nomulus. Read docs/hooks.md before you use it.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runHook, statusChange, stopsTransfer } from "./contract.mjs";
import * as epp from "./epp.mjs";

/** RFC 5730 section 3. */
const DONE = [1000, 1001];
const DOES_NOT_EXIST = 2303;

await runHook(["environment", "client", "journal", "tool", "jar"], (instruction, options) => {
  for (const name of ["environment", "client", "journal"])
    if (!options[name]) throw new Error(`Give --${name}`);
  mkdirSync(options.journal, { recursive: true });
  if (instruction.action !== "test") return once(instruction, options);
  lookUp("docket-doctor.invalid", options);
  return {};
});

/**
 * The answer is written down before anything changes. A later attempt would otherwise report the
 * first one's statuses as the registry's own, never to be lifted.
 */
function once(instruction, options) {
  const { key, action, domain: name, delegation } = instruction;
  const path = join(options.journal, `${encodeURIComponent(key)}.json`);
  const earlier = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : null;
  if (earlier?.done) return earlier.answer;

  const domain = lookUp(name, options);
  if (!domain && ["lift", "cancel"].includes(action)) return { before: [] };
  if (!domain) throw new Error(`${name} is not in Nomulus`);
  const replaced = delegation ? { nameservers: domain.nameservers, ds: domain.ds } : undefined;
  const answer = earlier?.answer ?? { before: domain.statuses, replaced };
  save(path, { answer, done: false });
  carryOut(instruction, domain, options);
  save(path, { answer, done: true });
  return answer;
}

function save(path, entry) {
  writeFileSync(`${path}.new`, JSON.stringify(entry), { flush: true });
  renameSync(`${path}.new`, path);
}

/** RFC 5731 section 3.1.2: only the sponsoring registrar is sure to be told everything. */
function lookUp(name, options) {
  const seen = send(epp.info(name), options, [...DONE, DOES_NOT_EXIST]);
  if (seen.code === DOES_NOT_EXIST) return null;
  if (!seen.sponsor) throw new Error(`Nomulus named no registrar for ${name}`);
  if (seen.sponsor === options.client) return seen;
  return send(epp.info(name), { ...options, client: seen.sponsor });
}

function carryOut(instruction, domain, options) {
  const { action, domain: name, delegation } = instruction;
  const reason = `Abuse case ${instruction.case}: ${action}`;
  let { statuses } = domain;
  if (statuses.includes("pendingTransfer") && stopsTransfer(instruction)) {
    send(epp.rejectTransfer(name), { ...options, client: domain.sponsor });
    statuses = without(statuses, ["pendingTransfer"]);
  }
  if (action === "cancel") return deleteDomain(name, statuses, reason, options);

  const { add, drop } = statusChange(instruction, statuses);
  if (add.length + drop.length === 0 && !delegation) return;
  const hosts = delegation ? delegation.nameservers : domain.nameservers;
  const change = {
    add: { statuses: add, hosts: without(hosts, domain.nameservers) },
    rem: { statuses: drop, hosts: without(domain.nameservers, hosts) },
    ds: delegation?.ds,
  };
  send(epp.update(name, change, reason), options);
}

/** Only the bans on deletion go first, so a deletion that fails leaves the domain blocked. */
function deleteDomain(name, statuses, reason, options) {
  if (statuses.includes("pendingDelete")) return;
  const bans = statuses.filter((status) => status.endsWith("DeleteProhibited"));
  const change = { add: { statuses: [] }, rem: { statuses: bans } };
  if (bans.length > 0) send(epp.update(name, change, reason), options);
  send(epp.deletion(name, reason), options);
}

function without(all, some) {
  return all.filter((each) => !some.includes(each));
}

/** The tool exits with 0 when Nomulus refuses a command, so only the result code tells. */
function send(input, { tool = "nomulus", jar, environment, client }, accepted = DONE) {
  const [program, ...first] = jar ? ["java", "-jar", jar] : [tool];
  const flags = ["-e", environment, "execute_epp", "--client", client, "--superuser", "--force"];
  const run = spawnSync(program, [...first, ...flags], { input, encoding: "utf8" });
  if (run.pid === 0) throw new Error(`${program} could not be run (${run.error.code})`);
  const response = run.status === 0 ? epp.readResponse(run.stdout) : null;
  if (!response) throw new Error(`nomulus gave no EPP response. ${complaintIn(run.stderr)}`.trim());
  if (accepted.includes(response.code)) return response;
  throw new Error(`Nomulus answered ${response.code}: ${response.message.slice(0, 150)}`);
}

/** Java names the cause above its stack trace, and the desk shows only 200 characters. */
function complaintIn(errors) {
  const lines = errors.split("\n").filter((line) => /^\S/.test(line));
  return (lines.at(-1) ?? "").slice(0, 150);
}
