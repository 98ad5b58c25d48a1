import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTransport } from "nodemailer";
import { Mails, Notices } from "../../src/store/entities.js";
import { start } from "../support/command.js";
import { mochaHooks, newFolder } from "../support/postgres.js";
import { DESK, Registry, row } from "../support/registry.js";
import { freePort, until } from "../support/servers.js";
import { benchDesk, site } from "./desk.js";
import { largeMail, SHAPES } from "./large-mails.js";

const shapes = process.env.SHAPES?.split(",") ?? SHAPES;

function fromProc(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

function family(pid) {
  return [pid, ...(fromProc(pid, `task/${pid}/children`).match(/\d+/g) ?? []).flatMap(family)];
}

/** The largest resident size of each kind of process, sampled until `work` ends. */
async function peaksDuring(roots, work) {
  const peaks = { desk: 0, worker: 0, postgres: 0 };
  const timer = setInterval(() => {
    for (const pid of roots.flatMap(family)) {
      const command = fromProc(pid, "cmdline");
      const kind = /worker\.js|tesseract/.test(command)
        ? "worker"
        : /main\.js/.test(command)
          ? "desk"
          : "postgres";
      const kilobytes = /VmHWM:\s*(\d+)/.exec(fromProc(pid, "status"))?.[1] ?? 0;
      peaks[kind] = Math.max(peaks[kind], Math.round(kilobytes / 1024));
    }
  }, 10);
  await work().finally(() => clearInterval(timer));
  return Object.entries(peaks)
    .map(([kind, megabytes]) => `${kind} ${megabytes} MB`)
    .join(", ");
}

/** Each mail alone, in a new desk. */
export async function largeFiles() {
  const lines = [];
  for (const shape of shapes) {
    const settings = { data: newFolder(), policies: { pir: { addresses: { complaints: DESK } } } };
    const registry = new Registry(settings, [row(site(0))]);
    registry.write("in.eml", await largeMail(shape));
    const run = start(["ingest", "in.eml"], { cwd: registry.folder });
    const peaks = await peaksDuring([run.child.pid], () => run.ended);
    lines.push(`\n  ${shape}: ${peaks}. ${run.out.trim().replaceAll("\n", " ")}`);
    await mochaHooks.afterEach();
  }
  return lines.join("");
}

/** All of them at once, to one running desk. */
export async function largeDeliveries(way) {
  const port = await freePort();
  const desk = await benchDesk({ domains: 1, settings: { lmtp: `lmtp://127.0.0.1:${port}` } });
  const [postgres] = readFileSync(join(desk.data, "postgres/cluster/postmaster.pid"), "utf8").split(
    "\n",
  );
  const lmtp = createTransport({
    host: "127.0.0.1",
    port,
    lmtp: true,
    pool: true,
    maxConnections: 3,
  });
  const envelope = { from: "reporter@cert.example", to: DESK };
  const raws = [];
  for (const shape of shapes) raws.push(await largeMail(shape));
  const count = (state) => desk.db.countBy(Mails, { state });
  const isOver = async () =>
    (await desk.db.count(Mails)) === raws.length &&
    (await count("pending")) + (await desk.db.countBy(Notices, { state: "waiting" })) === 0;
  const peaks = await peaksDuring([desk.run.child.pid, postgres], async () => {
    await (way === "imap"
      ? desk.imap.drop(raws)
      : Promise.all(raws.map((raw) => lmtp.sendMail({ envelope, raw }))));
    await until(isOver, "the large mails", 1800);
  });
  lmtp.close();
  return `${peaks}. ${await count("quarantined")} of ${raws.length} quarantined`;
}
