import { availableParallelism } from "node:os";
import { createPool, type Pool } from "generic-pool";
import { workerLimitPassed } from "../limits.js";
import { LIMIT_SIGNALS, STOP_SIGNALS, Unreadable } from "./protocol.js";
import type { Answer, Request, Task, Tasks, WorkerLimits } from "./protocol.js";
import { WorkerProcess, type Exit } from "./worker-process.js";

type Result<T extends Task> = Tasks[T]["output"] | Unreadable;

const MOST_WORKERS = 4;
const IDLE_MS = 30_000;
/**
 * A worker may be ended from outside, or be swollen by earlier mail. So a mail is blamed only for
 * the second death, unless it ran out of time.
 */
const MOST_DEATHS = 2;
/** Each costs two workers, so after this many the rest of the mail's documents stay unread. */
const MOST_SHUNNED = 2;

let pool: Pool<WorkerProcess> | undefined;

/** The one pool of this process. The first call starts its first worker. */
export function workers(): Pool<WorkerProcess> {
  return (pool ??= createPool(
    {
      // The pool would try a failed start again for ever, so the borrower is left to find it.
      create: async () => {
        const worker = new WorkerProcess();
        await worker.started;
        return worker;
      },
      destroy: (worker) => Promise.resolve(worker.kill()),
    },
    {
      min: 1,
      // One core is left for the cases and the database.
      max: Math.min(Math.max(availableParallelism() - 1, 1), MOST_WORKERS),
      // The last one used is used again, so that the others can fall idle.
      fifo: false,
      softIdleTimeoutMillis: IDLE_MS,
      idleTimeoutMillis: Infinity,
      evictionRunIntervalMillis: IDLE_MS / 3,
    },
  ));
}

/** One result for each input. It rejects only for a fault of the desk's own. */
export async function run<T extends Task>(request: Request<T>): Promise<Result<T>[]> {
  const results: Result<T>[] = [];
  let deaths = 0;
  let shunned: Request["shunned"] = [];
  while (results.length < request.inputs.length) {
    const { answers, exit } = await ask({
      ...request,
      inputs: request.inputs.slice(results.length),
      shunned,
    });
    results.push(...answers.map(resultOf));
    if (answers.length > 0) shunned = [];
    if (!exit) continue;
    deaths = answers.length > 0 ? 1 : deaths + 1;
    const blame = blameFor(exit, deaths, request.settings.limits);
    if (!blame) continue;
    shunned = toShun(exit, shunned);
    if (shunned?.length === 0) results.push(blame);
    deaths = 0;
  }
  return results;
}

/** A document costs the mail only that document. Empty if no document can be the cause. */
function toShun({ step }: Exit, before: Request["shunned"] = []): Request["shunned"] {
  if (step === undefined || before === "all") return [];
  return step === null || before.length >= MOST_SHUNNED ? "all" : [...before, step];
}

async function ask<T extends Task>(request: Request<T>) {
  // The workers do not keep the process alive, so a call in progress must.
  const keepAlive = setInterval(() => undefined, IDLE_MS);
  try {
    const worker = await borrow();
    const answers = await worker.ask(request);
    const isComplete = answers.length === request.inputs.length;
    const isSound = isComplete && !answers.some((answer) => "fault" in answer);
    await (isSound ? workers().release(worker) : workers().destroy(worker));
    return { answers, exit: isComplete ? null : worker.exit };
  } finally {
    clearInterval(keepAlive);
  }
}

/** Any of the workers may have ended while idle, or have failed to start long ago. */
async function borrow(): Promise<WorkerProcess> {
  for (let tries = 0; ; tries++) {
    const worker = await workers().acquire();
    if (!worker.exit) return worker;
    await workers().destroy(worker);
    if (tries === MOST_WORKERS) {
      throw new Error(`A worker to read mail could not be started: ${worker.exit.reason}`);
    }
  }
}

function resultOf<T extends Task>(answer: Answer<T>): Result<T> {
  if ("fault" in answer) throw new Error(`A worker could not read mail: ${answer.fault}`);
  return "output" in answer ? answer.output : new Unreadable(answer.unreadable);
}

/** Null if the input in hand deserves another try. */
function blameFor({ signal, reason }: Exit, deaths: number, limits: WorkerLimits) {
  const past = (limit: keyof WorkerLimits) => new Unreadable(workerLimitPassed(limit, limits));
  if (signal === LIMIT_SIGNALS.seconds) return past("seconds");
  if (deaths < MOST_DEATHS) return null;
  if (signal === LIMIT_SIGNALS.megabytes) return past("megabytes");
  if (signal && STOP_SIGNALS.includes(signal)) {
    throw new Error(`The worker that reads mail was stopped by ${signal}.`);
  }
  return new Unreadable(`The mail stopped its reader each time that it was tried (${reason}).`);
}
