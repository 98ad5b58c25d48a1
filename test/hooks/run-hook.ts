import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { callHook } from "../../src/registry/hook.js";

export const LOCK = [
  "serverDeleteProhibited",
  "serverTransferProhibited",
  "serverUpdateProhibited",
];
export const BLOCK = [...LOCK, "serverHold"].sort();
export const HOME = { nameservers: ["ns1.host.example"], ds: [`12345 13 2 ${"AB".repeat(32)}`] };
export const PROVIDER = { nameservers: ["ns1.urs.example", "ns2.urs.example"], ds: [] };

export const commandOf = (name, ...flags) => [
  process.execPath,
  resolve(`config/hooks/${name}.mjs`),
  ...flags,
];

/** Calls it as the desk does. A failure gives its message. */
export function call(command, instruction) {
  const usual = { key: randomUUID(), domain: "lure.org", case: "ORG-1", set: [], remove: [] };
  const hook = { command, folder: ".", timeoutSeconds: 50 };
  return callHook(hook, { ...usual, ...instruction }).catch((error) => error.message);
}
