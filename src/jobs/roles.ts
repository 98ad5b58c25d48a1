import { Poller } from "../intake/imap/poller.js";
import { isOwnAddress } from "../placing/addresses.js";
import { warmUpWorkers } from "../reading/workers/mail-reader.js";
import { plainAddress } from "../rules/parties/address.js";
import { sha256 } from "../store/chain.js";
import type { Docket } from "../wiring.js";
import { JOBS, jobsOf, type Job } from "./desk-jobs.js";
import { startJobs } from "./queues/jobs.js";
import type { Jobs } from "./queues/worker.js";
import { withoutRepeats } from "./without-repeats.js";

export const ROLES = ["intake", "cases", "clocks", "mailer", "web"] as const;

export type Role = (typeof ROLES)[number];
type Stop = () => Promise<unknown>;

const JOBS_OF: Record<Role, Job[]> = {
  intake: [],
  cases: ["directory", "read", "cases", "enforce", "compare"],
  clocks: ["clocks", "watch"],
  mailer: ["send"],
  web: [],
};

export function rolesIn(typed?: string): readonly Role[] {
  const names = typed?.split(",").map((name) => name.trim()) ?? ROLES;
  const unknown = names.find((name) => !ROLES.includes(name as Role));
  if (unknown === undefined) return names as Role[];
  throw new Error(`--roles: "${unknown}" is not one of ${ROLES.join(", ")}.`);
}

/** Starts these roles. The function that it returns finishes the work in hand. */
export async function startServing(docket: Docket, roles: readonly Role[] = ROLES): Promise<Stop> {
  if (roles.includes("cases")) warmUpWorkers();
  const jobs = await startDeskJobs(docket, roles);
  const stops: Stop[] = [() => jobs.stop()];
  const stop = () => {
    docket.windDown();
    return Promise.all(stops.map((each) => each()));
  };
  try {
    if (roles.includes("web")) stops.push(await startPages(docket, jobs));
    if (roles.includes("intake")) stops.push(...(await startIntake(docket, jobs)));
  } catch (error) {
    await stop();
    throw error;
  }
  const where = docket.settings.redis ? "on Bull" : "in this process";
  docket.log.info(`The desk is running (${roles.join(", ")}), with its jobs ${where}.`);
  return stop;
}

async function startDeskJobs(docket: Docket, roles: readonly Role[]): Promise<Jobs<Job>> {
  const { settings, store, log } = docket;
  const logError = withoutRepeats((message) => log.error(message));
  let jobs: Jobs<Job> | undefined = undefined;
  const work = jobsOf(docket, (job) => jobs?.wake(job), logError);
  jobs = await startJobs({
    names: JOBS,
    work: new Map(roles.flatMap((role) => JOBS_OF[role]).map((job) => [job, work[job]])),
    onFailure(name, error) {
      logError(`The ${name} job failed, and will run again: ${error.message}`);
      store.revive().catch((error: Error) => logError(error.message));
    },
    redis: settings.redis ? { url: settings.redis, prefix: queuePrefix(docket) } : undefined,
    log,
  });
  return jobs;
}

async function startPages(docket: Docket, jobs: Jobs<Job>): Promise<Stop> {
  if (!docket.settings.web) return () => Promise.resolve();
  const { startWeb } = await import("../web/server.js");
  return startWeb(docket, { onMail: () => jobs.wake("read") });
}

async function startIntake(docket: Docket, jobs: Jobs<Job>): Promise<Stop[]> {
  const { db, log, settings } = docket;
  const onMail = () => jobs.wake("read");
  const stops = [await listenForLmtp(docket, onMail)];
  for (const mailbox of settings.mailboxes) {
    const poller = new Poller(db, mailbox, log, onMail, docket.tokens(mailbox.oauth));
    poller.start();
    stops.push(() => poller.stop());
  }
  return stops;
}

export async function listenForLmtp(docket: Docket, onMail: () => void): Promise<Stop> {
  const { db, desk, log, settings } = docket;
  if (!settings.lmtp) return () => Promise.resolve();
  const { startLmtp } = await import("../intake/lmtp.js");
  const ownAddress = (given: string) => {
    const address = plainAddress(given);
    return isOwnAddress(desk.policies, address) ? address : null;
  };
  return startLmtp(settings.lmtp, { db, log, ownAddress, onMail });
}

/** Two desks may share one Redis. */
function queuePrefix({ settings }: Docket): string {
  const url = settings.database && new URL(settings.database.url);
  const identity = url ? url.host + url.pathname : settings.data;
  return `docket-${sha256(identity).slice(0, 8)}`;
}
