import { expect } from "chai";
import { In } from "typeorm";
import { verify } from "../../src/records/verify.js";
import { openDatabase } from "../../src/store/database.js";
import { Complaints, Mails, Notices } from "../../src/store/entities.js";
import { start } from "./command.js";
import { afterTest } from "./postgres.js";
import { compose, phishing, row } from "./registry.js";
import { until } from "./servers.js";

const lure = (n) => `образец-${n}.рус`;
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

export const LURES = upTo(100).map((n) => row(lure(n)));

/** Complaints from as many senders, each about a domain of its own. */
export function campaign(count, first = 0) {
  const from = (n) => `reporter${n}@cert.example`;
  return Promise.all(
    upTo(count).map((n) => compose(phishing(lure(first + n), { from: from(first + n) }))),
  );
}

export function deliverAll(imap, mails) {
  return imap.session(async (client) => {
    for (const raw of mails) await client.append("INBOX", raw);
  });
}

export async function connectTo(url) {
  const source = await openDatabase({ url, tls: false });
  afterTest(() => source.destroy());
  return source.manager;
}

export async function serveProcess(registry, ...flags) {
  const run = start(["serve", ...flags], { cwd: registry.folder });
  await until(() => run.err.includes("The desk is running") || run.child.exitCode !== null);
  expect(run.child.exitCode, run.err).to.equal(null);
  return run;
}

/** Cuts short the pauses between tries, which are seconds long. */
export async function hurry(db) {
  for (const table of ["notices", "enforcements"]) {
    await db.query(`UPDATE ${table} SET next_try_at = NULL WHERE id IN (
      SELECT id FROM ${table} WHERE state = 'waiting' AND next_try_at IS NOT NULL
      FOR UPDATE SKIP LOCKED)`);
  }
  await db.query(`UPDATE notices SET next_try_at = 'epoch' WHERE id IN (
    SELECT id FROM notices WHERE state = 'held' FOR UPDATE SKIP LOCKED)`);
}

/** What must hold after any fault. `complaints` of the `mails` were complaints. */
export async function expectNothingLost(db, smtp, mails, complaints = mails) {
  await until(async () => {
    await hurry(db);
    const handled = await db.countBy(Mails, { state: "handled" });
    return handled >= mails && !(await db.existsBy(Notices, { state: In(["waiting", "held"]) }));
  }, "the desk to finish");
  expect(await db.count(Mails), "mails").to.equal(mails);
  expect(await db.count(Complaints), "complaints").to.equal(complaints);

  const owed = await db.find(Notices);
  const receipts = owed.filter(({ template }) => template === "acknowledged");
  expect(receipts, "acknowledgements").to.have.length(complaints);
  for (const { token, template } of owed.filter(
    ({ state }) => state !== "failed" && state !== "gathered",
  )) {
    const copies = smtp.received.filter(({ messageId }) => messageId.includes(token));
    expect(new Set(copies.map(({ raw }) => raw.toString())).size, template).to.equal(1);
  }
  const briefed = owed.filter(({ role, state }) => role === "staff" && state !== "gathered");
  const gathered = owed.filter(({ state }) => state === "gathered").flatMap(({ refs }) => refs);
  expect(briefed.flatMap(({ refs }) => refs)).to.include.members(gathered);
  const tokens = new Set(owed.map(({ token }) => token));
  const strays = smtp.received.filter(({ messageId }) => !tokens.has(/\w+/.exec(messageId)[0]));
  expect(strays, "mail that the desk has no record of").to.deep.equal([]);
  expect((await verify(db)).faults).to.deep.equal([]);
}
