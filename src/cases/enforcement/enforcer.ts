import { Not } from "typeorm";
import { callHook, type Hook, type Instruction } from "../../registry/hook.js";
import { registryChange } from "../../registry/statuses.js";
import type { Case } from "../../rules/case/case.js";
import { decide } from "../../rules/decide.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { after, MINUTE, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { Enforcements, type Enforcement } from "../../store/entities.js";
import { casesByRef, findCases } from "../../store/queries/cases.js";
import { policyNamed, type Desk } from "../desk.js";

const BATCH = 20;
const FIRST_PAUSE = 5000;
const LONGEST_PAUSE = 5 * MINUTE;
const ACTIONS = { blocked: "block", locked: "lock", none: "lift", cancelled: "cancel" } as const;

/** Takes the next few waiting changes to the registry, and returns how many it tried. */
export function enforceDue(db: Db, desk: Desk, hook: Hook, now: Instant): Promise<number> {
  return withLock(db, "enforcement", async (db) => {
    // The changes to one domain go in order.
    const rows = await db.query<{ id: string }[]>(
      `SELECT id FROM (
         SELECT DISTINCT ON (domain) id, state, next_try_at FROM enforcements
         WHERE state IN ('waiting', 'applied') ORDER BY domain, id
       ) AS first WHERE state = 'waiting' AND (next_try_at IS NULL OR next_try_at <= $1) ORDER BY id LIMIT $2`,
      [now, BATCH],
    );
    const ready: [Enforcement, Instruction][] = [];
    for (const { id } of rows) {
      const row = await db.findOneByOrFail(Enforcements, { id });
      const instruction = await prepare(db, desk, row, now);
      if (instruction) ready.push([row, instruction]);
    }
    const results = await Promise.all(ready.map(([, instruction]) => attempt(hook, instruction)));
    for (const [n, [row]] of ready.entries()) await recordResult(db, row, results[n] ?? []);
    return rows.length;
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
    await db.update(Enforcements, { id: row.id, state: "waiting" }, { state: "overtaken" });
    return null;
  }
  const instruction = (row.instruction as Instruction | null) ?? (await instructionFor(db, row));
  const nextTryAt = new Date(after(now, Math.min(FIRST_PAUSE * 2 ** row.attempts, LONGEST_PAUSE)));
  await db.update(Enforcements, row.id, { instruction, nextTryAt, attempts: row.attempts + 1 });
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
  const others = (await findCases(db, { active: true, domain })).filter(
    (state) => state.ref !== ref,
  );
  const held = others.map(({ restriction }) => restriction);
  const { set, remove } = registryChange(from, to, held);
  const theirs = to === "cancelled" ? [] : await registrysOwnStatuses(db, domain);
  const ours = remove.filter((status) => !theirs.includes(status));
  return { key, action: ACTIONS[to], domain, case: ref, set, remove: ours };
}

/** Those that the registry reported as there already, when the desk had not set them itself. */
async function registrysOwnStatuses(db: Db, domain: string): Promise<string[]> {
  const past = await db.find(Enforcements, {
    where: { domain, state: "done" },
    order: { id: "ASC" },
  });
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
    await db.update(Enforcements, id, {
      problem: result.message.replaceAll("\0", "").toWellFormed(),
    });
    return;
  }
  // One that staff abandoned meanwhile has been applied all the same, and so is recorded.
  await db.update(
    Enforcements,
    { id, state: Not("done") },
    { state: "applied", before: result, problem: null },
  );
}
