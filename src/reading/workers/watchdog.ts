import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { LIMIT_SIGNALS, type WorkerLimits } from "./protocol.js";

const [TURN, SECONDS, MEGABYTES, STEP_ENDS] = [0, 1, 2, 3];
const TICK_MS = 10;
/** An input that waits for ever uses no processor time, so it gets this many times as long. */
const PATIENCE = 10;

// The turn is odd while an input is in hand. Ticks are counted, and not the clock, so that a
// machine which sleeps blames no mail. This is source text since a thread cannot load TypeScript.
const WATCH = `
  const { workerData: { shared, parent } } = require("node:worker_threads");
  const used = () => { const { user, system } = process.cpuUsage(); return (user + system) / 1e6; };
  const stop = (signal) => process.kill(process.pid, signal);
  for (;;) {
    const turn = Atomics.load(shared, ${TURN});
    const [seconds, megabytes, start] = [shared[${SECONDS}], shared[${MEGABYTES}], used()];
    const tick = turn % 2 ? ${TICK_MS} : Infinity;
    for (let waited = 0; Atomics.wait(shared, ${TURN}, turn, tick) === "timed-out"; waited += tick) {
      if (process.ppid !== parent) stop("SIGKILL");
      if (process.memoryUsage.rss() > megabytes * 2 ** 20) stop("${LIMIT_SIGNALS.megabytes}");
      const isLate = used() > (shared[${STEP_ENDS}] || Infinity);
      if (isLate || used() - start > seconds || waited > seconds * 1000 * ${PATIENCE}) {
        stop("${LIMIT_SIGNALS.seconds}");
      }
    }
  }
`;

/**
 * A thread that ends this process when it passes a limit, or when its parent is gone. It runs
 * while the main thread is stuck, and while the parent is too busy to look.
 */
export class Watchdog {
  private readonly shared = new Int32Array(new SharedArrayBuffer(16));
  readonly started: Promise<unknown>;

  constructor() {
    const workerData = { shared: this.shared, parent: process.ppid };
    const thread = new Worker(WATCH, { eval: true, execArgv: [], workerData });
    this.started = once(thread, "online").then(() => thread.unref());
  }

  async watch<T>({ seconds, megabytes }: WorkerLimits, work: () => Promise<T>): Promise<T> {
    this.shared[SECONDS] = seconds;
    this.shared[MEGABYTES] = megabytes;
    this.nextTurn();
    try {
      return await work();
    } finally {
      this.nextTurn();
    }
  }

  /** Gives a step of the input in hand a shorter time of its own. */
  async hurry<T>(seconds: number, work: () => Promise<T> | T): Promise<T> {
    const { user, system } = process.cpuUsage();
    this.shared[STEP_ENDS] = Math.ceil((user + system) / 1e6 + seconds);
    try {
      return await work();
    } finally {
      this.shared[STEP_ENDS] = 0;
    }
  }

  private nextTurn(): void {
    Atomics.add(this.shared, TURN, 1);
    Atomics.notify(this.shared, TURN);
  }
}
