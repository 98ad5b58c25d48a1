import { callHook, type Hook, type Instruction } from "../../registry/hook.js";
import { registryChange } from "../../registry/statuses.js";
import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { decide } from "../../rules/decide.js";
import { policyNamed } from "../../rules/policy.js";
import { after, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { activeCasesUnderAnyPolicy, casesByRef } from "../../store/queries/cases.js";
import {
  doneEnforcements,
  dueEnforcementIds,
  enforcementById,
  markApplied,
  markOvertaken,
  saveEnforcementAttempt,
  saveEnforcementProblem,
} from "../../store/queries/enforcements.js";
import type { Enforcement } from "../../store/rows.js";
import type { Desk } from "../desk.js";

const BATCH = 20;
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 5 * MINUTE;
const ACTIONS = { blocked: "block", locked: "lock", none: "lift", cancelled: "cancel" } as const;

/** Takes the next few waiting changes to the registry, and returns how many it tried. */
export function enforceDue(db: Db, desk: Desk, hook: Hook, now: Instant): Promise<number> {
  return withLock(db, "enforcement", async (db) => {
    const due = await dueEnforcementIds(db, now, BATCH);
    const ready: [Enforcement, Instruction][] = [];
    for (const id of due) {
      const row = await enforcementById(db, id);
      const instruction = await prepare(db, desk, row, now);
      if (instruction) ready.push([row, instruction]);
    }
    const results = await Promise.all(ready.map(([, instruction]) => attempt(hook, instruction)));
    for (const [n, [row]] of ready.entries()) await recordResult(db, row, results[n] ?? []);
    return due.length;
  });
}

/** The attempt is recorded before it is made, and every attempt carries the same instruction. */
async function prepare(
  db: Db,
  desk: Desk,
  row: Enforcement,
  now: Instant,
): Promise<Instruction | null> {
  const [state] = await casesByRef(db, [row.ref]);
  if (!state || !stillFits(desk, state, row, now)) {
    await markOvertaken(db, row.id);
    return null;
  }
  const instruction = (row.instruction as Instruction | null) ?? (await instructionFor(db, row));
  const nextTryAt = new Date(after(now, Math.min(FIRST_PAUSE * 2 ** row.attempts, LONGEST_PAUSE)));
  await saveEnforcementAttempt(db, row.id, { instruction, nextTryAt, attempts: row.attempts + 1 });
  return instruction;
}

/** While the registry was failing, an answer may have come that forbids a cancellation. */
function stillFits(desk: Desk, from: Case, { orders }: Enforcement, now: Instant): boolean {
  const listing = { holder: from.holder, asOf: null };
  let state: Case = { ...from, awaited: null };
  try {
    for (const order of orders)
      state = decide(state, { ...order, listing }, now, policyNamed(desk, from.policy)).state;
    return true;
  } catch (error) {
    if (error instanceof Mistake) return false;
    throw error;
  }
}

/** A status stays if another case holds it, or if the domain had it before the desk set any. */
async function instructionFor(
  db: Db,
  { key, ref, domain, from, to }: Enforcement,
): Promise<Instruction> {
  const active = await activeCasesUnderAnyPolicy(db, [domain]);
  const others = active.filter((state) => state.ref !== ref);
  const held = others.map(({ restriction }) => restriction);
  const { set, remove } = registryChange(from, to, held);
  const theirs = to === "cancelled" ? [] : await registrysOwnStatuses(db, domain);
  const ours = remove.filter((status) => !theirs.includes(status));
  return { key, action: ACTIONS[to], domain, case: ref, set, remove: ours };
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

async function attempt(hook: Hook, instruction: Instruction): Promise<string[] | Error> {
  const { set, remove, action } = instruction;
  if (set.length + remove.length === 0 && action !== "cancel") return [];
  return callHook(hook, instruction).catch((error: Error) => error);
}

async function recordResult(db: Db, { id }: Enforcement, result: string[] | Error) {
  if (result instanceof Error) {
    await saveEnforcementProblem(db, id, result.message.replaceAll("\0", "").toWellFormed());
    return;
  }
  await markApplied(db, id, result);
}
