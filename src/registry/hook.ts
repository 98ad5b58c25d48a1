import { execFile } from "node:child_process";
import { createHmac } from "node:crypto";
import { promisify } from "node:util";
import type { Delegation } from "../rules/case/registry-entry.js";
import { reasonOf } from "./directory.js";

export type Hook = { timeoutSeconds: number } & (
  { webhook: { url: string; secret: string } } | { command: string[]; folder: string }
);

/** What the registry is asked to do. docs/operations.md describes it for whoever writes the hook. */
export interface Instruction extends Partial<Delegation> {
  /** The same on every attempt, so that the registry can do it once. */
  key: string;
  action: "block" | "lock" | "lift" | "cancel" | "test";
  domain: string;
  case: string;
  set: string[];
  remove: string[];
}

export interface Confirmation {
  /** The statuses that the domain had. */
  before: string[];
  /** Where it led. Only a hook that has changed the name servers says so. */
  replaced: Delegation | null;
}

/** Resolves once the registry confirms. */
export async function callHook(hook: Hook, instruction: Instruction): Promise<Confirmation> {
  const output = "webhook" in hook ? await post(hook, instruction) : await run(hook, instruction);
  const { before, replaced } = answerIn(output);
  const { nameservers, ds } = { ...(replaced as Record<string, unknown> | undefined) };
  return {
    before: textsIn(before),
    replaced: replaced ? { nameservers: textsIn(nameservers), ds: textsIn(ds) } : null,
  };
}

function answerIn(output: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(output) as object) };
  } catch {
    return {};
  }
}

function textsIn(list: unknown): string[] {
  const texts = Array.isArray(list) ? list.filter((each) => typeof each === "string") : [];
  return texts.map((text) => text.replaceAll("\0", "").toWellFormed());
}

async function post(hook: Extract<Hook, { webhook: object }>, instruction: Instruction) {
  const body = JSON.stringify(instruction);
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac("sha256", hook.webhook.secret).update(`${timestamp}.${body}`);
  try {
    const response = await fetch(hook.webhook.url, {
      method: "POST",
      body,
      headers: {
        "content-type": "application/json",
        "idempotency-key": instruction.key,
        "docket-timestamp": timestamp,
        "docket-signature": `sha256=${signature.digest("hex")}`,
      },
      redirect: "error",
      signal: AbortSignal.timeout(hook.timeoutSeconds * 1000),
    });
    const text = await response.text();
    // RFC 9110 section 15.3.3: 202 promises nothing.
    if (response.ok && response.status !== 202) return text;
    throw new Error(`it answered HTTP ${response.status} ${text.slice(0, 200)}`.trim());
  } catch (error) {
    throw new Error(`The webhook failed: ${reasonOf(error)}`, { cause: error });
  }
}

async function run(hook: Extract<Hook, { command: object }>, instruction: Instruction) {
  const [program = "", ...own] = hook.command;
  const { nameservers, ds, ...flags } = instruction;
  const given = Object.entries(flags).map(([name, value]) => `--${name}=${String(value)}`);
  const limits = {
    cwd: hook.folder,
    // These are no flags, since a command may refuse one that it does not know.
    env: { ...process.env, DOCKET_NAMESERVERS: nameservers?.join(), DOCKET_DS: ds?.join() },
    timeout: hook.timeoutSeconds * 1000,
    killSignal: "SIGKILL" as const,
  };
  try {
    return (await promisify(execFile)(program, [...own, ...given], limits)).stdout;
  } catch (error) {
    // The error's own message quotes the arguments, which may hold a secret.
    const { code, killed, stderr } = error as {
      code?: number | string;
      killed?: boolean;
      stderr?: string;
    };
    const ending =
      typeof code === "string" ? `it could not be run (${code})` : `it exited with ${code}`;
    const reason = killed
      ? "it did not finish in time"
      : `${ending} ${stderr?.trim().slice(-200) ?? ""}`;
    throw new Error(`The command failed: ${reason.trim()}`, { cause: error });
  }
}
