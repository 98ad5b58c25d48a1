import type { Logger } from "pino";
import { Worker, type Jobs } from "./worker.js";

const SWEEP_EVERY = 2000;

export interface JobSetup<Name extends string> {
  names: readonly Name[];
  /** The jobs that this process does. It can wake the others too. */
  work: Map<Name, () => Promise<unknown>>;
  onFailure: (name: Name, error: Error) => void;
  /** With a Redis server, a wake-up reaches whichever process is free. */
  redis?: { url: string; prefix: string };
  log: Logger;
}

/** A wake-up carries no data: the work is in PostgreSQL, and the sweep finds it if one is lost. */
export async function startJobs<Name extends string>(setup: JobSetup<Name>): Promise<Jobs<Name>> {
  const { names, work, onFailure, redis, log } = setup;
  const workers = new Map(
    [...work].map(([name, job]) => [name, new Worker(job, (error) => onFailure(name, error))]),
  );
  const queues = redis && (await import("./bull.js")).openQueues(names, workers, redis, log);
  const sweep = () => workers.forEach((worker) => void worker.run());
  const timer = setInterval(sweep, SWEEP_EVERY);
  setImmediate(sweep);
  return {
    wake: (name) => (queues ? queues.wake(name) : void workers.get(name)?.run()),
    async stop() {
      clearInterval(timer);
      await Promise.all([...workers.values()].map((worker) => worker.stop()));
      await queues?.stop();
    },
  };
}
