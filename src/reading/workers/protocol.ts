import type { Paper } from "../../rules/input.js";
import type { Attachment, Officer, Reading } from "../reading.js";
import type { Summarized } from "../summary.js";

/** The mail's fault: it is not mail, is past a limit, or stopped its worker. */
export class Unreadable extends Error {
  override name = "Unreadable";
}

/** A reading without the mail's bulk. */
export type Findings = Omit<Reading, "body" | "attachments">;

/** What a worker is given for each kind of task, and what it returns. */
export interface Tasks {
  summarize: { input: Buffer; output: Summarized };
  read: { input: Buffer; output: Findings };
  readWhole: { input: Buffer; output: Reading };
  readPapers: { input: Attachment[]; output: Paper[] };
  readPdf: {
    input: { content: Buffer; mostPages: number; longestPage: number };
    output: { count: number; texts: string[] } | null;
  };
}

export type Task = keyof Tasks;

/** What one input may use. */
export interface WorkerLimits {
  /** Of processor time, so that a busy machine costs no mail a quarantine. */
  seconds: number;
  /** Resident, for the whole worker. */
  megabytes: number;
}

export interface WorkerSettings {
  zones: string[];
  /** The text of the operator's word files. */
  wordTexts: string[];
  staff: Officer[];
  arbitrators: string[];
  providers?: string[];
  keyring?: { files: string[]; at: Date };
  ownAddresses: string[];
  limits: WorkerLimits;
}

/** It gets one answer for each input, in order. */
export interface Request<T extends Task = Task> {
  task: T;
  inputs: Tasks[T]["input"][];
  settings: WorkerSettings;
  /** The steps of the first input that have ended a worker, and are to be left out. */
  shunned?: string[] | "all";
}

/** Sent as a worker begins a step on a document, and with null as it ends one. */
export interface Progress {
  step: string | null;
}

export type Answer<T extends Task = Task> =
  { output: Tasks[T]["output"] } | { unreadable: string } | { fault: string };

export const READY = "ready";

/** A worker past a limit can send nothing, so the signal that ends it tells which limit. */
export const LIMIT_SIGNALS = { seconds: "SIGALRM", megabytes: "SIGUSR2" } as const;

/** These ask the desk to stop, and say nothing of the mail in hand. */
export const STOP_SIGNALS: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
