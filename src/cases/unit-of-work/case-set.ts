import { isActive, type Case } from "../../rules/case/case.js";
import { EVENT_VERSION } from "../../rules/case/events.js";
import type { Decision } from "../../rules/decision.js";
import { personalAddressesOf } from "../../rules/parties/roles.js";
import type { Instant } from "../../rules/time/time.js";
import { chained } from "../../store/chain.js";
import type { Db } from "../../store/database.js";
import type { CaseKey, LoadedCase } from "../../store/queries/case-rows.js";
import { addEvents, loadCases, saveCases } from "../../store/queries/case-rows.js";
import type { EventRow } from "../../store/rows.js";
import { arbitratorsNumberOf, caseRow } from "./case-row.js";
import { LoadedKeys } from "./loaded-keys.js";

/** Who recorded some events, when, and because of which mail. */
export interface Cause {
  now: Instant;
  actor: string | null;
  mail: { id: string; sha256: string } | null;
}

interface Entry extends LoadedCase {
  isStored: boolean;
  keys: string[];
}

/** The cases in hand, as they now stand, and the events that have yet to be written. */
export class CaseSet {
  private readonly entries = new Map<string, Entry>();
  private readonly byKey = new Map<string, Set<Entry>>();
  private readonly loaded = new LoadedKeys();
  private readonly changed = new Set<Entry>();
  private events: Omit<EventRow, "id">[] = [];

  constructor(private readonly db: Db) {}

  /** Oldest first. */
  async find(key: CaseKey, values: string[]): Promise<Case[]> {
    const keys = values.map((value) => `${key} ${value}`);
    await this.loaded.ensure(keys, async (fresh) => {
      const wanted = fresh.map((each) => each.slice(key.length + 1));
      for (const row of await loadCases(this.db, key, wanted)) this.adopt(row);
    });
    const found = new Set(keys.flatMap((each) => [...(this.byKey.get(each) ?? [])]));
    return [...found].sort(oldestFirst).map(({ state }) => state);
  }

  byRef(refs: string[]): Promise<Case[]> {
    return this.find("ref", refs);
  }

  async active(policy: string, domains: string[]): Promise<Case[]> {
    return (await this.find("activeDomain", domains)).filter((state) => state.policy === policy);
  }

  /** The cases, with each that was merged away replaced by the one that took it over. */
  async followMergers(cases: Case[]): Promise<Case[]> {
    if (cases.every((state) => !state.mergedInto)) return cases;
    return this.followMergers(await this.byRef(cases.map((each) => each.mergedInto ?? each.ref)));
  }

  /** A case that has been loaded or opened. */
  inHand(ref: string): Case | undefined {
    return this.entries.get(ref)?.state;
  }

  /** The id of the mail that opened a case in hand. */
  openedBy(ref: string): string | null {
    return this.entries.get(ref)?.mailId ?? null;
  }

  /** Appends a decision's events to its case's chain. */
  record({ state, events }: Decision, { now, actor, mail }: Cause): void {
    const { ref } = state;
    const mailId = mail?.id ?? null;
    const entry = this.entries.get(ref) ?? { isStored: false, mailId, chain: "", state, keys: [] };
    for (const { type, at, ...fields } of events) {
      const times = { at: new Date(at), recordedAt: new Date(now) };
      const event = { ref, version: EVENT_VERSION, type, ...times, actor, fields };
      entry.chain = chained(entry.chain, event, mail?.sha256 ?? null);
      this.events.push({ ...event, mailId, hash: entry.chain });
    }
    this.index(entry, state);
    this.changed.add(entry);
  }

  async save(): Promise<void> {
    // A domain has one active case at most, so one that ends goes before the one that follows it.
    const ended = [...this.changed].filter(({ isStored, state }) => isStored && !isActive(state));
    await saveCases(this.db, [...new Set([...ended, ...this.changed])].map(caseRow));
    await addEvents(this.db, this.events);
    for (const entry of this.changed) entry.isStored = true;
    this.changed.clear();
    this.events = [];
  }

  /** What is in hand is newer than its row. */
  private adopt(row: LoadedCase): void {
    if (!this.entries.has(row.state.ref))
      this.index({ ...row, isStored: true, keys: [] }, row.state);
  }

  private index(entry: Entry, state: Case): void {
    for (const key of entry.keys) this.byKey.get(key)?.delete(entry);
    Object.assign(entry, { state, keys: this.keysOf(state) });
    for (const key of entry.keys)
      this.byKey.set(key, (this.byKey.get(key) ?? new Set()).add(entry));
    this.entries.set(state.ref, entry);
  }

  private keysOf(state: Case): string[] {
    const active = isActive(state);
    const values: Record<CaseKey, (string | null)[]> = {
      ref: [state.ref],
      activeDomain: active ? [state.domain] : [],
      pastDomain: active ? [] : [state.domain],
      personalAddress: active ? personalAddressesOf(state) : [],
      appealNumber: [arbitratorsNumberOf(state)],
    };
    return Object.entries(values).flatMap(([key, own]) =>
      own.flatMap((value) => (value === null ? [] : `${key} ${value}`)),
    );
  }
}

/** By the mail that opened them, and then by their numbers. */
function oldestFirst(one: Entry, other: Entry): number {
  const mailOf = ({ mailId }: Entry) => Number(mailId ?? Number.MAX_SAFE_INTEGER);
  return mailOf(one) - mailOf(other) || (one.state.ref < other.state.ref ? -1 : 1);
}
