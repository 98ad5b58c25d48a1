import { once } from "node:events";
import { readFileSync } from "node:fs";
import { SMTPServer } from "smtp-server";
import { joinEmbedded } from "../../src/store/embedded/embedded.js";
import { start } from "../support/command.js";
import { connectTo } from "../support/faults.js";
import { afterTest, newFolder } from "../support/postgres.js";
import { DESK, Registry, row } from "../support/registry.js";
import { startDovecot, startRedis, until } from "../support/servers.js";

export const site = (n) => `site${n}-example.org`;

/** About 3 KB, with forty links. */
export function complaint(n, { domain = site(n), kind = "phishing" } = {}) {
  const charge = kind === "spam" ? "is sending spam" : "hosts a phishing page that imitates a bank";
  const links = Array.from(
    { length: 40 },
    (_, k) => `Evidence ${k}: http://${domain}/page/${n}/${k} served from 192.0.2.${k}`,
  );
  const headers = [`From: reporter${n}@cert.example`, `To: ${DESK}`, `Subject: ${kind}: ${domain}`];
  const lines = [...headers, `Message-ID: <${n}@cert.example>`, "", `${domain} ${charge}.`, ""];
  return [...lines, ...links, ""].join("\r\n");
}

/** It notes who got mail and when, and parses nothing, so as to leave the cores to the desk. */
async function startSink() {
  const arrivals = [];
  const waiting = new Set();
  const server = new SMTPServer({
    disabledCommands: ["STARTTLS", "AUTH"],
    disableReverseLookup: true,
    closeTimeout: 50,
    async onData(stream, { envelope }, done) {
      const chunks = await stream.toArray();
      const mail = { to: envelope.rcptTo[0].address, at: performance.now() };
      if (arrivals.push(mail) <= 2) mail.raw = Buffer.concat(chunks);
      done();
      waiting.forEach((check) => check(mail));
    },
  });
  server.on("error", () => undefined);
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(() => new Promise((resolve) => server.close(resolve)));
  const next = (wanted) =>
    new Promise((resolve) => {
      const check = (mail) => wanted(mail) && waiting.delete(check) && resolve(mail);
      waiting.add(check);
    });
  return { url: `smtp://127.0.0.1:${server.server.address().port}`, arrivals, next };
}

/** `docket serve` between Dovecot and an SMTP server, on its embedded PostgreSQL as shipped. */
export async function benchDesk({
  bull = false,
  domains = 11_000,
  list = null,
  settings = {},
} = {}) {
  const test = { test: { title: "the benchmark" }, skip: () => process.exit(1) };
  const [imap, sink, data] = [await startDovecot(test), await startSink(), newFolder()];
  const embedded = await joinEmbedded(data);
  afterTest(() => embedded.leave());
  const registry = new Registry(
    {
      data,
      policies: { pir: { addresses: { complaints: DESK } } },
      redis: bull ? (await startRedis(test)).url : undefined,
      mailboxes: [{ url: imap.url() }],
      send: { smtp: sink.url },
      ...settings,
    },
    Array.from({ length: domains }, (_, n) => row(site(n))),
  );
  if (list) registry.write("domains.csv", list);
  const run = start(["serve"], { cwd: registry.folder });
  const isUp = () => run.err.includes("The desk is running");
  await until(() => isUp() || run.child.exitCode !== null, "the desk", 900);
  if (!isUp()) throw new Error(run.err);
  return {
    data,
    imap,
    sink,
    registry,
    run,
    db: await connectTo(embedded.url),
    peakMegabytes: () => peakOf(run.child.pid),
    processorSeconds: () => processorSecondsOf(run.child.pid),
    peakMemory: () =>
      `${peakOf(run.child.pid)} MB, workers ${workersOf(run.child.pid).map(peakOf).join(" + ")} MB`,
  };
}

function peakOf(pid) {
  return Math.round(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024);
}

/** proc(5): utime and stime, in hundredths of a second. */
function processorSecondsOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ").slice(13, 15);
  return Math.round((Number(user) + Number(system)) / 100);
}

function workersOf(pid) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
  return children.filter((child) =>
    readFileSync(`/proc/${child}/cmdline`, "utf8").includes("worker.js"),
  );
}
