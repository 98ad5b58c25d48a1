import { gzipSync } from "node:zlib";
import { pino } from "pino";
import { loadSettings } from "../../src/config/settings.js";
import { storeMail } from "../../src/store/queries/mails.js";
import { Docket } from "../../src/wiring.js";
import { docket as run } from "../support/command.js";
import { workbook } from "../support/list.js";
import { afterTest } from "../support/postgres.js";
import { DESK, DUTY, HEADER, Registry, row } from "../support/registry.js";
import { benchDesk, complaint, site } from "./desk.js";

const OPEN_CASES = 1000;

async function median(runs, work) {
  const times = [];
  for (let n = 0; n < runs; n += 1) {
    const start = performance.now();
    await work(n);
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** Copies the first case, closed, with a mail, an event, a complaint and a notice for each copy. */
async function multiply(db, from, to) {
  const ref = "'OLD-' || n";
  const copies = {
    mails: { id: "-n", fingerprint: "sha256(n::text::bytea)", raw: "''", refs: `ARRAY[${ref}]` },
    cases: { id: "-n", ref, domain: "md5(n::text) || '.org'", open: "false", active: "false" },
    events: { id: "-n", ref },
    complaints: { ref, number: ref, mail_id: "-n", return_address: "md5(n::text) || '@a.example'" },
    notices: { id: "-n", token: "md5(n::text)", recipient: "md5(n::text) || '@a.example'" },
  };
  Object.assign(copies.mails, { text: "''", reading: "NULL", message_id: "md5(n::text)" });
  Object.assign(copies.cases, { wake_at: "NULL", due_at: "NULL", duty_at: "NULL" });
  Object.assign(copies.notices, { refs: `ARRAY[${ref}]`, raw: "NULL", counted_as: "md5(n::text)" });
  for (const [table, changes] of Object.entries(copies)) {
    const names = db.dataSource.getMetadata(table).columns.map((column) => column.databaseName);
    const values = names.map((name) => changes[name] ?? `"${name}"`);
    await db.query(`INSERT INTO ${table} ("${names.join('","')}") SELECT ${values.join()}
      FROM (SELECT * FROM ${table} LIMIT 1) AS first, generate_series(${from}, ${to}) AS n`);
  }
  await db.query("VACUUM ANALYZE");
  await db.query("CHECKPOINT");
}

export async function manyCases(count = 1_000_000) {
  const policies = { pir: { addresses: { complaints: DESK } } };
  const rows = Array.from({ length: 2000 }, (_, n) => row(site(n)));
  const { config } = new Registry({ policies }, rows);
  const docket = await Docket.open(loadSettings(config), pino({ enabled: false }));
  afterTest(() => docket.close());
  await docket.refreshDirectory();

  let next = 0;
  async function handle() {
    const raw = Buffer.from(complaint(next++));
    await storeMail(docket.db, [{ raw, receivedAt: new Date(), source: "bench", address: null }]);
    await docket.settle();
  }
  const costs = async () => [await median(200, handle), await median(200, () => docket.catchUp())];
  await median(300, handle);
  await multiply(docket.db, 1, 700);
  const few = await costs();
  await multiply(docket.db, 701, count);
  const many = await costs();
  const compared = (n) =>
    `${few[n].toFixed(1)} to ${many[n].toFixed(1)} ms (${(many[n] / few[n]).toFixed(2)} times)`;
  return `a mail ${compared(0)}, an idle tick ${compared(1)}`;
}

export async function commands() {
  const { imap, sink, registry } = await benchDesk();
  const timed = async (word) =>
    Math.round(await median(7, () => run([word], { cwd: registry.folder })));
  const mails = Array.from({ length: OPEN_CASES }, (_, n) => complaint(n));
  const answered = () => sink.arrivals.filter(({ to }) => to !== DUTY).length;
  let figures = `--help ${await timed("--help")} ms`;
  for (const count of [10, OPEN_CASES]) {
    await imap.drop(mails.slice(answered(), count));
    await sink.next(() => answered() === count);
    figures += `, cases ${await timed("cases")} ms with ${count} open`;
  }
  return figures;
}

export async function longList(form, domains = 1_000_000) {
  const rows = Array.from({ length: domains }, (_, n) => exportedRow(n));
  const list = LIST_FORMS[form]([
    `${HEADER},created,expires,statuses,nameservers`.split(","),
    ...rows,
  ]);
  rows.length = 0;
  const start = performance.now();
  const desk = await benchDesk({ list });
  const seconds = Math.round((performance.now() - start) / 1000);
  const [{ count }] = await desk.db.query("SELECT count(*) FROM domains");
  return `${count} domains, ${seconds} s (${desk.processorSeconds()} s of processor), ${desk.peakMegabytes()} MB`;
}

const csvOf = (rows) => rows.map((cells) => cells.join()).join("\n");
const withServer = (cells, host) => cells.with(-1, host);

const LIST_FORMS = {
  csv: csvOf,
  xlsx: (rows) => workbook({ Domains: rows }),
  // A row for each name server, with a name's two rows far apart.
  repeated: ([header, ...rows]) => {
    const half = (at) => rows.map((cells) => withServer(cells, cells.at(-1).split(" ")[at]));
    return gzipSync(csvOf([header, ...half(0), ...half(1)]));
  },
};

/** Every holder is another, as are most dates. */
function exportedRow(n) {
  const day = (year) => new Date(Date.UTC(year, 0, 1) + n * 200_000).toISOString();
  return [
    ...[site(n), `Holder ${n}`, `owner${n}@holder${n % 9973}.example`],
    ...[`Registrar ${n % 97}`, `abuse@registrar${n % 97}.example`, "no"],
    ...[day(2015).replace("T", " ").replace("Z", "+00"), day(2027).slice(0, 10)],
    "clientTransferProhibited clientUpdateProhibited",
    `ns1.host${n % 4999}.example ns2.host${n % 4999}.example`,
  ];
}
