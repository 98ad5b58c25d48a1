import { randomUUID } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { openDatabase } from "../../src/store/database.js";
import { joinEmbedded } from "../../src/store/embedded/embedded.js";

// Mocha's workers inherit the folder, and the server that the main process starts.
const root = (process.env.DOCKET_TEST_ROOT ??= mkdtempSync(join(tmpdir(), "docket-test-")));
const cleanUps = [];
let server;

/** Desks on the shared server share this too, so that the layout is compiled once. */
export const DATA = join(root, "data");

export function newFolder() {
  const folder = join(root, randomUUID());
  mkdirSync(folder);
  return folder;
}

/** Runs when the test in hand has ended, the latest first. */
export function afterTest(cleanUp) {
  cleanUps.push(cleanUp);
}

/** Each test has a real database of its own, on one server that they share. */
export async function newDatabase() {
  const url = process.env.DOCKET_TEST_SERVER;
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await execute(url, `CREATE DATABASE ${name} TEMPLATE migrated`);
  // Kept to the end, a thousand of them would all be written out, and take a minute to delete.
  afterTest(() => execute(url, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`));
  return url.replace(/postgres$/, name);
}

export async function mochaGlobalSetup() {
  const embedded = await joinEmbedded(newFolder());
  await execute(embedded.url, "CREATE DATABASE migrated");
  // These databases need not outlive a power cut.
  await execute(embedded.url, "ALTER SYSTEM SET fsync = off");
  await execute(embedded.url, "SELECT pg_reload_conf()");
  // Nor need their password withstand guessing, which would slow each of a thousand connections.
  const password = pg.escapeLiteral(new URL(embedded.url).password);
  await execute(embedded.url, `SET scram_iterations = 1; ALTER ROLE docket PASSWORD ${password}`);
  const url = embedded.url.replace(/postgres$/, "migrated");
  await (await openDatabase({ url, tls: false })).destroy();
  process.env.DOCKET_TEST_SERVER = embedded.url;
  server = embedded;
}

export async function mochaGlobalTeardown() {
  await server?.leave();
  rmSync(root, { recursive: true, force: true });
}

async function execute(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

export const mochaHooks = {
  async afterEach() {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  },
};
