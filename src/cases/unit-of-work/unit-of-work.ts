import type { Listing } from "../../rules/input.js";
import type { Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import type { Desk } from "../desk.js";
import { CaseSet } from "./case-set.js";
import { ComplaintSet } from "./complaint-set.js";
import { Counters } from "./counters.js";
import { LoadedKeys } from "./loaded-keys.js";
import { MailSet } from "./mail-set.js";
import { NoticeSet } from "./notice-set.js";

const UNKNOWN: Listing = { holder: null, asOf: null, partial: false };

/**
 * One transaction's records, held in memory. Each is loaded once, in bulk if it is asked for ahead,
 * and all changes are written together at the end.
 */
export class UnitOfWork {
  private records: ReturnType<typeof emptyRecords>;
  private readonly listings = new Map<string | null, Listing>();
  private readonly listed = new LoadedKeys();

  constructor(
    private readonly db: Db,
    readonly desk: Desk,
    /** When the work is done, which may be long after its mail was received. */
    readonly now: Instant,
  ) {
    this.records = emptyRecords(db);
  }

  get cases(): CaseSet {
    return this.records.cases;
  }

  get complaints(): ComplaintSet {
    return this.records.complaints;
  }

  get notices(): NoticeSet {
    return this.records.notices;
  }

  get mails(): MailSet {
    return this.records.mails;
  }

  get counters(): Counters {
    return this.records.counters;
  }

  /** What the directory says of these names. */
  async lookUp(names: string[]): Promise<(name: string | null) => Listing> {
    await this.listed.ensure(names, async (fresh) => {
      const listingOf = await this.desk.directory.lookUp(this.db, fresh);
      for (const name of fresh) this.listings.set(name, listingOf(name));
    });
    return (name) => this.listings.get(name) ?? UNKNOWN;
  }

  /** For the rare query that memory cannot answer. It sees all the work so far. */
  async withStore<T>(query: (db: Db) => Promise<T>): Promise<T> {
    await this.save();
    return query(this.db);
  }

  /** Work that is undone if it throws, while the rest goes on. */
  async inSavepoint<T>(work: (trial: UnitOfWork) => Promise<T>): Promise<T> {
    await this.save();
    this.records = emptyRecords(this.db);
    return inUnitOfWork(this.db, this.desk, this.now, work);
  }

  /** In an order that the foreign keys allow. */
  async save(): Promise<void> {
    const { cases, complaints, notices, mails, counters } = this.records;
    for (const set of [cases, complaints, notices, mails, counters]) await set.save();
  }
}

function emptyRecords(db: Db) {
  return {
    cases: new CaseSet(db),
    complaints: new ComplaintSet(db),
    notices: new NoticeSet(db),
    mails: new MailSet(db),
    counters: new Counters(db),
  };
}

/** Does the work, and commits all of it or none. */
export function inUnitOfWork<T>(
  db: Db,
  desk: Desk,
  now: Instant,
  task: (work: UnitOfWork) => Promise<T>,
): Promise<T> {
  return db.transaction(async (db) => {
    const work = new UnitOfWork(db, desk, now);
    const result = await task(work);
    await work.save();
    return result;
  });
}

/** One process at a time works on cases, which keeps the work on each case serial. */
export function withCasesLock<T>(db: Db, work: (db: Db) => Promise<T>): Promise<T> {
  return withLock(db, "cases", work);
}
