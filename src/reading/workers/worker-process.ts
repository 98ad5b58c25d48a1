import { fork, type ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import type { Socket } from "node:net";
import { fileURLToPath } from "node:url";
import { WORKER_LIMITS } from "../limits.js";
import { READY, type Answer, type Progress, type Request, type Task } from "./protocol.js";

const IS_SOURCE = import.meta.url.endsWith(".ts");
const SCRIPT = fileURLToPath(new URL(IS_SOURCE ? "worker.ts" : "worker.js", import.meta.url));
const FLAGS = [
  "--expose-gc",
  // V8 collects harder as it nears this, so garbage alone does not take a mail past the limit.
  `--max-old-space-size=${WORKER_LIMITS.megabytes}`,
  "--heap-growing-percent=30",
  "--max-semi-space-size=8",
  ...(IS_SOURCE ? ["--import", createRequire(import.meta.url).resolve("tsx")] : []),
];
const LONGEST_START = 120_000;
const LAST_WORDS = 1000;

const ignore = () => undefined;

/** How a worker ended. */
export interface Exit {
  signal: NodeJS.Signals | null;
  reason: string;
  /** The step on a document that it was in: null if between two, and undefined if it began none. */
  step?: string | null;
}

/** The desk's end of one worker. It never keeps the desk alive, and it ends when the desk does. */
export class WorkerProcess {
  /** Settles when it is ready, or has ended. */
  readonly started: Promise<void>;
  private isReady = false;
  exit: Exit | null = null;
  private child: ChildProcess | undefined;
  private errors = "";
  private step: Exit["step"];
  private onAnswer: (answer: Answer) => void = ignore;
  private onChange: () => void = ignore;

  constructor() {
    const timer = setTimeout(() => this.kill(), LONGEST_START).unref();
    this.started = new Promise<void>((resolve) => (this.onChange = resolve)).finally(() =>
      clearTimeout(timer),
    );
    try {
      this.start();
    } catch (error) {
      this.end(null, (error as Error).message);
    }
  }

  /** The answers, which stop short at a fault, or if the worker ends. */
  ask<T extends Task>(request: Request<T>): Promise<Answer<T>[]> {
    const answers: Answer<T>[] = [];
    return new Promise<Answer<T>[]>((resolve) => {
      this.onChange = () => resolve(answers);
      this.onAnswer = (answer) => {
        answers.push(answer);
        if ("fault" in answer || answers.length === request.inputs.length) resolve(answers);
      };
      // If it cannot be sent, the worker is ending, and "close" says how.
      this.child?.send(request, (error) => error && this.kill());
    }).finally(() => {
      // They would keep the mail and its files in memory until the next request.
      this.onAnswer = this.onChange = ignore;
    });
  }

  readonly kill = (): void => void this.child?.kill("SIGKILL");

  private start(): void {
    const child = fork(SCRIPT, {
      execArgv: FLAGS,
      // glibc would keep the memory of large buffers that are freed.
      env: { MALLOC_MMAP_THRESHOLD_: "262144", ...process.env },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      // Its own process group, out of reach of a Ctrl-C.
      detached: true,
    });
    this.child = child;
    process.once("exit", this.kill);
    child.on("message", (message: Answer | Progress | typeof READY) => this.receive(message));
    child.on("error", ({ message }) => this.end(null, message));
    child.on("close", (code, signal) => this.end(signal, signal ?? `exit code ${code}`));
    child.stderr?.on("data", (text) => (this.errors = `${this.errors}${text}`.slice(-LAST_WORDS)));
    for (const handle of [child, child.channel, child.stderr as Socket | null]) handle?.unref();
  }

  private receive(message: Answer | Progress | typeof READY): void {
    if (message === READY) {
      this.isReady = true;
      return this.onChange();
    }
    this.step = "step" in message ? message.step : undefined;
    if (!("step" in message)) this.onAnswer(message);
  }

  private end(signal: NodeJS.Signals | null, cause: string): void {
    const reason = this.isReady ? cause : `${cause}\n${this.errors}`.trim();
    this.exit ??= { signal, reason, step: this.step };
    process.off("exit", this.kill);
    this.onChange();
  }
}
