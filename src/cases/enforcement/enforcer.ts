import { callHook, type Confirmation, type Hook, type Instruction } from "../../registry/hook.js";
import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { decide } from "../../rules/decide.js";
import { policyNamed } from "../../rules/policy.js";
import { after, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { casesByRef } from "../../store/queries/cases.js";
import {
  doneEnforcements,
  dueEnforcementIds,
  enforcementById,
  markApplied,
  markOvertaken,
  saveEnforcementAttempt,
  saveEnforcementProblem,
} from "../../store/queries/enforcements.js";
import type { Enforcement, Plan } from "../../store/registry-rows.js";
import { protectionsFor } from "../background/protection.js";
import type { Desk } from "../desk.js";
import { plansFor, withReplaced } from "./plan.js";

const BATCH = 20;
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 5 * MINUTE;
const ACTIONS = { blocked: "block", locked: "lock", none: "lift", cancelled: "cancel" } as const;

type Attempt = Pick<Enforcement, "id" | "plan"> & { instruction: Instruction };

/** Takes the next few waiting changes to the registry, and returns how many it tried. */
export function enforceDue(db: Db, desk: Desk, hook: Hook, now: Instant): Promise<number> {
  return withLock(db, "enforcement", async (db) => {
    const due = await dueEnforcementIds(db, now, BATCH);
    const ready: Attempt[] = [];
    for (const id of due) {
      const prepared = await prepare(db, desk, await enforcementById(db, id), now);
      if (prepared) ready.push(prepared);
    }
    const made = ready.map(async (each) => [each, await attempt(hook, each.instruction)] as const);
    for (const [each, result] of await Promise.all(made)) await recordResult(db, each, result);
    return due.length;
  });
}

/** The attempt is recorded before it is made, and every attempt carries the same instruction. */
async function prepare(
  db: Db,
  desk: Desk,
  row: Enforcement,
  now: Instant,
): Promise<Attempt | null> {
  const [state] = await casesByRef(db, [row.ref]);
  const foreseen = state && foresee(desk, state, row, now);
  const isSpared = state && row.automatic && (await protectionsFor(db, desk, [state]))(state);
  if (!foreseen || isSpared) {
    await markOvertaken(db, row.id);
    return null;
  }
  const { plan, instruction } = row.instruction
    ? { plan: row.plan, instruction: row.instruction as Instruction }
    : await instructionFor(db, desk, row, foreseen);
  const nextTryAt = new Date(after(now, Math.min(FIRST_PAUSE * 2 ** row.attempts, LONGEST_PAUSE)));
  const attempts = row.attempts + 1;
  await saveEnforcementAttempt(db, row.id, { instruction, plan, nextTryAt, attempts });
  return { id: row.id, plan, instruction };
}

/** Null if it no longer fits: an answer may have come meanwhile that forbids a cancellation. */
function foresee(desk: Desk, from: Case, { orders }: Enforcement, now: Instant): Case | null {
  const listing = { holder: from.holder, asOf: null };
  let state: Case = { ...from, awaited: null };
  try {
    for (const order of orders)
      state = decide(state, { ...order, listing }, now, policyNamed(desk, from.policy)).state;
    return state;
  } catch (error) {
    if (error instanceof Mistake) return null;
    throw error;
  }
}

/** A status stays if the domain had it before the desk set any. */
async function instructionFor(db: Db, desk: Desk, row: Enforcement, state: Case) {
  const { key, ref, domain, from, to } = row;
  const [plan] = (await plansFor(db, desk, [{ state, from, to }])) as [Plan];
  const theirs = to === "cancelled" ? [] : await registrysOwnStatuses(db, domain);
  const remove = plan.remove.filter((status) => !theirs.includes(status));
  const { nameservers, ds = [] } = plan.servers?.to ?? {};
  const instruction: Instruction = {
    ...{ key, action: ACTIONS[to], domain, case: ref, set: plan.set, remove },
    ...(nameservers && { nameservers, ds }),
  };
  return { plan: { ...plan, remove }, instruction };
}

/** Those that the registry reported as there already, when the desk had not set them itself. */
async function registrysOwnStatuses(db: Db, domain: string): Promise<string[]> {
  const past = await doneEnforcements(db, domain);
  const ours = new Set<string>();
  const theirs = new Set<string>();
  for (const { instruction, before } of past) {
    const { set = [], remove = [] } = (instruction ?? {}) as Partial<Instruction>;
    for (const status of set.filter((each) => !ours.has(each))) {
      theirs.delete(status);
      (before.includes(status) ? theirs : ours).add(status);
    }
    for (const status of remove) ours.delete(status);
  }
  return [...theirs];
}

async function attempt(hook: Hook, instruction: Instruction): Promise<Confirmation | Error> {
  const { set, remove, nameservers = [], action } = instruction;
  const isNothing = set.length + remove.length + nameservers.length === 0 && action !== "cancel";
  if (isNothing) return { before: [], replaced: null };
  return callHook(hook, instruction).catch((error: Error) => error);
}

async function recordResult(db: Db, { id, plan }: Attempt, result: Confirmation | Error) {
  if (result instanceof Error) {
    await saveEnforcementProblem(db, id, result.message.replaceAll("\0", "").toWellFormed());
    return;
  }
  await markApplied(db, id, { before: result.before, plan: plan && carriedOut(plan, result) });
}

/** A hook that knows nothing of name servers confirms all the same, and leaves them to staff. */
function carriedOut(plan: Plan, { replaced }: Confirmation): Plan {
  if (!plan.servers?.to || !replaced) return plan;
  return withReplaced({ ...plan, servers: { ...plan.servers, done: true } }, replaced);
}
