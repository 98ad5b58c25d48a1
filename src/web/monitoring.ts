import { Hono } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { Gauge, Registry } from "prom-client";
import { isLoopback } from "../config/web.js";
import { nameOf, storedUntil } from "../intake/imap/mailbox.js";
import type { Docket } from "../wiring.js";
import type { Env, RequestContext } from "./site.js";

type Sample = { value: number } & Record<string, string | number>;

export function monitoring(): Hono<Env> {
  return new Hono<Env>()
    .get("/health", async (c) => {
      const answers = await c.var.site.docket.db.query("SELECT 1").then(
        () => true,
        () => false,
      );
      return answers ? c.json({ status: "ok" }) : c.json({ status: "no database" }, 503);
    })
    .get("/metrics", async (c) => {
      if (!(await mayScrape(c)))
        return c.text("Give web.metricsToken as a bearer token.\n", 401, {
          "WWW-Authenticate": "Bearer",
        });
      const registry = await measure(c.var.site.docket);
      return c.body(await registry.metrics(), 200, { "Content-Type": registry.contentType });
    });
}

/** Behind a proxy everyone comes from loopback, so a site with a URL always needs the token. */
async function mayScrape(c: RequestContext): Promise<boolean> {
  const { metricsToken, url } = c.var.site.web;
  if (!metricsToken) return !url && isLoopback(new URL(c.req.url).hostname);
  return timingSafeEqual(c.req.header("authorization") ?? "", `Bearer ${metricsToken}`);
}

/** All are read from the database, so any process gives the same figures. */
async function measure(docket: Docket): Promise<Registry> {
  const registry = new Registry();
  for (const [name, help, samples] of await readings(docket)) {
    const labelNames = Object.keys(samples[0] ?? {}).filter((label) => label !== "value");
    const gauge = new Gauge({ name: `docket_${name}`, help, labelNames, registers: [registry] });
    if (samples.length === 0) gauge.remove();
    for (const { value, ...labels } of samples) gauge.set(labels, value);
  }
  return registry;
}

async function readings(docket: Docket): Promise<[string, string, Sample[]][]> {
  const now = docket.now();
  const policies = docket.desk.policies.map(({ name }) => name);
  const ask = (sql: string, ...values: unknown[]) => docket.db.query<Sample[]>(sql, values);
  const age = (time: string, rows: string) =>
    ask(`SELECT greatest(extract(epoch FROM $1 - ${time}), 0)::float AS value FROM ${rows}`, now);
  const open = `SELECT name AS policy, (SELECT count(*)::int FROM cases WHERE open AND policy = name) AS value
    FROM unnest($1::text[]) AS name`;
  const overdue = `SELECT name AS policy, (
      SELECT count(*)::int FROM cases, jsonb_array_elements(state->'clocks') AS clock
      WHERE open AND policy = name AND duty_at < $2 AND clock->>'owedBy' = 'registry'
        AND clock->>'state' IN ('running', 'missed') AND (clock->>'due')::timestamptz < $2) AS value
    FROM unnest($1::text[]) AS name`;
  const unsent = `SELECT name AS state, (SELECT count(*)::int FROM notices WHERE state <> 'sent' AND state = name) AS value
    FROM unnest(ARRAY['waiting', 'failed', 'returned']) AS name`;
  const held = "SELECT count(*)::int AS value FROM mails WHERE state = 'quarantined'";
  const newest = "(SELECT received_at FROM mails ORDER BY id DESC LIMIT 1) AS newest";
  return [
    ["open_cases", "Open cases.", await ask(open, policies)],
    [
      "overdue_clocks",
      "Deadlines that the registry owes and has passed.",
      await ask(overdue, policies, now),
    ],
    [
      "mailbox_silence_seconds",
      "Time since a mailbox was last read to its end.",
      await silences(docket),
    ],
    ["last_mail_age_seconds", "Time since any mail came.", await age("received_at", newest)],
    [
      "pending_mail_age_seconds",
      "Age of the oldest unhandled mail.",
      await age("min(received_at)", "mails WHERE state = 'pending'"),
    ],
    [
      "outbox_age_seconds",
      "Age of the oldest waiting notice.",
      await age("min(created_at)", "notices WHERE state = 'waiting'"),
    ],
    ["outbox_notices", "Notices that have not been delivered.", await ask(unsent)],
    ["quarantined_mails", "Mail in quarantine.", await ask(held)],
  ];
}

/** A mailbox that has never been read is silent since 1970, which trips any alert. */
function silences(docket: Docket): Promise<Sample[]> {
  return Promise.all(
    docket.settings.mailboxes.map(async (mailbox) => {
      const read = (await storedUntil(docket.db, [mailbox]))?.getTime() ?? 0;
      return { mailbox: nameOf(mailbox), value: Math.max(docket.now().getTime() - read, 0) / 1000 };
    }),
  );
}
