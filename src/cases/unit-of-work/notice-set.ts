import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { addNotices } from "../../store/queries/answered-notices.js";
import { countedNotices, type CountedNotice } from "../../store/queries/notice-limits.js";
import type { Notice } from "../../store/rows.js";
import { LoadedKeys } from "./loaded-keys.js";

export type NewNotice = Omit<Notice, "id">;

/** The notices that have yet to be written, and what has counted against each limit. */
export class NoticeSet {
  private added: NewNotice[] = [];
  private readonly byLimit = new Map<string, CountedNotice[]>();
  private readonly loaded = new LoadedKeys();

  constructor(private readonly db: Db) {}

  /** A limit is loaded once, so the first call for it must reach furthest back. */
  async load(limits: string[], since: Instant): Promise<void> {
    await this.loaded.ensure(limits, async (fresh) => {
      for (const notice of await countedNotices(this.db, fresh, new Date(since)))
        this.count(notice);
    });
  }

  /** Oldest first. */
  async countedAs(limit: string, since: Instant): Promise<CountedNotice[]> {
    await this.load([limit], since);
    const from = new Date(since);
    return (this.byLimit.get(limit) ?? []).filter(({ countedAt }) => countedAt > from);
  }

  /** If it counts against a limit, that has been loaded. */
  add(notice: NewNotice): void {
    const { countedAs, countedAt } = notice;
    this.added.push(notice);
    if (countedAs && countedAt) this.count({ ...notice, countedAs, countedAt });
  }

  async save(): Promise<void> {
    await addNotices(this.db, this.added);
    this.added = [];
  }

  private count(notice: CountedNotice): void {
    const counted = this.byLimit.get(notice.countedAs) ?? [];
    counted.push(notice);
    this.byLimit.set(notice.countedAs, counted);
  }
}
