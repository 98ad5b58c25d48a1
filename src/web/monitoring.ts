import { Hono } from "hono";
import { timingSafeEqual } from "hono/utils/buffer";
import { Gauge, Registry } from "prom-client";
import { isLoopback } from "../config/web.js";
import { nameOf, storedUntil } from "../intake/imap/mailbox.js";
import {
  ageOfNewestMail,
  ageOfOldestPendingMail,
  ageOfOldestWaitingNotice,
  countOpenCasesByPolicy,
  countOverdueClocksByPolicy,
  countUnsentNoticesByState,
  isReachable,
} from "../store/queries/monitoring.js";
import { countQuarantinedMails } from "../store/queries/quarantine.js";
import type { Docket } from "../wiring.js";
import type { Env, RequestContext } from "./site.js";

type Sample = { value: number } & Record<string, string | number>;

export function monitoring(): Hono<Env> {
  return new Hono<Env>()
    .get("/health", async (c) => {
      const answers = await isReachable(c.var.site.docket.db);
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
  const { db } = docket;
  return [
    ["open_cases", "Open cases.", await countOpenCasesByPolicy(db, policies)],
    [
      "overdue_clocks",
      "Deadlines that the registry owes and has passed.",
      await countOverdueClocksByPolicy(db, policies, now),
    ],
    [
      "mailbox_silence_seconds",
      "Time since a mailbox was last read to its end.",
      await silences(docket),
    ],
    ["last_mail_age_seconds", "Time since any mail came.", await ageOfNewestMail(db, now)],
    [
      "pending_mail_age_seconds",
      "Age of the oldest unhandled mail.",
      await ageOfOldestPendingMail(db, now),
    ],
    [
      "outbox_age_seconds",
      "Age of the oldest waiting notice.",
      await ageOfOldestWaitingNotice(db, now),
    ],
    [
      "outbox_notices",
      "Notices that have not been delivered.",
      await countUnsentNoticesByState(db),
    ],
    ["quarantined_mails", "Mail in quarantine.", [{ value: await countQuarantinedMails(db) }]],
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
