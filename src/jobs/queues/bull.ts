import Queue from "bull";
import { Redis } from "ioredis";
import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { Worker, type Jobs } from "./worker.js";

const AS_BULL_REQUIRES = { maxRetriesPerRequest: null, enableReadyCheck: false };
const FORGET_WHEN_DONE = { removeOnComplete: true, removeOnFail: true };

/** One Bull queue for each job. While Redis is away, workers are woken in this process. */
export function openQueues<Name extends string>(
  names: readonly Name[],
  workers: Map<Name, Worker>,
  { url, prefix }: { url: string; prefix: string },
  log: Logger,
): Jobs<Name> {
  const warn = oncePerMinute((error) => log.warn(`Redis is not answering: ${error.message}`));
  const connections: Redis[] = [];
  let stopped = false;
  // A closing queue reconnects, which would keep the process alive for as long as Redis is away.
  const retryStrategy = (tries: number) => (stopped ? null : Math.min(tries * 50, 2000));
  const createClient = () => {
    const connection = new Redis(url, { ...AS_BULL_REQUIRES, retryStrategy });
    // Bull stops listening when a queue closes, and ioredis would then print past the log.
    connections.push(connection.on("error", warn));
    return connection;
  };

  const queues = new Map<Name, Queue.Queue>();
  const callers = new Map<Name, Worker>();
  for (const name of names) {
    const worker = workers.get(name);
    const queue = new Queue(name, { prefix, createClient, defaultJobOptions: FORGET_WHEN_DONE });
    queue.on("error", warn);
    if (worker) queue.process(() => worker.run()).catch(warn);
    queues.set(name, queue);
    callers.set(name, new Worker(() => enqueueWakeUp(queue), warn));
  }

  return {
    wake(name) {
      // With Redis down, add() would wait for ever.
      if (queues.get(name)?.client.status === "ready") void callers.get(name)?.run();
      else void workers.get(name)?.run();
    },
    async stop() {
      stopped = true;
      // The work has ended already. To wait for its jobs, Bull would reconnect and leave a failure unhandled.
      const closing = Promise.allSettled([...queues.values()].map((queue) => queue.close(true)));
      await Promise.race([closing, sleep(1000, null, { ref: false })]);
      for (const connection of connections) connection.disconnect();
    },
  };
}

/** One waiting wake-up is enough. More would pile up for as long as nobody works the queue. */
async function enqueueWakeUp(queue: Queue.Queue): Promise<void> {
  if ((await queue.getWaitingCount()) === 0) await queue.add({});
}

function oncePerMinute(report: (error: Error) => void): (error: Error) => void {
  let last = 0;
  return (error) => {
    if (Date.now() - last < 60_000) return;
    last = Date.now();
    report(error);
  };
}
