// A sample enforcement hook for Namingo on PostgreSQL. Read docs/hooks.md before you use it.
import process from "node:process";
import pg from "pg";
import { runHook, statusChange, stopsTransfer } from "./contract.mjs";

const TABLES = ["domain", "domain_status", "domain_host_map", "host", "secdns"];

await runHook([], async (instruction) => {
  const connectionString = process.env.NAMINGO_DATABASE;
  if (!connectionString) throw new Error("Set NAMINGO_DATABASE to Namingo's postgres:// URL");
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  // A lost connection also fails the query in hand.
  client.on("error", () => undefined);
  await client.connect();
  const query = async (sql, ...values) => (await client.query(sql, values)).rows;
  try {
    await query("BEGIN");
    await query("SET LOCAL lock_timeout = '20s'");
    await openJournal(query);
    if (instruction.action === "test") return await checkRights(query);
    const answer = await once(query, instruction);
    await query("COMMIT");
    return answer;
  } finally {
    // This rolls back whatever has not committed.
    await client.end();
  }
});

/** The desk runs several hooks at once, and the lock gives them turns. */
async function openJournal(query) {
  await query("SELECT pg_advisory_xact_lock(hashtext('docket_hook'))");
  const [{ journal }] = await query("SELECT to_regclass('docket_hook') AS journal");
  if (!journal)
    await query("CREATE TABLE docket_hook (key text PRIMARY KEY, answer jsonb NOT NULL)");
}

async function checkRights(query) {
  for (const table of TABLES) await query(`SELECT FROM ${table} LIMIT 0`);
  await query("UPDATE domain SET lastupdate = lastupdate WHERE false");
  await query("DELETE FROM domain_status WHERE false");
  return {};
}

/** A second attempt would report the first one's statuses as the registry's own, never to be lifted. */
async function once(query, instruction) {
  const [done] = await query("SELECT answer FROM docket_hook WHERE key = $1", instruction.key);
  if (done) return done.answer;
  const answer = await carryOut(query, instruction);
  await query("INSERT INTO docket_hook VALUES ($1, $2)", instruction.key, answer);
  return answer;
}

async function carryOut(query, instruction) {
  const { action, domain: name, delegation } = instruction;
  const [domain] = await query("SELECT id, clid FROM domain WHERE name = $1 FOR UPDATE", name);
  if (!domain && ["lift", "cancel"].includes(action)) return { before: [] };
  if (!domain) throw new Error(`${name} is not in Namingo`);

  const before = await statusesOf(query, domain);
  if (stopsTransfer(instruction)) await cancelTransfer(query, domain);
  const replaced = delegation ? await redelegate(query, domain, delegation) : undefined;
  const statuses = await statusesOf(query, domain);
  if (action === "cancel") await deleteDomain(query, domain, statuses);
  else {
    const { add, drop } = statusChange(instruction, statuses);
    await setStatuses(query, domain, [...statuses.filter((it) => !drop.includes(it)), ...add]);
  }
  await query("UPDATE domain SET lastupdate = CURRENT_TIMESTAMP WHERE id = $1", domain.id);
  return { before, replaced };
}

async function statusesOf(query, { id }) {
  const rows = await query("SELECT status FROM domain_status WHERE domain_id = $1 ORDER BY 1", id);
  return rows.map(({ status }) => status);
}

/** RFC 5731 section 2.3: `ok` stands alone, and only where there is no other status. */
async function setStatuses(query, { id }, statuses) {
  const others = statuses.filter((status) => status !== "ok");
  const wanted = others.length > 0 ? others : ["ok"];
  await query("DELETE FROM domain_status WHERE domain_id = $1 AND status <> ALL($2)", id, wanted);
  const insert = `INSERT INTO domain_status (domain_id, status)
    SELECT $1, unnest($2::text[]) ON CONFLICT DO NOTHING`;
  await query(insert, id, wanted);
}

/** Namingo approves a transfer by its `trstatus` when its time is up, whatever the statuses are. */
async function cancelTransfer(query, { id }) {
  const cancel = `UPDATE domain SET trstatus = 'serverCancelled', acdate = CURRENT_TIMESTAMP
    WHERE id = $1 AND trstatus = 'pending'`;
  await query(cancel, id);
  await query("DELETE FROM domain_status WHERE domain_id = $1 AND status = 'pendingTransfer'", id);
}

/** Namingo's own job purges it later, unless it has a prohibition. The hold keeps it out of the zone. */
async function deleteDomain(query, domain, statuses) {
  await setStatuses(query, domain, ["pendingDelete", "serverHold"]);
  if (statuses.includes("pendingDelete")) return;
  const mark = "UPDATE domain SET rgpstatus = 'pendingDelete', deltime = CURRENT_TIMESTAMP";
  await query(`${mark} WHERE id = $1`, domain.id);
}

/** Returns the name servers and DS records that the domain had. */
async function redelegate(query, domain, { nameservers, ds }) {
  const { id } = domain;
  const unlink = `DELETE FROM domain_host_map USING host
    WHERE domain_host_map.domain_id = $1 AND host.id = host_id RETURNING host.name`;
  const hosts = await query(unlink, id);
  const unsign = `DELETE FROM secdns WHERE domain_id = $1
    RETURNING concat_ws(' ', keytag, alg, digesttype, upper(digest)) AS record`;
  const records = await query(unsign, id);

  for (const name of nameservers) {
    const link = "INSERT INTO domain_host_map (domain_id, host_id) VALUES ($1, $2)";
    await query(link, id, await hostId(query, name, domain));
  }
  for (const record of ds) {
    const sign = `INSERT INTO secdns (domain_id, keytag, alg, digesttype, digest)
      VALUES ($1, $2, $3, $4, $5)`;
    await query(sign, id, ...record.split(" "));
  }
  await query("DELETE FROM domain_status WHERE domain_id = $1 AND status = 'inactive'", id);
  return {
    nameservers: hosts.map(({ name }) => name).sort(),
    ds: records.map(({ record }) => record).sort(),
  };
}

/** Namingo clears away hosts that nothing uses, so one to be restored may have gone. */
async function hostId(query, name, { clid }) {
  const [known] = await query("SELECT id FROM host WHERE name = $1", name);
  if (known) return known.id;
  const parents = name.split(".").map((_, at, labels) => labels.slice(at).join("."));
  const [parent] = await query("SELECT name FROM domain WHERE name = ANY($1)", parents);
  if (parent) throw new Error(`Create the host ${name} in Namingo, with its addresses`);
  const create = `INSERT INTO host (name, clid, crid, crdate)
    VALUES ($1, $2, $2, CURRENT_TIMESTAMP) RETURNING id`;
  return (await query(create, name, clid))[0].id;
}
