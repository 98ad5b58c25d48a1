import type { Db } from "../../store/database.js";
import { saveCounter, takeNumber } from "../../store/queries/counters.js";

/** The first number taken locks its series until the commit, so the rest are counted here. */
export class Counters {
  private readonly last = new Map<string, number>();

  constructor(private readonly db: Db) {}

  async next(series: string): Promise<number> {
    const last = this.last.get(series);
    const next = last === undefined ? await takeNumber(this.db, series) : last + 1;
    this.last.set(series, next);
    return next;
  }

  async save(): Promise<void> {
    for (const [series, last] of this.last) await saveCounter(this.db, series, last);
    this.last.clear();
  }
}
